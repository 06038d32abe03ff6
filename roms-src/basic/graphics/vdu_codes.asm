; What the statements send to a screen that takes VDU codes.
; Each routine may alter AF, BC, DE and HL, but send_graphics_code only AF.

        include "graphics/vdu_text.asm"

clear_text:
        ld a,VDU_CLEAR_TEXT
        jr send_text_byte

send_graphics_code  equ os_write_char
select_mode         equ send_mode
select_colour       equ send_colour
move_cursor         equ send_tab
        if HAS_VERSION_5
show_cursor         equ send_cursor_switch
        endif
