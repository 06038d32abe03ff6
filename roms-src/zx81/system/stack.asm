; The operand stack, from STKBOT to STKEND, and conversions to and from it.
;
; A number is an exponent, biased by 128, and a 32-bit mantissa in 0.5 to 1,
; highest byte first. The sign stands in for the mantissa's top bit. Zero is
; five zeros. A string is a spare byte, its address and its length.

BIAS            equ 128

        entry $151D
push_byte:
        ld c,a
        ld b,0

; Push BC. The caller has just popped something, or checked for room. Machine
; code returns to here, and may have changed IY.
        fixed $1520
push_integer:
        ld iy,SYSTEM
        ld hl,(STKEND)
        push hl
        ld de,NUMBER_SIZE
        add hl,de
        ld (STKEND),hl
        ld e,d
        ld h,b
        ld l,c
        ld a,b
        or a
        ld a,BIAS + 17
        jr nz,_shift
        ld h,c
        ld l,b
        inc c
        dec c
        jp z,store_zero
        ld a,BIAS + 9
_shift:
        dec a
        add hl,hl
        jr nc,_shift
        srl h                   ; the top bit has gone, and a plus sign replaces it
        rr l
        ld b,h
        ld c,l
        jp store_packed

; Pop a number and round it to the nearest integer.
; Out:  BC = its magnitude, A = C; carry if that passes 65535; Z unless negative
        entry $158A
pop_magnitude:
        call pop_number
        ld a,BIAS + 7
        sub (hl)                ; one less than how far to shift a byte
        inc hl
        ld e,(hl)
        jr c,_word
        ld bc,0
        cp 8
        jr nc,_sign
        ld b,a
        inc b
        ld a,e
        or $80
_byte_bit:
        srl a
        djnz _byte_bit
        adc a,b
        ld c,a
        bit 7,e
        ret
_word:
        sub -9                  ; how far to shift a word
        jr c,_sign
        ld b,e
        set 7,b
        inc hl
        ld c,(hl)
        inc hl
        ld d,(hl)
        rl d
_word_bit:
        dec a
        jp m,_round
        srl b
        rr c
        jr _word_bit
_round:
        jr nc,_rounded
        inc c
        jr nz,_rounded
        inc b
        jr z,_sign
_rounded:
        or a
_sign:
        bit 7,e
        ld a,c
        ret

; As pop_magnitude, but carry is set if it passes 255.
        entry $15CD
pop_small_magnitude:
        call pop_magnitude
        ret c
        ld hl,-256
        add hl,bc
        ret

; Pop a number and print it.
        fixed $15DB
print_number:
        call format_number
        jp print_string

; Pop a number from 0 to 65535 into BC, or report B.
        entry $0EA7
pop_integer:
        call pop_magnitude
insist_in_range:
        jr c,_outside
        ret z
_outside:
        fail OUT_OF_RANGE

; Pop a number from 0 to 255 into A, or report B.
pop_byte:
        call pop_small_magnitude
        jr insist_in_range

; Pop two numbers, ignoring their signs.
; Out:  B = the first, A = C = the second
        after $15CD
pop_two_bytes:
        call pop_signed_byte
        push af
        call pop_signed_byte
        ld b,a
        pop af
        ld c,a
        ret

; Pop a number from -255 to 255, or report B.
; Out:  A = its magnitude; Z unless negative
pop_signed_byte:
        call pop_small_magnitude
        ret nc
        fail OUT_OF_RANGE

; Out:  HL = the top operand, which is dropped but stays readable
; Uses: carry, DE
        after $15CD
pop_number:
        ld hl,(STKEND)
        ld de,-NUMBER_SIZE
        add hl,de
        ld (STKEND),hl
        ret

; Out:  HL = the top operand, A = its exponent; Z if it is zero
; Uses: DE
        after $15CD
top_number:
        ld hl,(STKEND)
        ld de,-NUMBER_SIZE
        add hl,de
        ld a,(hl)
        or a
        ret

; Push the number at HL, if there is room.
        after $15CD
push_number:
        push hl
        ld bc,NUMBER_SIZE
        call check_room
        pop hl

; Push the number at HL.
; Out:  HL = just past it
push_unchecked:
        ld de,(STKEND)
        ldi
        ldi
        ldi
        ldi
        ldi
        ld (STKEND),de
        ret

; Push the string of BC characters at DE.
; Uses: HL
        after $15CD
push_string:
        ld hl,(STKEND)
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        ld (hl),c
        inc hl
        ld (hl),b
        inc hl
        ld (STKEND),hl
        ret

; Out:  DE = the string's address, BC = its length
; Uses: HL
        after $15CD
pop_string:
        ld hl,(STKEND)
        dec hl
        ld b,(hl)
        dec hl
        ld c,(hl)
        dec hl
        ld d,(hl)
        dec hl
        ld e,(hl)
        dec hl
        ld (STKEND),hl
        ret

; Pop the top number only if it is a whole number from 0 to 65535.
; Out:  Z if so, and BC = the number
        after $15CD
pop_if_integer:
        call top_number
        push hl
        call push_number
        call pop_magnitude
        push bc
        call push_integer
        call pop_number
        pop bc
        pop de
        push bc
        call compare_numbers
        pop bc
        ret nz
        jp pop_number
