; Expressions.
;
; Operands go on the operand stack. An operator waits on the Z80's stack, as one
; word, until another arrives that binds no more tightly. The word's high byte
; is its priority, and the low byte its operation and types.

TAKES_NUMBER    equ 1 shl NUMERIC ; the right operand's type
GIVES_NUMBER    equ $80
NUMBERS         equ TAKES_NUMBER + GIVES_NUMBER
OPERATION_BITS  equ $3F

; A comparison keeps its outcomes in the low bits of its priority.
PRIORITY_OR     equ $10
PRIORITY_AND    equ $20
PRIORITY_NOT    equ $30
COMPARISON      equ $40
PRIORITY_SUM    equ $50
PRIORITY_PRODUCT equ $60
PRIORITY_NEGATE equ $70
PRIORITY_POWER  equ $80
PRIORITY_FUNCTION equ $90

NUMBER_TEST     equ OP_COMPARE + NUMBERS
STRING_TEST     equ OP_COMPARE_STRINGS + GIVES_NUMBER
NO_OPERATION    equ 0

; For each operator: its priority, and what it does after a number and after a string.
        after $04C1
operators:
        db COMPARISON + IF_GREATER,            NUMBER_TEST,           STRING_TEST
        db COMPARISON + IF_LESS,               NUMBER_TEST,           STRING_TEST
        db COMPARISON + IF_EQUAL,              NUMBER_TEST,           STRING_TEST
        db PRIORITY_SUM,                       OP_ADD + NUMBERS,      OP_JOIN
        db PRIORITY_SUM,                       OP_SUBTRACT + NUMBERS, NO_OPERATION
        db PRIORITY_PRODUCT,                   OP_MULTIPLY + NUMBERS, NO_OPERATION
        db PRIORITY_PRODUCT,                   OP_DIVIDE + NUMBERS,   NO_OPERATION
        db PRIORITY_POWER,                     OP_POWER + NUMBERS,    NO_OPERATION
        db PRIORITY_OR,                        OP_OR + NUMBERS,       NO_OPERATION
        db PRIORITY_AND,                       OP_AND + NUMBERS,      OP_AND + TAKES_NUMBER
        db COMPARISON + IF_LESS + IF_EQUAL,    NUMBER_TEST,           STRING_TEST
        db COMPARISON + IF_GREATER + IF_EQUAL, NUMBER_TEST,           STRING_TEST
        db COMPARISON + IF_LESS + IF_GREATER,  NUMBER_TEST,           STRING_TEST

SYMBOL_OPERATORS equ SLASH + 1 - GREATER
KEYWORD_OPERATORS equ KW_UNEQUAL + 1 - KW_POWER

; Push an expression's value, and set NUMERIC by its type.
; In and out: A and HL = the current character
        after $0F46
expression:
        ld b,0                  ; below every priority

; Let the operator BC wait, and read an operand. One check here covers both the
; depth of nesting and the room for that operand.
operand:
        push bc
        ex de,hl
        ld hl,0 - SPARE_BYTES
        add hl,sp
        ld bc,(STKEND)
        sbc hl,bc
        jp c,out_of_memory
        ex de,hl
        cp CH_A
        jr c,_not_a_name
        cp KW_RND
        jp nc,keyword_operand
        call variable
        jp c,no_such_variable
        ld a,(FLAGS)
        cp 0 + (1 shl RUNNING) + (1 shl NUMERIC)
        call nc,push_unchecked
        jr operator
_not_a_name:
        cp POINT
        jp c,symbol_operand
        bit RUNNING,(iy+IY_FLAGS)
        jr z,_check_literal
        ld a,NUMBER_MARK
        ld b,a
        cpir
        call push_unchecked
        ld (CH_ADD),hl
        jr numeric_operand
_check_literal:
        call hide_number
numeric_operand:
        set NUMERIC,(iy+IY_FLAGS)

; After an operand: see what operator comes next, if any.
operator:
        rst THIS_CHAR
        ld d,0
        sub GREATER
        cp SYMBOL_OPERATORS
        jr c,_look_up
        sub KW_POWER - GREATER
        cp KEYWORD_OPERATORS
        jr nc,_apply
        add a,SYMBOL_OPERATORS
_look_up:
        ld e,a
        ld hl,operators
        add hl,de
        add hl,de
        add hl,de
        ld d,(hl)
_apply:
        pop bc
        ld a,b
        or $0F
        cp d
        jr c,_wait
        inc b
        dec b
        jp z,read_this_char
        ld a,(FLAGS)
        xor c
        and TAKES_NUMBER
        jp nz,nonsense
        push de
        push bc
        ld a,c
        and OPERATION_BITS
        bit RUNNING,(iy+IY_FLAGS)
        call nz,operate
        pop bc
        pop de
        ld hl,FLAGS
        set NUMERIC,(hl)
        bit 7,c
        jr nz,_apply
        res NUMERIC,(hl)
        jr _apply
_wait:
        push bc
        ld b,d
        ld d,0
        ld hl,operators + 1
        add hl,de
        add hl,de
        add hl,de
        bit NUMERIC,(iy+IY_FLAGS)
        jr nz,_typed
        inc hl
_typed:
        ld a,(hl)
        ld c,a
        or a
        jp z,nonsense
next_operand:
        rst NEXT_CHAR
        jp operand

; An operand that starts with a minus sign, a bracket or a quote.
        after $0F46
symbol_operand:
        ld bc,PRIORITY_NEGATE * 256 + OP_NEGATE + NUMBERS
        cp MINUS
        jp z,next_operand
        cp QUOTE
        jr z,_literal
        cp OPEN
        call then_anything
        call expression
        call close_bracket
        bit NUMERIC,(iy+IY_FLAGS)
        jr z,string_operand
        jp operator
_literal:
        ld d,h
        ld e,l
        inc de
        ld bc,-1
_character:
        inc hl
        inc bc
        ld a,(hl)
        cp NEWLINE
        jr z,_unclosed
        cp QUOTE
        jr nz,_character
_unclosed:
        ld (CH_ADD),hl
        cp QUOTE
        call then_anything
        bit RUNNING,(iy+IY_FLAGS)
        call nz,push_string
string_operand:
        call slices
        jp operator

; An operand that starts with a keyword. A function is an operator that has no
; left operand.
keyword_operand:
        cp FIRST_UNUSED
        jr nc,_function
        push af
        add a,OP_RND - KW_RND
        bit RUNNING,(iy+IY_FLAGS)
        call nz,operate
        rst NEXT_CHAR
        pop af
        cp KW_INKEY
        jr z,string_operand
        jp numeric_operand
_function:
        sub KW_CODE
        cp KW_NOT + 1 - KW_CODE
        jp nc,nonsense
        add a,OP_CODE + NUMBERS
        ld c,a
        ld b,PRIORITY_NOT
        cp OP_NOT + NUMBERS
        jr z,_wait
        ld b,PRIORITY_FUNCTION
        cp OP_STR + NUMBERS
        jr c,_gives_number
        res 7,c
_gives_number:
        cp OP_SIN + NUMBERS
        jr nc,_wait
        res NUMERIC,c
_wait:
        jp next_operand
