; The digits of a real, as Acorn's BASIC finds them: it scales with an extra byte,
; so even the tenth digit is rounded.

multiply_for_display equ wide_multiply
divide_for_display equ wide_divide

; In:   a wide number from 10^8 up to 2^32
; Out:  eleven or twelve digits
scaled_digits:
        call whole_digits
        call append_fraction_digit
        jp append_fraction_digit
