; The character set. Keywords are characters too: each has a key and a code.

; Give the next four codes their names.
codes   macro first, second, third, fourth
first   equ codes.next
second  equ codes.next + 1
third   equ codes.next + 2
fourth  equ codes.next + 3
codes.next defl codes.next + 4
        endm

SPACE           equ 0
QUOTE           equ 11
codes.next defl 12
        codes POUND, DOLLAR, COLON, QUERY
        codes OPEN, CLOSE, GREATER, LESS
        codes EQUALS, PLUS, MINUS, TIMES
        codes SLASH, SEMICOLON, COMMA, POINT
        codes CH_0, CH_1, CH_2, CH_3
        codes CH_4, CH_5, CH_6, CH_7
        codes CH_8, CH_9, CH_A, CH_B
        codes CH_C, CH_D, CH_E, CH_F
        codes CH_G, CH_H, CH_I, CH_J
        codes CH_K, CH_L, CH_M, CH_N
        codes CH_O, CH_P, CH_Q, CH_R
        codes CH_S, CH_T, CH_U, CH_V
        codes CH_W, CH_X, CH_Y, CH_Z
        codes KW_RND, KW_INKEY, KW_PI, FIRST_UNUSED

codes.next defl 112
        codes KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT
        codes KEY_GRAPHICS, KEY_EDIT, NEWLINE, KEY_RUBOUT
KEY_NOTHING     equ 120
KEY_FUNCTION    equ 121
NUMBER_MARK     equ 126         ; precedes the five bytes hidden after a literal
CURSOR          equ 127
INVERSE         equ 128

codes.next defl 192
        codes KW_QUOTES, KW_AT, KW_TAB, KW_UNUSED
        codes KW_CODE, KW_VAL, KW_LEN, KW_SIN
        codes KW_COS, KW_TAN, KW_ASN, KW_ACS
        codes KW_ATN, KW_LN, KW_EXP, KW_INT
        codes KW_SQR, KW_SGN, KW_ABS, KW_PEEK
        codes KW_USR, KW_STR, KW_CHR, KW_NOT
        codes KW_POWER, KW_OR, KW_AND, KW_AT_MOST
        codes KW_AT_LEAST, KW_UNEQUAL, KW_THEN, KW_TO
        codes KW_STEP, KW_LPRINT, KW_LLIST, KW_STOP
        codes KW_SLOW, KW_FAST, KW_NEW, KW_SCROLL
KW_NEXT         equ 243
KW_COPY         equ 255

NOT_A_CELL      equ 6           ; this bit is set in every code that the display cannot show
LETTER_TO_KEYWORD equ 192       ; from a letter to the statement on its key
