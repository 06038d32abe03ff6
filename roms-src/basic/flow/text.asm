; Small steps through text, which is mostly at IY. Unless stated, they use only AF.

; Out:  A = the next byte that is not a space; IY is at it
skip_spaces:
        ld a,(iy+0)
        cp ' '
        ret nz
        inc iy
        jr skip_spaces

; Out:  A as skip_spaces; Z if the statement ends here
at_statement_end:
        call skip_spaces
ends_statement:
        cp ':'
        ret z
        cp CR
        ret z
        cp TOKEN_ELSE
        ret

; Out:  Z, and past it, if a comma is next
accept_comma:
        call skip_spaces
        cp ','
        ret nz
        inc iy
        ret

; Step over the byte `wanted`, or go to `missing`.
expect  macro wanted, missing
        ld a,(iy+0)
        inc iy
        cp wanted
        ret z
        cp ' '
        jr z,$-10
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

; Step to the next byte, or over text in quotes.
; Out:  A = the byte stepped over
next_byte:
        ld a,(iy+0)
        inc iy
        cp '"'
        ret nz
_quoted:
        ld a,(iy+0)
        cp CR
        jp z,error_missing_quote
        inc iy
        cp '"'
        jr nz,_quoted
        ret

; Step over one entry of a list without evaluating it.
; Out:  IY at the comma after it, and Z; or at the end of the statement, and NZ
; Uses: AF, C
skip_list_entry:
        ld c,0                          ; open brackets
_next:
        ld a,(iy+0)
        call ends_statement
        jr z,_ended
        cp ','
        jr nz,_step
        inc c
        dec c
        ret z
_step:
        call next_byte
        cp ')'
        jr z,_close
        cp '('
        jr z,_open
        cp TOKEN_INSTR
        jr z,_open
        cp TOKEN_POINT
        jr z,_open
        cp TOKEN_STRING
        jr z,_open
        sub TOKEN_LEFT
        cp TOKEN_RIGHT - TOKEN_LEFT + 1
        jr nc,_next
_open:
        inc c
        jr _next
_close:
        dec c
        jr _next
_ended:
        or a
        ret

; Step to the end of the statement without evaluating it.
; Uses: AF, C
skip_statement:
        call skip_list_entry
        ret nz
        inc iy
        jr skip_statement

; Look a byte up in a table of choices. The last choice is for byte 0, and is taken
; for any byte that is not listed.
; In:   A = the byte, HL = the table
; Out:  HL = its handler
; Uses: F, C
find_choice:
        ld c,(hl)
        inc hl
        cp c
        jr z,_found
        inc hl
        inc hl
        inc c
        dec c
        jr nz,find_choice
        dec hl
        dec hl
_found:
        ld c,(hl)
        inc hl
        ld h,(hl)
        ld l,c
        ret

jump_by_choice:
        call find_choice
        jp (hl)
