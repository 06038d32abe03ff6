; How Russell's interpreter treats a typed line.

MAX_TYPED_LENGTH    equ 255
FIRST_WORD_LETTER   equ '@'
STACK_RESERVE       equ 256     ; kept clear of the program, under HIMEM

; Tokenise a line that is to be obeyed at once.
; In:   HL = text
; Out:  IY = statements to run, with carry; or a command's token in A and IY
;       at its arguments
; Uses: AF, BC, DE, HL
tokenise_command:
        ex de,hl
        ld hl,command_words
        call find_keyword
        ex de,hl
        push af
        ld c,1 shl AT_STATEMENT
        jr c,_tokenise
        ld c,MID_STATEMENT
_tokenise:
        call tokenise_typed_text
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
        call accept_comma
        ret z
        call skip_spaces
        cp '-'
        ret nz
        inc iy

; Whatever follows a command's arguments is ignored.
end_of_command:
        ret

; Read DELETE's range, which is empty unless it has a last line.
; Out:  HL = first line, DE = last
read_lines_to_delete:
        ld de,0
        call read_range
        ld a,d
        or e
        ret nz
        inc l
        ret

; Show AUTO's line number, HL.
show_auto_number:
        ld a,'>'
        call print_char
        ld a,LINE_NUMBER_WIDTH
        call print_decimal
        ld a,' '
        jp print_char

error_line_number:
out_of_line_numbers:
        jp error_too_big
