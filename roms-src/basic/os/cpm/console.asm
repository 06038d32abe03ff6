; The console, through BDOS function 6.
;
; The only way to see Escape is to read whatever key is there, so other keys wait
; in a queue. It is a ring at the top of page zero.

POLL_FOR_KEY    equ $FF
FIRST_REQUEST   equ $FD                 ; from here up, function 6 does not print

        private KEYS_TAKEN, 1           ; both count round and round
        private KEYS_QUEUED, 1

; In:   A = the byte
terminal_write:
        call track_cursor
        call keep_registers
        ld e,a
        cp FIRST_REQUEST
        ld a,BDOS_CONSOLE
        jr c,_write
        ld a,BDOS_PRINT_CHAR
_write:
        jr bdos_function

; In:   A = the byte; C = 1 for the auxiliary port or 2 for the printer
device_print:
        call keep_registers
        ld e,a
        ld a,c
        add a,BDOS_PUNCH - 1
        jp bdos_function

; Wait for a key. A host's input may end here, and the run with it.
; Out:  A = the key
device_read:
        call on_plain_cpm
        call nz,save_data_files
        jp hook_read_key

terminal_read:
        call take_key
        jr z,terminal_read
        ret

; In:   DE:HL = centiseconds to wait, or a negative number to test a key
; Out:  DE:HL = the key or -1; for a test 0, but for INKEY(-256)
terminal_inkey:
        bit 7,d
        jr nz,_test
_poll:
        call take_key
        jr nz,_key
        ld a,h
        or l
        dec hl
        jr nz,_wait
        or d
        or e
        dec de
        ret z
_wait:
        call await_tick
        jr _poll
_test:
        ld a,l
        or a
        ld hl,-1
        ret z
        xor a
_key:
        ld de,0
        ld h,d
        ld l,a
        ret

; Out:  carry if Escape has been pressed
terminal_escape:
        call keep_registers
        ld hl,(KEYS_TAKEN)
        ld a,h
        sub l
        xor KEY_QUEUE_SIZE
        ret z                           ; the queue is full
        call poll_console
        ret z
        cp KEY_ESCAPE
        scf
        ret z
        ld c,a
        ld hl,KEYS_QUEUED
        call queue_place
        ld (hl),c
        ret

; Out:  A = the next key; Z if there is none
take_key:
        call keep_registers
        ld hl,KEYS_TAKEN
        ld a,(KEYS_QUEUED)
        cp (hl)
        jr z,poll_console
        call queue_place
        ld a,(hl)
        ret

; Step one end of the queue.
; In:   HL = its count
; Out:  HL = the place that it has passed; no carry, and not Z
queue_place:
        ld a,(hl)
        inc (hl)
        or KEY_QUEUE
        ld l,a
        ld h,0
        ret

; Out:  A = a key; Z and no carry if there is none
; Uses: BC, DE, HL
poll_console:
        ld a,BDOS_CONSOLE
        ld e,POLL_FOR_KEY
        jp bdos_function

        assert KEYS_QUEUED = KEYS_TAKEN + 1
        assert KEY_QUEUE + KEY_QUEUE_SIZE = 256
