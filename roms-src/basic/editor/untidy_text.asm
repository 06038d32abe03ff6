; Text files as other computers save them. On real CP/M no host stands between
; the file and the ROM, so this build tidies what it cheaply can.

END_OF_TEXT     equ 26          ; CP/M pads a file with these

        private TEXT_STATE, 1
TEXT_ENDED      equ 0           ; bits of TEXT_STATE
TEXT_NUMBERED   equ 1

; Get ready to read a file from its start.
; Uses: AF
start_text:
        xor a
        ld (TEXT_STATE),a
        ret

; Read a character from channel C. UTF-8's two-byte forms of Latin-1 become
; one byte; $C2 and $C3 themselves are always taken to start one.
; Out:  A = the character; carry at the end of the text
get_text_byte:
        ld a,(TEXT_STATE)
        rra
        call nc,os_get_byte
        ret c
        cp END_OF_TEXT
        jr z,_ended
        cp $C2
        jp z,os_get_byte
        cp $C3
        scf
        ccf
        ret nz
        call os_get_byte
        set 6,a
        ret
_ended:
        ld a,1 shl TEXT_ENDED
        ld (TEXT_STATE),a
        scf
        ret

; Step HL over blanks, a byte-order mark and the prompt of a terminal log.
; Out:  A = the next character
skip_to_line:
        call skip_blanks
        cp '>'
        jr z,_skip
        or a
        ret p
_skip:
        inc hl
        jr skip_to_line

; Give a line of text its number. Lines with none count up in tens, or in ones
; once the file has shown a number of its own.
; In:   HL = the text; carry if it starts with a digit
; Out:  DE = the number; HL = past it; carry if it is too big; else Z if the
;       line is no part of the program: `#!`, or RUN after numbered lines
; Uses: AF
number_text_line:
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
