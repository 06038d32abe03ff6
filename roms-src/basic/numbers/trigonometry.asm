; SIN, COS, TAN, PI, DEG and RAD.

        private QUADRANT, 1

; PI
function_pi:
        call half_pi
        ld b,0
        inc c
        ret

; Out:  pi / 2, wide
half_pi:
        ld hl,half_of_pi
        jp load_wide

; DEG
function_deg:
        call angle_and_unit
        jp multiply_reals

; RAD
function_rad:
        if RAD_DIVIDES
        call angle_and_unit
        jp number_divide
        else
        call item_number
        exx
        ld bc,EXPONENT_OF_ONE - 6       ; pi / 180, cut to 32 bits
        ld de,$0EFA
        ld hl,$3512
        jp multiply_reals
        endif

; Out:  an item in the alternate set, and the degrees in a radian in the main set
angle_and_unit:
        call item_number
        exx
        ld hl,degrees_in_radian
        jp load_constant

; TAN
function_tan:
        call reduced_angle
        push af
        push_number
        call sine_in_quadrant
        exx
        pop_number
        pop af
        exx
        push_number
        exx
        inc a
        call sine_in_quadrant
        exx
        pop_number
        exx
        call wide_divide
        jp round_wide

; COS
function_cos:
        call reduced_angle
        inc a
        jr rounded_sine

; SIN
function_sin:
        call reduced_angle
rounded_sine:
        call sine_in_quadrant
        jp round_wide

; In:   r, wide, within about pi / 4 of zero; A = a number of right angles
; Out:  the sine of their sum, wide
sine_in_quadrant:
        rra
        jr c,_cosine
        rra
        call c,number_negate
        ld ix,sine_series
        ld a,ALTERNATING
        jp odd_series
        ; 1 - cos r is a series in r^2 / 2.
_cosine:
        push af
        ld a,c
        cp EXPONENT_OF_ONE - 20
        jr nc,_significant
        ld c,EXPONENT_OF_ONE - 20       ; any angle as small as this gives 1
_significant:
        call wide_square
        dec c
        ld ix,cosine_series
        ld a,ALTERNATING
        call plain_series
        call one_minus
        pop af
        rra
        ret nc
        jp number_negate

; Read an angle, and take from it the nearest whole number of right angles.
;
; Long division by the first 32 bits of pi / 4 leaves an exact remainder. The next
; 32 bits, times the quotient, are then taken from that, so that it keeps its
; accuracy however close the angle is to a multiple of pi / 2.
; Out:  r, wide; A = how many right angles, modulo 4
reduced_angle:
        call item_real
        ld a,c
        sub EXPONENT_OF_ONE - 1
        jr nc,_reduce
        xor a
        ret
_reduce:
        cp 24
        jp nc,error_accuracy_lost
        bit 7,d
        jr z,_positive
        res 7,d
        call _positive
        neg
        push af
        call number_negate
        pop af
        ret
        ; The remainder is HL:HL', the divisor DE:DE' and the quotient C:IX.
_positive:
        set 7,d
        push de
        ld de,QUARTER_PI_LOW_WORD
        exx
        pop hl
        ld de,QUARTER_PI_HIGH_WORD
        ld b,a
        inc b
        ld c,0
        ld ix,0
        jr _compare
_bit:   add ix,ix
        rl c
        exx
        add hl,hl
        exx
        adc hl,hl
        jr c,_must_go
_compare:
        ld a,h
        cp d
        jr c,_next
        call _subtract
        jr nc,_goes
        exx
        add hl,de
        exx
        adc hl,de
        jr _next
_must_go:
        call _subtract
_goes:  inc ix
_next:  djnz _bit
        ; An odd number of eighths of a turn is rounded up.
        ld a,ixl
        rra
        push af
        call c,_subtract
        push hl
        ld e,c
        ld d,b
        push ix
        pop hl
        ld c,b
        exx
        pop de
        pop af
        push af
        call c,negate_integer
        ld bc,EXPONENT_BIAS
        call normalise_positive
        pop af
        jr nc,_rounded
        set 7,d
        exx
        call increment_mantissa
        exx
_rounded:
        push_number
        ld hl,quarter_pi_excess
        call load_wide
        exx
        ld a,l
        rra
        ld (QUADRANT),a
        call integer_to_real
        call wide_multiply
        exx
        pop_number
        call wide_add
        ld a,(QUADRANT)
        ret
_subtract:
        or a
        exx
        sbc hl,de
        exx
        sbc hl,de
        ret
