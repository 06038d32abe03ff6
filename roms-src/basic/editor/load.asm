; LOAD and CHAIN. A file is read twice: a trial finds its format and proves
; that all of it is sound and fits, and only then is the old program given up.

        private PROGRAM_CHANNEL, 1
        private LOAD_IS_TRIAL, 1
        private TRIAL_END, 2    ; where the end marker would be by now
        private LOAD_LINE, 2    ; the latest line read, for reports

; CHAIN name
statement_chain:
        call evaluate_name
        call load_program
        jp run_program

; LOAD name
command_load:
        call evaluate_name
        call end_of_command
        call load_program
        jp prompt

; Replace the program with a file's, or raise an error and change nothing. The
; new program may reach into the stack, so only the return address is kept.
; In:   STRING_ACCUMULATOR = the file's name, ended by CR
load_program:
        ld hl,STRING_ACCUMULATOR
        call os_open_program
        ld (PROGRAM_CHANNEL),a
        ld a,1
        ld (LOAD_IS_TRIAL),a
        ld ix,read_own_line
        call read_program
        if LOADS_ANY_TEXT
        jr nc,_proved
        ld ix,read_acorn_line
        call read_program
        endif
        jr nc,_proved
        ld ix,read_text_line
        call first_line         ; with no program to lose, tokenise only once
        ld a,(hl)
        cp END_MARKER
        call nz,read_or_refuse
_proved:
        if STACK_RESERVE
        pop hl
        ld sp,(STACK_BASE)
        push hl
        endif
        xor a
        ld (LOAD_IS_TRIAL),a
        call new_program
        call read_or_refuse
        call close_program
        jp clear_variables

read_or_refuse:
        call read_program
        ret nc
        call abandon_load
        jp error_bad_program

; Read the whole file with the reader at IX, which builds one line after
; another in NEW_LINE.
; Out:  carry if the file is not in the reader's format
read_program:
        call first_line
        ld (TRIAL_END),hl
        ld hl,0
        ld (LOAD_LINE),hl
        ld d,h
        ld e,l
        call program_channel
        call os_set_pointer
        if LOADS_ANY_TEXT
        call start_text
        endif
_line:
        call _read_line
        ret c
        ret z
        push af
        ld hl,NEW_LINE
        call line_number
        ld (LOAD_LINE),de
        call line_length
        ld hl,(TRIAL_END)
        add hl,de
        ld (TRIAL_END),hl
        call check_program_room
        jr c,_no_room
        pop bc
        ld a,(LOAD_IS_TRIAL)
        or a
        jr nz,_line
        dec b
        push af
        call z,append_line
        pop af
        call nz,store_line
        jr _line
_read_line:
        jp (ix)
_no_room:
        call abandon_load
        jp error_no_room

; Refuse a line of text that is too long, and say which.
; In:   DE = its number
refuse_long_line:
        ld (LOAD_LINE),de
        push de
        call abandon_load
        ld hl,_message
        ld de,STRING_ACCUMULATOR
        ld bc,_end_of_message - _message
        ldir
        ld (EDIT_CURSOR),de
        pop de
        ld ix,add_to_edit
        call write_number
        xor a
        call add_to_edit
        ld hl,STRING_ACCUMULATOR
        ld a,19
        jp raise_error
_message:
        db "Too long: line "
_end_of_message:

; Leave no part of a file that cannot be loaded.
abandon_load:
        ld a,(LOAD_IS_TRIAL)
        or a
        push af
        call z,new_program
        pop af
        call z,clear_variables
        call forget_sites
close_program:
        call program_channel
        jp os_close

; Out:  C = the channel of the file being loaded or saved
; Uses: A
program_channel:
        ld a,(PROGRAM_CHANNEL)
        ld c,a
        ret
