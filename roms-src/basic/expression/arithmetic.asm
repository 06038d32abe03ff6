; The arithmetic and bitwise operators.
;
; An `operator_` routine has its left operand in hand and IY at the operator. It
; returns the result, with the rank of what follows in A.

; Combine two integers a byte at a time.
; In:   the left operand in the main registers, the right in the alternate ones
; Out:  the result in place of the right, now the main registers; flags of the top byte
combine macro first, rest
        ld a,l
        exx
        first l
        ld l,a
        irp register, h, e, d
        exx
        ld a,register
        exx
        rest register
        ld register,a
        endm
        endm

sum_byte macro register
        add a,register
        endm
carry_byte macro register
        adc a,register
        endm
borrow_byte macro register
        sbc a,register
        endm

; Swap the operands, and set Z if both are integers.
test_integers macro
        ld a,b
        or c
        exx
        or b
        or c
        endm

operator_add:
        bit 7,b
        jp nz,join_strings
        ld ixl,RANK_PRODUCT
        call right_operand
        ex af,af'
        test_integers
        jr nz,_reals
        combine sum_byte, carry_byte
        if INTEGERS_WRAP = 0
        jp pe,sum_overflows
        endif
        ex af,af'
        ret
_reals:
        exx
        ld a,b
        or a
        jp nz,error_type_mismatch
        ex af,af'
        push af
        call mixed_add
        pop af
        ret

operator_subtract:
        ld ixl,RANK_PRODUCT
        call right_operand
        ex af,af'
        test_integers
        jr nz,_reals
        combine sub, borrow_byte
        if INTEGERS_WRAP = 0
        jp pe,sum_overflows
        endif
        ex af,af'
        ret
_reals:
        ld a,b
        exx
        or b
        jp nz,error_type_mismatch
        ex af,af'
        push af
        call mixed_subtract
        pop af
        ret

        if INTEGERS_WRAP = 0
sum_overflows:
        call integer_overflow
        jp next_rank
        endif

operator_multiply:
        ld ixl,RANK_POWER
        call right_operand
        push af
        ld a,b
        exx
        or b
        exx
        jp nz,error_type_mismatch
        call number_multiply
        pop af
        ret

operator_divide:
        left_as_real
        ld ixl,RANK_POWER
        call right_operand
        push af
        call require_numbers
        call number_divide
        pop af
        ret

operator_power:
        left_as_real
        ld ixl,RANK_ABOVE_ALL
        call right_operand
        push af
        call require_numbers
        call number_power
        pop af
        ret

; An operator whose routine takes care of its operands' types.
whole_operator macro tighter, routine
        left_as_integer
        ld ixl,tighter
        call right_operand
        push af
        call routine
        pop af
        ret
        endm

operator_div:   whole_operator RANK_POWER, whole_divide
operator_mod:   whole_operator RANK_POWER, whole_modulo
operator_and:   whole_operator RANK_COMPARISON, bitwise_and
operator_or:    whole_operator RANK_AND, bitwise_or
operator_eor:   whole_operator RANK_AND, bitwise_eor

whole_divide:
        call integer_operands
        exx
        jp integer_divide

whole_modulo:
        call integer_operands
        exx
        jp integer_modulo

bitwise_and:
        call integer_operands
        combine and, and
        ret

bitwise_or:
        call integer_operands
        combine or, or
        ret

bitwise_eor:
        call integer_operands
        combine xor, xor
        ret

; Swap the operands, and make both integers.
; Uses: AF
integer_operands:
        test_integers
        ret z
        call require_integer
        exx
        call require_integer
        exx
        ret

; Uses: AF
require_numbers:
        ld a,b
        exx
        or b
        exx
        ret z
        jp error_type_mismatch
