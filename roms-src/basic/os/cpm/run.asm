; Starting and ending.

; The interpreter is ready. Run the host's program, or the one that the command
; tail names; otherwise show the prompt.
os_start:
        call hook_startup
        ld hl,_any_name
        cp STARTUP_RUN
        jr z,_run
        ld hl,COMMAND_TAIL
        inc (hl)
        dec (hl)
        jr nz,_run
        cp STARTUP_BANNER
        call z,star_help
        jp prompt
_run:
        ld de,STRING_ACCUMULATOR
        ld c,(hl)
        inc hl
        call copy_text
        ld a,CR
        ld (de),a
        ld hl,_as_typed
        ld de,INPUT_BUFFER
        ld c,_any_name - _as_typed
        ldir
        call load_program
        jp run_program
_as_typed:
        db "RUN", CR
_any_name:
        db 1, "-"

os_program_ended:
        call save_data_files
        jp hook_program_ended

; In:   A = the exit status
os_quit:
        push af
        call save_data_files
        pop af
        call hook_quit
        jp return_to_prompt             ; reached only by restoring a dump made on leaving

; In:   HL = name
os_dump:
        call hook_dump

; Raise the error of a hook that has failed.
; In:   the sign flag if it has, and A = the error's number
check_hook:
        ret p
        ld hl,STRING_ACCUMULATOR
        push af
        call hook_error_text
        pop af
        jp raise_error
