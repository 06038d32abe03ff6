; Products as Russell's BASIC has them: an integer while it fits, cut short if it
; outgrows one, and otherwise exactly rounded.

        private MULTIPLIER_LOW, 2
        private MULTIPLICAND_LOW, 2

; In:   an integer in each set, one of them negative or over 16 bits
; Out:  their product: an integer if its magnitude is under 2^31
multiply_long_integers:
        ld a,d
        or a
        call m,_magnitude
        exx
        xor d
        push af
        bit 7,d
        call nz,negate_integer
        call multiply_magnitudes
        pop af
        ret p
        jp number_negate
_magnitude:
        call negate_integer
        ld a,$80
        ret

; In:   a whole number of up to 2^31 in each set
; Out:  their product: an integer if it is under 2^31.
multiply_magnitudes:
        ld a,d
        or e
        jr z,_by_word
        exx
        ld a,d
        or e
        jr nz,_as_reals
_by_word:
        or h
        ld a,l
        exx
        jr nz,_two_rows
        call byte_times_long
        ; DE:HL:B is the exact product.
_product:
        ld a,e
        and $80
        or d
        jr nz,_too_wide
        ld d,e
        ld e,h
        ld h,l
        ld l,b
        ld b,a
        ld c,a
        ret
_too_wide:
        ld c,INTEGER_EXPONENT + 8
_cut:   call normalise_positive
        ld b,0
        ret
_two_rows:
        inc d
        dec d
        jr nz,_as_reals
        ld d,e
        ld b,h
        ld c,l
        ld e,a
        exx
        ld a,h
        exx
        ld ixh,a
        xor a
        ld h,a
        ld l,a
        call multiply_row
        ld ixl,e
        ld e,ixh
        call multiply_row
        ld d,a
        ld a,e
        ld e,h
        ld h,l
        ld l,a
        ld b,ixl
        jr _product
_as_reals:
        call unsigned_to_real
        exx
        call unsigned_to_real
        ld a,c
        set 7,d
        exx
        set 7,d
        add a,c
        sub EXPONENT_BIAS
        push af
        call multiply_and_remember
        call complete_product
        pop af
        ld c,a
        jr _cut

; As multiply_fractions, but so that complete_product can follow.
multiply_and_remember:
        ld (MULTIPLIER_LOW),hl
        exx
        ld (MULTIPLICAND_LOW),hl
        jp multiply_fractions

; What a product has left out matters only if it is close to a tie.
; In:   DE:HL:B = the product, too low by less than 3 in B
; Out:  carry if it is that close
; Uses: A
near_a_tie:
        ld a,b
        bit 7,d
        jr nz,_normal
        add a,a
_normal:
        sub $80 - 2 * 3
        cp 2 * 3 + 1
        ret

; Add the three byte products that multiply_fractions left out.
; In:   DE:HL:B:IXL from multiply_and_remember
; Out:  DE:HL:B, with bit 0 of B set if any bit below it is
; Uses: AF, IX, the alternate set
complete_product:
        exx
        ld de,(MULTIPLICAND_LOW)
        ld a,(MULTIPLIER_LOW)
        call byte_times_word
        ld c,l
        ld l,h
        ld h,a
        push hl
        ld d,0
        ld a,(MULTIPLIER_LOW + 1)
        call byte_times_word
        pop de
        add hl,de
        adc a,a
        ld d,a
        ld e,h
        add ix,de
        exx
        call c,increment_mantissa
        exx
        ld a,ixl
        or l
        or c
        exx
        ld b,ixh
        ret z
        set 0,b
        ret
