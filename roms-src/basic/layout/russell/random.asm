; RND's register in Russell's layouts: its top 32 bits, then the lowest bit in
; bit 0 of a fifth byte.

; Set the register at boot.
random_start:
        call os_random_seed
        ld bc,$9E37                     ; a small seed needs more bits set
        add hl,bc
        ex de,hl
        sbc hl,bc
        ld a,$FF
        jr store_random

; Out:  DE:HL = the next random integer
; Uses: AF, AF', BC
advance_random:
        ld hl,(RANDOM_STATE)
        ld de,(RANDOM_STATE + 2)
        ld a,(RANDOM_STATE + 4)
        rra
        call shift_random
        rla
        jr store_random

; In:   DE:HL = the seed
; Uses: AF
seed_random:
        ld a,1
store_random:
        ld (RANDOM_STATE),hl
        ld (RANDOM_STATE + 2),de
        ld (RANDOM_STATE + 4),a
        ret

; Out:  DE:HL = the present fraction, times 2^32
random_fraction:
        ld de,(RANDOM_STATE)
        ld hl,(RANDOM_STATE + 2)
        ret
