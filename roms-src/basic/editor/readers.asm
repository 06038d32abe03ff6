; The formats of program file that the ROM reads for itself. Where there is a
; host, it turns any other into the first or the last of these.
;
; A reader builds the file's next line in NEW_LINE.
; Out:  carry if the file is not in this format; else Z at its end; else
;       A = IN_ORDER if the line goes at the end of the program

IN_ORDER        equ 1
OUT_OF_ORDER    equ 2

; Text grows up to threefold when its keywords are spelt out.
SOURCE_LINE     equ SCRATCH + 256
SOURCE_END      equ SCRATCH + 1024

; Read a line that is tokenised as this layout keeps it in memory.
read_own_line:
        if IS_ACORN = 0
        call program_channel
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
        jr line_in_order
        endif

        if IS_ACORN or LOADS_ANY_TEXT
; Read a line in Acorn's format: CR, number (high first), length and text.
read_acorn_line:
        call program_channel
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
        endif

line_in_order:
        ld a,IN_ORDER
        or a
        ret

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

        private HIGHEST_LINE, 2

; Read and tokenise a line of text.
read_text_line:
        call read_source_line
        ret c
        ret z
        ld hl,SOURCE_LINE
        call skip_to_line
        cp CR
        jr z,read_text_line
        call is_digit
        if LOADS_ANY_TEXT
        call number_text_line
        ret c
        jr z,read_text_line
        else
        ccf
        call nc,parse_line_number
        ret c
        endif
        push de
        call build_line
        pop de
        jp c,refuse_long_line
        call first_line
        ld a,(hl)
        cp END_MARKER
        jr z,_highest
        ld hl,(HIGHEST_LINE)
        or a
        sbc hl,de
        jr c,_highest
        ld a,OUT_OF_ORDER
        or a
        ret
_highest:
        ld (HIGHEST_LINE),de
        jr line_in_order

; Read the characters of one line into SOURCE_LINE, and end them with CR.
; Out:  carry if the file is not text; else Z if it had ended
read_source_line:
        call program_channel
        ld hl,SOURCE_LINE
        call get_text_byte
        jr c,_ended
_character:
        cp ' '
        jr c,_control
_store:
        ld (hl),a
        inc hl
        ld a,h
        cp SOURCE_END / 256
        jr z,_too_long
        call get_text_byte
        jr nc,_character
        jr _end_of_line
_control:
        cp 1
        ret c
        cp LF
        jr z,_end_of_line
        cp CR
        jr nz,_store
_end_of_line:
        ld (hl),CR
        or 1
        ret
_ended:
        xor a
        ret
_too_long:
        ld hl,SOURCE_LINE
        call skip_to_line
        call parse_line_number
        jp refuse_long_line

        if LOADS_ANY_TEXT
        include "editor/untidy_text.asm"
        else
skip_to_line:
        jp skip_blanks
get_text_byte:
        jp os_get_byte
        endif
