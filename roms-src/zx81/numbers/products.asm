; Multiply and divide. Operands and results are held as in sums.asm.

; Shift and add, a byte of the multiplier at a time. Its low bits are skipped
; while they are zero, so a small whole number takes a fraction of the time. The
; multiplier is the right operand, unless that is long.
        after $15CD
multiply_numbers:
        push hl
        ld a,(hl)
        or a
        jr z,_zero
        ld a,(de)
        or a
_zero:
        jp z,store_zero
        add a,(hl)
        ld c,a
        ccf
        sbc a,a
        ld b,a
        dec bc
        push bc
        push hl
        ld hl,3
        add hl,de
        ld a,(hl)
        pop hl
        or a
        jr z,_load
        ex de,hl
_load:
        push de
        call load_mantissa
        pop hl
        inc hl
        xor (hl)
        ld (BERG),a
        push de
        ld d,b
        ld e,c
        inc hl
        inc hl
        inc hl
        ld b,3
        xor a
_zero_byte:
        or (hl)
        jr nz,_start
        dec hl
        djnz _zero_byte
        or (hl)
        or $80
_start:
        push bc
        dec hl
        ld b,h
        ld c,l
        ld hl,0
        exx                     ; the high words, and BC' = the multiplier
        pop bc
        pop de
        ld hl,0
        ld c,b                  ; its bytes that are still to come
        ld b,9
_zero_bit:
        dec b
        rra
        jr nc,_zero_bit
        jr _bit
_byte:
        exx
        ld a,(bc)
        dec bc
        exx
        dec c
        jr nz,_bits
        or $80
_bits:
        ld b,8
        rra
_bit:
        jr nc,_shift
        add hl,de
        exx
        adc hl,de
        exx
_shift:
        exx
        rr h
        rr l
        exx
        rr h
        rr l
        rra
        djnz _bit
        inc c
        dec c
        jr nz,_byte
        ex de,hl
        exx
        push hl
        exx
        pop bc

; Finish a product or quotient.
; In:   BCDE and A = the mantissa; on the stack, its exponent less 129
check_exponent:
        pop hl
        push de
        ld de,BIAS
        add hl,de
        pop de
        inc h
        jp z,store_zero
        dec h
        jp nz,overflow
        ld h,l
        inc h
        ld l,a
        jp normalise

; Long division for 34 bits, skipping whole bytes once nothing remains. The
; quotient's bytes gather in the left operand.
        after $0F46
divide_numbers:
        push hl
        ld a,(de)
        or a
        jp z,overflow
        ld b,a
        ld a,(hl)
        or a
        jp z,store_zero
        sub b
        ld c,a
        sbc a,a
        ld b,a
        push bc
        push hl
        push de
        call load_mantissa
        ld (BERG),a
        pop hl
        push de
        push bc
        call load_mantissa
        xor (iy+IY_BERG)
        ld (BERG),a
        push bc
        exx
        pop de                  ; the high words of the divisor and the remainder
        pop hl
        exx
        pop hl
        exx
        pop bc
        exx
        ld c,4
_byte:
        ld b,8
        call _divide_bits
        exx
        inc bc
        ld (bc),a
        exx
        dec c
        jr nz,_byte
        ld b,2
        call _divide_bits
        rrca
        rrca
        exx
        ld h,b
        ld l,c
        ld e,(hl)
        dec hl
        ld d,(hl)
        dec hl
        ld c,(hl)
        dec hl
        ld b,(hl)
        jp check_exponent

; The next B bits go into A. Carry is the remainder's 33rd bit, in and out.
_divide_bits:
        jr c,_must_fit
        ld a,h
        or l
        exx
        or h
        or l
        exx
        ret z
_try:
        sbc hl,de
        exx
        sbc hl,de
        exx
        jr nc,_record
        add hl,de
        exx
        adc hl,de
        exx
_record:
        rla
        add hl,hl
        exx
        adc hl,hl
        exx
        dec b
        jr z,_done
        jp nc,_try
_must_fit:
        or a
        sbc hl,de
        exx
        sbc hl,de
        exx
        or a
        jr _record
_done:
        cpl
        ret
