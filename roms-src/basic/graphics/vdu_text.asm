; The VDU codes for text that take a parameter. Each alters AF and B at most.

DEFINE_CURSOR   equ 1

; L = the mode.
send_mode:
        ld a,VDU_MODE
        jr send_with_l

; L = the colour, plus 128 for the background.
send_colour:
        ld a,VDU_COLOUR
send_with_l:
        call os_write_char
        ld a,l
        jr send_text_byte

; L = the column, E = the row.
send_tab:
        ld a,VDU_TAB
        call os_write_char
send_l_and_e:
        ld a,l
        call os_write_char
        ld a,e
send_text_byte:
        jp os_write_char

        if HAS_VERSION_5
; L = 1 to show the cursor, 0 to hide it. It alters HL too.
send_cursor_switch:
        ld h,l
        ld l,DEFINE_CURSOR
        ld a,VDU_DEFINE
        call send_with_l
        ld a,h
        ld b,7
        jp send_with_zeros
        endif
