; How Acorn's interpreters treat a typed line.

MAX_TYPED_LENGTH    equ 238
FIRST_WORD_LETTER   equ 'A'
AT_LINE_START       equ (1 shl AT_STATEMENT) + (1 shl AT_LINE_NUMBERS)
STACK_RESERVE       equ 0       ; the processor's stack is not under HIMEM

; Tokenise a line that is to be obeyed at once.
; In:   HL = text
; Out:  IY = statements to run, with carry; or a command's token in A and IY
;       at its arguments
; Uses: AF, BC, DE, HL
tokenise_command:
        ld bc,256 * (MAX_TYPED_LENGTH + 1) + (1 shl AT_STATEMENT)
        ld de,SCRATCH
        call tokenise
        jp c,error_line_too_long
        ld c,e                  ; back to where it was typed
        ld hl,SCRATCH
        ld de,COMMAND_BUFFER
        push de
        pop iy
        call copy_text
        call forget_sites
        restart skip_spaces
        cp TOKEN_AUTO
        ret c
        cp TOKEN_SAVE + 1 + BASIC_IV
        ccf
        ret c
        inc iy
        ret

; Drop the spaces that are not stored with a line. BASIC II keeps them all.
; BASIC IV drops those at the end, and those at the start if LISTO would add
; its own.
; In:   HL = the text after the line number
; Out:  HL = the text to store
; Uses: AF, BC
trim_line:
        if BASIC_IV
        ld a,(LIST_OPTIONS)
        or a
        call nz,skip_blanks
        ld a,(hl)
        cp CR
        ret z
        push hl
        inc hl                          ; a line of spaces keeps one
_last_so_far:
        ld b,h
        ld c,l
_next:
        ld a,(hl)
        inc hl
        cp ' '
        jr z,_next
        cp CR
        jr nz,_last_so_far
        ld (bc),a
        pop hl
        endif
        ret

; Z and IY past it if the next thing separates a command's two numbers.
; Uses: AF
accept_separator:
        jp accept_comma

; Read DELETE's range, which must have both ends.
; Out:  HL = first line, DE = last
read_lines_to_delete:
        call read_argument
        jr nc,error_line_number
        restart accept_comma
        jr nz,error_line_number
        call read_second_argument
        jr nc,error_line_number

; Insist that a command has no more arguments.
; Uses: AF
expect_no_more:
        restart at_statement_end
        ret z
error_line_number:
        jp error_syntax

end_of_command macro
        call expect_no_more
        endm

; Show AUTO's line number, HL.
show_auto_number:
        ld a,LINE_NUMBER_WIDTH
        call print_decimal
        if BASIC_IV = 0
        ld a,' '
        call print_char
        endif

; AUTO stops without a word when the numbers run out.
out_of_line_numbers:
        ret

; In:   HL = a line, or the end marker
; Out:  DE = its number; Z at the end marker
; Uses: AF
line_number:
        ld d,(hl)
        inc hl
        ld e,(hl)
        dec hl
        ld a,d
        inc a
        ret

; Give the line at HL the number DE.
; Out:  no carry
; Uses: AF
set_line_number:
        ld (hl),d
        inc hl
        ld (hl),e
        dec hl
        or a
        ret
