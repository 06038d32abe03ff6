; A number to its decimal digits.
;
; The digits are described by three registers: HL = the first, B = how many there
; are, and C = how many places the point is to the right of the first. The first
; digit is never 0; zero itself has no digits.

        private DIGIT_BUFFER, 12

; In:   DE:HL = a whole number, below 2^32
; Out:  its digits; DE is past the last
; Uses: AF, IX, the alternate set
integer_digits:
        ld bc,DIGIT_BUFFER
        ld a,d
        or e
        jr nz,_long
        or h
        jr z,_hundreds
        ld de,-10000
        call _digit
        jr _thousands
        ; The high word and the powers' high words stay in the other set.
_long:  ld ix,negative_powers_of_ten
        push de
        exx
        pop hl
        ld b,6
_long_digit:
        ld e,(ix+2)
        ld d,(ix+3)
        exx
        ld e,(ix+0)
        ld d,(ix+1)
        ld a,'0' - 1
_count: inc a
        add hl,de
        exx
        adc hl,de
        exx
        jr c,_count
        sbc hl,de
        ld (bc),a
        inc bc
        exx
        sbc hl,de
        ld de,4
        add ix,de
        djnz _long_digit
        exx
_thousands:
        ld de,-1000
        call _digit
_hundreds:
        ld de,-100
        call _digit
        ld e,-10
        call _digit
        ld a,l
        add a,'0'
        ld (bc),a
        inc bc
        ld d,b
        ld e,c
        ld a,c
        sub DIGIT_BUFFER and $FF
        ld b,a
        ld hl,DIGIT_BUFFER
        ld a,'0'
_skip:  cp (hl)
        jr nz,_found
        inc hl
        djnz _skip
_found: ld c,b
        ret
_digit: ld a,'0' - 1
_subtract:
        inc a
        add hl,de
        jr c,_subtract
        sbc hl,de
        ld (bc),a
        inc bc
        ret

negative_powers_of_ten:
        dw $3600, $C465                 ; -10^9
        dw $1F00, $FA0A
        dw $6980, $FF67
        dw $BDC0, $FFF0
        dw $7960, $FFFE
        dw $D8F0, $FFFF                 ; -10^4

; A real at or above this exponent has at least nine digits before its point.
NINE_DIGIT_EXPONENT equ INTEGER_EXPONENT - 4
SECOND_SCALING      equ 20              ; the first power, when one is not enough

; Scale a real by a power of ten until its whole part has nine or ten digits,
; and take those, and any more that are wanted from its fraction.
; In:   a positive real
; Out:  its digits
real_digits:
        ld a,c
        sub NINE_DIGIT_EXPONENT
        jr c,_small
        sub 5 + 1 - SCALES_BELOW_32_BITS
        jr nc,_large
        xor a
        jr _scaled
_large: add a,2 - SCALES_BELOW_32_BITS
        call power_for_bits
        push af
        call divide_for_display
        pop af
        jr _scaled
_small: cpl
        add a,2 - SCALES_BELOW_32_BITS
        cp 126
        jr c,_one_scaling
        exx
        ld a,SECOND_SCALING
        call load_power_of_ten
        call multiply_reals
        call real_digits
        ld a,c
        sub SECOND_SCALING
        ld c,a
        ret
_one_scaling:
        call power_for_bits
        neg
        push af
        call multiply_for_display
        pop af
_scaled:
        push af
        call scaled_digits
        pop af
        add a,c
        ld c,a
        ret

; Find the least power of ten that is 2^A or more.
; In:   A = 1 to 126, a real
; Out:  A = its index; the power in hand, and the real in the alternate set
power_for_bits:
        exx
        ld de,19728                     ; log10(2) * 2^16
        call byte_times_word
        inc a
        push af
        call load_power_of_ten
        pop af
        ret

; Take a digit from a fraction.
; In:   A = the fraction; digits, with DE past the last
; Out:  A = what is left of the fraction; the digits have one more
append_fraction_digit:
        push hl
        push de
        ld de,10
        call byte_times_word
        pop de
        ld a,h
        add a,'0'
        ld (de),a
        inc de
        inc b
        ld a,l
        pop hl
        ret

; In:   a wide number from 10^8 up to 2^32
; Out:  the digits of its whole part, with DE past the last; A = its fraction
whole_digits:
        ld a,INTEGER_EXPONENT
        sub c
        set 7,d
        call shift_right
        push bc
        call integer_digits
        pop af
        ret
