; Version 5's shapes. Each is shorthand for a few PLOTs.

; CIRCLE [FILL] x,y,radius
statement_circle:
        call begin_shape
        add a,PLOT_CIRCLE + PLOT_DRAW
        ld hl,0
        jr finish_with_plot

; ELLIPSE [FILL] x,y,half width,half height
statement_ellipse:
        call begin_shape
        add a,PLOT_ELLIPSE + PLOT_DRAW
        push af
        xor a                           ; PLOT_MOVE
        call plot_across_and_turn
        ex de,hl
        call read_second
        pop af
        jr finish_with_plot

; RECTANGLE [FILL] x,y,width[,height] [TO x,y]
; With TO it copies that part of the screen, and with FILL as well it moves it.
statement_rectangle:
        call begin_shape
        push af
        restart skip_spaces
        cp ','
        call z,read_second              ; otherwise it is a square
        ld b,TOKEN_TO
        call accept_keyword
        jr z,_transfer
        pop af
        ld a,PLOT_RECTANGLE + PLOT_DRAW
        jr z,finish_with_plot
        call _two_sides
        call _two_sides
        jr end_plotting

_transfer:
        xor a                           ; PLOT_MOVE
        call send_plot
        pop af
        ld c,PLOT_BLOCK_MOVE + PLOT_COPY
        jr nz,plot_to_pair
        dec c                           ; PLOT_DRAW
        jr plot_to_pair

; Draw DE across and HL up, and negate both. Open lines keep the corners under GCOL 3.
_two_sides:
        push hl
        ld a,PLOT_OPEN_LINE + PLOT_DRAW
        call plot_across_and_turn
        pop hl
        push de
        ld de,0
        ld a,PLOT_OPEN_LINE + PLOT_DRAW
        call send_plot
        ex de,hl
        call turn_round
        ex de,hl
        pop de
        ret

; ORIGIN x,y
statement_origin:
        call read_pair
        ld a,VDU_ORIGIN
        call send_graphics_code
        call send_pair
        jr end_plotting

; Read `[FILL] x,y,size` and move to x,y.
; Out:  DE = HL = the size; Z and A = PLOT_FILLED, or NZ and A = 0
begin_shape:
        ld b,TOKEN_FILL
        call accept_keyword
        ld a,0
        jr nz,_read
        ld a,PLOT_FILLED
_read:
        push af
        call move_to_pair
        restart evaluate_integer
        ld d,h
        ld e,l
        pop af
        ret

; Read `x,y,` and move there.
move_to_pair:
        call read_pair
        ld a,PLOT_MOVE + PLOT_ABSOLUTE
        call send_plot
        jp expect_comma

; PLOT A,DE,0, and then turn_round.
plot_across_and_turn:
        ld hl,0
        call send_plot

; DE = -DE
; Uses: AF, B, HL
turn_round:
        xor a
        ld h,a
        ld l,a
        sbc hl,de
        ex de,hl
        ret
