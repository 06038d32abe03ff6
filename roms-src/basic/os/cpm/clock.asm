; Time, from BDOS function 248 if it answers. Without it TIME stands still, and
; INKEY counts T-states, taking the CPU to run at 4 MHz.

TICK_MILLISECONDS   equ 10
READINGS_IN_A_TICK  equ 17              ; of clock_get, at about 2,300 T-states each

        private HAS_CLOCK, 1            ; the system has given a time other than 0
        private TIME_OFFSET, 4          ; TIME less the system's centiseconds

; Out:  DE:HL = TIME
clock_get:
        push bc
        ld a,BDOS_MILLISECONDS
        call bdos_function
        ld a,(HAS_CLOCK)
        or h
        or l
        ld (HAS_CLOCK),a
        jr nz,_known
        ld d,a
        ld e,a
_known:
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

; Wait for TIME to change, or as long as that should take if there is no clock.
await_tick:
        call keep_registers
        call os_get_time
        ld c,l
        ld b,READINGS_IN_A_TICK
_watch:
        call os_get_time
        ld a,l
        cp c
        ret nz
        ld a,(HAS_CLOCK)
        or a
        jr nz,_watch
        djnz _watch
        ret

; Out:  DE:HL = the time, stirred with the refresh counter
refresh_seed:
        call clock_get
        ld a,r
        ld d,a
        ret
