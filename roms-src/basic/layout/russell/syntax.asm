; Steps for which Acorn's BASIC has rules of its own, in layout/acorn/syntax.asm. Here
; each is the ordinary routine.

parse_assigned          equ parse_target
parse_next_variable     equ parse_target
last_integer            equ evaluate_integer
signed_operand          equ operand
implied_goto            equ statement_goto
skip_rest_of_on         equ skip_statement
skip_to_search          equ skip_to_position
expect_close_or_comma   equ expect_close
expect_end_of_bounds    equ expect_close
error_line_space        equ error_no_room
error_no_reference      equ error_no_such_variable
error_unclosed_parameters equ error_missing_close

; FOR has a string or a whole array to count with. A missing `=` is the first complaint.
error_for_type:
        call expect_equals
        jp error_for_variable

; GOTO or GOSUB has not found its line. Anything after the number is the first complaint.
error_jump_to_nowhere:
        call require_statement_end
        jp error_no_such_line
