; Division of numbers: `/`, DIV and MOD.

; The exponents are subtracted by adding a complement, and this undoes it.
QUOTIENT_EXCESS equ 255 - EXPONENT_BIAS

; In:   left in the alternate set, right in the main set
; Out:  left / right, always a real
number_divide:
        make_real
        jp z,error_division_by_zero
        exx
        make_real
        jp z,zero_number
        unpack_factors
        ld a,c
        cpl
        exx
        add a,c
        push af
        exx
        ld a,h
        or l
        jr nz,_long
        bit 0,e
        jr nz,_long
        ld a,d
        add a,a
        or e
        jr nz,_short
        exx                             ; a power of two leaves the mantissa
        ld bc,QUOTIENT_EXCESS - 1
        jr _finish

        ; The divisor has 15 bits or fewer.
_short: srl d
        rr e
        negate_divisor
        exx
        xor a
        srl d
        rr e
        rr h
        rr l
        rra
        push de
        ex de,hl
        ld h,a
        ld l,0
        exx
        pop hl
        add hl,bc
        jr c,_reduced
        add hl,de
        or a
_reduced:
        push af                         ; carry if the quotient is 1 or more
        call divide_four_rows
        add hl,hl
        add hl,bc
        if QUOTIENTS_CAN_TIE
        call note_remainder
        endif
        exx
        sbc a,a
        ld b,a
        ld c,QUOTIENT_EXCESS
        pop af
        jr nc,_finish
        dec c
        if QUOTIENTS_CAN_TIE
        rl b
        call note_lost_bit
        endif
        jr _shift

        ; The quotient comes with one or two bits too many.
_long:  call divide_mantissas
        ld c,QUOTIENT_EXCESS
        srl a
        jr z,_shift
        dec c
        rr d
        rr e
        rr h
        rr l
        if QUOTIENTS_CAN_TIE
        call note_lost_bit
        else
        scf
        endif
_shift: rr d
        rr e
        rr h
        rr l
        sbc a,a                         ; an exact quotient is never a tie
        ld b,a
_finish:
        if QUOTIENTS_CAN_TIE
        ld a,(LATER_BITS)
        or $80
        and b
        ld b,a
        endif
        pop af
        call set_exponent
        jp round_number

; In:   left in the alternate set, right in the main set; both integers
; Out:  left DIV right, cut towards zero
integer_divide:
        ld a,d
        exx
        xor d
        push af
        call divide_signed
        exx
        jr signed_result

; In:   left in the alternate set, right in the main set; both integers
; Out:  left MOD right, which has the sign of left
integer_modulo:
        exx
        ld a,d
        or a
        push af
        call divide_signed
signed_result:
        ld bc,0
        pop af
        ret p
        jp negate_integer

; In:   DE:HL = dividend, DE':HL' = divisor
; Out:  as divide_integers, for their magnitudes
divide_signed:
        bit 7,d
        call nz,negate_integer
        exx
        bit 7,d
        call nz,negate_integer
        ; fall through

; In:   DE':HL' = dividend, DE:HL = divisor; whole numbers, the divisor under 2^15
;       if the dividend is over 2^31
; Out:  DE':HL' = quotient, DE:HL = remainder
; Uses: AF, BC, BC', IX
divide_integers:
        ld a,l
        or a
        jr z,_whole_bytes
        ld a,h
        and $80
        or d
        or e
        jr nz,_long
        ex de,hl
        negate_divisor
        ld a,c
        and e
        sub e
        or d
        exx
        jr z,_power_of_two
        ld a,d
        or e
        exx
        push af
        call nz,divide_four_rows
        pop af
        call z,divide_two_rows
        ld de,0
        ret

_power_of_two:
        ld a,l
        exx
        dec e
        and e
        ld l,a
        ld a,e
        ld e,d
        exx
_halve: srl a
        jr nc,_halved
        srl d
        rr e
        rr h
        rr l
        jr _halve
_halved:
        exx
        ret

        ; Drop the last byte of each, and give the dividend's to the remainder.
_whole_bytes:
        or h
        or e
        or d
        jp z,error_division_by_zero
        call drop_byte
        exx
        call drop_byte
        exx
        push af
        call divide_integers
        pop af
        ld d,e
        ld e,h
        ld h,l
        ld l,a
        ret

        ; The quotient has at most 16 bits, and takes the dividend's place in IX.
        ; The high words of the remainder and the divisor are in hand as HL and
        ; DE; their low words are in the other set.
_long:  push hl
        ld hl,0
        ld b,16
        exx
        push hl
        pop ix
        ex de,hl
        pop de
        exx
_step:  exx
        add ix,ix
        adc hl,hl
        exx
        adc hl,hl
        exx
        sbc hl,de
        exx
        sbc hl,de
        jr c,_restore
        inc ix
        djnz _step
        jr _found
_restore:
        exx
        add hl,de
        exx
        adc hl,de
        djnz _step
_found: push hl
        push ix
        pop hl
        ld de,0
        exx
        pop de
        ret

; In:   DE:HL
; Out:  DE:HL shifted right by a byte, which is in A
drop_byte:
        ld a,l
        ld l,h
        ld h,e
        ld e,d
        ld d,0
        ret
