; The print position. It is kept twice: in S_POSN as counts of the rows and
; columns that are left, and in DF_CC as an address.

FULL_DISPLAY    equ 1 + ROWS * (COLUMNS + 1)
COMMA_COLUMN    equ 16

; Move to row B, column C.
; Uses: AF, BC, HL
        entry $08F5
print_at:
        ld a,COLUMNS - 1
        sub c
        jr c,_outside
        add a,2
        ld c,a
        ld a,ROWS - 1
        sub b
_outside:
        jp c,out_of_range
        inc a
        ld b,a

; As set_position, for a PRINT item: the row must be one that it may use.
move_to:
        bit TO_PRINTER,(iy+IY_FLAGS)
        ret nz
        call check_row
        jp set_position

; Move to where B rows and C - 1 columns are left, padding a short row.
; Out:  HL = DF_CC
; Uses: AF, BC
        entry $0918
set_position:
        ld (S_POSN),bc
        push de
        ld a,ROWS + 1
        sub b
        ld d,a                  ; NEWLINEs to pass
        ld a,ROW_START + 1
        sub c
        ld e,a                  ; cells to pass, and one more
        ld hl,(VARS)
        ld bc,-FULL_DISPLAY
        add hl,bc
        ld bc,(D_FILE)
        or a
        sbc hl,bc
        ld h,b
        ld l,c
        ld a,NEWLINE
        jr nz,_search
        ld bc,COLUMNS + 1       ; every row is full, so there is no need to search
        inc hl
_stride:
        dec d
        jr z,_in_row
        add hl,bc
        jr _stride
_search:
        cpir
        dec d
        jr nz,_search
_in_row:
        ld b,d
        ld c,e
        cpir
        dec hl
        ld a,(S_POSN)
        dec a
        jr z,_store             ; nothing more can go in this row
        ld a,c                  ; the cells that the row lacks
        or a
        call nz,lengthen_row
_store:
        ld (DF_CC),hl
        pop de
        ret

; Put BC spaces before the NEWLINE at HL. They are written from the right, so
; that the display never meets what the move left in the gap.
; Out:  HL = the NEWLINE
lengthen_row:
        push bc
        call open_gap
        pop bc
        ld h,d
        ld l,e
        inc hl
        jp blank_down

; Report 5 unless printing is allowed where B rows are left.
; Uses: AF
        after $15CD
check_row:
        ld a,(DF_SZ)
        cp b
        ret c
        bit IN_LOWER,(iy+IY_FLAGS)
        jr z,_full
        inc b
        dec b
        ret nz
_full:
        fail SCREEN_FULL

; The comma of PRINT: a space, and on to the middle of the row or to its very end.
        after $15CD
print_comma:
        xor a
        rst PRINT_CODE
        ld bc,(S_POSN)
        ld a,c
        ld c,ROW_START - COMMA_COLUMN
        cp c
        jr nc,move_spaced
        ld c,ROW_START - COLUMNS
        jr move_spaced

; Move to column A, taken modulo 32: in the next row, if it is behind.
tab:
        or -COLUMNS
        neg
        inc a
        ld bc,(S_POSN)
        inc c
        cp c
        ld c,a
        jr c,move_spaced
        dec b
move_spaced:
        set SPACED,(iy+IY_FLAGS)
        jp move_to
