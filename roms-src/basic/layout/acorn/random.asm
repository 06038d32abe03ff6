; RND's register in Acorn's layouts: its low 32 bits, then the top bit in bit 0
; of a fifth byte.

; Set the register at boot: the letters ARW, mixed with the system's seed.
random_start:
        call os_random_seed
        ld a,l
        xor 'A'
        ld l,a
        ld a,h
        xor 'R'
        ld h,a
        ld a,e
        xor 'W'
        ld e,a
        xor a
        jr store_random

; Out:  DE:HL = the next random integer
; Uses: AF, AF', BC
advance_random:
        ld hl,(RANDOM_STATE)
        ld de,(RANDOM_STATE + 2)
        push hl
        ld a,(RANDOM_STATE + 4)
        rra
        rr d
        rr e
        rr h
        rr l
        call shift_random
        adc hl,hl
        rl e
        rl d
        pop bc
        ld a,c
        jr store_random

; In:   DE:HL = the seed
; Uses: AF
seed_random:
        ld a,$40
store_random:
        ld (RANDOM_STATE),hl
        ld (RANDOM_STATE + 2),de
        ld (RANDOM_STATE + 4),a
        ret

; Out:  DE:HL = the present fraction, times 2^32
; Uses: AF
random_fraction:
        if BASIC_IV
        ld hl,(RANDOM_STATE)
        ld de,(RANDOM_STATE + 2)
        ld a,l                          ; each byte is the EOR of those below it
        xor $80
        ld l,a
        xor h
        ld h,a
        xor e
        ld e,a
        xor d
        ld d,a
        else
        ld hl,(RANDOM_STATE)
        ld d,l                          ; the bytes in reverse
        ld e,h
        ld hl,(RANDOM_STATE + 2)
        ld a,l
        ld l,h
        ld h,a
        endif
        ret
