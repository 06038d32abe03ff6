; Starting and ending: what the host wants run, and how it went.

; The interpreter is ready. Show the prompt, or run the host's program.
os_start:
        call install_entry_points
        out (HOST_STARTUP),a
        cp STARTUP_BANNER
        jp c,prompt
        jr z,_banner
        ld hl,_as_typed
        ld de,INPUT_BUFFER
        ld bc,_how_to_leave - _as_typed
        ldir
        call load_program               ; the host knows which, and ignores the name
        jp run_program
_banner:
        call star_help
        ld hl,_how_to_leave
        call print_text
        call print_newline
        jp prompt
_as_typed:
        if IS_ACORN
        db TOKEN_RUN, CR
        else
        db "RUN", CR
        endif
_how_to_leave:
        db "Escape interrupts. Ctrl-D leaves.", 0

os_program_started:
        out (HOST_PROGRAM_STARTED),a
        ret

; In:   A = the error's number
os_error_untrapped:
        out (HOST_ERROR_UNTRAPPED),a
        ret

os_program_ended:
        out (HOST_PROGRAM_ENDED),a
        ret

; In:   A = the exit status
os_quit:
        out (HOST_QUIT),a
        jp return_to_prompt             ; reached only by restoring a dump made on leaving
