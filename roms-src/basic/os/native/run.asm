; Starting and ending: what the host wants run, and how it went.

; The interpreter is ready. Show the prompt, or run the host's program.
os_start:
        call install_entry_points
        out (HOST_STARTUP),a
        cp STARTUP_BANNER
        jr z,_banner
        jp c,prompt
        ld hl,_as_typed
        ld de,INPUT_BUFFER
        ld bc,os_program_started - _as_typed
        ldir
        call load_program               ; the host knows which, and ignores the name
        jp run_program
_banner:
        call star_help
        jp prompt
_as_typed:
        if IS_ACORN
        db TOKEN_RUN, CR
        else
        db "RUN", CR
        endif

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
