; Starting and stopping: the interpreter, a program, a typed command.

; In:   DE = HIMEM
basic_start:
        exx
        ld hl,PRIVATE_BASE
        ld de,PRIVATE_BASE + 1
        ld bc,PRIVATE_SIZE - 1
        ld (hl),0
        ldir
        clear_workspace
        exx
        ld (STACK_BASE),de
        ex de,hl
        ld sp,hl
        call reset_stack
        ld a,high DEFAULT_PAGE
        ld (PROGRAM_PAGE),a
        ld hl,$090A                     ; nine figures in a field of ten
        ld (STATIC_VARIABLES),hl
        call start_workspace
        ld hl,no_error
        call note_error
        call leave_assembler
        call cancel_handler
        call random_start
        call new_program
        call clear_variables
        jp os_start

no_error:
        db 0, "lomem", 0

statement_run:
        check_end
        restart at_statement_end
        jp nz,statement_chain
run_program:
        call reset_stack
        call os_program_started
        call clear_variables
        call cancel_handler
        call first_line
        ex de,hl
        jp goto_line

; Run the tokenised command at IY as a program of one line.
run_immediate:
        call reset_stack
        start_typed_statements
        push iy
        call find_line_end
        ld (iy+1),END_MARKER
        pop iy
        jp continue_line

; In:   IY at the end marker, of the program or of a typed command
run_off_the_end:
        if ENDING_CLOSES_FILES
        ld a,iyh
        sub high COMMAND_BUFFER
        cp 2
        jr c,return_to_prompt
statement_end:
        call close_data_files
        endif
return_to_prompt:
        call reset_stack
        call cancel_handler
        call os_program_ended
        jp prompt

        if HAS_VERSION_5
statement_quit:
        ld l,0
        restart at_statement_end
        call nz,evaluate_integer
        ld a,l
        jp os_quit
        endif

function_time:
        if HAS_TIME_STRING
        ld a,(iy+0)
        cp '$'
        jp z,function_time_string
        endif
        call os_get_time
        ld bc,0
        ret

statement_set_time:
        if HAS_TIME_STRING
        ld a,(iy+0)
        cp '$'
        jp z,statement_set_time_string
        endif
        call assigned_integer
        call os_set_time
        jp end_statement

; Read `= expression` after a pseudo-variable.
assigned_integer:
        call expect_equals
        jp last_integer
