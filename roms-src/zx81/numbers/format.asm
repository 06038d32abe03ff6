; Numbers to text.

LOG10_2         equ 77          ; in 256ths
PLAIN_ZEROS     equ 4           ; .00001 is the smallest number shown without an exponent
PLAIN_DIGITS    equ 13
SIGNIFICANT     equ 8

; Pop a number and write it out, rounded to eight digits.
; Out:  DE = the text, BC = its length
;
; It is scaled to an integer of nine or ten digits. The scaling truncates, so
; rounding happens once, in decimal, and the digits are the true ones.
        after $0F46
format_number:
        call pop_if_integer
        jp z,format_integer
        call forget_jumps
        call top_number
        ld c,a
        inc hl
        ld a,(hl)
        push af
        res 7,(hl)
        ld b,0
        ld de,LOG10_2
        call multiply_words
        ld de,0 - (BIAS + 1) * LOG10_2 - 26
        add hl,de
        push hl                 ; H = the decimal exponent, or one less
        ld a,SIGNIFICANT
        sub h
        set TRUNCATING,(iy+IY_FLAGS)
        call scale_by_ten
        res TRUNCATING,(iy+IY_FLAGS)
        call pop_digits
        pop bc
        ld c,b
        inc c                   ; C = how many digits precede the point
        ld a,(hl)
        cp $10
        jr nc,_ten_digits
        call next_digit
        dec c
_ten_digits:
        inc c
        ld hl,DIGITS
        ld a,$4F
        cp (hl)
        ld b,SIGNIFICANT / 2
        ld (hl),0
_round:
        inc hl
        ld a,(hl)
        adc a,0
        daa
        ld (hl),a
        djnz _round
        jr nc,_sign
        ld (hl),$10
        inc c
_sign:
        ld de,NUMBER_TEXT
        pop af
        rla
        ld a,MINUS
        call c,write_character
        ld a,c
        add a,PLAIN_ZEROS
        cp PLAIN_ZEROS + PLAIN_DIGITS + 1
        jr nc,_scientific
        call write_digits
        jr measure_text
_scientific:
        dec c
        push bc
        ld c,1
        call write_digits
        ld a,CH_E
        call write_character
        pop hl
        ld h,PLUS
        xor a
        sub l
        jp m,_exponent
        ld l,a
        inc h
_exponent:
        ld a,h
        call write_character
        ld h,0
        jr write_last_integer

; Write out BC.
; Out:  DE = the text, BC = its length
format_integer:
        ld h,b
        ld l,c
        ld de,NUMBER_TEXT
write_last_integer:
        xor a
        ld bc,-10000
        call write_place
        ld bc,-1000
        call write_place
        ld bc,-100
        call write_place
        ld c,-10
        call write_place
        ld a,l
        call write_digit
measure_text:
        ld a,e
        ld de,NUMBER_TEXT
        sub e
        ld c,a
        ld b,0
        ret

; Write at DE how many times -BC goes into HL, unless that is a leading zero.
; In:   A = 0 until a digit has been written
        after $0C0E
write_place:
        inc a
        add hl,bc
        jr c,write_place
        sbc hl,bc
        dec a
        ret z
write_digit:
        and $0F
        add a,CH_0
write_character:
        ld (de),a
        inc de
        ld a,$10
        ret

; Write DIGITS at DE, with the point after C of them and no trailing zeros.
        after $15CD
write_digits:
        ld a,c
        or a
        call z,write_digit
_whole:
        dec c
        jp m,_point
        call next_digit
        call write_digit
        jr _whole
_point:
        ld a,POINT
_zeros:
        call write_character
        ld a,CH_0
        inc c
        jr nz,_zeros
        ld c,SIGNIFICANT
_fraction:
        call next_digit
        call write_digit
        dec c
        jr nz,_fraction
_trim:
        dec de
        ld a,(de)
        cp CH_0
        jr z,_trim
        ret c                   ; the point
        inc de
        ret

; Shift the highest digit out of DIGITS into A.
; Uses: F, B, HL
        after $15CD
next_digit:
        ld hl,DIGITS
        ld b,5
        xor a
_pair:
        rld
        inc hl
        djnz _pair
        ret

; Pop a number below 2^32, and put its whole part in DIGITS, by doubling them
; once for each of its bits.
; Out:  HL = the highest pair
        after $0A98
pop_digits:
        ld de,DIGITS + 4
        ld bc,5
        call blank_down
        call pop_number
        ld a,(hl)
        sub BIAS
        push af
        call load_mantissa
        exx
        pop de
_bit:
        exx
        sla e
        rl d
        rl c
        rl b
        exx
        ld hl,DIGITS - 1
        ld b,5
_pair:
        inc hl
        ld a,(hl)
        adc a,a
        daa
        ld (hl),a
        djnz _pair
        dec d
        jr nz,_bit
        ret
