; The editor's main loop, and what each key does.
;
; The edit line holds the characters typed, a CURSOR among them, and a NEWLINE.
; The loop keeps nothing on the stack, so an error in a routine that it calls
; just returns to it, with ERR_NR set.

KEYWORD_MODE    equ CH_K + INVERSE
LETTER_MODE     equ CH_L + INVERSE
FUNCTION_MODE   equ CH_F + INVERSE
GRAPHICS_MODE   equ CH_G + INVERSE

; Wait for a key and act on it. An emulator can tell from this address that the
; machine has finished what it was doing.
        entry $04C1
await_key:
        ld (iy+IY_X_PTR + 1),0
        call wait_for_key
        ld bc,(LAST_K)
        call reset_debounce
        call decode_scan
        jr nc,await_key
        call translate_key
        res IN_LOWER,(iy+IY_FLAGS) ; typing must leave the stack room to draw the line
        call obey_key

; Show the edit line. If it does not fit, on the screen or in memory, the lower
; screen takes another row from the upper.
redraw:
        call draw_edit_line
        inc (iy+IY_ERR_NR)
        ld (iy+IY_ERR_NR),ALL_WELL
        jr z,await_key
        ld a,(DF_SZ)
        cp ROWS
        jr nc,await_key
        inc (iy+IY_DF_SZ)
        jr redraw

; Give a key its meaning in the cursor's mode.
; In:   DE and HL as decode_key leaves them
; Out:  B = the character or editing key
        after $04C1
translate_key:
        ld a,e
        cp KEYS + 1             ; carry unless it is shifted
        ld b,(hl)
        ld e,2 * KEYS
        ld a,(MODE)
        jr nc,_shifted
        cp FUNCTION_MODE
        jr z,_other_table
        bit NOT_A_CELL,b
        ret nz
        cp GRAPHICS_MODE
        jr z,_inverse
        cp KEYWORD_MODE
        ret nz
        ld a,b
        cp CH_A
        ret c
        set 6,b                 ; with the next, this adds LETTER_TO_KEYWORD
_inverse:
        set 7,b
        ret
_shifted:
        cp GRAPHICS_MODE
        ret nz
_other_table:
        add hl,de
        ld b,(hl)
        ret

; Insert the character B, or obey it if it is an editing key. Function mode
; lasts for one key.
        after $0EA7
obey_key:
        ld hl,MODE
        ld c,(hl)
        ld a,c
        cp FUNCTION_MODE
        jr nz,_classify
        ld (hl),LETTER_MODE
_classify:
        ld a,b
        sub KEY_UP
        cp KEY_FUNCTION + 1 - KEY_UP
        jr nc,_insert
        look_up editing_keys
        push de
        jr find_cursor
_insert:
        call find_cursor
        ld a,b

; Insert the character A at HL.
; Out:  HL = its address
insert_character:
        push af
        ld bc,1
        call open_gap
        inc hl
        pop af
        ld (hl),a
        ret

; Out:  HL = the cursor, DE = its offset in the edit line; Z if that is zero
; Uses: A
find_cursor:
        ld hl,(E_LINE)
        ld de,0
_search:
        ld a,(hl)
        cp CURSOR
        jr z,_found
        inc hl
        inc de
        jr _search
_found:
        ld a,d
        or e
        ret

; Each gets the results of find_cursor, and C = the mode.
        after TABLES
editing_keys:
        dw previous_line, next_line_down, cursor_left, cursor_right
        dw toggle_graphics, fetch_line, enter_line, rub_out
        dw letter_mode, toggle_function
        end_table

        after $15CD
cursor_left:
        ret z
        dec hl
        jr swap_with_next

cursor_right:
        inc hl
        ld a,(hl)
        dec hl
        cp NEWLINE
        ret z
swap_with_next:
        ld a,(hl)
        inc hl
        ld b,(hl)
        ld (hl),a
        dec hl
        ld (hl),b
        ret

        after $08F5
rub_out:
        ret z
        dec hl
remove_character:
        ld bc,1
        jp remove_bytes

        after $15CD
toggle_graphics:
        ld a,GRAPHICS_MODE
        jr toggle_mode
toggle_function:
        ld a,FUNCTION_MODE
toggle_mode:
        cp c
        jr nz,set_mode
letter_mode:
        ld a,LETTER_MODE
set_mode:
        ld (MODE),a
        ret

        after $0B6B
previous_line:
        ld hl,(E_PPC)
        call find_line
        ex de,hl
        jr select_line

next_line_down:
        ld hl,(E_PPC)
        inc hl
        call find_line

; Move the listing's cursor to the line at HL, if there is one.
select_line:
        bit IN_INPUT,(iy+IY_FLAGX)
        ret nz
        call open_line
        ret nc
        ld (E_PPC),bc
        pop hl
        jp show_listing

; EDIT: bring the current line down. During INPUT, just start again.
        after $15CD
fetch_line:
        call clear_edit_line
        bit IN_INPUT,(iy+IY_FLAGX)
        ret nz
        ld hl,(E_PPC)
        call find_line
        call open_line
        ret nc
        push bc
        ld b,d
        ld c,e
        dec bc
        ex de,hl
        ld hl,(E_LINE)
        inc hl
        call insert_bytes
        pop bc
        call format_integer
        ld hl,(E_LINE)
        call insert_bytes

; Take the hidden numbers out of the edit line.
strip_numbers:
        ld hl,(E_LINE)
_next:
        ld de,(STKBOT)
        ex de,hl
        ld bc,NUMBER_SIZE + 1
        scf
        sbc hl,bc
        sbc hl,de
        ret c
        ex de,hl
        ld a,(hl)
        cp NUMBER_MARK
        jr z,_remove
        inc hl
        jr _next
_remove:
        call remove_bytes
        jr _next

; Leave only the cursor in the edit line.
; Uses: HL
        after $04C1
clear_edit_line:
        ld (iy+IY_MODE),KEYWORD_MODE
        ld hl,(E_LINE)
        ld (hl),CURSOR
        inc hl
        ld (hl),NEWLINE
        inc hl
        jp end_work_space
