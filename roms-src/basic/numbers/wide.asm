; Arithmetic on wide numbers, whose eight extra bits keep the rounding errors of
; a function's many steps out of its result. Any real is a wide number too.
; Operands are as for number_add: left in the alternate set, right in the main.

; Out:  left - right
wide_subtract:
        call number_negate
        ; fall through

; Out:  left + right
wide_add:
        ld a,c
        or a
        exx
        ret z
        ld a,c
        or a
        exx
        ret z
        call add_unpacked
        jp pack_sign

; In:   a wide number
; Out:  1 less it
one_minus:
        call number_negate
        ; fall through

; In:   a wide number
; Out:  1 more
wide_add_one:
        exx
        call real_one
        jr wide_add

; In:   HL = the address of a wide constant; a wide number in the alternate set
; Out:  their product
multiply_by_constant:
        call load_wide
        ; fall through

; Out:  left * right. It is quickest if right has only eight bits.
wide_multiply:
        ld a,c
        or a
        ret z
        exx
        ld a,c
        or a
        ret z
        unpack_factors
        ld a,c
        exx
        add a,c
        push af
        exx
        ld a,e
        or h
        or l
        or b
        jr nz,_by_long
        ld a,d
        push af
        exx
        call extra_product
        exx
        ld ixl,a
        pop af
        call byte_times_long
        ld a,ixl
        jr add_to_extra_byte
_by_long:
        call extra_product
        ld c,a
        call extra_product
        exx
        add a,c
        push af
        call multiply_fractions
add_extra_products:
        pop af
        call c,increment_mantissa
add_to_extra_byte:
        add a,b
        ld b,a
        call c,increment_mantissa
        call normalise_product
        pop af
        call set_exponent
        jp pack_sign

; Out:  A = the extra byte in hand, times the other mantissa. The sets change places.
extra_product:
        ld a,b
        exx
        or a
        ret z
        push hl
        call byte_times_word
        pop hl
        ret

; In:   a wide number, not zero
; Out:  its square
wide_square:
        ld a,c
        add a,a
        push af
        set 7,d
        push hl
        ld a,b
        call byte_times_word
        pop hl
        add a,a
        push af
        call square_fraction
        xor a
        ex af,af'
        jr add_extra_products

; In:   DE:HL
; Out:  1 more
; Uses: F, but not the carry
increment_mantissa:
        inc l
        ret nz
        inc h
        ret nz
        inc de
        ret

        private WIDE_DIVISOR, WIDE_SIZE

; Divide without the extra bytes. Then divide what that quotient leaves over.
; Out:  left / right
wide_divide:
        ld (WIDE_DIVISOR),hl
        ld (WIDE_DIVISOR + 2),de
        ld (WIDE_DIVISOR + 4),bc
        exx
        push_number
        call _roughly
        exx
        pop_number
        exx
        push_number
        exx
        push_number
        ld hl,WIDE_DIVISOR
        call multiply_by_constant
        exx
        pop_number
        exx
        call wide_subtract
        call _roughly
        exx
        pop_number
        jp wide_add
_roughly:
        exx
        ld hl,WIDE_DIVISOR
        call load_wide
        jp number_divide
