; LOAD and CHAIN. A file is read twice: a trial finds its format and proves
; that all of it is sound and fits, and only then is the old program given up.

        private PROGRAM_CHANNEL, 1      ; loaded with the byte after it, into C
        private LOAD_IS_TRIAL, 1
        private TRIAL_TOP, 2    ; what TOP would be by now
        private LOAD_LINE, 2    ; the latest line read, for reports

; CHAIN name
statement_chain:
        call evaluate_name
        call load_program
        jp run_program

; LOAD name
command_load:
        call evaluate_name
        end_of_command
        call load_program
        jp prompt

; Replace the program with a file's, or raise an error and change nothing. The
; new program may reach into the stack, so only the return address is kept.
; In:   STRING_ACCUMULATOR = the file's name, ended by CR
load_program:
        ld hl,STRING_ACCUMULATOR
        call os_open_program
        ld (PROGRAM_CHANNEL),a
        ld (LOAD_IS_TRIAL),a    ; no channel is 0
        ld ix,read_own_line
        call read_program
        if LOADS_ANY_TEXT
        jr nc,_proved
        ld ix,read_acorn_line
        call read_program
        endif
        jr nc,_proved
        ld ix,read_text_line
        call is_program_empty   ; with no program to lose, tokenise only once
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
        load_appended_data
finish_load:
        call clear_variables
close_program:
        ld bc,(PROGRAM_CHANNEL)
        jp os_close

; Leave no part of a file that cannot be loaded.
abandon_load:
        ld a,(LOAD_IS_TRIAL)
        or a
        jr nz,_only_a_trial
        call new_program
        jr finish_load
_only_a_trial:
        call forget_sites
        jr close_program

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
        ld l,FIRST_LINE_OFFSET + END_MARKER_SIZE
        ld (TRIAL_TOP),hl
        ld hl,0
        ld d,h
        ld e,l
        if LOADS_ANY_TEXT
        call start_text
        endif
        ld bc,(PROGRAM_CHANNEL)
        call os_set_pointer
_line:
        ld bc,(PROGRAM_CHANNEL)
        call run_routine_at_ix
        ret c
        ret z
        ld hl,NEW_LINE
        call line_number
        ld (LOAD_LINE),de
        fetch_line_length
        ld b,0
        ld hl,(TRIAL_TOP)
        add hl,bc
        ld (TRIAL_TOP),hl
        call check_program_room
        jr c,_no_room
        ld a,(LOAD_IS_TRIAL)
        or a
        if LOADS_ANY_TEXT
        call z,place_line
        else
        call z,append_line
        endif
        jr _line
_no_room:
        call abandon_load
        jp error_no_room

; Refuse a line of text that is too long, and say which.
; In:   DE = its number
refuse_long_line:
        ld (LOAD_LINE),de
        call abandon_load
        ld hl,_message
        ld de,STRING_ACCUMULATOR
        push de
        ld bc,_end_of_message - _message
        ldir
        ld (EDIT_CURSOR),de
        ld de,(LOAD_LINE)
        ld ix,add_to_edit
        call write_number
        xor a
        call add_to_edit
        pop hl
        ld a,19
        jp raise_error
_message:
        db "Line too long: "
_end_of_message:
