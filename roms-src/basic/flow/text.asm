; Small steps through text, which is mostly at IY. Unless stated, they use only AF.

; Out:  Z if the byte in A ends a statement
ends_statement:
        cp ':'
        ret z
        cp CR
        ret z
        cp TOKEN_ELSE
        ret

; Step over the byte `wanted`, or go to `missing`.
expect  macro wanted, missing
_next:
        ld a,(iy+0)
        inc iy
        cp wanted
        ret z
        cp ' '
        jr z,_next
        jp missing
        endm

expect_comma:   expect ',', error_missing_comma
expect_close:   expect ')', error_missing_close
expect_equals:  expect '=', error_mistake

; Step over letters and digits.
; In:   HL = text
; Out:  HL past them, A = the byte there
; Uses: F, BC
scan_word:
        ld b,high character_classes
        dec hl
_next:
        inc hl
        ld c,(hl)
        ld a,(bc)
        cp CLASS_OTHER
        jp c,_next
        ld a,c
        ret

; Step to the CR that ends the line.
; Uses: AF, BC, HL
find_line_end:
        push iy
        pop hl
        ld a,CR
        ld bc,0
        cpir
        dec hl
        push hl
        pop iy
        ret
