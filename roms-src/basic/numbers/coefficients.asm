; Written by `cargo run -p lomem-tools --bin coefficients`. Do not edit.
; A real is its mantissa, low byte first, then its exponent. A wide number has
; one more low byte. series.asm describes a series.

HIGHEST_POWER_OF_TEN equ 38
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
        db $10, $A5, $D4, $68, EXPONENT_OF_ONE + 39        ; 1.000000000e12
        db $2A, $E7, $84, $11, EXPONENT_OF_ONE + 43        ; 1.000000000e13
        db $F5, $20, $E6, $35, EXPONENT_OF_ONE + 46        ; 1.000000000e14
        db $32, $A9, $5F, $63, EXPONENT_OF_ONE + 49        ; 1.000000000e15
        db $BF, $C9, $1B, $0E, EXPONENT_OF_ONE + 53        ; 1.000000000e16
        db $2F, $BC, $A2, $31, EXPONENT_OF_ONE + 56        ; 1.000000000e17
        db $3B, $6B, $0B, $5E, EXPONENT_OF_ONE + 59        ; 1.000000000e18
        db $05, $23, $C7, $0A, EXPONENT_OF_ONE + 63        ; 1.000000000e19
        db $C6, $EB, $78, $2D, EXPONENT_OF_ONE + 66        ; 1.000000000e20
        db $B8, $26, $D7, $58, EXPONENT_OF_ONE + 69        ; 1.000000000e21
        db $33, $78, $86, $07, EXPONENT_OF_ONE + 73        ; 1.000000000e22
        db $40, $16, $68, $29, EXPONENT_OF_ONE + 76        ; 1.000000000e23
        db $D0, $1B, $C2, $53, EXPONENT_OF_ONE + 79        ; 1.000000000e24
        db $62, $51, $59, $04, EXPONENT_OF_ONE + 83        ; 1.000000000e25
        db $BB, $A5, $6F, $25, EXPONENT_OF_ONE + 86        ; 1.000000001e26
        db $2A, $8F, $CB, $4E, EXPONENT_OF_ONE + 89        ; 1.000000001e27
        db $7A, $39, $3F, $01, EXPONENT_OF_ONE + 93        ; 1.000000000e28
        db $D9, $07, $8F, $21, EXPONENT_OF_ONE + 96        ; 1.000000001e29
        db $CF, $C9, $F2, $49, EXPONENT_OF_ONE + 99        ; 1.000000001e30
        db $43, $7C, $6F, $7C, EXPONENT_OF_ONE + 102       ; 1.000000001e31
        db $AA, $AD, $C5, $1D, EXPONENT_OF_ONE + 106       ; 1.000000001e32
        db $15, $19, $37, $45, EXPONENT_OF_ONE + 109       ; 1.000000001e33
        db $5A, $DF, $84, $76, EXPONENT_OF_ONE + 112       ; 1.000000001e34
        db $98, $0B, $13, $1A, EXPONENT_OF_ONE + 116       ; 1.000000001e35
        db $7E, $CE, $97, $40, EXPONENT_OF_ONE + 119       ; 1.000000001e36
        db $1E, $C2, $BD, $70, EXPONENT_OF_ONE + 122       ; 1.000000001e37
        db $53, $99, $76, $16, EXPONENT_OF_ONE + 126       ; 1.000000001e38

QUARTER_PI_HIGH_WORD equ $C90F
QUARTER_PI_LOW_WORD equ $DAA2
quarter_pi_excess:
        db $D4, $08, $A3, $85, EXPONENT_OF_ONE - 35        ; -3.038550255e-11
half_of_pi:
        db $21, $A2, $DA, $0F, $49, EXPONENT_OF_ONE        ; 1.570796327e0
degrees_in_radian:
        db $D3, $E0, $2E, $65, EXPONENT_OF_ONE + 5         ; 5.729577952e1
ln_2:
        db $D2, $F7, $17, $72, $31, EXPONENT_OF_ONE - 1    ; 6.931471806e-1
log10_of_e:
        db $37, $A9, $D8, $5B, $5E, EXPONENT_OF_ONE - 2    ; 4.342944819e-1

LOWEST_THRESHOLD equ 3
log_steps:
        db $7B, $00
        db $00, $00, $00, $00, $00, 0
        db $70, $06
        db $97, $B1, $C7, $A2, $3B, EXPONENT_OF_ONE - 5    ; 4.580953603e-2
        db $66, $0C
        db $2B, $57, $94, $86, $37, EXPONENT_OF_ONE - 4    ; 8.961215869e-2
        db $5C, $12
        db $84, $E6, $F3, $BB, $06, EXPONENT_OF_ONE - 3    ; 1.315763578e-1
        db $53, $18
        db $3D, $85, $83, $F9, $2F, EXPONENT_OF_ONE - 3    ; 1.718502569e-1
        db $4A, $1F
        db $6C, $A1, $33, $14, $5E, EXPONENT_OF_ONE - 3    ; 2.168739383e-1
        db $41, $26
        db $9D, $13, $27, $19, $05, EXPONENT_OF_ONE - 2    ; 2.599575244e-1
        db $39, $2D
        db $C4, $D4, $EC, $3E, $1A, EXPONENT_OF_ONE - 2    ; 3.012613306e-1
        db $31, $35
        db $CE, $95, $17, $64, $31, EXPONENT_OF_ONE - 2    ; 3.464667673e-1
        db $2A, $3D
        db $B3, $39, $F4, $88, $47, EXPONENT_OF_ONE - 2    ; 3.897167511e-1
        db $22, $45
        db $99, $B4, $C4, $C2, $5C, EXPONENT_OF_ONE - 2    ; 4.311734648e-1
        db $1C, $4E
        db $B4, $0E, $13, $A2, $73, EXPONENT_OF_ONE - 2    ; 4.758459049e-1
        db $15, $57
        db $BA, $7A, $7A, $C3, $04, EXPONENT_OF_ONE - 1    ; 5.186077642e-1
        db $0F, $61
        db $95, $8C, $E6, $66, $10, EXPONENT_OF_ONE - 1    ; 5.640701383e-1
        db $09, $6B
        db $3A, $AA, $BD, $88, $1B, EXPONENT_OF_ONE - 1    ; 6.075552502e-1
        db $03, $75
        db $67, $7E, $CD, $33, $26, EXPONENT_OF_ONE - 1    ; 6.492279466e-1

arctangents_of_eighths:
        db $00, $00, $00, $00, $00, 0
        db $61, $D5, $D4, $AD, $7E, EXPONENT_OF_ONE - 4    ; 1.243549945e-1
        db $64, $C9, $AF, $DB, $7A, EXPONENT_OF_ONE - 3    ; 2.449786631e-1
        db $27, $0F, $CA, $B0, $37, EXPONENT_OF_ONE - 2    ; 3.587706703e-1
        db $0E, $2B, $38, $63, $6D, EXPONENT_OF_ONE - 2    ; 4.636476090e-1
        db $F8, $5E, $5D, $00, $0F, EXPONENT_OF_ONE - 1    ; 5.585993153e-1
        db $35, $19, $7D, $BC, $24, EXPONENT_OF_ONE - 1    ; 6.435011088e-1
        db $C2, $2B, $3E, $05, $38, EXPONENT_OF_ONE - 1    ; 7.188299996e-1
        db $21, $A2, $DA, $0F, $49, EXPONENT_OF_ONE - 1    ; 7.853981634e-1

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

; Relative error 5.9e-11 for x up to 0.125.
arctangent_series:
        db EXPONENT_OF_ONE - 4, 3
        db $BC, $23, $00, $00
        db $51, $CC, $0C, $00
        db $41, $55, $55, $05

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

; Relative error 8.8e-10 for x up to 0.028.
exponential_series:
        db EXPONENT_OF_ONE - 6, 3
        db $56, $55, $00, $00
        db $05, $AB, $2A, $00
        db $00, $00, $00, $10
