; The screen of the CP/M program.
;
; On a real machine there is only a terminal, so the text statements become ANSI
; sequences and the cursor is found by counting what has been sent. A host with
; a VDU driver takes over screen_call, and is then sent VDU codes instead.
; Each routine may alter AF, BC, DE and HL, unless it says otherwise.

ADM3A_CLEAR     equ 26
ANSI_ESCAPE     equ 27
TERMINAL_ROWS   equ 24
BACKSPACE_CODE  equ 8

        private TERMINAL_COLUMN, 1
        private TERMINAL_ROW, 1

        include "graphics/vdu_text.asm"

; Z if there is only a terminal.
; Uses: AF
is_terminal:
        push de
        push hl
        ld a,SCREEN_MODE
        call screen_call
        inc d
        pop hl
        pop de
        ret

; Uses: AF
require_graphics:
        call is_terminal
        ret nz
        jp error_sorry

select_mode:
        call is_terminal
        jr nz,send_mode
        xor a
        ld c,'m'
        call send_sequence

clear_text:
        call is_terminal
        ld a,ADM3A_CLEAR
        jp nz,os_write_char
        ld a,2
        ld c,'J'
        call send_sequence
        ld l,0
        ld e,l

; L = the column, E = the row.
move_cursor:
        call is_terminal
        jr nz,send_tab
        call begin_sequence
        ld a,e
        inc a
        ld c,';'
        call send_parameter
        ld a,l
        inc a
        ld c,'H'
        call send_parameter
        ld h,e
        jr note_cursor

; L = 1 to show the cursor, 0 to hide it.
show_cursor:
        call is_terminal
        jr nz,send_cursor_switch
        ld c,'h'
        dec l
        jr z,_send
        ld c,'l'
_send:
        ld hl,(TERMINAL_COLUMN)
        call begin_sequence
        ld a,'?'
        call os_write_char
        ld a,25
        jr end_sequence

; L = the colour, plus 128 for the background. ANSI numbers them in the same order.
select_colour:
        call is_terminal
        jp nz,send_colour
        ld a,l
        and 7
        add a,30
        bit 7,l
        jr z,_send
        add a,10
_send:
        ld c,'m'

; Send a sequence that leaves the cursor where it is.
; In:   A = its parameter, C = its letter
send_sequence:
        ld hl,(TERMINAL_COLUMN)
        ld b,a
        call begin_sequence
        ld a,b
end_sequence:
        call send_parameter
note_cursor:
        ld (TERMINAL_COLUMN),hl
        ret

; Uses: AF
begin_sequence:
        ld a,ANSI_ESCAPE
        call os_write_char
        ld a,'['
        jp os_write_char

; Send A in decimal, and then the character C.
; Uses: AF, B
send_parameter:
        call _digits
        ld a,c
        jp os_write_char
_digits:
        ld b,-1
_divide:
        inc b
        sub 10
        jr nc,_divide
        add a,'0' + 10
        push af
        ld a,b
        or a
        call nz,_digits
        pop af
        jp os_write_char

; Follow the cursor as a byte goes to the terminal.
; In:   A = the byte. Nothing is altered.
track_cursor:
        push af
        push hl
        ld hl,TERMINAL_COLUMN
        cp ' '
        jr nc,_advance
        cp BACKSPACE_CODE
        jr nz,_not_back
        dec (hl)
_not_back:
        cp CR
        jr nz,_not_return
        ld (hl),0
_not_return:
        cp LF
        jr nz,_done
        inc hl
        ld a,(hl)
        cp TERMINAL_ROWS - 1
        jr nc,_done
_advance:
        inc (hl)
_done:
        pop hl
        pop af
        ret

; screen_call, where there is only a terminal. It knows where the cursor is and
; can wait; it has no mode and no pixels, and a sound is over at once.
terminal_call:
        cp SCREEN_WAIT
        jr z,_wait
        cp SCREEN_MOUSE
        jp z,error_sorry
        ld hl,(TERMINAL_COLUMN)
        ld de,0
        cp SCREEN_VPOS
        jr c,_byte
        ld l,h
        jr z,_byte
        ld l,d
        cp SCREEN_ADVAL
        jr nc,_byte
        dec de
        ld h,d
        ld l,e
        ret
_byte:
        ld h,d
        ret
_wait:
        or a
        bit 7,d
        call z,os_inkey                 ; the only timer there is, so a key ends the wait
        jp c,error_escape
        ld de,0
        ld l,d
        jr _byte
