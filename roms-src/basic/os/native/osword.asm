; OSWORD: the jobs that make sense on this machine. Others do nothing.

; In:   A = the job, HL = its block of parameters
osword:
        push de
        ld de,_jobs
        jp do_job_for_caller
_jobs:
        job 0, osword_read_line
        job 1, osword_read_clock
        job 2, osword_set_clock
        job 7, osword_sound
        job 9, osword_point
        job 10, osword_shape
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

; The block gets five bytes of centiseconds.
osword_read_clock:
        push hl
        call os_get_time
        ld b,h
        ld c,l
        pop hl
        push hl
        ld (hl),c
        inc hl
        ld (hl),b
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        ld (hl),0
        pop hl
        ret

osword_set_clock:
        push hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld h,b
        ld l,c
        call os_set_time
        pop hl
        ret

; The block is SOUND's four words.
osword_sound:
        push hl
        ld a,SCREEN_SOUND
        call ask_patiently
        pop hl
        jr nz,osword_sound
        ret

; The block is the words x and y, and gets POINT after them.
osword_point:
        push hl
        ld a,SCREEN_POINT
        call screen_call
        ld a,l
        pop de
        ld hl,4
        add hl,de
        ld (hl),a
        ex de,hl
        ret

; The block is a character, and gets its eight rows after it.
osword_shape:
        push hl
        ld a,SCREEN_SHAPE
        call screen_call
        pop hl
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
