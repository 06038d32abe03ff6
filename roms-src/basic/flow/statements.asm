; The statement loop.
;
; Statements jump to one another and never return, so between two of them the stack
; holds only BASIC's own frames.

; Every statement ends here, with IY at what should be its end.
end_statement:
        ld a,(iy+0)
        cp ':'
        jr z,next_statement
        cp CR
        jr nz,unusual_end

; In:   IY at a line's CR
next_line:
        inc iy

; In:   IY at a line's header
enter_line:
        ld a,(iy+0)
        cp END_MARKER
        jp z,run_off_the_end
        test_tracing
        call nz,trace_line
        step_into_line

; In:   IY at the byte before a statement
next_statement:
        ld (CURRENT_STATEMENT),iy
step_to_statement:
        inc iy
        ld a,(iy+0)
        cp FIRST_STATEMENT_TOKEN
        jr c,_other
        inc iy
        add a,a
        ld l,a
        ld h,high token_handlers
        ld a,(hl)
        inc l
        ld h,(hl)
        ld l,a
        jp (hl)
_other:
        cp ' '
        jr z,step_to_statement
        ld l,a
        ld h,high character_classes
        ld b,(hl)
        inc b                           ; CLASS_LETTER
        dec b
        jp z,assignment
        cp TOKEN_LINE_NUMBER
        jp z,implied_goto
        cp ':'
        jr z,next_statement
        cp CR
        jr z,next_line
        inc iy
        cp '='
        jp z,statement_result
        ld hl,other_statements
        jp jump_by_choice

unusual_end:
        if COLONS_ARE_NEEDED = 0
        cp TOKEN_ELSE
        jr nz,continue_line
        inc iy
        else
        inc iy
        cp ' '
        jr z,end_statement
        cp TOKEN_ELSE
        jr z,statement_rem
        dec iy                          ; a call may have left this in another line
        ld (CURRENT_STATEMENT),iy
        jp error_syntax
        endif

; REM, and the other words that end a line.
; In:   IY past the word
statement_rem:
        ld hl,find_line_end
        call skip_once_from_here
        jr next_line

; Go on at IY, where a statement may follow with no colon before it.
continue_line:
        ld a,(iy+0)
        cp ':'
        jr z,next_statement
        cp CR
        jp z,next_line
        dec iy
        jr next_statement

other_statements:
        if BASIC_IV
        choice TOKEN_EXT, statement_set_ext
        endif
        choice '?', indirect_assignment
        choice '!', indirect_assignment
        choice '$', indirect_assignment
        choice TOKEN_ELSE, statement_else
        choice '*', star_command
        choice '[', statement_assemble
        if HAS_VERSION_5
        choice TOKEN_SWAP, statement_swap
        choice TOKEN_EXIT, statement_exit
        choice TOKEN_MID, statement_mid
        choice TOKEN_LEFT, statement_left
        choice TOKEN_RIGHT, statement_right
        choice '|', indirect_assignment
        choice TOKEN_LINE, statement_line
        choice TOKEN_CIRCLE, statement_circle
        choice TOKEN_RECTANGLE, statement_rectangle
        choice TOKEN_ELLIPSE, statement_ellipse
        choice TOKEN_FILL, statement_fill
        choice TOKEN_MOUSE, statement_mouse
        choice TOKEN_ORIGIN, statement_origin
        choice TOKEN_WAIT, statement_wait
        choice TOKEN_TINT, statement_tint
        choice TOKEN_PUT, statement_put
        choice TOKEN_OFF, statement_cursor_off
        choice TOKEN_ERROR, statement_error
        choice TOKEN_QUIT, statement_quit
        choice TOKEN_SYS, error_sorry
        choice TOKEN_INSTALL, error_sorry
        endif
        choice 0, error_syntax

; Start a line in the middle of assembly language.
; In:   IY at its header
; Out:  IY at its text
enter_assembler_line:
        ld a,(iy+0)
        cp END_MARKER
        jp z,run_off_the_end
        test_tracing
        call nz,trace_line
        ld de,LINE_TEXT
        add iy,de
        ret

star_command:
        dec iy
        jp statement_star

; TRACE ON, TRACE OFF or TRACE line.
statement_trace:
        restart skip_spaces
        inc iy
        cp TOKEN_ON
        jp z,trace_all
        cp TOKEN_OFF
        jp z,trace_none
        dec iy
        restart evaluate_integer
        jp trace_below

; Print the number of the line at IY, if it is within the limit.
trace_line:
        ld e,(iy+LINE_NUMBER_LOW)
        ld d,(iy+LINE_NUMBER_HIGH)
        ld hl,(TRACE_LIMIT)
        ld a,TRACE_LIMIT_IS_EXCLUDED * $80
        add a,a
        sbc hl,de
        ret c
        ld a,'['
        call print_char
        ex de,hl
        xor a
        call print_decimal
        ld a,']'
        call print_char
        ld a,' '
        jp print_char
