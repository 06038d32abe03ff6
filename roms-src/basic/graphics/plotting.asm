; The graphics statements of every version: CLG, GCOL, MOVE, DRAW and PLOT.

statement_clg:
        ld a,VDU_CLEAR_GRAPHICS
        call send_graphics_code
        jr end_screen_statement

; GCOL action,colour. Version 5 lets the action default to 0.
statement_gcol:
        if HAS_VERSION_5
        restart evaluate_integer
        ld e,0
        restart skip_spaces
        cp ','
        call z,read_second
        else
        call read_pair
        endif
        ex de,hl
        ld a,VDU_GRAPHICS_COLOUR
        call send_graphics_code
        call send_l_and_e
        jr end_screen_statement

; PLOT kind,x,y. In version 5, PLOT [BY] x,y plots a point.
statement_plot:
        if HAS_VERSION_5
        restart skip_spaces
        cp TOKEN_BY
        ld c,PLOT_POINT + PLOT_DRAW
        jr z,plot_to_pair
        call read_pair
        restart skip_spaces
        cp ','
        ld a,PLOT_POINT + PLOT_DRAW + PLOT_ABSOLUTE
        jr nz,finish_with_plot
        else
        call read_pair
        endif
        push de
        call read_second
        pop bc
        ld a,c
        jr finish_with_plot

; MOVE [BY] x,y
statement_move:
        ld c,PLOT_LINE + PLOT_MOVE
        jr plot_to_pair

        if HAS_VERSION_5
; FILL [BY] x,y
statement_fill:
        ld c,PLOT_FLOOD + PLOT_DRAW
        jr plot_to_pair

; LINE x1,y1,x2,y2
statement_line:
        call move_to_pair
        endif

; DRAW [BY] x,y
statement_draw:
        ld c,PLOT_LINE + PLOT_DRAW

; Finish a statement that has `[BY] x,y` to come.
; In:   C = the kind of PLOT, in its relative form
plot_to_pair:
        if HAS_VERSION_5
        ld b,TOKEN_BY
        call accept_keyword
        jr z,_read
        endif
        set ABSOLUTE_BIT,c
_read:
        push bc
        call read_pair
        pop bc
        ld a,c

; Finish a statement with PLOT A,DE,HL.
finish_with_plot:
        call send_plot
end_plotting:
        jr end_screen_statement
