; The digits of a real, as Russell's BASIC finds them: it rounds as it scales, and
; cuts off what follows the tenth digit.

multiply_for_display equ multiply_reals
divide_for_display equ number_divide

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
