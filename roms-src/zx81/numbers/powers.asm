; Roots, powers, logarithms and exponentials.
;
; Here and in trigonometry.asm, each polynomial interpolates its function at the
; Chebyshev nodes of the stated interval, and is good to about 32 bits.

ROOT_HALF       equ $35         ; the mantissa's first byte at 0.707

; Newton's method. Halving the exponent gives a guess within a factor of 1.42,
; and four steps then fill the mantissa; a perfect square comes out exact.
        after $15CD
square_root:
        ld a,(hl)
        or a
        ret z
        call refuse_negative
        rst CALCULATE
        db OP_DUPLICATE, OP_END
        rra
        adc a,BIAS / 2
        ld (hl),a
        ld b,4
_step:
        rst CALCULATE
        db OP_OVER, OP_OVER, OP_DIVIDE, OP_ADD, OP_END
        dec (hl)
        djnz _step
        jp drop_second

; Report A if the number at HL is negative.
; Out:  HL = its second byte
        after $0A2A
refuse_negative:
        inc hl
        bit 7,(hl)
        ret z
        fail BAD_ARGUMENT

; Small whole powers are multiplied out, which is quick and often exact.
        after $0808
power:
        add hl,de
        call refuse_negative
        call pop_if_integer
        jr nz,_by_logarithm
        ld a,c
        inc b
        dec b
        jr z,integer_power
        call push_integer
_by_logarithm:
        rst CALCULATE
        db OP_SWAP, OP_END
        jr z,_of_zero
        rst CALCULATE
        db OP_LN, OP_MULTIPLY, OP_EXP, OP_END
        ret
_of_zero:
        add hl,de
        inc hl
        bit 7,(hl)
        jp nz,overflow
        jp drop_second

; Raise the top number to the power A, by squaring from A's highest bit down.
integer_power:
        ld b,9
_find_bit:
        dec b
        jr z,_power_zero
        add a,a
        jr nc,_find_bit
        ld c,a
        rst CALCULATE
        db OP_DUPLICATE, OP_END
        jr _next
_square:
        rst CALCULATE
        db OP_DUPLICATE, OP_MULTIPLY, OP_END
        sla c
        jr nc,_next
        rst CALCULATE
        db OP_OVER, OP_MULTIPLY, OP_END
_next:
        djnz _square
        jp drop_second
_power_zero:
        rst CALCULATE
        db ONE, OP_END
        jp drop_second

; With x = m * 2^e and m from 0.707 to 1.414, LN x = e LN 2 + s P(s^2), where
; s = (m - 1) / (m + 1) and s^2 is at most 0.03.
        after $15CD
logarithm:
        ld a,(hl)
        or a
        jp z,bad_argument
        ld c,a
        call refuse_negative
        ld a,(hl)
        dec hl
        ld (hl),BIAS
        cp ROOT_HALF
        jr nc,_reduced
        inc (hl)
        dec c
_reduced:
        rst CALCULATE
        db OP_DUPLICATE, ONE, OP_SUBTRACT, OP_SWAP, ONE, OP_ADD, OP_DIVIDE
        db OP_DUPLICATE, OP_DUPLICATE, OP_MULTIPLY
        db OP_SERIES, 4
        db $7E, $6F, $02, $45, $6C      ; 0.2334071014
        db $7F, $12, $2D, $A2, $E3      ; 0.2855044272
        db $7F, $4C, $CC, $F6, $CE      ; 0.4000012518
        db $80, $2A, $AA, $AA, $A6      ; 0.6666666656
        db $82, $00, $00, $00, $00      ; 2.0
        db OP_MULTIPLY, OP_END
        ld a,c
        call push_byte
        rst CALCULATE
        db EXPONENT_BIAS, OP_SUBTRACT, LN_2, OP_MULTIPLY, OP_ADD, OP_END
        ret

; EXP x = 2^n * P(f), where n + f = x / LN 2, n is whole and f is from 0 to 1.
        after $0808
exponential:
        rst CALCULATE
        db LOG2_E, OP_MULTIPLY, OP_DUPLICATE, OP_INT, OP_SWAP, OP_OVER, OP_SUBTRACT
        db OP_SERIES, 7
        db $71, $2D, $E9, $57, $1B      ; 2.073186462e-5
        db $74, $19, $31, $6E, $C8      ; 0.0001460963217
        db $77, $2F, $7E, $34, $CC      ; 0.001338905282
        db $7A, $1D, $8D, $19, $0D      ; 0.009616159881
        db $7C, $63, $58, $9F, $83      ; 0.05550443944
        db $7E, $75, $FD, $EE, $98      ; 0.2402264862
        db $80, $31, $72, $17, $F9      ; 0.6931471808
        db $81, $00, $00, $00, $00      ; 1.0
        db OP_SWAP, OP_END
        call pop_small_magnitude
        jr nc,_scale
        ld c,$FF                ; far enough to overflow or to vanish
_scale:
        push af
        call top_number
        pop af
        ld a,(hl)
        jr nz,_down
        add a,c
        jp c,overflow
        ld (hl),a
        ret
_down:
        sub c
        ld (hl),a
        jr c,_vanish
        ret nz
_vanish:
        jp make_zero
