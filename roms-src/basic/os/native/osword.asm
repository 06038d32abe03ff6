; OSWORD: the jobs that make sense on this machine. Others do nothing.

; In:   A = the job, HL = its block of parameters
osword:
        out (HOST_OSWORD),a             ; the clock, POINT and the shapes of characters
        push de
        ld de,_jobs
        jp do_job_for_caller
_jobs:
        job 0, osword_read_line
        job 7, osword_sound
        job 14, osword_read_date
        db NO_MORE_JOBS

; The block is a buffer's address and the most characters.
; Out:  H = the line's length; carry for Escape
osword_read_line:
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld b,(hl)
        ex de,hl
        call os_read_line
        ret c
        ld bc,0
        ld a,CR
        cpir
        ld a,c
        cpl
        ld h,a
        or a
        ret

; The block is SOUND's four words.
osword_sound:
        push hl
        ld a,SCREEN_SOUND
        call ask_patiently
        pop hl
        jr nz,osword_sound
        ret

; If the block begins with 0, it gets the text of TIME$ and a CR.
osword_read_date:
        ld a,(hl)
        or a
        ret nz
        call read_date
        push hl
        ld c,a
        ld b,0
        add hl,bc
        ld (hl),CR
        pop hl
        ret
