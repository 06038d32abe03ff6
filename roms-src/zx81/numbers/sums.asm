; Add, subtract and compare.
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
