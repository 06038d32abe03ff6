; The seven routines that are called from most places. Where page zero is ROM they sit
; at the Z80's restart addresses, and `restart` reaches them in one byte.

; Move on to where the next routine starts, less `before` bytes.
next_restart macro before
        if HAS_RESTARTS
        ds (0 - $ - before) and 7
        endif
        endm

; Raise the error whose record follows the call.
        next_restart 0
raise_inline_error:
        pop hl
        jp raise_own_error

        next_restart 2
skip_one_space:
        inc iy

; Out:  A = the next byte that is not a space; IY is at it
; Uses: F
skip_spaces:
        ld a,(iy+0)
        cp ' '
        ret nz
        jr skip_one_space

; Out:  Z, and past it, if a comma is next
; Uses: AF
        next_restart 0
accept_comma:
        restart skip_spaces
        cp ','
        ret nz
        inc iy
        ret

; Out:  A as skip_spaces; Z if the statement ends here
; Uses: F
        next_restart 0
at_statement_end:
        restart skip_spaces
        jp ends_statement

; check_depth, where room matters more than speed.
        next_restart 0
require_depth:
        if HAS_RESTARTS
        jp test_depth
        else
        check_depth
        ret
        endif

        if HAS_RESTARTS
        next_restart 0
evaluate_integer:
        jp integer_expression
        endif

; Evaluate an expression. A string may be left where it was found.
; Out:  the value; IY at the first byte after it that is not a space
        next_restart 0
expression:
        call operand
        cp RANK_OR
        ret c
_operator:
        call apply_operator
        cp RANK_OR
        jr nc,_operator
        ret
