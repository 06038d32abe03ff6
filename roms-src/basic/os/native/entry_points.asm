; Acorn's system calls, at their usual addresses in the top page of RAM. As on
; Acorn's Z80 second processor, L stands for the 6502's X and H for its Y.

ENTRY_POINTS    equ $FFCE

install_entry_points:
        ld hl,entry_point_code
        ld de,ENTRY_POINTS
        ld bc,entry_points_end - entry_point_code
        ldir
        ret

entry_point_code:
        jp osfind                       ; $FFCE
        jp error_sorry                  ; $FFD1 OSGBPB
        jp osbput                       ; $FFD4
        jp osbget                       ; $FFD7
        jp error_sorry                  ; $FFDA OSARGS
        jp error_sorry                  ; $FFDD OSFILE
        jp os_read_key                  ; $FFE0 OSRDCH
        cp CR                           ; $FFE3 OSASCI
        jr nz,oswrch_entry
        ld a,LF                         ; $FFE7 OSNEWL
        call oswrch
        ld a,CR
oswrch_entry:
        jp oswrch                       ; $FFEE
        jp osword                       ; $FFF1
        jp osbyte                       ; $FFF4
        jp oscli                        ; $FFF7
entry_points_end:
        assert ENTRY_POINTS + oswrch_entry - entry_point_code = $FFEE

; Write the character in A. Keeps all registers.
oswrch:
        push af
        call os_write_char
        pop af
        ret

; Open the file named at HL: A = $40 to read, $80 to create, $C0 to update.
; With A = 0, close channel H instead.
; Out:  A = the channel, or 0
osfind:
        rlca
        rlca
        and 3
        jr z,_close
        dec a
        jp os_open
_close:
        push bc
        ld c,h
        call close_channel
        pop bc
        ret

; Write A to channel H.
osbput:
        push af
        push bc
        ld c,h
        call os_put_byte
        pop bc
        pop af
        ret

; Read A from channel H; carry at the end.
osbget:
        push bc
        ld c,h
        call os_get_byte
        pop bc
        ret

; Obey the CR-ended star command at HL. Keeps BC, DE and HL.
oscli:
        push bc
        push de
        push hl
        call obey_star_text
        pop hl
        pop de
        pop bc
        ret

; Do one of a table of numbered jobs for machine code, which expects A, BC and DE
; to be kept. A job gets HL and no carry, and an unknown one does nothing.
; In:   A = the job's number, DE = the table; the caller's DE is on the stack
do_job_for_caller:
        push bc
        push af
        call _find_and_do
        pop bc
        ld a,b
        pop bc
        pop de
        ret
_find_and_do:
        ld b,a
_entry:
        ld a,(de)
        cp NO_MORE_JOBS
        ret z
        cp b
        inc de
        ld a,(de)
        inc de
        ld c,a
        ld a,(de)
        inc de
        jr nz,_entry
        ld b,a
        push bc
        ret

; An entry of such a table.
job     macro number, routine
        db number
        dw routine
        endm

NO_MORE_JOBS    equ 255
