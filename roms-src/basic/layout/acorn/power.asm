; The operator ^, as Acorn's BASIC has it.

        private POWER_BASE, WIDE_SIZE

; A whole power of under 64 is found by multiplying that often, and any other through
; the logarithm. The result is always a real.
; In:   left in the alternate set, right in the main set
; Out:  left ^ right
number_power:
        call number_to_real
        ld a,c
        or a
        jp z,real_one
        cp EXPONENT_OF_ONE + 6
        jr nc,_by_logarithm
        push_number
        call split_magnitude
        ld a,l
        inc b
        dec b
        pop_number
        jr nz,_by_logarithm
        push af
        bit 7,d
        jr z,_positive
        call real_one
        exx
        call number_divide
        exx
_positive:
        exx
        call number_to_real
        ld (POWER_BASE),hl
        ld (POWER_BASE + 2),de
        ld (POWER_BASE + 4),bc
_again: pop af
        dec a
        ret z
        push af
        exx
        ld hl,POWER_BASE
        call load_wide
        call multiply_reals
        jr _again
_by_logarithm:
        push_number
        exx
        call wide_logarithm
        exx
        pop_number
        call wide_multiply
        jp exponential
