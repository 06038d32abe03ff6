; The television frame, which the CPU makes: vertical sync, a margin, 192 lines
; of picture and another margin.
;
; To show a scan line, the CPU jumps into the display file's echo above $8000.
; The hardware turns each cell into pixels and a NOP, the row's NEWLINE is a
; HALT, and R runs out at the end of the line to cause an interrupt.
;
; In SLOW the margins are counted by NMIs while the program runs, and IX says
; what follows the margin. In FAST there is a frame only when wait_for_key asks.

ROW_REFRESH     equ $DD         ; R runs out after 32 cells and a HALT
PICTURE_REFRESH equ $F5         ; R for a first scan line, which is short
MARGIN_REFRESH  equ $FC
MARGIN_50HZ     equ 55
MARGIN_60HZ     equ 31
FRAME_DELAY     equ 5
HOOK_DELAY      equ 8
SYNC_DELAY      equ 35          ; stretches the vertical sync to six lines

; Go back to the speed that the program chose.
; Uses: AF
        entry $0207
restore_speed:
        ld a,(CDFLAG)
        add a,a
        jp p,fast_for_now
        ret c
        set SLOW_NOW,(iy+IY_CDFLAG)
        jp start_frame

; In SLOW: make the vertical sync, and return as the top margin starts.
; Uses: nothing
        entry $0220
start_frame:
        push af
        push bc
        push de
        push hl
        jp delayed_frame

; Keep the picture up until a key is ready or FRAMES is zero.
        fixed $0229
wait_for_key:
        bit SLOW_NOW,(iy+IY_CDFLAG)
        call z,frame
        ld hl,(FRAMES)
        ld a,h
        or l
        ret z
        bit KEY_READY,(iy+IY_CDFLAG)
        jr z,wait_for_key
        ret

; The bottom margin is over. FAST makes one frame at a time. In SLOW the delay
; sets where in its line the vertical sync ends, and so which of a cell's eight
; scan lines comes first.
        after $0F46
end_of_frame:
        ld b,FRAME_DELAY
        bit SLOW_NOW,(iy+IY_CDFLAG)
        jr nz,frame_after_delay
        ret

; High-resolution drivers count on the time that start_frame takes.
delayed_frame:
        ld b,HOOK_DELAY
frame_after_delay:
        djnz frame_after_delay

; Make the vertical sync, which lasts from the keyboard scan to the next OUT.
; A key is ready once two scans agree on it.
frame:
        call scan_keyboard
        ld de,(LAST_K)
        ld (LAST_K),hl
        res KEY_READY,(iy+IY_CDFLAG)
        ld a,l
        xor $FF
        jr nz,_key_down
        srl (iy+IY_DB_ST)
        jr _count
_key_down:
        sbc hl,de
        ld a,(DB_ST)
        or h
        or l
        jr nz,_count
        set KEY_READY,(iy+IY_CDFLAG)
_count:
        ld hl,(FRAMES)
        ld a,h
        dec hl
        xor h                   ; bit 15 stays as it was
        and $80
        xor h
        ld h,a
        ld (FRAMES),hl
        ld b,SYNC_DELAY
_delay:
        djnz _delay
        out (SYNC_OFF),a
        ld hl,(D_FILE)
        set 7,h
        ld ix,picture
        jp margin

; Show the display file. Its first byte, a NEWLINE, serves as a row one scan
; line high, during which the interrupts get into step.
; In:   HL = D_FILE + $8000
        entry $0281
picture:
        ld bc,256 * (ROWS + 1) + 1
        ld a,i                  ; nine T-states, to fall in step with the NMIs
        ld a,PICTURE_REFRESH
        call show_rows
        dec hl
        call start_margin
        jp end_of_frame

; Start a margin, after which the caller continues. In SLOW the interrupted
; program runs meanwhile.
; In:   HL = the echo of a NEWLINE, if in FAST
        fixed $0292
start_margin:
        pop ix
margin:
        ld c,(iy+IY_MARGIN)
        bit SLOW_NOW,(iy+IY_CDFLAG)
        fixed $029B             ; drivers with margins of their own come in here,
        jr z,blank_lines
        ld a,c
        fixed $029E             ; or here
        dec a                   ; the NMI routine waits out the last line itself
        neg
        ex af,af'
        out (NMI_ON),a
        fixed $02A4
resume_program:
        pop hl
        pop de
        pop bc
        pop af
        ret

; The margin in FAST: an empty row that is C scan lines high.
blank_lines:
        ld b,1
        ld a,MARGIN_REFRESH
        call show_rows
        dec hl
        jp (ix)

; Show B rows from HL, the first of them C scan lines high.
; In:   A = R for the first scan line
; Out:  HL = just past the last row
        fixed $02B5
show_rows:
        ld r,a
        ld a,ROW_REFRESH
        ei
        jp (hl)

; Read the whole keyboard, and set MARGIN for the mains frequency.
; Out:  L = a zero bit for each half-row with a key down, other than SHIFT;
;       H = a zero in bit 0 for SHIFT, and in bits 1-5 for each column
; Uses: AF, BC
        fixed $02BB
scan_keyboard:
        ld bc,$FE00 + KEYBOARD
        ld h,$FF
        in a,(c)
        or 1                    ; leave SHIFT until the end
_half_row:
        or $E0
        cp $FF
        ccf
        rr l
        and h
        ld h,a
        rlc b
        in a,(c)
        jr c,_half_row
        rra                     ; the first half-row has come round again
        rl h
        and $20
        ld a,MARGIN_50HZ
        jr nz,_set_margin
        ld a,MARGIN_60HZ
_set_margin:
        ld (MARGIN),a
        ret

; Stop the picture, without changing the speed that the program chose.
; Uses: F
        entry $02E7
fast_for_now:
        bit SLOW_NOW,(iy+IY_CDFLAG)
        ret z
        halt                    ; so that no NMI can start a frame during the OUT
        out (NMI_OFF),a
        res SLOW_NOW,(iy+IY_CDFLAG)
        ret

; Uses: F
        entry $0F23
fast:
        res SLOW_WANTED,(iy+IY_CDFLAG)
        jp fast_for_now

; Uses: AF
        fixed $0F2B
slow:
        set SLOW_WANTED,(iy+IY_CDFLAG)
        jp restore_speed
