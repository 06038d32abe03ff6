; Reading a line. Here there is only rubbing out; a console with a line editor
; of its own hands over the finished line as keys.

; Read a line, echo it and end it on the screen.
; In:   HL = buffer, B = the most characters
; Out:  the text ends with CR; carry for Escape, which leaves the line open
os_read_line:
        ld a,(hl)                       ; the last line stays whole until a key comes
        ld (hl),CR

; The same, beginning with the CR-ended text that is in the buffer.
os_edit_line:
        push bc
        push hl
        push af
        ld c,0                          ; characters so far
        ld a,(EXEC_CHANNEL)
        or a
        call z,device_edit_line
        jr c,_offered
_offer:
        ld a,(hl)
        cp CR
        jr z,_offered
        call echo_character
        jr _offer
_offered:
        pop af
        ld (hl),a

_key:
        call os_read_key
        jr c,_done
        cp KEY_DELETE
        jr z,_rub_out_one
        cp ' '
        jr nc,_add
        cp KEY_BACKSPACE
        jr z,_rub_out_one
        cp KEY_CANCEL
        jr z,_rub_out_all
        cp CR
        jr z,_return
        cp KEY_TAB
        jr nz,_key
        ld a,' '
_add:
        ld (hl),a
        ld a,c
        cp b
        call nz,echo_character
        jr _key
_rub_out_all:
        call rub_out
        inc c
        dec c
        jr nz,_rub_out_all
_rub_out_one:
        call rub_out
        jr _key

_return:
        call os_write_newline
        or a
_done:
        ld (hl),CR
        pop hl
        pop bc
        ret

; Show the character at HL, and count it in.
echo_character:
        ld a,(hl)
        inc hl
        inc c
        jp os_write_char

; Take back the last character, if there is one.
; In:   HL = the end of the text, C = its length
; Out:  both one less
rub_out:
        ld a,c
        or a
        ret z
        call _back
        ld a,' '
        call os_write_char
        dec hl
        dec c
_back:
        ld a,KEY_BACKSPACE
        jp os_write_char
