; The digits of a real, as Russell's BASIC finds them: it rounds as it scales, and
; cuts off what follows the tenth digit.

; In:   a number that is not negative; on the stack, a word for the caller and then
;       the number of digits and the style, from @%. The layout may change those two.
; Out:  its digits
find_digits macro
        ld a,c
        or a
        push af
        call nz,real_digits
        pop af
        call z,integer_digits
        endm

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
        sub 5 + 1
        jr nc,_large
        xor a
        jr _scaled
_large: add a,2
        call power_for_bits
        push af
        call number_divide
        pop af
        jr _scaled
_small: cpl
        add a,2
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
        call multiply_reals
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

; In:   a real from 10^8 up to 2^33
; Out:  ten digits
scaled_digits:
        ld a,c
        cp INTEGER_EXPONENT + 1
        jr z,_over_32_bits
        push af
        call whole_digits
        bit 1,b
        jr nz,_ten
        call append_fraction_digit
        pop af
        cp INTEGER_EXPONENT - 2
        ret nz
        dec de                          ; ten times this has room only for even digits
        ld a,(de)
        and %11111110
        ld (de),a
        ret
_ten:   pop af
        ret
        ; Twice the mantissa is ten times its fifth, and twice what that leaves.
_over_32_bits:
        set 7,d
        exx
        ld de,0
        ld hl,5
        call divide_integers
        push hl
        exx
        call integer_digits
        ex (sp),hl
        ld a,l
        add a,a
        add a,'0'
        ld (de),a
        pop hl
        inc b
        inc c
        ret
