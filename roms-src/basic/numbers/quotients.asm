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

; Divide two 32-bit numbers to a fraction.
;
; A remainder r needs 33 bits, so each step works on t = (r - low bit of d) / 2:
; then it subtracts half of d rounded down, or adds half of d rounded up.
; In:   DE:HL = divisor d, top bit set; DE':HL' = dividend, from 1 to d - 1
; Out:  DE:HL = dividend * 2^32 / d, rounded down
; Uses: AF, BC, IX, the alternate set
divide_fractions:
        ld a,l
        srl d
        rr e
        rr h
        rr l
        ld ixh,a
        push de
        push hl
        call negate_integer
        push hl
        ld b,d
        ld c,e
        exx
        pop bc
        push de
        exx
        pop hl
        exx
        ; HL':HL = dividend, BC':BC = -(d / 2). The first t is their sum.
        pop de
        exx
        pop de
        exx
        ld a,ixh
        rra
        jr nc,_halved
        inc de
        ld a,d
        or e
        jr nz,_odd
        exx
        inc de
        exx
_odd:   ld a,h
        or l
        dec hl
        jr nz,_halved
        exx
        dec hl
        exx
_halved:
        ld ixl,4
        ld a,1                          ; a marker, which leaves after eight bits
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
        add hl,de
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
_done:  ld l,a
        pop af
        ld h,a
        pop af
        ld e,a
        pop af
        ld d,a
        ret
