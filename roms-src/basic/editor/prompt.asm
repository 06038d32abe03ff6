; The prompt: read a line, then store it, obey it as a command or run it.

        private FIRST_BYTE_BEFORE_NEW, 1

; Everything comes back here, with an empty stack.
prompt:
        ld hl,0
        ld (AUTO_LINE),hl
        call show_prompt
        call read_typed_line
line_typed:
        call skip_blanks
        call is_digit
        jr nc,_unnumbered
        call parse_line_number
        jp c,error_line_number
        if MIN_LINE_NUMBER
        ld a,d
        or e
        jr z,_immediate
        endif
        call edit_line
        jr prompt

_unnumbered:
        ld hl,INPUT_BUFFER
_immediate:
        call tokenise_command
        jp c,run_immediate
        ld hl,prompt
        push hl
        ld hl,command_handlers - 2 * TOKEN_AUTO

; Jump to the Ath address in the table at HL.
; Uses: F, DE, HL
jump_by_index:
        ld e,a
        ld d,0
        add hl,de
        add hl,de
        ld e,(hl)
        inc hl
        ld d,(hl)
        push de
        ret

command_handlers:
        dw command_auto, command_delete, command_load, command_list
        dw command_new, command_old, command_renumber, command_save
        dw command_edit

show_prompt:
        ld hl,COMMAND_BUFFER
        ld (CURRENT_STATEMENT),hl
        ld a,'>'
        jp print_char

; Read a line. Its echo ends with a new line, which COUNT has not seen.
; Out:  HL = INPUT_BUFFER
read_typed_line:
        ld ix,os_read_line

; The same, by way of the routine at IX.
read_line_by:
        ld hl,INPUT_BUFFER
        ld b,MAX_TYPED_LENGTH
        call run_routine_at_ix
        jp c,error_escape
        xor a
        ld (PRINT_COUNT),a
        ret

; Step HL over spaces and tabs.
; Out:  A = the next character
skip_blanks:
        dec hl
_next:
        inc hl
        ld a,(hl)
        cp ' '
        jr z,_next
        cp ASCII_TAB
        jr z,_next
        ret

ASCII_TAB       equ 9

error_line_too_long:
        fail 19, "Line too long"

; Store a typed line, or delete the line if there is no text.
; In:   HL = the text after the number; DE = the number
edit_line:
        push de
        call build_line
        jr c,error_line_too_long
        call find_top
        call end_program_here   ; NEW leaves only the marker's first byte
        pop de
        ld a,(NEW_LINE_TEXT)
        cp CR
        ld h,d
        ld l,e
        jr z,delete_lines
        call store_line
        jr lines_changed

; DELETE n | a,b | ,b
command_delete:
        call read_lines_to_delete
        push hl
        call find_top
        pop hl

; Delete the lines numbered from HL to DE.
delete_lines:
        ex de,hl
        push hl
        call find_line
        pop bc
        push hl
_in_range:
        call line_up_to
        jr c,_past_range
        push bc
        call line_after
        pop bc
        jr _in_range
_past_range:
        pop de
        call move_tail
lines_changed:
        jp clear_variables

; In:   HL = a line, or the end marker; BC = a line number
; Out:  DE = the line's number; carry at the end marker or a line after BC
; Uses: AF
line_up_to:
        call line_number
        scf
        ret z
        ld a,c
        sub e
        ld a,b
        sbc a,d
        ret

; AUTO [start][,step]
command_auto:
        call read_numbering
        ld a,d
        or a
        jr nz,error_silly
        ld a,e
        ld (AUTO_STEP),a
_line:
        push hl
        ld a,(AUTO_STEP)
        ld e,a
        ld d,0
        call step_line_number
        ld (AUTO_LINE),hl       ; already the next number, while this line is typed
        pop hl
        push af
        push hl
        call show_auto_number
        call read_typed_line
        pop de
        ld a,(hl)
        cp CR
        call nz,edit_line
        ld hl,(AUTO_LINE)
        pop af
        jr nc,_line
        jp out_of_line_numbers

; Read the [start][,step] of AUTO and RENUMBER.
; Out:  HL = start, DE = step
read_numbering:
        ld hl,10
        ld d,h
        ld e,l
        call read_argument
        call accept_separator
        call z,read_second_argument
        end_of_command
        if MIN_LINE_NUMBER
        ld a,h
        or l
        jr nz,_check_step
        ld l,10
        endif
_check_step:
        ld a,d
        or e
        ret nz
error_silly:
        fail 0, "Silly"

; Read a range of lines: n, or a,b with either number left out.
; In:   DE = the last line, if that is left out
; Out:  HL = first line, DE = last
; Uses: AF
read_range:
        ld hl,0
        call read_argument
        push af
        call accept_separator
        jr z,_two_ends
        pop af
        ret nc
        ld d,h
        ld e,l
        ret
_two_ends:
        pop af
read_second_argument:
        ex de,hl
        call read_argument
        ex de,hl
        ret

; Read a line number if there is one, spelt out or encoded.
; Out:  carry and HL = the number; otherwise HL is kept
; Uses: AF
read_argument:
        restart skip_spaces
        push de
        if IS_ACORN
        xor TOKEN_LINE_NUMBER
        jr nz,_done
        inc iy
        call decode_line_number
        else
        call is_digit
        jr nc,_done
        push iy
        pop hl
        call parse_line_number
        jp c,error_line_number
        push hl
        pop iy
        endif
        ex de,hl
        scf
_done:
        pop de
        ret

; NEW changes one byte, so that OLD can change it back.
command_new:
        end_of_command
        call is_program_empty
        jr z,_empty
        ld (FIRST_BYTE_BEFORE_NEW),a
_empty:
        ld (hl),END_MARKER
        if FIRST_LINE_OFFSET
        dec hl
        ld (hl),CR
        endif
program_changed:
        call find_top
        jp clear_variables

; OLD also adopts a program that was put at PAGE by other means.
command_old:
        end_of_command
        call is_program_empty
        jr nz,program_changed
        ld a,(FIRST_BYTE_BEFORE_NEW)
        ld (hl),a
        push hl
        call check_program
        pop hl
        jr nc,program_changed
        ld (hl),END_MARKER
        jp error_bad_program

; EDIT n offers the line for editing, as if it had just been typed. A range
; of lines comes as one, to be joined up.
command_edit:
        restart skip_spaces
        cp CR
        jp z,error_no_line_number
        call read_lines_to_list
        call line_up_to
        ret c
        ld de,INPUT_BUFFER
        ld (EDIT_CURSOR),de
        ld ix,add_to_edit
_line:
        call write_line
        call line_up_to
        jr nc,_line
        ld hl,(EDIT_CURSOR)
        ld (hl),CR
        pop hl
        call show_prompt
        ld ix,os_edit_line
        call read_line_by
        jp line_typed

        private EDIT_CURSOR, 2

; A writer that fills INPUT_BUFFER.
add_to_edit:
        push hl
        ld hl,(EDIT_CURSOR)
        ld (hl),a
        ld a,l
        cp MAX_TYPED_LENGTH
        jp z,error_line_too_long
        inc hl
        ld (EDIT_CURSOR),hl
        pop hl
        ret

        assert (INPUT_BUFFER and $FF) = 0
