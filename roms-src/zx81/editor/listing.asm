; LIST, the automatic listing and the drawing of the edit line.

LINE_NUMBER_WIDTH equ 4
PAGE_BYTES      equ 512         ; roughly the most program that fits the screen
TYPING_ROOM     equ 16

        after $15CD
new_command:
        call clear_edit_line

; List a screenful from S_TOP, moving that on until the current line shows.
; This is part of the editor's main loop.
show_listing:
        ld (iy+IY_DF_SZ),LOWER_ROWS
        ld (iy+IY_FLAGS),0
        ld de,(E_PPC)
        ld hl,(S_TOP)
        or a
        sbc hl,de
        jr c,_list
        ld (S_TOP),de
_list:
        call list_page
        call advance_page
        jr c,_list
        jp redraw

list_page:
        ld (iy+IY_ERR_NR),ALL_WELL
        call clear_screen
        ld bc,(S_TOP)
        jp list_from

; If the listing stopped short of the current line's end, start it later.
; Out:  carry if S_TOP has moved
        after $0A98
advance_page:
        ld a,(ERR_NR)
        xor ALL_WELL
        ret z
        ld bc,(E_PPC)
        inc bc
        call seek_line
        ex de,hl
        ld hl,(CH_ADD)          ; where the listing stopped
        or a
        sbc hl,de
        ret nc
        push de
        ld bc,(S_TOP)
        call seek_line
_later:
        call open_line
        add hl,de
        pop de
        ex de,hl
        scf
        sbc hl,de               ; bytes from the new top to the current line's end
        ccf
        ret nc
        ld a,h
        add hl,de
        inc hl
        push hl
        ex de,hl
        cp high PAGE_BYTES
        jr nc,_later
        pop de
        call open_line
        ld (S_TOP),bc
        ret

        after $0F46
llist:
        set TO_PRINTER,(iy+IY_FLAGS)
list:
        call optional_integer
        ld a,b
        and END_OF_PROGRAM - 1
        ld b,a
        ld (E_PPC),bc

; List the lines from number BC.
list_from:
        call seek_line
_line:
        ld (CH_ADD),hl
        call open_line
        ret nc
        push hl
        add hl,de
        ex (sp),hl
        push hl
        ld hl,(E_PPC)
        or a
        sbc hl,bc
        push af
        call format_integer
        ld h,c
_pad:
        ld a,h
        inc h
        cp LINE_NUMBER_WIDTH
        ld a,SPACE
        call c,print_code
        ld a,LINE_NUMBER_WIDTH
        cp h
        jr nc,_pad
        call print_string
        pop af
        ld a,GREATER + INVERSE
        jr z,_mark
        xor a
_mark:
        rst PRINT_CODE
        pop hl
        call list_text
        rst PRINT_CODE
        pop hl
        jr _line

; Print the text at HL, without its hidden numbers. The edit line moves as the
; display grows, so the place is kept in CH_ADD.
; Out:  A = NEWLINE
        after $15CD
list_text:
        set SPACED,(iy+IY_FLAGS)
_next:
        ld b,(hl)
        inc hl
        ld (CH_ADD),hl
        ld de,(X_PTR)
        or a
        sbc hl,de
        ld a,CH_S + INVERSE
        call z,print_code
        ld a,b
        cp NEWLINE
        ret z
        ld de,NUMBER_SIZE
        cp NUMBER_MARK
        jr z,_step
        ld e,d
        cp CURSOR
        jr z,_cursor
        call print_character
        jr _step
_cursor:
        ld a,(MODE)
        exx
        call print_cell         ; unlike print_code, this leaves the spacing of keywords
        exx
_step:
        ld hl,(CH_ADD)
        add hl,de
        jr _next

; Draw the edit line below a blank row. A statement may begin, and so the
; cursor is K, after nothing but a line number or after THEN.
        after $04C1
draw_edit_line:
        ld hl,256 * (1 shl IN_LOWER) + ALL_WELL
        ld (ERR_NR),hl
        ld a,(MODE)
        cp KEYWORD_MODE
        jr c,_draw              ; F and G stay
        call find_cursor
        ld c,LETTER_MODE
        bit IN_INPUT,(iy+IY_FLAGX)
        jr nz,_set_mode
_back:
        ld a,d
        or e
        jr z,_keyword
        dec de
        dec hl
        ld a,(hl)
        or a
        jr z,_back
        call digit_value
        jr c,_back
        cp KW_THEN - CH_0
        jr nz,_set_mode
_keyword:
        dec c
_set_mode:
        ld (iy+IY_MODE),c
_draw:
        call clear_lower_screen
        ld a,NEWLINE
        call print_cell
        ld hl,(E_LINE)
        call list_text
        ld bc,TYPING_ROOM
        jp check_room
