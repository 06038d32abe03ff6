; IF, GOTO, GOSUB and ON.

statement_if:
        push iy
        call condition
        pop de
        jr z,_false
        ld a,(iy+0)
        cp TOKEN_THEN
        jp nz,continue_line
        if HAS_VERSION_5
        ld a,(iy+1)
        cp ';'
        jp nz,next_statement
        inc iy
        endif
        jp next_statement
_false:
        ld hl,find_alternative
        call skip_once
        ld a,(iy+0)
        cp CR
        jp z,next_line
        jp next_statement

; Find where a false IF goes on.
; Out:  IY at the line's first ELSE or its CR; or, for a block, at its ELSE or ENDIF
find_alternative:
        call find_else
        if HAS_VERSION_5
        ret z
        ld a,(iy-1)
        cp ';'
        jr nz,_last
        ld a,(iy-2)
_last:
        cp TOKEN_THEN
        jp z,find_else_or_endif
        endif
        ret

; Out:  IY at the next ELSE on the line, and Z; or at its CR, and NZ
; Uses: AF, HL
find_else:
        push iy
        pop hl
        dec hl
_again:
        ld a,'"'
_next:                                  ; from it CR leaves no carry, and ELSE overflows
        inc hl
        cp (hl)
        jp pe,_look
        jp c,_next
_look:
        ld a,(hl)
        cp TOKEN_ELSE
        jr z,_stop
        cp '"'
        jr z,_quoted
        cp CR
        jr nz,_again
_ended:
        or a
_stop:
        push hl
        pop iy
        ret
_quoted:
        inc hl
        ld a,(hl)
        cp '"'
        jr z,_next
        cp CR
        jr nz,_quoted
        if SKIPPING_CHECKS_QUOTES
_remark:                                ; only a remark may leave a quote open
        ld a,(iy+0)
        inc iy
        cp CR
        jp z,error_missing_quote
        cp TOKEN_REM
        jr nz,_remark
        endif
        jr _ended

        if HAS_VERSION_5 = 0
statement_else equ statement_rem
        endif

statement_return:
        check_end
        pop_gosub
        push hl
        pop iy
        jp end_statement

statement_gosub:
        call target_line
        jp nz,error_jump_to_nowhere
        call require_statement_end
gosub_line:
        push_gosub
        jr goto_line

statement_goto:
        call target_line
        jp nz,error_jump_to_nowhere
; In:   DE = a line, IY past its number
goto_target:
        ld a,(iy+0)
        cp CR
        call nz,require_statement_end

; In:   DE = a line
goto_line:
        ld iyl,e
        ld iyh,d
        poll_escape
        jp enter_line

require_statement_end:
        restart at_statement_end
        ret z
        jp error_syntax

; ON ERROR, or ON selector GOTO, GOSUB or PROC.
statement_on:
        restart at_statement_end
        if HAS_VERSION_5
        jp z,statement_cursor_on
        endif
        cp TOKEN_ERROR
        jp z,statement_on_error
        restart evaluate_integer
        ld a,(iy+0)
        ld b,a
        if HAS_ON_PROC
        cp TOKEN_PROC
        jr z,_select
        endif
        inc iy
        cp TOKEN_GOTO
        jr z,_select
        cp TOKEN_GOSUB
        jp nz,error_on_syntax
_select:
        ld a,d
        or e
        or h
        jr nz,_out_of_range
        or l
        jr z,_out_of_range
_entry:
        dec l
        jr z,_chosen
        call skip_list_entry
        jr nz,_out_of_range
        inc iy
        jr _entry
_chosen:
        ld a,b
        cp TOKEN_PROC
        jr z,_procedure
        push af
        call target_line
        jp nz,error_no_such_line
        pop af
        cp TOKEN_GOTO
        jr z,goto_line
        call skip_rest_of_on
        jp gosub_line
_procedure:
        restart skip_spaces
        cp TOKEN_PROC
        jp nz,error_on_syntax
        inc iy
        ld ixl,CALLED_FROM_LIST
        jp call_procedure
_out_of_range:
        call find_else
        jp z,next_statement
        jp error_on_range
