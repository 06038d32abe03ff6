; Version 5's shapes. Each is shorthand for a few PLOTs.

; ORIGIN x,y
statement_origin:
        call read_coordinates
        call require_graphics
        ld a,VDU_ORIGIN
        call send_with_coordinates
        jp end_statement

; FILL [BY] x,y
statement_fill:
        ld a,PLOT_FLOOD + PLOT_DRAW
        jp plot_to_coordinates

; LINE x1,y1,x2,y2
statement_line:
        between 4, 4
        call read_arguments
        call move_to_first_pair
        ld a,PLOT_LINE + PLOT_DRAW + PLOT_ABSOLUTE
        jp finish_with_plot

; CIRCLE [FILL] x,y,radius
statement_circle:
        ld de,3 * 256 + 3
        call begin_shape
        add a,PLOT_CIRCLE + PLOT_DRAW
        ld de,(ARGUMENT_3)
        call plot_across
        jp end_statement

; ELLIPSE [FILL] x,y,half width,half height
statement_ellipse:
        ld de,4 * 256 + 4
        call begin_shape
        add a,PLOT_ELLIPSE + PLOT_DRAW
        push af
        ld de,(ARGUMENT_3)
        ld a,PLOT_MOVE
        call plot_across
        call negate_distance
        ld (ARGUMENT_3),de
        pop af
        ld hl,ARGUMENT_3
        jp finish_with_plot

; RECTANGLE [FILL] x,y,width[,height] [TO x,y]
; With TO it copies that part of the screen, and with FILL as well it moves it.
statement_rectangle:
        ld de,3 * 256 + 4
        call begin_shape
        ld de,(ARGUMENT_3)
        bit 2,c
        jr nz,_sized
        ld (ARGUMENT_4),de              ; no height, so it is a square
_sized:
        ld c,a
        ld b,TOKEN_TO
        call accept_keyword
        ld a,c
        jr z,_transfer
        or a
        ld a,PLOT_RECTANGLE + PLOT_DRAW
        jp nz,finish_with_plot
        call _two_sides
        call _two_sides
        jp end_statement

_transfer:
        push af
        ld a,PLOT_MOVE
        call send_plot
        pop af
        or a
        ld a,PLOT_BLOCK_MOVE + PLOT_COPY
        jp z,plot_to_coordinates
        ld a,PLOT_BLOCK_MOVE + PLOT_DRAW
        jp plot_to_coordinates

; Draw across and up, and turn round. Open lines keep the corners under GCOL 3.
_two_sides:
        ld de,(ARGUMENT_3)
        ld a,PLOT_OPEN_LINE + PLOT_DRAW
        call plot_across
        call negate_distance
        ld (ARGUMENT_3),de
        ld de,(ARGUMENT_4)
        ld (ARGUMENT_2),de
        call negate_distance
        ld (ARGUMENT_4),de
        ld de,0
        ld a,PLOT_OPEN_LINE + PLOT_DRAW
        jr plot_across_and_up

; Read `[FILL] x,y,...` and move to x,y.
; In:   D, E = the fewest and the most numbers
; Out:  A = PLOT_FILLED or 0; C = how many numbers; HL = ARGUMENT_3
begin_shape:
        ld b,TOKEN_FILL
        call accept_keyword
        ld a,PLOT_FILLED
        jr z,_read
        xor a
_read:
        push af
        ld b,d
        ld c,e
        call read_arguments
        ld c,a
        call move_to_first_pair
        pop af
        ret

; In:   HL -> the words x and y
; Out:  HL -> past them
; Uses: AF, B
move_to_first_pair:
        ld a,PLOT_MOVE + PLOT_ABSOLUTE
        jp send_plot

; PLOT A,DE,0, by way of the first two arguments, which are finished with.
; Uses: AF, B, HL
plot_across:
        ld hl,0
        ld (ARGUMENT_2),hl
; The same, but going up by ARGUMENT_2.
plot_across_and_up:
        ld (ARGUMENT_1),de
        ld hl,ARGUMENT_1
        jp send_plot

; DE = -DE
; Uses: AF, HL
negate_distance:
        ld hl,0
        or a
        sbc hl,de
        ex de,hl
        ret
