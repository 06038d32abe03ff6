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
        jp os_write_char

; L = the column, E = the row.
send_tab:
        ld a,VDU_TAB
        call send_with_l
        ld a,e
        jp os_write_char

        if HAS_VERSION_5
; L = 1 to show the cursor, 0 to hide it.
send_cursor_switch:
        ld a,VDU_DEFINE
        call os_write_char
        ld a,DEFINE_CURSOR
        call os_write_char
        ld a,l
        ld b,7
        jp send_with_zeros
        endif
