; Expressions, by precedence climbing.
;
; Every operand and operator returns its value together with the rank of the next
; operator in A, with IY at that operator. So a lone operand costs one comparison,
; however many levels of precedence there are. `expression`, the loop that applies the
; operators, is in system/restarts.asm.

; Apply the operator of rank A, at IY, to the value in hand and what follows.
apply_operator:
        ld ixl,a
        ld ixh,high site_page
        jp (ix)

; Evaluate one item: a constant, variable, function or bracket, or a sign and an item.
; Out:  the value, A = the rank of what follows
operand:
        look_up_site operand_uncached
        take_site
jump_to_hl:
        jp (hl)

; Evaluate an operator's right operand: an item, and any operators that bind more
; tightly. The left operand waits in the alternate registers if it can, and on the
; stack if it must.
; In:   the left operand, IY at the operator's last byte, IXL = the lowest rank
;       that binds more tightly
; Out:  the left operand in the alternate registers, the right in the main ones,
;       A = the rank of what follows; IX is kept
right_operand:
        inc iy
        exx
        look_up_site uncached_right_operand
        take_site
        ld a,l
        cp FIRST_COMPOUND_SITE
        jr nc,compound_right_operand
        call jump_to_hl
        cp ixl
        ret c
        hold_left_operand
tighter_operator:
        push ix
        call apply_operator
        pop ix
        cp ixl
        jr nc,tighter_operator
        release_left_operand
        ret

uncached_right_operand:
        ld hl,operand_uncached
compound_right_operand:
        hold_left_operand
        push ix
        call jump_to_hl
        pop ix
        cp ixl
        jr nc,tighter_operator
        release_left_operand
        ret

; Step over spaces to whatever follows an operand.
; Out:  A = its rank; the value is kept
next_rank:
        push hl
_again:
        peek_rank
        cp CLASS_SPACE
        jr z,_space
        pop hl
        ret
_space:
        inc iy
        jr _again

; Evaluate an expression of any type.
; Out:  Z and a number, or NZ and a string in the accumulator
evaluate:
        restart expression
        jr settle_value

; The same for one item.
item:
        call operand
settle_value:
        inc b
        dec b
        ret z
        call settle_string
        or b
        ret

evaluate_number:
        restart expression
require_number:
        inc b
        dec b
        ret z
        jp error_type_mismatch

item_number:
        call operand
        jr require_number

item_integer:
        call operand
        ld a,b
        or c
        ret z
        jr require_integer

; A comma, then an integer.
comma_integer:
        call expect_comma
integer_expression:
        if HAS_RESTARTS = 0
evaluate_integer:
        endif
        restart expression
        ld a,b
        or c
        ret z

; Make the value in hand an integer.
; Uses: AF
require_integer:
        ld a,b
        or a
        jp z,number_to_integer
        jp error_type_mismatch

; Evaluate the condition of an IF, UNTIL or WHILE.
; Out:  Z if it is false
condition:
        restart expression
        ld a,b
        or c
        call nz,require_integer
        ld a,l
        or h
        or e
        or d
        ret

; Evaluate a string, and leave it where it is.
string_expression:
        restart expression
require_string:
        inc b
        dec b
        ret nz
        jp error_type_mismatch

; Evaluate a string into the accumulator.
evaluate_string:
        call string_expression
        jp settle_string

item_string:
        call operand
        call require_string
        jp settle_string

; Evaluate a string into the accumulator, and put a CR after it.
evaluate_name:
        call evaluate_string
end_with_cr:
        ld l,e
        ld (hl),CR
        ld l,0
        ret
