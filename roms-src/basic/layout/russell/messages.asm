; The errors, in the words of Russell's version 5.

error_no_room:          fail 0, "No room"
error_sorry:            fail 0, "Sorry"
error_mistake:          fail 4, "Mistake"
error_missing_comma:    fail_in_parts 5, SAY_MISSING, ","
error_type_mismatch:    fail 6, "Type mismatch"
error_no_fn:            fail_in_parts 7, SAY_NOT_IN_A, "FN"
error_missing_quote:    fail_in_parts 9, SAY_MISSING, '"'
error_bad_dim:          fail_in_parts 10, SAY_BAD, "DIM"
error_huge_dim:
error_dim_space:        fail 11, "DIM space"
error_not_local:        fail_in_parts 12, SAY_NOT_IN_A, "FN or PROC"
error_no_proc:          fail_in_parts 13, SAY_NOT_IN_A, "PROC"
error_bad_array:        fail_in_parts 14, SAY_BAD, "use of array"
error_subscript:        fail_in_parts 15, SAY_BAD, "subscript"
error_bad_operand:
error_syntax:           fail 16, "Syntax error"
error_no_line_number:   fail_in_parts 16, SAY_MISSING, "line number"
error_escape:           fail 17, "Escape"
error_division_by_zero: fail 18, "Division by zero"
error_string_too_long:  fail 19, "String too long"
error_too_big:          fail 20, "Number too big"
error_negative_root:    fail 21, "-ve root"
error_log_range:        fail_in_parts 22, "Log", SAY_RANGE
error_accuracy_lost:    fail 23, "Accuracy lost"
error_exponent_range:   fail_in_parts 24, "Exponent", SAY_RANGE
error_unknown_array:
error_no_such_variable: fail_in_parts 26, SAY_NO_SUCH, "variable"
error_missing_close:    fail_in_parts 27, SAY_MISSING, ")"
error_bad_hex:          fail_in_parts 28, SAY_BAD, "hex or binary"
error_no_such_routine:  fail_in_parts 29, SAY_NO_SUCH, "FN/PROC"
error_bad_call:         fail_in_parts 30, SAY_BAD, "call"
error_arguments:        fail_in_parts 31, SAY_BAD, "arguments"
error_no_for:           fail_in_parts 32, SAY_NOT_IN_A, "FOR loop"
error_cannot_match_for: fail 33, "Can't match FOR"
error_for_variable:     fail_in_parts 34, SAY_BAD, "FOR variable"
error_missing_to:       fail_in_parts 36, SAY_MISSING, "TO"
error_no_gosub:         fail 38, "No GOSUB"
error_on_syntax:        fail 39, "ON syntax"
error_on_range:         fail_in_parts 40, "ON", SAY_RANGE
error_no_such_line:     fail_in_parts 41, SAY_NO_SUCH, "line"
error_out_of_data:      fail 42, "Out of DATA"
error_no_repeat:        fail_in_parts 43, SAY_NOT_IN_A, "REPEAT loop"
error_missing_hash:     fail_in_parts 45, SAY_MISSING, "#"
error_no_while:         fail_in_parts 46, SAY_NOT_IN_A, "WHILE loop"

error_too_few_subscripts equ error_missing_comma
