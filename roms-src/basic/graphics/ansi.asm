; The screen of the CP/M program, and of any board with a serial terminal.
;
; The text statements become ANSI sequences, and the cursor is found by counting
; what has been sent. A host with a VDU driver takes over screen_call, and is
; then sent VDU codes instead.
; Each routine may alter AF, BC, DE and HL, unless it says otherwise.

ADM3A_CLEAR     equ 26
ANSI_ESCAPE     equ 27
TERMINAL_ROWS   equ 24

        private TERMINAL_COLUMN, 1
        private TERMINAL_ROW, 1

        include "graphics/vdu_text.asm"

; L = 1 to show the cursor, 0 to hide it.
show_cursor:
        call is_terminal
        jr nz,send_cursor_switch
        dec l
        ld c,'h'
        jr z,_send
        ld c,'l'
_send:
        ld e,25
        call begin_sequence
        ld a,'?'
        call os_write_char
        jr end_sequence

; L = the colour, plus 128 for the background. ANSI numbers them in the same order.
select_colour:
        call is_terminal
        jr nz,send_colour
        ld a,l
        and 7
        add a,30
        bit 7,l
        jr z,_send
        add a,10
_send:
        ld e,a
        ld c,'m'

; Send a sequence that leaves the cursor where it is.
; In:   E = its parameter, C = its letter
send_sequence:
        call begin_sequence
end_sequence:
        ld a,e
        call send_parameter
        ld (TERMINAL_COLUMN),hl
        ret

select_mode:
        call is_terminal
        jr nz,send_mode

clear_text:
        call is_terminal
        ld a,ADM3A_CLEAR
        jr nz,send_text_byte
        ld e,2
        ld c,'J'
        call send_sequence
        ld l,0
        ld e,l

; L = the column, E = the row.
move_cursor:
        call is_terminal
        jr nz,send_tab
        ld h,e
        push hl
        call begin_sequence
        pop hl
        ld a,e
        inc a
        ld c,';'
        call send_parameter
        ld e,l
        inc e
        ld c,'H'
        jr end_sequence

; Out:  HL = the cursor, which the sequence's own bytes will upset
begin_sequence:
        ld hl,(TERMINAL_COLUMN)
        ld a,ANSI_ESCAPE
        call os_write_char
        ld a,'['
        jr send_ansi_byte

; Send A in decimal, and then the character C.
; Uses: AF, B
send_parameter:
        call _digits
        ld a,c
        jr send_ansi_byte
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
send_ansi_byte:
        jp os_write_char

; Send the code in A, which a terminal would not understand.
; Uses: AF
send_graphics_code:
        push af
        call is_terminal
        jp z,error_sorry
        pop af
        jr send_ansi_byte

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

; Follow the cursor as a byte goes to the terminal.
; In:   A = the byte. Only F is altered.
track_cursor:
        push hl
        ld hl,TERMINAL_COLUMN
        cp ' '
        jr nc,_advance
        cp CR
        jr nz,_not_return
        ld (hl),0
_not_return:
        cp LF
        jr nz,_done
        inc hl
        ld a,(hl)
        cp TERMINAL_ROWS - 1
        ld a,LF
        jr nc,_done
_advance:
        inc (hl)
_done:
        pop hl
        ret

; screen_call, where there is only a terminal. It knows where the cursor is and
; can wait; it has no mode, pixels or mouse, and a sound is over at once.
terminal_call:
        cp SCREEN_WAIT
        jr nz,_answer
        bit 7,d
        call z,os_inkey                 ; the only timer there is, so a key ends the wait
        jp c,error_escape
        ld a,SCREEN_WAIT
_answer:
        ld hl,(TERMINAL_COLUMN)
        ld de,0
        cp SCREEN_VPOS
        jr c,_byte
        ld l,h
        jr z,_byte
        cp SCREEN_MOUSE
        jp c,return_true
        ld l,d
_byte:
        ld h,d
        ret
