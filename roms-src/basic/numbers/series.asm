; The one kernel under all the transcendental functions. Near zero, each of them
; is x * (1 - w) or x * (1 + w), where w is a small polynomial in z, and z is |x|
; or x^2 scaled to a fraction. Horner's rule finds w in 32-bit fixed point, where
; the early terms have so few bytes that they cost little.
;
; A series in coefficients.asm is: the exponent of the x that would make z = 1/2,
; a count, and that many coefficients, last first, times 2^(32 + SERIES_EXTRA_BITS).

SERIES_EXTRA_BITS equ 2
ALTERNATING     equ $80                 ; x * (1 - z * (a - z * (b - ...
ALL_POSITIVE    equ 0                   ; x * (1 + z * (a + z * (b + ...

        private SERIES_Z, 4
        private SERIES_SIGNS, 1

; DE:HL = the coefficient at BC, plus or minus DE:HL and the carry. BC moves on.
add_coefficient macro operation
        ld a,(bc)
        inc bc
        operation a,l
        ld l,a
        ld a,(bc)
        inc bc
        operation a,h
        ld h,a
        ld a,(bc)
        inc bc
        operation a,e
        ld e,a
        ld a,(bc)
        inc bc
        operation a,d
        ld d,a
        endm

; In:   x, wide; IX = a series in x^2; A = ALTERNATING or ALL_POSITIVE
; Out:  the function of x, wide
odd_series:
        ld (SERIES_SIGNS),a
        ld a,(ix+0)
        sub c
        cp 17
        jr c,_square
        inc a
        ret nz                          ; x^2 is too small to matter
        ; At the very end of the range, z is as near 1 as it can be.
        push_number
        ld hl,$FFFF
        ld d,h
        ld e,h
        jr sum_series
_square:
        push_number
        push ix
        add a,a
        push af
        set 7,d
        call square_fraction
        pop af
        pop ix
        jr scale_argument

; In:   x, wide; IX = a series in |x|; bit 7 of A = ALTERNATING or ALL_POSITIVE
; Out:  the function of x, wide
plain_series:
        push_number
        ; fall through

; The same, but z is taken from the number in hand, and x from the stack.
; Jump here, with the return address under x.
series_times_stacked:
        ld (SERIES_SIGNS),a
        ld a,(ix+0)
        sub c
        set 7,d
scale_argument:
        cp 32
        jr c,_significant
        pop_number
        ret
_significant:
        call shift_right
        ; fall through

; In:   DE:HL = z, IX = a series, x on the stack
sum_series:
        ld (SERIES_Z),hl
        ld (SERIES_Z + 2),de
        ld a,(ix+1)
        push ix
        pop bc
        inc bc
        inc bc
        ld hl,0
        ld d,h
        ld e,h
        ex af,af'
        xor a
        jr _add
_term:  push bc
        call multiply_by_z
        ex af,af'
        dec a
        jr z,_summed
        ex af,af'
        ld a,(SERIES_SIGNS)
        rla
        ld a,b
        pop bc
        jr nc,_add
        rla
        add_coefficient sbc
        jp _term
_add:   rla                             ; the product is rounded on the way
        add_coefficient adc
        jp _term
_summed:
        pop af
        bit 7,b
        call nz,increment_mantissa
        exx
        pop_number
        push_number
        set 7,d
        exx
        call multiply_fractions
        ld c,SERIES_EXTRA_BITS
        exx
        pop_number
        ld a,(SERIES_SIGNS)
        or a
        ld a,d
        ex af,af'
        set 7,d
        exx
        call add_shifted
        jp pack_sign

; Multiply by z. A multiplier of under four bytes needs only the top three of z.
; In:   DE:HL = a fraction
; Out:  DE:HL:B = the product
; Uses: AF, C, IX, the alternate set
multiply_by_z:
        ld a,d
        or a
        jr nz,_four_bytes
        ld a,l
        ld c,h
        ld ixh,e
        ld de,(SERIES_Z + 2)
        call byte_times_word
        ld e,c
        ld bc,(SERIES_Z + 1)
        call multiply_row
        ld e,ixh
        call multiply_row
        ld b,e
        ld e,a
        ld d,0
        ret
_four_bytes:
        exx
        ld hl,(SERIES_Z)
        ld de,(SERIES_Z + 2)
        jp multiply_fractions
