; Clearing and scrolling. In SLOW the display may run at any moment, so the
; display file must hold enough NEWLINEs after every single write.

FULL_ROWS_RAMTOP equ $4D00      ; with less RAM, cleared rows are left empty

        entry $0A2A
clear_screen:
        ld b,ROWS
        jp clear_rows

        after $0F46
clear_lower_screen:
        ld b,(iy+IY_DF_SZ)

; Clear the last B rows, and move the print position to the first of them.
; Memory moves only if their total length changes.
clear_rows:
        push bc
        ld c,ROW_START
        call set_position
        pop bc
        ld de,1
        ld a,(RAMTOP + 1)
        cp high FULL_ROWS_RAMTOP
        jr c,_measure
        ld e,COLUMNS + 1
_measure:
        ld c,e
        push bc
_add_row:
        add hl,de
        djnz _add_row
        push hl                 ; where the display file is to end
        ld de,(VARS)
        scf
        sbc hl,de
        inc hl
        ld b,h
        ld c,l
        ex de,hl
        dec hl
        call nc,open_gap
        pop hl
        pop de
        push hl
        xor a
_row:
        dec hl
        ld (hl),NEWLINE
        ld b,e
        jr _count
_cell:
        dec hl
        ld (hl),a
_count:
        djnz _cell
        dec d
        jr nz,_row
        pop de
        ld hl,(VARS)

; Remove the bytes from DE up to HL, if there are any.
remove_between:
        or a
        sbc hl,de
        ret z
        ld b,h
        ld c,l
        ex de,hl
        jp remove_bytes

; Drop the top row, and print next in a new empty row above the lower screen.
        entry $0C0E
scroll:
        ld b,(iy+IY_DF_SZ)
        ld c,ROW_START
        push bc
        call set_position
        dec hl
        ld bc,1
        call open_gap           ; doubles the NEWLINE
        ld hl,(D_FILE)
        inc hl
        ld d,h
        ld e,l
        ld a,NEWLINE
        cpir
        call remove_between
        pop bc
        inc b
        jp set_position
