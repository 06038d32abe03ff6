; Time, from BDOS function 248 if it answers. Without it TIME stands still, and
; INKEY counts T-states, taking the CPU to run at 4 MHz.

TICK_MILLISECONDS   equ 10
TICK_LOOPS          equ 1500            ; of 26 T-states, with a poll for the rest

        private HAS_CLOCK, 1
        private TIME_OFFSET, 4          ; TIME less the system's centiseconds
        private NEXT_TICK, 2            ; in the system's milliseconds

; Out:  DE:HL = the system's time; Z, and a time of 0, if it has never given one
; Uses: AF, BC
read_milliseconds:
        ld a,BDOS_MILLISECONDS
        call bdos_function
        ld a,(HAS_CLOCK)
        or h
        or l
        ld (HAS_CLOCK),a
        ret nz
        ld d,a
        ld e,a
        ret

; Out:  DE:HL = TIME
clock_get:
        push bc
        call read_milliseconds
        xor a
        ld b,32
_divide:
        add hl,hl
        rl e
        rl d
        rla
        cp TICK_MILLISECONDS
        jr c,_next_bit
        sub TICK_MILLISECONDS
        inc l
_next_bit:
        djnz _divide
        ld bc,(TIME_OFFSET)
        add hl,bc
        ex de,hl
        ld bc,(TIME_OFFSET + 2)
        adc hl,bc
        ex de,hl
        pop bc
        ret

; In:   DE:HL = TIME
clock_set:
        call keep_registers
        push de
        push hl
        ld hl,0
        ld (TIME_OFFSET),hl
        ld (TIME_OFFSET + 2),hl
        call clock_get
        ld b,h
        ld c,l
        pop hl
        or a
        sbc hl,bc
        ld (TIME_OFFSET),hl
        pop hl
        sbc hl,de
        ld (TIME_OFFSET + 2),hl
        ret

; Begin to count hundredths of a second from now.
start_ticking:
        call keep_registers
        call read_milliseconds
        ld (NEXT_TICK),hl
        ret

; Wait until another hundredth has passed.
await_tick:
        call keep_registers
        ld hl,(NEXT_TICK)
        ld de,TICK_MILLISECONDS
        add hl,de
        ld (NEXT_TICK),hl
_watch:
        call read_milliseconds
        ld bc,TICK_LOOPS
        jr z,_count
        ld de,(NEXT_TICK)
        sbc hl,de
        bit 7,h
        jr nz,_watch
        ret
_count:
        dec bc
        ld a,b
        or c
        jr nz,_count
        ret

; Out:  DE:HL = the time, stirred with the refresh counter
refresh_seed:
        call clock_get
        ld a,r
        ld d,a
        ret
