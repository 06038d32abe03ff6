; The graphics statements of every version: CLG, GCOL, MOVE, DRAW and PLOT.

statement_clg:
        call require_graphics
        ld a,VDU_CLEAR_GRAPHICS
        call os_write_char
        jp end_statement

; GCOL action,colour. Version 5 lets the action default to 0.
statement_gcol:
        between (2 - HAS_VERSION_5), 2
        call read_arguments
        ld b,a
        call require_graphics
        ld a,VDU_GRAPHICS_COLOUR
        if HAS_VERSION_5
        bit 1,b
        jr nz,_send
        call os_write_char
        xor a
        endif
_send:
        call send_with_arguments
        jp end_statement

; PLOT kind,x,y. In version 5, PLOT [BY] x,y plots a point.
statement_plot:
        if HAS_VERSION_5
        call skip_spaces
        cp TOKEN_BY
        ld a,PLOT_POINT + PLOT_DRAW
        jr z,plot_to_coordinates
        endif
        between (3 - HAS_VERSION_5), 3
        call read_arguments
        cp 3
        ld a,PLOT_POINT + PLOT_DRAW + PLOT_ABSOLUTE
        jr nz,finish_with_plot
        ld a,(hl)
        ld hl,ARGUMENT_2
        jr finish_with_plot

; MOVE [BY] x,y
statement_move:
        ld a,PLOT_LINE + PLOT_MOVE
        jr plot_to_coordinates

; DRAW [BY] x,y
statement_draw:
        ld a,PLOT_LINE + PLOT_DRAW

; Finish a statement that has `[BY] x,y` to come.
; In:   A = the kind of PLOT, in its relative form
plot_to_coordinates:
        if HAS_VERSION_5
        ld c,a
        ld b,TOKEN_BY
        call accept_keyword
        ld a,c
        jr z,_read
        endif
        or PLOT_ABSOLUTE
_read:
        push af
        call read_coordinates
        pop af
finish_with_plot:
        call send_plot
        jp end_statement

; In:   A = the kind of PLOT, HL -> the words x and y
; Out:  HL -> past them
; Uses: AF, B
send_plot:
        ld b,a
        call require_graphics
        ld a,VDU_PLOT
        call os_write_char
        ld a,b
        jp send_with_coordinates
