; The keyboard: what the keys mean, and how a scan is decoded. The scan itself
; is part of the vertical sync, in display.asm.

KEYS            equ 39          ; all but SHIFT
SETTLING        equ %11         ; in DB_ST: two frames with the keys up

        entry $007E
plain_keys:
        db            CH_Z,  CH_X, CH_C, CH_V
        db CH_A,      CH_S,  CH_D, CH_F, CH_G
        db CH_Q,      CH_W,  CH_E, CH_R, CH_T
        db CH_1,      CH_2,  CH_3, CH_4, CH_5
        db CH_0,      CH_9,  CH_8, CH_7, CH_6
        db CH_P,      CH_O,  CH_I, CH_U, CH_Y
        db NEWLINE,   CH_L,  CH_K, CH_J, CH_H
        db SPACE,     POINT, CH_M, CH_N, CH_B
shifted_keys:
        db               COLON,        SEMICOLON, QUERY,      SLASH
        db KW_STOP,      KW_LPRINT,    KW_SLOW,   KW_FAST,    KW_LLIST
        db KW_QUOTES,    KW_OR,        KW_STEP,   KW_AT_MOST, KW_UNEQUAL
        db KEY_EDIT,     KW_AND,       KW_THEN,   KW_TO,      KEY_LEFT
        db KEY_RUBOUT,   KEY_GRAPHICS, KEY_RIGHT, KEY_UP,     KEY_DOWN
        db QUOTE,        CLOSE,        OPEN,      DOLLAR,     KW_AT_LEAST
        db KEY_FUNCTION, EQUALS,       PLUS,      MINUS,      KW_POWER
        db POUND,        COMMA,        GREATER,   LESS,       TIMES
function_keys:
        db              KW_LN,       KW_EXP,      KW_AT,       KEY_NOTHING
        db KW_ASN,      KW_ACS,      KW_ATN,      KW_SGN,      KW_ABS
        db KW_SIN,      KW_COS,      KW_TAN,      KW_INT,      KW_RND
        db KEY_NOTHING, KEY_NOTHING, KEY_NOTHING, KEY_NOTHING, KEY_NOTHING
        db KEY_NOTHING, KEY_NOTHING, KEY_NOTHING, KEY_NOTHING, KEY_NOTHING
        db KW_TAB,      KW_PEEK,     KW_CODE,     KW_CHR,      KW_STR
        db KEY_NOTHING, KW_USR,      KW_LEN,      KW_VAL,      KW_SQR
        db KEY_NOTHING, KEY_NOTHING, KW_PI,       KW_NOT,      KW_INKEY
shifted_graphics_keys:
        db COLON + INVERSE, SEMICOLON + INVERSE, QUERY + INVERSE, SLASH + INVERSE
        db 8, 10, 9, 138, 137
        db 129, 130, 7, 132, 6
        db 1, 2, 135, 4, 5
        db KEY_RUBOUT, KEY_GRAPHICS, 133, 3, 131
        db QUOTE + INVERSE, CLOSE + INVERSE, OPEN + INVERSE, DOLLAR + INVERSE, 134
        db KEY_NOTHING, EQUALS + INVERSE, PLUS + INVERSE, MINUS + INVERSE, 136
        db POUND + INVERSE, COMMA + INVERSE, GREATER + INVERSE, LESS + INVERSE, TIMES + INVERSE

; Find which key a scan shows.
; In:   BC = the scan, with some key down
; Out:  carry if it is one key; then A = DE = its number, from 1, and HL = its
;       entry in plain_keys or shifted_keys
        entry $07BD
decode_key:
        ld a,-6
        sra b
        jr c,_half_row
        ld a,KEYS - 6
_half_row:
        add a,5
        rrc c
        jr c,_half_row
_column:
        inc a
        rrc b
        jr c,_column
        ld e,a
        ld d,0
        ld hl,plain_keys - 1
        add hl,de
        ld a,b                  ; a lone zero has come to rest in bit 7 of each
        and c
        add a,$81
        ld a,e
        ret

; As decode_key, for any scan: carry is clear if no key is down.
decode_scan:
        ld a,c
        xor $FF
        jr nz,decode_key
        ret

; Out:  carry clear if BREAK is down
; Uses: AF
        entry $0F46
test_break:
        ld a,BREAK_ROW
        in a,(KEYBOARD)
        rra

; Offer no key until all have been let go.
; Uses: nothing
        fixed $0F4B
reset_debounce:
        ld (iy+IY_DB_ST),SETTLING
        res KEY_READY,(iy+IY_CDFLAG)
        ret
