; The forms that a real takes while it is worked on, and the steps between them.
;
; packed    DE:HL = mantissa with the sign in place of its top bit, C = exponent,
;           B = 0. This is a number, as the rest of the interpreter knows it.
; wide      The same, but B holds eight more bits of mantissa.
; unpacked  DE:HL:B = mantissa with its top bit in place, C = exponent, and the
;           sign in bit 7 of A'.

EXPONENT_BIAS    equ EXPONENT_OF_ONE - 1        ; the mantissa is a fraction
INTEGER_EXPONENT equ EXPONENT_OF_ONE + 31       ; the mantissa is a whole number
WIDE_SIZE        equ 6

push_number macro
        push bc
        push de
        push hl
        endm

pop_number macro
        pop hl
        pop de
        pop bc
        endm

; Make the number in hand a real. Z if it is zero, which has no real form.
make_real macro
        ld a,c
        or a
        call z,integer_to_real
        endm

; Combine the top bytes of both operands into the sign of their product or
; quotient, in A', and restore the top bit of each. The sets change places.
unpack_factors macro
        ld a,d
        set 7,d
        exx
        xor d
        set 7,d
        ex af,af'
        endm

; Shift a mantissa left until its top bit is set.
; In:   DE:HL:B = mantissa, C = exponent
; Out:  the same; all zero if nothing is left or the exponent runs out
; Uses: AF
normalise:
        ld a,d
        or a
        ret m
        jr z,_byte
_bit:   dec c
        jr z,zero_number
        sla b
        adc hl,hl
        rl e
        adc a,a
        jp p,_bit
        ld d,a
        ret
_byte:  or e
        or h
        or l
        or b
        jr z,zero_number
        ld a,d
        ld d,e
        ld e,h
        ld h,l
        ld l,b
        ld b,a
        ld a,c
        sub 9
        inc a
        ld c,a
        jr nc,normalise
        ; fall through

; Out:  the number 0; A = 0
zero_number:
        xor a
        ld b,a
        ld c,a
        ld d,a
        ld e,a
        ld h,a
        ld l,a
        ret

; Shift a mantissa right. If it held no more than 32 bits, and bits that were
; set fall off the end, bit 0 of B is set in their memory.
; In:   DE:HL:B = mantissa, A = places
; Out:  DE:HL:B
; Uses: AF, C
shift_right:
        ld c,a
        and 7
        jr z,_bytes
_bit:   srl d
        rr e
        rr h
        rr l
        rr b
        dec a
        jr nz,_bit
_bytes: ld a,c
        sub 8
        ret c
        ld c,a
        inc b
        dec b
        call drop_byte
        ld b,a
        jr z,_bytes
        set 0,b
        jr _bytes

; Find the exponent of a product or a quotient.
; In:   carry:A = a sum of two exponents, C = what to take from it
; Out:  C = exponent; the whole value is zero if that is too small
; Uses: AF
set_exponent:
        jr c,_high
        sub c
        ld c,a
        jr z,zero_number
        ret nc
        jr zero_number
_high:  sub c
        ld c,a
        ret c
        jp error_too_big

; Round a wide number.
; In:   a wide number
; Out:  a number
; Uses: AF, AF'
round_wide:
        ld a,c
        or a
        ret z
        ld a,d
        ex af,af'
        set 7,d
        ; fall through

; Round to the nearest real. A tie goes to the odd mantissa.
; In:   an unpacked number
; Out:  a number
; Uses: AF, AF'
round_number:
        ld a,b
        ld b,0
        add a,a
        jr c,round_up
        ; fall through

; In:   an unpacked number
; Out:  a wide number
; Uses: AF, AF'
pack_sign:
        ex af,af'
        or $7F
        and d
        ld d,a
        ret

round_up:
        jr z,_tie
        inc l
        jp nz,pack_sign
        inc h
        jr nz,pack_sign
        inc e
        jr nz,pack_sign
        inc d
        jr nz,pack_sign
        ld d,$80
        inc c
        jr nz,pack_sign
        jp error_too_big
_tie:   set 0,l
        jr pack_sign

; Fetch a wide number that is stored as push_number would leave it.
; In:   HL = its address
load_wide:
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        push de
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        pop hl
        ret

; Fetch a real: the same without the last byte.
load_constant:
        call load_wide
        ld b,0
        ret

; Copy the number in hand to the other set.
copy_number:
        push_number
        exx
        pop_number
        ret

; Out:  the real 1
real_one:
        call zero_number
        ld c,EXPONENT_OF_ONE
        ret
