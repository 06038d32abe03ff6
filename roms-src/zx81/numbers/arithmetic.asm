; Add, subtract, multiply, divide and compare.
;
; Each takes the left operand at HL and the right at DE, and leaves the result
; at HL. Results are rounded to nearest. On the way, a result is a mantissa in
; BCDE with guard bits in L, an exponent in H and a sign in BERG, and its
; destination waits on the Z80's stack.

; Out:  BCDE = the mantissa of the number at HL; bit 7 of A = its sign
; Uses: HL
        after $0C0E
load_mantissa:
        inc hl
        ld b,(hl)
        inc hl
        ld c,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld e,(hl)
        ld a,b
        set 7,b
        ret

; Shift BCDE right by H bits.
; Out:  A = the last eight bits to fall out
; Uses: F, HL
        after $151D
shift_mantissa:
        ld l,0
        ld a,h
_byte:
        sub 8
        jr c,_bits
        ld l,e
        ld e,d
        ld d,c
        ld c,b
        ld b,0
        jr _byte
_bits:
        add a,9
        ld h,a
        ld a,l
_bit:
        dec h
        ret z
        srl b
        rr c
        rr d
        rr e
        rra
        jp _bit

; The right operand is negated where it stands.
        after $0F46
subtract_numbers:
        ex de,hl
        call negate
        ex de,hl

; The operand with the smaller exponent is shifted into line, in registers, and
; the other is added to it from memory.
add_numbers:
        push hl
        ld a,(de)
        cp (hl)
        jr nc,_ordered
        ex de,hl
_ordered:
        ld a,(hl)               ; HL = the smaller, DE = the larger
        or a
        jr z,_negligible
        ld a,(de)
        sub (hl)
        cp 34
        jr nc,_negligible
        push de
        push af
        call load_mantissa
        ld (BERG),a
        pop hl
        call shift_mantissa
        pop hl
        push af
        inc hl
        ld a,(BERG)
        xor (hl)
        ld a,(hl)
        ld (BERG),a
        inc hl
        inc hl
        inc hl
        jp m,_signs_differ
        ld a,(hl)
        add a,e
        ld e,a
        dec hl
        ld a,(hl)
        adc a,d
        ld d,a
        dec hl
        ld a,(hl)
        adc a,c
        ld c,a
        dec hl
        ld a,(hl)
        set 7,a
        adc a,b
        ld b,a
        dec hl
        ld a,(hl)
        pop hl
        ld l,h
        ld h,a
        jr nc,_round
        rr b
        rr c
        rr d
        rr e
        rr l
        inc h
_round:
        jp round
_negligible:
        ex de,hl
        pop de
        ld bc,NUMBER_SIZE
        ldir
        ret
_signs_differ:
        pop af
        neg
        push af
        ld a,(hl)
        sbc a,e
        ld e,a
        dec hl
        ld a,(hl)
        sbc a,d
        ld d,a
        dec hl
        ld a,(hl)
        sbc a,c
        ld c,a
        dec hl
        ld a,(hl)
        set 7,a
        sbc a,b
        ld b,a
        dec hl
        ld a,(hl)
        pop hl
        ld l,h
        ld h,a
        jr nc,normalise
        ld a,(BERG)             ; the exponents were equal, and the guess was wrong
        cpl
        ld (BERG),a
        xor a                   ; L is zero, since nothing was shifted
        sub e
        ld e,a
        ld a,l
        sbc a,d
        ld d,a
        ld a,l
        sbc a,c
        ld c,a
        ld a,l
        sbc a,b
        ld b,a

; Shift the result left until its top bit is set, then round and store it.
normalise:
        ld a,b
        or a
        jp m,round
        jr nz,_bit
        or c
        or d
        or e
        or l
        jr z,store_zero
        ld b,c
        ld c,d
        ld d,e
        ld e,l
        ld l,0
        ld a,h
        sub 8
        ld h,a
        jr c,store_zero
        jr nz,normalise
        jr store_zero
_bit:
        dec h
        jr z,store_zero
        sla l
        rl e
        rl d
        rl c
        rl b
        jp p,_bit

; An exponent of zero here stands for 256.
round:
        ld a,h
        or a
        jr z,_too_big
        bit 7,l
        jr z,_sign
        bit TRUNCATING,(iy+IY_FLAGS)
        jr nz,_sign
        inc e
        jr nz,_sign
        inc d
        jr nz,_sign
        inc c
        jr nz,_sign
        inc b
        jr nz,_sign
        inc h
_too_big:
        jp z,overflow
_sign:
        ld a,(BERG)
        xor b
        and $80
        xor b
        ld b,a
        ld a,h

; Store A, B, C, D and E at the address on the stack.
store_packed:
        pop hl
        ld (hl),a
        inc hl
        ld (hl),b
        inc hl
        ld (hl),c
        inc hl
        ld (hl),d
        inc hl
        ld (hl),e
        ret

store_zero:
        xor a
; Store zero, or with exponent A the power of two.
store_power_of_two:
        ld bc,0
        ld d,b
        ld e,b
        jr store_packed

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

; Out:  carry if the number at HL is less than that at DE; Z if they are equal
; Uses: A, B, DE, HL
        after $0C0E
compare_numbers:
        inc hl
        inc de
        ld a,(de)
        xor (hl)
        ld a,(hl)
        dec hl
        dec de
        rla
        ret m
        jr c,_magnitudes
        ex de,hl
_magnitudes:
        ld b,NUMBER_SIZE
_byte:
        ld a,(de)
        cp (hl)
        ret nz
        inc hl
        inc de
        djnz _byte
        ret
