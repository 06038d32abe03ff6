; SAVE and LOAD.
;
; A recording is silence, the name with bit 7 set in its last character, and
; memory from VERSN up to E_LINE. Each bit, highest first, is a burst of four
; pulses for 0 or nine for 1, and a gap. The output is the vertical sync.
;
; An emulator may step in at save_to_tape and load_from_tape, move the bytes
; itself and continue at restore_speed.

HALF_PULSE      equ 34          ; DJNZ passes in 150 microseconds, less overheads
GAP_HALVES      equ 9           ; half pulses in the gap after a bit
LEAD_IN         equ 130         ; times 256 half pulses: five seconds
QUIET_SAMPLES   equ 24          ; silent samples that end a burst
ONE_SAMPLES     equ 112         ; a burst with more samples than this is a 1

; Send the name at HL and then the program.
        entry $02FC
save_to_tape:
        ld d,LEAD_IN
_lead_in:
        ld c,0
        call stay_low
        dec d
        jr nz,_lead_in
_name:
        call send_byte
        bit 7,e
        jr z,_name
        ld hl,VERSN
_data:
        call send_byte
        call compare_with_end
        jr c,_data
        jp restore_speed

; Out:  carry if HL is below E_LINE
; Uses: F, DE
        after $0F23
compare_with_end:
        ld de,(E_LINE)
        or a
        sbc hl,de
        add hl,de
        ret

; Out:  E = the byte sent from HL; HL = the next
        after $0EA7
send_byte:
        ld e,(hl)
        inc hl
        ld d,8
_bit:
        ld a,4
        rlc e
        jr nc,_pulse
        ld a,9
_pulse:
        push af
        out (SYNC_OFF),a
        ld b,HALF_PULSE + 1
_high:
        djnz _high
        ld c,1
        call stay_low
        pop af
        dec a
        jr nz,_pulse
        ld c,GAP_HALVES
        call stay_low
        dec d
        jr nz,_bit
        ret

; Hold the output low for C half pulses, by watching BREAK.
; Uses: AF, BC
stay_low:
        call sample_tape
        ld b,HALF_PULSE - 3
_wait:
        djnz _wait
        dec c
        jr nz,stay_low
        ret

; Out:  bit 6 of A = the tape input
        after $0F23
sample_tape:
        ld a,BREAK_ROW
        in a,(KEYBOARD)
        rra
        ret c
        call restore_speed
        fail INTERRUPTED

; Load the program named at DE, or the first to come if bit 7 of D is set.
        entry $0347
load_from_tape:
        ld h,d
        ld l,e
_silence:
        ld bc,0
_listen:
        call sample_tape
        and $40
        jr nz,_silence
        inc bc
        bit 2,b                 ; 30 ms: far longer than the gap between bits
        jr z,_listen
_name:
        call receive_byte
        bit 7,d
        jr nz,_matches
        cp (hl)
        jr nz,load_from_tape
        inc hl
_matches:
        rla
        jr nc,_name
        ld hl,VERSN
        ld (iy+E_LINE + 1 - SYSTEM),$FF ; the true end arrives with the data
_data:
        call receive_byte
        ld (hl),a
        inc hl
        call compare_with_end
        jr c,_data
        res SLOW_NOW,(iy+IY_CDFLAG)
        jp restore_speed

; Out:  A = the next byte on the tape
; Uses: F, BC
        after $15CD
receive_byte:
        push de
        ld e,1                  ; this bit falls out when eight are in
_wait:
        call sample_tape
        and $40
        jr z,_wait
        ld c,0
_pulse:
        ld b,QUIET_SAMPLES
_sample:
        inc c
        call sample_tape
        and $40
        jr nz,_pulse
        djnz _sample
        ld a,ONE_SAMPLES - QUIET_SAMPLES
        cp c
        rl e
        jr nc,_wait
        ld a,e
        pop de
        ret

        after $15CD
save:
        call tape_name
        ex de,hl
        jp nc,save_to_tape
        call restore_speed
        fail NO_NAME

load:
        call tape_name
        jr nc,_named
        set 7,d
_named:
        jp load_from_tape

; Read the name, mark its end where it stands, and stop the picture.
; Out:  DE = the name; carry if it is empty
tape_name:
        call string_expression
        rst END_STATEMENT
        call fast_for_now
        call forget_jumps
        call pop_string
        ld a,b
        or c
        scf
        ret z
        ld h,d
        ld l,e
        add hl,bc
        dec hl
        set 7,(hl)
        ret
