; Acorn's BASIC reads and prints a real by multiplying or dividing it by ten, a step at
; a time, in 40 bits. These steps lose the same bits, so the digits are the same.
; A number here is unpacked and positive, and not zero.

; Ten is 8 * (1 + 1/4).
; Uses: AF, the alternate set
times_ten:
        ld a,c
        add a,3
        jp c,error_too_big
        ld c,a
        ld a,2
        jr add_part

; A tenth is 1/16 * (1 + 1/2) * 16/15, and 16/15 is (1 + 1/2^4) * (1 + 1/2^8) and so on.
; In:   an exponent of at least 4
; Uses: AF, the alternate set
one_tenth:
        ld a,c
        sub 4
        ld c,a
        irp places, 1, 4, 8, 16
        ld a,places
        call add_part
        endm
        ld a,32

; Add the number to itself, shifted right A places and rounded.
add_part:
        call copy_number
        call cut_right
        ld a,b
        exx
        adc a,b
        ld b,a
        irp part, l, h, e, d
        exx
        ld a,part
        exx
        adc a,part
        ld part,a
        endm
        ret nc
        rr d
        rr e
        rr h
        rr l
        rr b
        inc c
        ret nz
        jp error_too_big

; Shift a mantissa right, and forget what falls off the end.
; In:   DE:HL:B = mantissa, A = places
; Out:  DE:HL:B; carry = the last bit to go
; Uses: AF
cut_right:
        cp 8
        jr c,_bits
        sub 8
        rl b
        ld b,l
        ld l,h
        ld h,e
        ld e,d
        ld d,0
        inc a
        dec a
        ret z
        jr cut_right
_bits:  or a
        ret z
_bit:   srl d
        rr e
        rr h
        rr l
        rr b
        dec a
        jr nz,_bit
        ret
