; OSBYTE and *FX: the jobs that make sense on this machine. Others do nothing.

; *FX a, x, y
; In:   HL = the arguments
star_fx:
        call read_star_byte
        jp nc,error_bad_command
        push af
        call read_star_byte
        ld c,a
        call read_star_byte
        ld h,a
        ld l,c
        pop af

; In:   A = the job, L = X, H = Y
; Out:  L = X, H = Y
osbyte:
        push de
        ld de,_jobs
        jp do_job_for_caller
_jobs:
        job 0, osbyte_system
        job 15, osbyte_flush_keys
        job 19, osbyte_wait_for_frame
        job 21, osbyte_flush_buffer
        job 124, osbyte_clear_escape
        job 126, osbyte_clear_escape
        job 127, osbyte_end_of_file
        job 128, osbyte_adval
        job 129, osbyte_inkey
        job 130, osbyte_high_address
        job 131, osbyte_lowest_page
        job 132, osbyte_highest_himem
        job 133, osbyte_highest_himem
        job 134, osbyte_cursor
        job 135, osbyte_character_and_mode
        job 138, osbyte_insert_key
        job 200, osbyte_disable_escape
        job 229, osbyte_disable_escape
        db NO_MORE_JOBS

; X = 1, as on a BBC Micro.
osbyte_system:
        ld l,1
        ret

; X = the buffer, of which 0 is the keyboard's.
osbyte_flush_buffer:
        ld a,l
        or a
        ret nz
osbyte_flush_keys:
        out (HOST_FLUSH_KEYS),a
        ret

osbyte_wait_for_frame:
        ld de,-1
        ld a,SCREEN_WAIT
        jp screen_call

; Gives X = 255 if Escape was pending.
osbyte_clear_escape:
        call device_escape
        jr carry_to_x

; X = a channel. Gives X = 255 at the end of its file.
osbyte_end_of_file:
        ld c,l
        call os_at_end
carry_to_x:
        sbc a,a
        ld l,a
        ret

; X = ADVAL's argument. Gives XY = its result.
osbyte_adval:
        ld a,l
        call extend_sign
        ld h,a
        ld a,SCREEN_ADVAL
        jp screen_call

; Out:  A, D and E = the sign of A
extend_sign:
        rla
        sbc a,a
        ld d,a
        ld e,a
        ret

; XY = INKEY's argument. Gives X = the key and Y = 0, or carry with Y = 255 if
; time ran out or Y = 27 for Escape.
osbyte_inkey:
        ld a,h
        call extend_sign
        call os_inkey
        jr c,_escape
        ld a,h
        rla
        ret
_escape:
        ld h,a
        ret

osbyte_high_address:
        ld hl,$FFFF
        ret

osbyte_lowest_page:
        ld hl,DEFAULT_PAGE
        ret

osbyte_highest_himem:
        ld hl,DEFAULT_HIMEM
        ret

; Gives X = POS and Y = VPOS.
osbyte_cursor:
        ld bc,SCREEN_VPOS * 256 + SCREEN_POS
        jr ask_screen_twice

; Gives X = the character at the cursor and Y = MODE.
osbyte_character_and_mode:
        ld bc,SCREEN_MODE * 256 + SCREEN_CHARACTER

; In:   B and C = two requests
; Out:  H and L = their answers
ask_screen_twice:
        ld a,b
        call screen_call
        ld b,l
        ld a,c
        call screen_call
        ld h,b
        ret

; X = 0 for the keyboard's buffer, Y = a key to put in it.
osbyte_insert_key:
        ld a,l
        or a
        ret nz
        ld a,h
        out (HOST_INSERT_KEY),a
        ret

; Bit 0 of X makes Escape an ordinary key; Y masks the old setting, which goes to X.
osbyte_disable_escape:
        ld a,(ESCAPE_DISABLED)
        ld c,a
        and h
        xor l
        and 1
        ld (ESCAPE_DISABLED),a
        ld l,c
        ret
