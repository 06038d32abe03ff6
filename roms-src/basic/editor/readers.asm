; The formats of program file that the ROM reads for itself. Where there is a
; host, it turns any other into the first or the last of these.
;
; A reader builds the file's next line in NEW_LINE.
; In:   C = the channel
; Out:  carry if the file is not in this format; else Z at its end

; Text grows up to threefold when its keywords are spelt out.
SOURCE_LINE     equ SCRATCH + 256
SOURCE_END      equ SCRATCH + 1024

; Read a line that is tokenised as this layout keeps it in memory.
read_own_line:
        if IS_ACORN = 0
        call os_get_byte
        ret c
        or a
        ret z
        ld hl,NEW_LINE
        ld (hl),a
        cp LINE_TEXT + 1
        ret c
        dec a
        call read_into_line
        ret c
        cp CR
        scf
        ret nz
        or a
        ret
        endif

        if IS_ACORN or LOADS_ANY_TEXT
; Read a line in Acorn's format: CR, number (high first), length and text.
read_acorn_line:
        call os_get_byte
        ret c
        cp CR
        scf
        ret nz
        call os_get_byte
        ret c
        cp $FF
        ret z
        ld (NEW_LINE + LINE_NUMBER_HIGH),a
        call os_get_byte
        ld (NEW_LINE + LINE_NUMBER_LOW),a
        call os_get_byte
        ld (NEW_LINE + LINE_LENGTH),a
        ld hl,NEW_LINE_TEXT - 1
        sub LINE_TEXT + 1
        ret c
        call nz,read_into_line
        ret c
        inc hl
        ld (hl),CR
        or h
        ret
        endif

; Read A bytes from channel C to the addresses after HL.
; Out:  A = the last, HL = its address; carry if the file ended first
read_into_line:
        ld b,a
_byte:
        call os_get_byte
        inc hl
        ld (hl),a
        djnz _byte
        ret

; Read and tokenise a line of text.
read_text_line:
        ld hl,SOURCE_LINE
_character:
        if LOADS_ANY_TEXT
        call get_text_byte
        else
        call os_get_byte
        endif
        jr c,_no_more
        cp 1
        ret c                   ; no text has a zero byte
        ld (hl),a
        cp CR
        jr z,_whole_line
        inc hl
        ld a,SOURCE_END / 256 - 1
        cp h
        jr nc,_character
        ret
_no_more:
        xor a
        ret
_whole_line:
        ld hl,SOURCE_LINE
        if LOADS_ANY_TEXT
        call number_text_line
        ret c
        jr z,read_text_line
        else
        call parse_line_number
        ret c
        endif
        push de
        call build_line
        pop de
        jp c,refuse_long_line
        or 1
        ret

        if LOADS_ANY_TEXT
        include "editor/untidy_text.asm"
        endif
