; A port to the smallest board that will do: 32K of ROM, 32K of RAM, and a 6850
; serial chip with an ANSI terminal on it. There is no timer and no disk.

SPEAKS_ANSI     equ 1

CLOCK_KHZ       equ 7373

ACIA_CONTROL    equ $80                 ; reads as the status
ACIA_DATA       equ $81
ACIA_RESET      equ $03
ACIA_8N1_BY_64  equ $16
ACIA_RECEIVED   equ $01
ACIA_MAY_SEND   equ $02

        private WAITING_KEY, 1          ; one that came while looking for Escape, or 0
        private TIME_LOW, 2
        private TIME_HIGH, 2

        include "os/no_extras.asm"

os_start:
        call star_help
        jp prompt

; The console.

device_write:
        call track_cursor
        push af
_busy:
        in a,(ACIA_CONTROL)
        and ACIA_MAY_SEND
        jr z,_busy
        pop af
        out (ACIA_DATA),a
        ret

device_read:
        call take_key
        jr z,device_read
        ret

device_inkey:
        bit 7,d
        jr nz,_not_held
_look:
        call take_key
        jr nz,_key
        ld a,h                          ; only the low word of the time is counted
        or l
        dec hl
        jr z,_timed_out
        call wait_centisecond
        jr _look
_not_held:
        xor a
_key:
        ld de,0
        ld h,d
        ld l,a
        ret
_timed_out:
        ld d,h
        ld e,l
        ret

device_escape:
        call receive
        ret z
        cp KEY_ESCAPE
        scf
        ret z
        ld (WAITING_KEY),a

; The terminal has no line editor, and there is no printer.
device_edit_line:
device_print:
        or a
        ret

screen_call:
        jp terminal_call

; Out:  A = a key, or Z if there is none
take_key:
        ld a,(WAITING_KEY)
        or a
        jr z,receive
        push af
        xor a
        ld (WAITING_KEY),a
        pop af
        ret

receive:
        in a,(ACIA_CONTROL)
        and ACIA_RECEIVED
        ret z
        in a,(ACIA_DATA)
        or a
        ret

; The clock, which runs only while INKEY waits.

DELAY_T_STATES  equ 26                  ; for each pass of _delay

wait_centisecond:
        push hl
        ld hl,CLOCK_KHZ / DELAY_T_STATES * 10
_delay:
        dec hl
        ld a,h
        or l
        jr nz,_delay
        ld hl,TIME_LOW - 1
        ld a,4
_carry:
        inc hl
        inc (hl)
        jr nz,_done
        dec a
        jr nz,_carry
_done:
        pop hl
        ret

os_get_time:
        ld hl,(TIME_LOW)
        ld de,(TIME_HIGH)
        ret

os_set_time:
        ld (TIME_LOW),hl
        ld (TIME_HIGH),de
        ret

os_random_seed:
        ld hl,0
        ld d,h
        ld e,l
        ret

; Nobody is watching the run, and there is nowhere to leave to.

os_quit:
        jp return_to_prompt

os_program_started:
os_program_ended:
os_error_untrapped:
        ret

; No file ever opens, so closing them all is easy.

os_close:
        ld a,c
        or a
        ret z
os_open:
os_open_program:
os_create_program:
os_get_byte:
os_put_byte:
os_at_end:
os_get_pointer:
os_set_pointer:
os_get_length:
os_delete:
os_rename:
os_list_files:
os_dump:
        jp error_sorry
