; Tables of choices, for bytes that are too rare or too few to index a page.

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
