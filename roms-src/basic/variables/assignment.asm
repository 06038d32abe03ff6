; Assignment statements.

; A statement that starts with a name. Plain numeric variables take the short way.
assignment:
        look_up_site statement_let
        take_site
        ld a,(iy+0)
        cp '='
        jr nz,_general
        ld a,l
        cp low site_integer
        jr z,_integer
        cp low site_real
        jr nz,_general
        inc iy
        push de
        call expression
        pop ix
        call assign_real
        jp end_statement
_integer:
        inc iy
        push de
        call expression
        pop ix
        call assign_integer
        jp end_statement
_general:
        call site_reference
        jr assign_to_target

; A statement that starts with ?, !, $ or |.
indirect_assignment:
        dec iy
statement_let:
        call parse_target
assign_to_target:
        if HAS_VERSION_5
        bit ARRAY_BIT,a
        jp nz,assign_whole_array
        endif
        push ix
        push af
        ld a,(iy+0)
        cp '='
        jr nz,compound_assignment
        inc iy
        call expression
store_and_end:
        pop af
        pop ix
        call store_value
        jp end_statement

        if HAS_VERSION_5 = 0
compound_assignment:
        jp error_mistake
        else
; += and its like.
; In:   A = the operator at IY; the target's type and address are on the stack
compound_assignment:
        ld hl,compound_operators
        call find_choice
        ld c,a
        inc iy
        call expect_equals
        dec iy
        pop af
        push af
        or a
        jp m,_append
        push hl
        call load_value
        ld ixl,RANK_OR
        call right_operand
        call require_numbers
        ex (sp),hl
        push hl
        pop ix
        pop hl
        call jump_to_ix
        jr store_and_end
_append:
        push bc
        call load_value
        ex (sp),hl
        ld a,l
        pop hl
        cp '+'
        jp nz,error_type_mismatch
        call join_strings
        call rest_of_expression
        jr store_and_end

compound_operators:
        choice '+', number_add
        choice '-', number_subtract
        choice '*', number_multiply
        choice '/', number_divide
        choice TOKEN_AND, bitwise_and
        choice TOKEN_OR, bitwise_or
        choice TOKEN_EOR, bitwise_eor
        choice TOKEN_DIV, whole_divide
        choice TOKEN_MOD, whole_modulo
        choice '^', number_power
        choice 0, error_mistake

jump_to_ix:
        jp (ix)
        endif
