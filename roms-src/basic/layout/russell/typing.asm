; How Russell's interpreter treats a typed line.

MAX_TYPED_LENGTH    equ 255
FIRST_WORD_LETTER   equ '@'
AT_LINE_START       equ 1 shl AT_STATEMENT      ; the tokeniser's state after a line's number
STACK_RESERVE       equ HEAP_MARGIN ; kept clear of the program, so that it can be saved

; Tokenise a line that is to be obeyed at once.
; In:   HL = text
; Out:  IY = statements to run, with carry; or a command's token in A and IY
;       at its arguments
; Uses: AF, BC, DE, HL
tokenise_command:
        ld a,(hl)
        cp 'A'
        ex de,hl
        ld hl,command_words
        call nc,find_keyword
        ex de,hl
        push af
        ld bc,1 shl AT_STATEMENT
        ld de,COMMAND_BUFFER
        push de
        pop iy
        call tokenise
        jp c,error_line_too_long
        call forget_sites
        pop af
        ret

; Drop the spaces that are not stored with a line.
; In:   HL = the text after the line number
; Out:  HL = the text to store
; Uses: AF
trim_line:
        jp skip_blanks

; Z and IY past it if the next thing separates a command's two numbers.
; Uses: AF
accept_separator:
        restart accept_comma
        ret z
        cp '-'
        ret nz
        inc iy
        ret

; Whatever follows a command's arguments is ignored.
end_of_command macro
        ds 0
        endm

; Read DELETE's range, which is empty unless it has a last line.
; Out:  HL = first line, DE = last
read_lines_to_delete:
        ld de,0
        call read_range
        ld a,d
        or e
        ret nz
        ld l,1
        ret

; Show AUTO's line number, HL.
show_auto_number:
        ld a,'>'
        call print_char
        ld a,LINE_NUMBER_WIDTH
        call print_decimal
        ld a,' '
        jp print_char

error_line_number   equ error_too_big
out_of_line_numbers equ error_too_big

; In:   HL = a line, or the end marker
; Out:  DE = its number; Z at the end marker
; Uses: AF
line_number:
        ld a,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        jr back_to_line_start

; Give the line at HL the number DE.
; Out:  no carry
; Uses: AF
set_line_number:
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
back_to_line_start:
        dec hl
        dec hl
        or a
        ret
