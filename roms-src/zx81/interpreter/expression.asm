; Expressions.
;
; Operands go on the operand stack. An operator waits on the Z80's stack, as one
; word, until another arrives that binds no more tightly. The word's high byte
; is its priority, and the low byte its operation and types.

TAKES_NUMBER    equ 1 shl NUMERIC ; the right operand's type
CHANGES_TYPE    equ $80         ; the result is of the other type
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

; What each operator does after a number, and its priority.
        after TABLES
operators:
        db TAKES_NUMBER + OP_COMPARE,  COMPARISON + IF_GREATER
        db TAKES_NUMBER + OP_COMPARE,  COMPARISON + IF_LESS
        db TAKES_NUMBER + OP_COMPARE,  COMPARISON + IF_EQUAL
        db TAKES_NUMBER + OP_ADD,      PRIORITY_SUM
        db TAKES_NUMBER + OP_SUBTRACT, PRIORITY_SUM
        db TAKES_NUMBER + OP_MULTIPLY, PRIORITY_PRODUCT
        db TAKES_NUMBER + OP_DIVIDE,   PRIORITY_PRODUCT
        db TAKES_NUMBER + OP_POWER,    PRIORITY_POWER
        db TAKES_NUMBER + OP_OR,       PRIORITY_OR
        db TAKES_NUMBER + OP_AND,      PRIORITY_AND
        db TAKES_NUMBER + OP_COMPARE,  COMPARISON + IF_LESS + IF_EQUAL
        db TAKES_NUMBER + OP_COMPARE,  COMPARISON + IF_GREATER + IF_EQUAL
        db TAKES_NUMBER + OP_COMPARE,  COMPARISON + IF_LESS + IF_GREATER
        end_table

SYMBOL_OPERATORS equ SLASH + 1 - GREATER
KEYWORD_OPERATORS equ KW_UNEQUAL + 1 - KW_POWER

; Push an expression's value, and set NUMERIC by its type.
; In and out: A and HL = the current character
        after $0C0E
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
        look_up operators
_apply:
        pop bc
        ld a,b
        or $0F
        cp d
        jr c,_wait
        and b
        jp z,read_this_char
        ld hl,FLAGS
        ld a,c
        xor (hl)
        and TAKES_NUMBER
        jp nz,nonsense
        or c
        jp p,_typed
        ld a,(hl)
        xor 1 shl NUMERIC
        ld (hl),a
        ld a,c
_typed:
        and OPERATION_BITS
        push de
        bit RUNNING,(hl)
        call nz,operate
        pop de
        jp _apply
_wait:
        push bc
        ld b,d
        ld c,e
        bit NUMERIC,(iy+IY_FLAGS)
        call z,after_string
next_operand:
        rst NEXT_CHAR
        jp operand

; Change the operator C to what it means after a string.
        after $15CD
after_string:
        ld a,c
        ld c,OP_COMPARE_STRINGS + CHANGES_TYPE
        cp TAKES_NUMBER + OP_COMPARE
        ret z
        ld c,OP_JOIN
        cp TAKES_NUMBER + OP_ADD
        ret z
        ld c,TAKES_NUMBER + OP_AND + CHANGES_TYPE
        cp TAKES_NUMBER + OP_AND
        ret z
        fail NONSENSE

; An operand that starts with a minus sign, a bracket or a quote.
        after $0F46
symbol_operand:
        ld bc,PRIORITY_NEGATE * 256 + TAKES_NUMBER + OP_NEGATE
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
        add a,TAKES_NUMBER + OP_CODE
        ld bc,PRIORITY_NOT * 256 + TAKES_NUMBER + OP_NOT
        cp c
        jr z,_wait
        ld b,PRIORITY_FUNCTION
        cp TAKES_NUMBER + OP_STR
        jr nc,_changes_type
        cp TAKES_NUMBER + OP_SIN
        jr nc,_typed
        sub TAKES_NUMBER
_changes_type:
        or CHANGES_TYPE
_typed:
        ld c,a
_wait:
        jp next_operand
