; The text screen: VDU, CLS, MODE, COLOUR and the cursor.

; VDU and a list of numbers. A semicolon after one sends both its bytes, and a
; bar pads with nine zeros.
continue_vdu:
        restart at_statement_end
        jr z,end_screen_statement
vdu_item:
        restart evaluate_integer
        ld a,l
        call os_write_char
        restart accept_comma
        jr z,continue_vdu
        cp ';'
        jr nz,_bar
        inc iy
        ld a,h
        call os_write_char
_bar:
        if HAS_VERSION_5 or BASIC_IV
        ld b,'|'
        call accept_keyword
        ld a,0
        ld b,8
        call z,send_with_zeros
        endif
        jr continue_vdu

        if EMPTY_VDU_IS_ALLOWED
statement_vdu   equ continue_vdu
        else
statement_vdu   equ vdu_item
        endif

; MODE n
statement_mode:
        evaluate_mode
        call select_mode
        jr start_new_screen

statement_cls:
        call clear_text
start_new_screen:
        xor a
        ld (PRINT_COUNT),a
        jr end_screen_statement

        if HAS_VERSION_5

USE_RED_GREEN_BLUE  equ 16              ; as VDU 19's physical colour

statement_cursor_on:
        ld l,1
        jr set_cursor

statement_cursor_off:
        ld l,0
set_cursor:
        call show_cursor
        jr end_screen_statement

function_width:
        ld a,(PRINT_WIDTH)
        jp return_byte

; TINT which,tint. It matters only to a screen of 256 colours.
statement_tint:
        call read_pair
        jr end_screen_statement

; The rest of COLOUR logical,physical or COLOUR logical,red,green,blue.
; In:   L = the logical colour
set_palette:
        ld h,l
        push hl
        restart evaluate_integer
        ex de,hl
        ld hl,0
        ld d,h
        restart accept_comma
        jr nz,_send
        ld d,e
        ld e,USE_RED_GREEN_BLUE
        push de
        call read_pair
        ld h,l
        ld l,e
        pop de
_send:
        pop af
        ld b,VDU_PALETTE
        call send_long_command
        jr end_screen_statement

        endif

; COLOUR n
statement_colour:
        restart evaluate_integer
        if HAS_VERSION_5
        restart accept_comma
        jr z,set_palette
        endif
        call select_colour
end_screen_statement:
        jp end_statement
