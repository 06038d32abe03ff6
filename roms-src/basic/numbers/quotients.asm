; Unsigned division, from which every other kind is built.
;
; Both routines are non-restoring: a remainder that has gone below zero is left
; there, and the next step adds the divisor instead of subtracting it. Which of
; two parallel tracks the code is on stands for the remainder's sign.

; Prepare a divisor for divide_row.
; In:   DE = 1 to 2^15
; Out:  BC = -DE
; Uses: AF
negate_divisor macro
        xor a
        sub e
        ld c,a
        sbc a,a
        sub d
        ld b,a
        endm

DIVIDE_STEP     equ 6                   ; the bytes of code in one step

; One row of a long division.
; In:   HL = remainder so far, A = next byte of the dividend,
;       DE = divisor, 1 to 2^15; BC = -DE
; Out:  A = next byte of the quotient, HL = remainder
; Uses: F
divide_row:
        inc h
        dec h
        jr nz,_positive
        ld h,a
        sub e
        ld a,l
        sbc a,d
        ld a,h
        ld h,0
        jr nc,_positive
        ld h,l                          ; the divisor does not go
        ld l,a
        xor a
        ret
_positive:
        rept 8
        rla
        adc hl,hl
        add hl,bc
        jr nc,$ + 4 + 7 * DIVIDE_STEP
        endm
        rla
        ret
_negative:
        rept 7
        rla
        adc hl,hl
        add hl,de
        jr c,$ - 6 * DIVIDE_STEP - 6
        endm
        rla
        add hl,de
        ret

; Four rows of a long division, or the last two.
; In:   DE':HL' = the dividend's bytes; the rest as for divide_row
; Out:  the quotient's bytes in their place, HL = remainder
; Uses: AF
divide_four_rows:
        exx
        ld a,d
        exx
        call divide_row
        exx
        ld d,a
        ld a,e
        exx
        call divide_row
        exx
        ld e,a
        exx
divide_two_rows:
        exx
        ld a,h
        exx
        call divide_row
        exx
        ld h,a
        ld a,l
        exx
        call divide_row
        exx
        ld l,a
        exx
        ret

; Divide one mantissa by another.
;
; A remainder r would need 33 bits, so each step works on t = (r - low bit of d) / 2:
; it doubles t, then subtracts half of d rounded down, or adds half of d rounded up.
; In:   DE':HL' = dividend, DE:HL = divisor d
; Out:  A:DE:HL = dividend * 2^33 / d, rounded down; or 1 less if that is 2^33
; Uses: F, BC, IX, the alternate set
divide_mantissas:
        ld a,l
        rra
        exx
        call subtract_other
        push af
        push de
        exx
        srl d
        rr e
        rr h
        rr l
        push de
        push hl
        call c,increment_mantissa
        push hl
        ; HL':HL = the remainder, DE':DE = half of d, and BC':BC = minus half of it.
        exx
        pop de
        pop bc
        xor a
        sub c
        ld c,a
        ld a,0
        sbc a,b
        ld b,a
        exx
        pop bc
        ld a,0
        sbc a,c
        ld c,a
        sbc a,a
        sub b
        ld b,a
        pop hl
        exx
        pop af
        ld ixl,5 + QUOTIENTS_CAN_TIE    ; two bits, then four or five bytes
        ld a,%10000000                  ; a marker, which leaves when they are in
        jr c,_add
        inc a
        jr _subtract
_after_one:
        add hl,hl
        exx
        adc hl,hl
        exx
_subtract:
        add hl,bc
        exx
        adc hl,bc
        exx
        jr nc,_zero
_one:   rla
        jp nc,_after_one
        jr _byte
_after_zero:
        add hl,hl
        exx
        adc hl,hl
        exx
_add:   add hl,de
        exx
        adc hl,de
        exx
        jr c,_one
_zero:  rla
        jp nc,_after_zero
_byte:  dec ixl
        jr z,_done
        push af
        rra
        ld a,1
        jr c,_after_one
        jr _after_zero
_done:
        if QUOTIENTS_CAN_TIE
        rra
        and %01111100
        ld (LATER_BITS),a
        pop af
        endif
        ld l,a
        pop af
        ld h,a
        pop af
        ld e,a
        pop af
        ld d,a
        pop af
        ret
