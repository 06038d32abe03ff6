; Steps for which Acorn's BASIC has rules of its own, in layout/acorn/syntax.asm. Here
; most are the ordinary routine.

parse_assigned          equ parse_target
parse_next_variable     equ parse_target
last_integer            equ evaluate_integer
signed_operand          equ operand
skip_rest_of_on         equ skip_statement
skip_to_search          equ skip_to_position
expect_close_or_comma   equ expect_close
expect_end_of_bounds    equ expect_close
error_line_space        equ error_no_room
error_no_reference      equ error_no_such_variable
error_unclosed_parameters equ error_missing_close

; GOTO or GOSUB has not found its line. Anything after the number is the first complaint.
error_jump_to_nowhere:
        call require_statement_end
        jr error_no_such_line

; FOR has a string or a whole array to count with. A missing `=` is the first complaint.
error_for_type:
        call expect_equals
        jp error_for_variable

; An argument is followed by the wrong byte. Its type is the first complaint.
; In:   B = the parameter's type, the argument in the alternate registers
error_argument_list:
        ld a,b
        exx
        xor b
        jp m,error_type_mismatch
        jp error_arguments

; A line number is a statement only after THEN or ELSE.
implied_goto:
        call read_site
        jp nc,goto_target
        ld hl,(CURRENT_STATEMENT)
        ld a,(hl)
        sub TOKEN_ELSE
        cp TOKEN_THEN - TOKEN_ELSE + 1
        jp c,statement_goto
        jp error_syntax
