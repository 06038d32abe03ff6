; The text screen: VDU, CLS, MODE, COLOUR and the cursor.

; VDU n[,|;||]...
; A semicolon sends both bytes of a number, and a bar pads with nine zeros.
statement_vdu:
        call at_statement_end
        jp z,end_statement
        call evaluate_integer
        ld a,l
        call os_write_char
        call accept_comma
        jr z,statement_vdu
        ld b,';'
        call accept_keyword
        ld a,h
        call z,os_write_char
        if HAS_VERSION_5 or BASIC_IV
        ld b,'|'
        call accept_keyword
        ld a,0
        ld b,8
        call z,send_with_zeros
        endif
        jr statement_vdu

; MODE n
statement_mode:
        call evaluate_integer
        call select_mode
        jr start_new_screen

statement_cls:
        call clear_text
start_new_screen:
        xor a
        ld (PRINT_COUNT),a
        jp end_statement

        if HAS_VERSION_5

USE_RED_GREEN_BLUE  equ 16              ; as VDU 19's physical colour
DEFINE_TINT         equ 17

; COLOUR n, COLOUR logical,physical or COLOUR logical,red,green,blue
statement_colour:
        between 1, 4
        call read_arguments
        dec a
        jr nz,_palette
        ld l,(hl)
        call select_colour
        jp end_statement
_palette:
        cp 2
        jp z,error_missing_comma
        push af
        call require_graphics
        ld a,VDU_PALETTE
        ld b,1
        call send_with_arguments
        pop af
        ld b,3
        jr c,_physical
        ld a,USE_RED_GREEN_BLUE
        call send_with_arguments
        jp end_statement
_physical:
        ld a,(hl)
        jr finish_with_zeros

; TINT which,tint: it matters only to a screen of 256 colours.
statement_tint:
        call read_coordinates
        call require_graphics
        ld a,VDU_DEFINE
        call os_write_char
        ld a,DEFINE_TINT
        ld b,2
        call send_with_arguments
        xor a
        ld b,5
finish_with_zeros:
        call send_with_zeros
        jp end_statement

statement_cursor_on:
        ld l,1
        jr set_cursor

statement_cursor_off:
        ld l,0
set_cursor:
        call show_cursor
        jp end_statement

function_width:
        ld a,(PRINT_WIDTH)
        jp return_byte

        else

statement_colour:
        call evaluate_integer
        call select_colour
        jp end_statement

        endif
