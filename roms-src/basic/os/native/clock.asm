; TIME, TIME$ and the seed of RND, from the host.

; Out:  DE:HL = centiseconds
os_get_time:
        out (HOST_GET_TIME),a
        ret

; In:   DE:HL = centiseconds
os_set_time:
        out (HOST_SET_TIME),a
        ret

; Out:  DE:HL = a seed, or 0 if the run must be repeatable
os_random_seed:
        out (HOST_RANDOM_SEED),a
        ret

; TIME$
function_time_string:
        inc iy
        ld hl,STRING_ACCUMULATOR
        call read_date
        ld e,a
        jp return_accumulator

; In:   HL = a buffer
; Out:  A = the length of the text that is put there
read_date:
        out (HOST_GET_DATE),a
        if IS_ACORN
        push ix                         ; a Master writes "Sat,01 Jan 2000.00:00:00"
        push hl
        pop ix
        ld (ix+3),','
        ld (ix+15),'.'
        pop ix
        endif
        ret

; TIME$ = date, time or both
statement_set_time_string:
        inc iy
        call expect_equals
        call evaluate_name
        ld hl,STRING_ACCUMULATOR
        out (HOST_SET_DATE),a
        jp nc,end_statement
        fail 253, "Bad date"
