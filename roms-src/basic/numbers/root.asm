; SQR. The root is found 8, 8 and 16 bits at a time: given the root s of the top
; half of a number, dividing the remainder by 2s gives the next bits q, and taking
; q^2 from what is left shows whether q is one too many.

; SQR
function_sqr:
        call item_number
        if ROOTS_ARE_AVERAGED
        jp averaged_root
        endif
        ; fall through

; In:   a number
; Out:  the real that is nearest its square root
square_root:
        make_real
        ret z
        bit 7,d
        jp nz,error_negative_root
        set 7,d
        ; Halve the exponent. If that is odd, the mantissa gives up a bit to B.
        ld b,0
        ld a,c
        add a,EXPONENT_BIAS + 1
        rra
        ld c,a
        jr c,_even
        srl d
        rr e
        rr h
        rr l
        rr b
_even:  push bc
        call word_root
        pop bc
        rra
        rr h
        rr l                            ; half the remainder, over the root itself
        rr b
        push bc
        ld a,b
        sbc hl,de
        jr z,_just_under
        add hl,de
        call _quotient_byte
        ld c,a
        xor a
        call _quotient_byte
        ld b,c
        ld c,a
        ; DE:BC is the root, give or take one, and HL is what the division left.
        push de
        push bc
        add hl,hl
        jr c,_above
        sbc hl,de
        jr nc,_above_by
        add hl,de
        add hl,de
        jr c,_exact
        call _square
        sbc hl,bc
        jr nc,_compare_below
        dec de
_compare_below:
        pop hl
        ex de,hl
        or a
        sbc hl,de
        jr c,_exact
        pop hl
        pop de
        ld a,h
        or l
        dec hl
        jr nz,_pack
        dec de
        jr _pack
_above: or a
        sbc hl,de
_above_by:
        call _square
        add hl,bc
        jr nc,_compare_above
        inc de
_compare_above:
        pop hl
        scf
        sbc hl,de
        ccf
        jr _round
_exact: or a
_round: pop hl
        pop de
_carry: call c,increment_mantissa
_pack:  pop bc
        ld b,0
        res 7,d
        ret
        ; The top half is one short of a square.
_just_under:
        dec hl
        add a,a
        add a,a
        jr _carry

        ; Leave HL on the stack, and return DE:HL = BC^2 with no carry. BC is kept.
_square:
        ex (sp),hl
        push hl
        push bc
        ld d,b
        ld e,c
        call word_times_word
        pop bc
        or a
        ret

        ; As divide_row, but for a divisor of a full 16 bits.
_quotient_byte:
        ld b,8
_bit:   add a,a
        adc hl,hl
        jr c,_must_go
        sbc hl,de
        jr nc,_goes
        add hl,de
        djnz _bit
        ret
_must_go:
        or a
        sbc hl,de
_goes:  inc a
        djnz _bit
        ret

; In:   DE:HL = 2^30 or more
; Out:  DE = its square root, rounded down; A:HL = the remainder; no carry
; Uses: F, BC
word_root:
        push hl
        ld a,e
        ld l,d
        ld de,$0040                     ; the root so far, and a quarter
        ld h,d
        ld b,7
_bit:   or a
        sbc hl,de
        jr nc,_set
        add hl,de
_set:   ccf
        rl d
        add a,a
        adc hl,hl
        add a,a
        adc hl,hl
        djnz _bit
        sbc hl,de
        jr nc,_last
        add hl,de
_last:  ccf
        rl d
        ; D is the top byte of the root, and HL 64 times the remainder.
        xor a
        add hl,hl
        rla
        add hl,hl
        rla
        ld l,h
        ld h,a
        pop bc
        ld a,d
        push af
        push bc
        add a,a
        ld e,a
        ld d,1
        ld a,b
        push af
        negate_divisor
        pop af
        or a
        sbc hl,de
        add hl,de
        jr c,_divide
        add a,e                         ; the quotient would be 256
        ld l,a
        adc a,d
        sub l
        ld h,a
        ld a,255
        jr _correct
_divide:
        call divide_row
_correct:
        pop bc
        ld b,l
        ld l,a
        push hl
        ld e,a
        ld d,0
        call byte_times_word
        ex de,hl
        ld h,b
        ld l,c
        pop bc
        ld a,b
        or a
        sbc hl,de
        sbc a,0
        pop de
        ld e,c
        ret nc
        add hl,de
        adc a,0
        dec de
        add hl,de
        adc a,0
        or a
        ret
