; What the text statements send to a screen that takes VDU codes.
; Each routine may alter AF, BC, DE and HL.

; There is always a VDU driver, so there is nothing to check.
require_graphics:
        ret

clear_text:
        ld a,VDU_CLEAR_TEXT
        jp os_write_char

        include "graphics/vdu_text.asm"

select_mode     equ send_mode
select_colour   equ send_colour
move_cursor     equ send_tab
        if HAS_VERSION_5
show_cursor     equ send_cursor_switch
        endif
