; Written by `cargo run -p lomem-tools --bin coefficients`. Do not edit.
; A real is its mantissa, low byte first, then its exponent. A wide number has
; its extra byte last. series.asm describes a series.

STORED_POWERS_OF_TEN equ 12
powers_of_ten:
        db $00, $00, $00, $00, EXPONENT_OF_ONE             ; 1.000000000e0
        db $00, $00, $00, $20, EXPONENT_OF_ONE + 3         ; 1.000000000e1
        db $00, $00, $00, $48, EXPONENT_OF_ONE + 6         ; 1.000000000e2
        db $00, $00, $00, $7A, EXPONENT_OF_ONE + 9         ; 1.000000000e3
        db $00, $00, $40, $1C, EXPONENT_OF_ONE + 13        ; 1.000000000e4
        db $00, $00, $50, $43, EXPONENT_OF_ONE + 16        ; 1.000000000e5
        db $00, $00, $24, $74, EXPONENT_OF_ONE + 19        ; 1.000000000e6
        db $00, $80, $96, $18, EXPONENT_OF_ONE + 23        ; 1.000000000e7
        db $00, $20, $BC, $3E, EXPONENT_OF_ONE + 26        ; 1.000000000e8
        db $00, $28, $6B, $6E, EXPONENT_OF_ONE + 29        ; 1.000000000e9
        db $00, $F9, $02, $15, EXPONENT_OF_ONE + 33        ; 1.000000000e10
        db $40, $B7, $43, $3A, EXPONENT_OF_ONE + 36        ; 1.000000000e11

QUARTER_PI_HIGH_WORD equ $C90F
QUARTER_PI_LOW_WORD equ $DAA2
quarter_pi_excess:
        db $D3, $08, $A3, $85, EXPONENT_OF_ONE - 35, $13   ; -3.038550253e-11
half_of_pi:
        db $A2, $DA, $0F, $49, EXPONENT_OF_ONE, $21        ; 1.570796327e0
degrees_in_radian:
        db $D3, $E0, $2E, $65, EXPONENT_OF_ONE + 5         ; 5.729577952e1
ln_2:
        db $F7, $17, $72, $31, EXPONENT_OF_ONE - 1, $D2    ; 6.931471806e-1
log10_of_e:
        db $A9, $D8, $5B, $5E, EXPONENT_OF_ONE - 2, $37    ; 4.342944819e-1

LOWEST_THRESHOLD equ 3
log_steps:
        db $7B, $00
        db $00, $00, $00, $00, $00, $00
        db $70, $06
        db $B1, $C7, $A2, $3B, EXPONENT_OF_ONE - 5, $97    ; 4.580953603e-2
        db $66, $0C
        db $57, $94, $86, $37, EXPONENT_OF_ONE - 4, $2B    ; 8.961215869e-2
        db $5C, $12
        db $E6, $F3, $BB, $06, EXPONENT_OF_ONE - 3, $84    ; 1.315763578e-1
        db $53, $18
        db $85, $83, $F9, $2F, EXPONENT_OF_ONE - 3, $3D    ; 1.718502569e-1
        db $4A, $1F
        db $A1, $33, $14, $5E, EXPONENT_OF_ONE - 3, $6C    ; 2.168739383e-1
        db $41, $26
        db $13, $27, $19, $05, EXPONENT_OF_ONE - 2, $9D    ; 2.599575244e-1
        db $39, $2D
        db $D4, $EC, $3E, $1A, EXPONENT_OF_ONE - 2, $C4    ; 3.012613306e-1
        db $31, $35
        db $95, $17, $64, $31, EXPONENT_OF_ONE - 2, $CE    ; 3.464667673e-1
        db $2A, $3D
        db $39, $F4, $88, $47, EXPONENT_OF_ONE - 2, $B3    ; 3.897167511e-1
        db $22, $45
        db $B4, $C4, $C2, $5C, EXPONENT_OF_ONE - 2, $99    ; 4.311734648e-1
        db $1C, $4E
        db $0E, $13, $A2, $73, EXPONENT_OF_ONE - 2, $B4    ; 4.758459049e-1
        db $15, $57
        db $7A, $7A, $C3, $04, EXPONENT_OF_ONE - 1, $BA    ; 5.186077642e-1
        db $0F, $61
        db $8C, $E6, $66, $10, EXPONENT_OF_ONE - 1, $95    ; 5.640701383e-1
        db $09, $6B
        db $AA, $BD, $88, $1B, EXPONENT_OF_ONE - 1, $3A    ; 6.075552502e-1
        db $03, $75
        db $7E, $CD, $33, $26, EXPONENT_OF_ONE - 1, $67    ; 6.492279466e-1

; Relative error 4.9e-12 for x up to 0.786.
sine_series:
        db EXPONENT_OF_ONE - 1, 4
        db $6B, $B6, $00, $00
        db $F3, $01, $34, $00
        db $44, $88, $88, $08
        db $A6, $AA, $AA, $AA

; Relative error 8.2e-13 for x up to 0.309.
cosine_series:
        db EXPONENT_OF_ONE - 2, 4
        db $91, $24, $00, $00
        db $98, $00, $0D, $00
        db $77, $2D, $D8, $02
        db $55, $55, $55, $55

; Relative error 1.2e-11 for x up to 0.5.
arctangent_series:
        db EXPONENT_OF_ONE - 2, 7
        db $CA, $7A, $00, $00
        db $67, $22, $04, $00
        db $B6, $AC, $16, $00
        db $0A, $85, $71, $00
        db $10, $15, $49, $02
        db $0F, $CB, $CC, $0C
        db $44, $55, $55, $55

; Relative error 1.7e-11 for x up to 0.5.
arcsine_series:
        db EXPONENT_OF_ONE - 2, 7
        db $1A, $8E, $00, $00
        db $60, $7A, $00, $00
        db $63, $4D, $06, $00
        db $39, $D5, $1E, $00
        db $93, $ED, $B6, $00
        db $A0, $CA, $CC, $04
        db $C1, $AA, $AA, $2A

; Relative error 2.7e-12 for x up to 0.028.
logarithm_series:
        db EXPONENT_OF_ONE - 6, 5
        db $55, $00, $00, $00
        db $CF, $0C, $00, $00
        db $00, $00, $02, $00
        db $55, $55, $55, $00
        db $00, $00, $00, $10

; Relative error 9.0e-12 for x up to 0.028.
exponential_series:
        db EXPONENT_OF_ONE - 6, 4
        db $AB, $02, $00, $00
        db $5A, $55, $01, $00
        db $00, $00, $80, $00
        db $FF, $FF, $FF, $1F
