; Text files as other computers save them. On real CP/M no host stands between
; the file and the ROM, so this build tidies what it cheaply can.

END_OF_TEXT     equ 26          ; CP/M pads a file with these

        private TEXT_STATE, 1
        private HIGHEST_LINE, 2

; Bits of TEXT_STATE.
TEXT_ENDED      equ 0
TEXT_NUMBERED   equ 1           ; some line has had a number of its own

; Get ready to read a file from its start.
; In:   HL = 0
; Uses: A
start_text:
        ld (LOAD_LINE),hl
        ld (HIGHEST_LINE),hl
        ld a,l
        ld (TEXT_STATE),a
        ret

; Read a character from channel C. LF and the end of the text become CR.
; UTF-8's two-byte forms of Latin-1 become one byte; $C2 and $C3 are always
; taken to start one.
; Out:  A = the character; carry after the end of the text
get_text_byte:
        ld a,(TEXT_STATE)
        rra
        ret c
        call os_get_byte
        jr c,_ended
        cp END_OF_TEXT
        jr z,_ended
        cp LF
        jr z,_line_end
        cp $C2
        jp z,os_get_byte
        cp $C3
        jr nz,_done
        call os_get_byte
        or $40
        ret
_ended:
        ld a,(TEXT_STATE)
        inc a
        ld (TEXT_STATE),a
_line_end:
        ld a,CR
_done:
        or a
        ret

; Add NEW_LINE, which is numbered DE, to the program. Lines from a numbered text
; are put in order, but only one that is out of place needs a search.
place_line:
        ld a,(TEXT_STATE)
        and 1 shl TEXT_NUMBERED
        jr z,_append
        ld hl,(HIGHEST_LINE)
        sbc hl,de
        jp nc,store_line
_append:
        ld (HIGHEST_LINE),de
        jp append_line

; Give a line of text its number. Lines with none count up in tens, or in ones
; once the file has shown a number of its own.
; In:   HL = the text, perhaps after a byte-order mark or a terminal's prompt
; Out:  DE = the number; HL = past it; carry if it is too big; else Z if the
;       line is no part of the program: blank, `#!`, or RUN after numbered lines
; Uses: AF, B
number_text_line:
        dec hl
_skip:
        inc hl
        call skip_blanks
        cp '>'
        jr z,_skip
        cp $80
        jr nc,_skip
        cp CR
        ret z
        call is_digit
        ld a,(TEXT_STATE)
        jr nc,_unnumbered
        set TEXT_NUMBERED,a
        ld (TEXT_STATE),a
        call parse_line_number
        ret c
        or 1
        ret
_unnumbered:
        ld de,10
        bit TEXT_NUMBERED,a
        jr z,_count
        ld e,1
        call _is_run
        ret z
_count:
        ld a,(hl)
        xor '#'
        ret z
        push hl
        ld hl,(LOAD_LINE)
        add hl,de
        ex de,hl
        pop hl
        ret

_is_run:
        push de
        push hl
        ld de,_run
        ld b,4
_letter:
        ld a,(de)
        xor (hl)
        jr nz,_compared
        inc de
        inc hl
        djnz _letter
_compared:
        pop hl
        pop de
        ret
_run:
        db "RUN", CR
