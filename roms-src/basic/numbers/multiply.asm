; Multiplication of numbers.

; In:   left in the alternate set, right in the main set
; Out:  left * right
number_multiply:
        ld a,c
        exx
        or c
        jr nz,multiply_reals
        if LONG_FACTORS_ARE_REAL
        ld a,h
        exx
        or h
        exx
        and $80
        or d
        else
        ld a,d
        endif
        or e
        exx
        or d
        or e
        jp nz,multiply_long_integers
        or h
        jr z,_by_byte
        exx
        ld a,h
        or a
        jr z,_by_byte
        push hl
        exx
        pop bc
        ex de,hl
        call word_times_word
        ld bc,0
        bit 7,d
        ret z
        jp unsigned_to_real
_by_byte:
        ld a,l
        exx
        ex de,hl
        call byte_times_word
        ld e,a
        ld d,c
        ld b,c
        ret

; In:   a number in each set
; Out:  their product, as a real
multiply_reals:
        make_real
        jr z,_zero
        exx
        make_real
_zero:  jp z,zero_number
        unpack_factors
        ld a,c
        exx
        add a,c
        push af
        ld a,h
        or l
        jr z,_short
        exx
        ld a,h
        or l
        jr z,_short
_long:  ld a,l
        exx
        cp l
        jr z,_maybe_square
_general:
        call multiply_and_remember
        call near_a_tie
        call c,complete_product
_scale: call normalise_product
_round: pop af
        call set_exponent
        jp round_number

        ; A square takes two thirds of the work.
_maybe_square:
        call compare_bytes
        jr nz,_general
        call square_fraction
        call near_a_tie
        jr nc,_scale
        exx
        call copy_number
        jr _general

        ; The operand in hand has 16 bits or fewer.
_short: or e
        jr z,_by_byte
        exx
        ld a,h
        or l
        jr nz,_long
        or e
        jr z,_by_byte
        push de
        exx
        pop bc
        call word_times_word
        ld b,0
        jr _scale
_by_byte:
        ld a,d
        exx
        cp $80
        jr z,_power_of_two
        call byte_times_long
        jr _scale
_power_of_two:
        ld bc,EXPONENT_BIAS + 1
        jr _round

; The product of two mantissas needs at most one shift.
; In:   DE:HL:B = the product
; Out:  DE:HL:B normalised, C = what to take from the sum of the exponents
; Uses: F
normalise_product:
        ld c,EXPONENT_BIAS
        bit 7,d
        ret nz
        sla b
        adc hl,hl
        rl e
        rl d
        inc c
        ret
