; Steps for which Acorn's BASIC has rules of its own. layout/russell/syntax.asm names
; the ordinary routine that each stands in for.

raise_own_error         equ raise_record
error_no_reference      equ error_syntax
error_for_type          equ error_for_variable
error_unclosed_parameters equ error_arguments
error_argument_list     equ error_arguments
error_jump_to_nowhere   equ error_no_such_line

; The variable on the left of an assignment.
parse_assigned:
        ld b,MAKE_IF_ASSIGNED
        jp parse_reference

; Uses: AF
require_equals:
        push iy
        call expect_equals
        pop iy
        ret

; A parameter in a DEF.
parse_parameter:
        call read_site
        jp nc,site_reference
        push iy
        call starts_reference
        pop iy
        jp c,parse_target
        jp error_arguments

; The variable after NEXT, which must be a number that exists.
parse_next_variable:
        push iy
        restart skip_spaces
        call starts_name
        jr nc,_parse
        call locate_variable
        jp nz,error_syntax
        bit 7,c
        jp nz,error_syntax
_parse:
        pop iy
        jp parse_target

; An integer that must end its statement.
last_integer:
        restart evaluate_integer
        jp require_statement_end

; What follows a sign, which cannot be another sign or text in quotes.
signed_operand:
        restart skip_spaces
        irp symbol, '-', '+', '"'
        cp symbol
        jp z,error_bad_operand
        endm
        jp operand

; A line number after THEN or ELSE. What follows it is never looked at.
implied_goto:
        call read_site
        jp nc,goto_line
        ld hl,(CURRENT_STATEMENT)
        ld a,(hl)
        sub TOKEN_ELSE
        cp TOKEN_THEN - TOKEN_ELSE + 1
        jp nc,error_syntax
        call target_line
        jp z,goto_line
        jp error_no_such_line

; ON GOSUB and ON PROC return to the next colon, even if that is beyond an ELSE.
skip_rest_of_on:
        call skip_statement
        ld a,(iy+0)
        cp TOKEN_ELSE
        ret nz
        inc iy
        jr skip_rest_of_on

; INSTR finds the empty string anywhere up to just past the end, and nothing after that.
skip_to_search:
        ld a,c
        sub 1
        adc a,0
        scf
        sbc a,e
        jr c,_within
        ld b,255                        ; too long to be found
_within:
        jp skip_to_position

; READ goes by commas alone, so it passes over whatever an item has left unread.
; Out:  A = the comma, DATA or CR at IY
skip_to_datum:
        ld a,(iy+0)
        cp ','
        ret z
        cp CR
        ret z
        cp TOKEN_DATA
        ret z
        inc iy
        jr skip_to_datum

expect_close_or_comma:  expect ')', error_missing_comma
expect_end_of_bounds:   expect ')', error_bad_dim

; END finds TOP again, for a program that was put at PAGE by other means.
statement_end:
        call require_statement_end
        call find_top
        jp return_to_prompt
