; The errors, in Acorn's words. Keywords in them are tokens.

TOKEN_MISSING   equ TOKEN_LINE_NUMBER   ; BASIC IV's "Missing "

; Raise an error whose message is a keyword between two pieces of text.
fail_with macro number, before, token, after
        restart raise_inline_error
        db number, before, token, after, 0
        endm

fail_before macro number, before, token
        restart raise_inline_error
        db number, before, token, 0
        endm

fail_missing macro number, what
        if BASIC_IV
        fail_before number, TOKEN_MISSING, what
        else
        fail_before number, "Missing ", what
        endif
        endm

statement_stop:
        check_end
        fail 0, TOKEN_STOP

error_line_space:       fail_before 0, TOKEN_LINE, " space"
error_no_room:          fail 0, "No room"
error_sorry:            fail 0, "Sorry"
error_mistake:          fail 4, "Mistake"
error_missing_comma:    fail_missing 5, ","
error_type_mismatch:    fail 6, "Type mismatch"
error_no_fn:            fail_before 7, "No ", TOKEN_FN
error_string_range:     fail 8, "$ range"
error_missing_quote:    fail_missing 9, '"'
error_huge_dim:
error_bad_dim:          fail_before 10, "Bad ", TOKEN_DIM
error_dim_space:        fail_before 11, TOKEN_DIM, " space"
error_not_local:        fail_before 12, "Not ", TOKEN_LOCAL
error_no_proc:          fail_before 13, "No ", TOKEN_PROC
error_unknown_array:
error_too_few_subscripts:
error_bad_array:        fail 14, "Array"
error_subscript:        fail 15, "Subscript"
error_syntax:           fail 16, "Syntax error"
error_no_line_number:   fail 16, "Missing line number"
error_escape:           fail 17, "Escape"
error_division_by_zero: fail 18, "Division by zero"
error_string_too_long:  fail 19, "String too long"
error_too_big:          fail 20, "Too big"
error_negative_root:    fail 21, "-ve root"
error_log_range:        fail 22, "Log range"
error_accuracy_lost:    fail 23, "Accuracy lost"
error_exponent_range:   fail 24, "Exp range"
error_bad_mode:         fail_before 25, "Bad ", TOKEN_MODE
error_bad_operand:
error_no_such_variable: fail 26, "No such variable"
error_missing_close:    fail_missing 27, ")"
error_no_such_routine:  restart raise_inline_error
                        db 29, "No such ", TOKEN_FN, "/", TOKEN_PROC, 0
error_bad_call:         fail 30, "Bad call"
error_arguments:        fail 31, "Arguments"
error_no_for:           fail_before 32, "No ", TOKEN_FOR
error_for_variable:     fail_before 34, TOKEN_FOR, " variable"
error_too_many_fors:    fail_with 35, "Too many ", TOKEN_FOR, "s"
error_missing_to:       fail_before 36, "No ", TOKEN_TO
error_too_many_gosubs:  fail_with 37, "Too many ", TOKEN_GOSUB, "s"
error_no_gosub:         fail_before 38, "No ", TOKEN_GOSUB
error_on_syntax:        fail_before 39, TOKEN_ON, " syntax"
error_on_range:         fail_before 40, TOKEN_ON, " range"
error_no_such_line:     fail 41, "No such line"
error_out_of_data:      fail_before 42, "Out of ", TOKEN_DATA
error_no_repeat:        fail_before 43, "No ", TOKEN_REPEAT
error_too_many_repeats: fail_with 44, "Too many ", TOKEN_REPEAT, "s"
error_missing_hash:     fail_missing 45, "#"

        if BASIC_IV
error_bad_hex:          fail 28, "Bad Hex"
error_cannot_match_for: fail_before 33, "Can't match ", TOKEN_FOR
        else
error_bad_hex:          fail 28, "Bad HEX"
error_cannot_match_for: fail_before 33, "Can't Match ", TOKEN_FOR
        endif
