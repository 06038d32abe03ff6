; A number to its decimal digits.
;
; The digits are described by three registers: HL = the first, B = how many there
; are, and C = how many places the point is to the right of the first. The first
; digit is never 0; zero itself has no digits.

        private DIGIT_BUFFER, 5 + 4 + 4 + 2

; In:   DE:HL = a whole number, below 2^32
; Out:  its digits; DE is past the last
; Uses: AF, IX, the alternate set
integer_digits:
        call _write
        ld d,b
        ld e,c
        ld a,c
        ld hl,DIGIT_BUFFER
        sub l
        ld b,a
        ld a,'0'
_skip:  cp (hl)
        jr nz,_found
        inc hl
        djnz _skip
_found: ld c,b
        ret

        ; The last four digits of a long number follow those of the rest.
_long:  exx
        ld de,0
        ld hl,10000
        call divide_integers
        push hl
        exx
        call _write
        pop hl
        jr _thousands
_write: ld a,d
        or e
        jr nz,_long
        ld bc,DIGIT_BUFFER
        or h
        jr z,_hundreds
        ld de,0 - 10000
        call _digit
_thousands:
        ld de,0 - 1000
        call _digit
_hundreds:
        ld de,0 - 100
        call _digit
        ld e,256 - 10
        call _digit
        ld a,l
        add a,'0'
        jr _store
_digit: ld a,'0' - 1
_subtract:
        inc a
        add hl,de
        jr c,_subtract
        sbc hl,de
_store: ld (bc),a
        inc bc
        ret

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
