; Operations on the operand stack, by number.
;
; The evaluator applies them one at a time. The maths routines write whole
; formulas as lists of them, in reverse Polish, after an RST CALCULATE.

; Number the next entry of the table.
operation macro name, routine
name    equ ($ - operations) / 2
        dw routine
        endm

        after TABLES
operations:
; These get HL = the left operand, to be replaced, and DE = the right, popped.
        operation OP_ADD, add_numbers
        operation OP_SUBTRACT, subtract_numbers
        operation OP_MULTIPLY, multiply_numbers
        operation OP_DIVIDE, divide_numbers
        operation OP_COMPARE, test_numbers
        operation OP_OR, logical_or
        operation OP_AND, logical_and
; These get HL = the top operand, and manage the stack themselves.
        operation OP_POWER, power
        operation OP_COMPARE_STRINGS, test_strings
        operation OP_JOIN, join_strings
        operation OP_NEGATE, negate
        operation OP_DUPLICATE, push_number
        operation OP_OVER, copy_second
        operation OP_SWAP, swap
        operation OP_SERIES, series
; The functions, in the order of their keywords.
        operation OP_RND, random
        operation OP_INKEY, inkey
        operation OP_PI, push_pi
        operation OP_CODE, first_code
        operation OP_VAL, evaluate_string
        operation OP_LEN, string_length
        operation OP_SIN, sine
        operation OP_COS, cosine
        operation OP_TAN, tangent
        operation OP_ASN, arcsine
        operation OP_ACS, arccosine
        operation OP_ATN, arctangent
        operation OP_LN, logarithm
        operation OP_EXP, exponential
        operation OP_INT, floor
        operation OP_SQR, square_root
        operation OP_SGN, signum
        operation OP_ABS, absolute
        operation OP_PEEK, peek
        operation OP_USR, call_machine_code
        operation OP_STR, number_to_string
        operation OP_CHR, code_to_string
        operation OP_NOT, logical_not
        end_table

OP_CONSTANT     equ $80         ; plus an offset into `constants`
OP_END          equ $7F

; Name the operation that pushes the next constant.
constant macro name
name    equ OP_CONSTANT + $ - constants
        endm

        after $15CD
constants:
        constant ONE
        db $81, $00, $00, $00, $00
        constant HALF
        db $80, $00, $00, $00, $00
        constant QUARTER
        db $7F, $00, $00, $00, $00
        constant TEN
        db $84, $20, $00, $00, $00
        constant EXPONENT_BIAS
        db $88, $00, $00, $00, $00
        constant HALF_PI
        db $81, $49, $0F, $DA, $A2
        constant TURNS_PER_RADIAN
        db $7E, $22, $F9, $83, $6F      ; rounded up, so that PI is exactly half a turn
        constant LN_2
        db $80, $31, $72, $17, $F8
        constant LOG2_E
        db $81, $38, $AA, $3B, $29

; RST CALCULATE: apply the operations that follow, up to OP_END.
; Out:  as top_number
; Uses: DE
        after $0A98
calculate:
        pop hl
        push bc
_next:
        ld a,(hl)
        inc hl
        cp OP_END
        jr z,_end
        push hl
        jr c,_operation
        ld e,a
        ld d,0
        ld hl,constants - OP_CONSTANT
        add hl,de
        call push_number
        pop hl
        jr _next
_operation:
        call operate
        pop hl
        jr _next
_end:
        pop bc
        push hl
        jp top_number

; Apply operation A. BC is passed on to it.
        after $0C0E
operate:
        look_up operations
        push de
        ld hl,(STKEND)
        ld de,-NUMBER_SIZE
        add hl,de
        cp low (operations + 2 * OP_POWER)
        ret nc
        ld (STKEND),hl
        ex de,hl
        add hl,de
        ret

        after $0A2A
copy_second:
        add hl,de
        jp push_number

        after $15CD
swap:
        ex de,hl
        add hl,de
        ld b,NUMBER_SIZE
_byte:
        ld a,(de)
        ld c,(hl)
        ld (hl),a
        ld a,c
        ld (de),a
        inc hl
        inc de
        djnz _byte
        ret

; Replace x with a polynomial in x, by Horner's rule. After OP_SERIES in the
; formula come the degree and the coefficients, highest first.
        after $15CD
series:
        pop bc
        ex (sp),hl              ; the formula's place, for x
        ld a,(hl)
        inc hl
        pop de
        push bc
        push de
        push af
        call push_number
        pop bc
        ex (sp),hl
_term:
        push bc                 ; under it, the next coefficient; HL = x
        push hl
        ex de,hl
        ld hl,NUMBER_SIZE
        add hl,de
        push hl
        call multiply_numbers
        pop hl
        pop de
        pop bc
        ex de,hl
        ex (sp),hl
        push bc
        push hl
        ex de,hl
        call add_numbers
        pop hl
        ld bc,NUMBER_SIZE
        add hl,bc
        pop bc
        ex (sp),hl
        djnz _term
        pop hl
        ex (sp),hl
        push hl

; Drop the operand below the top one.
drop_second:
        rst CALCULATE
        db OP_SWAP, OP_END
        jp pop_number
