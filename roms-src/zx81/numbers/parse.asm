; Text to numbers. This happens once, as a line's syntax is checked.

EXACT_POWER     equ 13          ; 10^13 is the last to fit the mantissa
ENOUGH_DIGITS   equ BIAS + 40   ; from this exponent, fraction digits change nothing

; Read the literal at CH_ADD, and hide its value in the line after it. All its
; digits make one integer, which is then scaled once.
        after $0F46
hide_number:
        xor a
        call push_byte
        ld bc,0                 ; B = -1 after the point; C = the power of ten
        rst THIS_CHAR
_digit:
        call digit_value
        jr nc,_not_digit
        push af
        call top_number
        pop de
        and b
        cp ENOUGH_DIGITS
        jr nc,_next
        push de
        rst CALCULATE
        db TEN, OP_MULTIPLY, OP_END
        pop af
        push bc
        call push_byte
        pop bc
        rst CALCULATE
        db OP_ADD, OP_END
        ld a,c
        add a,b
        ld c,a
_next:
        rst NEXT_CHAR
        jr _digit
_not_digit:
        rst THIS_CHAR
        cp POINT
        jr nz,_exponent
        dec b
        bit 0,b
        jr nz,_next
_exponent:
        cp CH_E
        ld a,c
        call z,add_exponent
        call scale_by_ten
        ld hl,(CH_ADD)
        ld bc,NUMBER_SIZE + 1
        call open_gap
        inc hl
        ld (hl),NUMBER_MARK
        inc hl
        call pop_into
        ex de,hl
        jp read_from

; Read what follows an E, and add it to C.
; Out:  A = the sum
        after $15CD
add_exponent:
        push bc
        rst NEXT_CHAR
        cp MINUS
        push af
        jr z,_signed
        cp PLUS
        jr nz,_digits
_signed:
        rst NEXT_CHAR
_digits:
        call read_integer
        ld hl,-128
        add hl,bc
        jp c,overflow
        pop af
        ld a,c
        jr nz,_add
        neg
_add:
        pop bc
        add a,c
        ret po
        fail OVERFLOW

; Read the digits at CH_ADD, if any, into BC. Above 9999 they are nonsense.
; Uses: AF, HL
        after $0C0E
read_integer:
        ld bc,0
        rst THIS_CHAR
_digit:
        call digit_value
        ret nc
        ld hl,-1000
        add hl,bc
        jp c,nonsense
        ld h,b
        ld l,c
        add hl,hl
        add hl,hl
        add hl,bc
        add hl,hl
        ld c,a
        ld b,0
        add hl,bc
        ld b,h
        ld c,l
        rst NEXT_CHAR
        jr _digit

; Out:  carry if the character A is a digit, and then A = its value
        after $0A2A
digit_value:
        sub CH_0
        cp 10
        ret

; Multiply the top number by 10 to the power A, which is signed.
        after $0C0E
scale_by_ten:
        ld b,a
        or a
        jp p,_magnitude
        neg
_magnitude:
        ld c,a
_step:
        ld a,c
        or a
        ret z
        cp EXACT_POWER
        jr c,_power
        ld a,EXACT_POWER
_power:
        push bc
        ld c,a
        rst CALCULATE
        db TEN, OP_END
        ld a,c
        push af
        call integer_power
        pop de
        pop bc
        ld a,c
        sub d
        ld c,a
        push bc
        ld a,OP_MULTIPLY
        rl b
        adc a,0                 ; or OP_DIVIDE
        call operate
        pop bc
        jr _step
