; The circular functions and their inverses. One coefficient of each polynomial
; may be nudged in its last bits, so that SIN (PI/2) is exactly 1 and ATN 1 is
; exactly PI/4.

        after $15CD
cosine:
        rst CALCULATE
        db TURNS_PER_RADIAN, OP_MULTIPLY, QUARTER, OP_ADD, OP_END
        jr sine_of_turns

sine:
        rst CALCULATE
        db TURNS_PER_RADIAN, OP_MULTIPLY, OP_END

; Drop the whole turns, and reflect what is left to t, within a quarter turn of
; zero. The sine is t P(t^2).
sine_of_turns:
        rst CALCULATE
        db OP_DUPLICATE, HALF, OP_ADD, OP_INT, OP_SUBTRACT, OP_END
        cp BIAS - 1
        jr c,_near_zero
        rst CALCULATE
        db OP_DUPLICATE, OP_SGN, HALF, OP_MULTIPLY, OP_SWAP, OP_SUBTRACT, OP_END
_near_zero:
        rst CALCULATE
        db OP_DUPLICATE, OP_DUPLICATE, OP_MULTIPLY
        db OP_SERIES, 5
        db $84, $E6, $4D, $AF, $9A      ; -14.39396629
        db $86, $28, $0A, $03, $96      ; 42.0097793
        db $87, $99, $68, $97, $5F      ; -76.70427987
        db $87, $23, $35, $E0, $35      ; 81.60522619
        db $86, $A5, $5D, $E7, $29      ; -41.34170212
        db $83, $49, $0F, $DA, $A2      ; 6.283185307
        db OP_MULTIPLY, OP_END
        ret

        after $0C0E
tangent:
        rst CALCULATE
        db OP_DUPLICATE, OP_SIN, OP_SWAP, OP_COS, OP_DIVIDE, OP_END
        ret

; ATN x = x P(x^2) up to 1, and beyond that a right angle less ATN (1/x).
        after $15CD
arctangent:
        ld a,(hl)
        cp BIAS + 1
        jr c,_small
        rst CALCULATE
        db ONE, OP_SWAP, OP_DIVIDE, OP_END
        call _small
        rst CALCULATE
        db OP_DUPLICATE, OP_SGN, HALF_PI, OP_MULTIPLY, OP_SWAP, OP_SUBTRACT, OP_END
        ret
_small:
        rst CALCULATE
        db OP_DUPLICATE, OP_DUPLICATE, OP_MULTIPLY
        db OP_SERIES, 11
        db $76, $F5, $71, $FE, $72      ; -0.000936299472
        db $79, $4B, $66, $39, $9C      ; 0.006207254533
        db $7B, $9D, $C9, $6A, $4C      ; -0.01926108132
        db $7C, $1C, $FD, $3D, $71      ; 0.03832744599
        db $7C, $EB, $F5, $7C, $7D      ; -0.05760716084
        db $7D, $17, $E9, $0B, $E6      ; 0.07417496963
        db $7D, $B9, $12, $8E, $42      ; -0.09036742343
        db $7D, $63, $6C, $A5, $27      ; 0.1110470679
        db $7E, $92, $48, $1A, $9B      ; -0.1428531797
        db $7E, $4C, $CC, $C6, $46      ; 0.1999999027
        db $7F, $AA, $AA, $AA, $A6      ; -0.3333333328
        db $81, $00, $00, $00, $00      ; 1.0
        db OP_MULTIPLY, OP_END
        ret

; ASN x = 2 ATN (x / (1 + SQR ((1 - x)(1 + x)))).
        after $15CD
arcsine:
        rst CALCULATE
        db ONE, OP_OVER, OP_SUBTRACT, OP_OVER, ONE, OP_ADD, OP_MULTIPLY, OP_SQR
        db ONE, OP_ADD, OP_DIVIDE, OP_ATN, OP_DUPLICATE, OP_ADD, OP_END
        ret

        after $02E7
arccosine:
        rst CALCULATE
        db OP_ASN, OP_NEGATE, HALF_PI, OP_ADD, OP_END
        ret
