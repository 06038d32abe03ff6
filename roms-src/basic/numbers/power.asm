; The operator ^.

POWER_BITS      equ 6                   ; on the stack, the power lies above the base

; A whole power is built by squaring and multiplying, so that an integer stays one
; while it fits. Any other goes through the logarithm.
; In:   left in the alternate set, right in the main set
; Out:  left ^ right
number_power:
        ld a,c
        or a
        jr nz,_real_power
        if IS_ACORN
        exx
        call number_to_real
        exx
        endif
        ld a,l
        sub 2
        or h
        or e
        or d
        jr nz,_whole_power
        exx
        jp square_number

_real_power:
        push_number
        call split_magnitude
        ld a,b
        pop_number
        exx
        or a
        jr nz,_fractional_power
        call number_to_real
        exx
_whole_power:
        make_real
        jr z,_zero_power
        push_number
        bit 7,d
        jr z,_base
        exx
        push_number
        call real_one
        exx
        pop_number
        call number_divide
        exx
        ; The bits of the power after its leading 1 are taken from the top.
_base:  exx
        push_number
        ld ix,0
        add ix,sp
_bit:   ld a,(ix+POWER_BITS+4)
        cp EXPONENT_OF_ONE
        jr z,_done
        dec (ix+POWER_BITS+4)
        push ix
        call square_number
        pop ix
        sla (ix+POWER_BITS)
        rl (ix+POWER_BITS+1)
        rl (ix+POWER_BITS+2)
        rl (ix+POWER_BITS+3)
        jp p,_bit
        exx
        pop_number
        push_number
        push ix
        call number_multiply
        pop ix
        jr _bit
_done:  exx
        pop_number
        pop_number
        exx
        ret
_zero_power:
        inc l
        if IS_ACORN
        jp number_to_real
        else
        ret
        endif

_fractional_power:
        exx
        push_number
        exx
        call wide_logarithm
        exx
        pop_number
        call wide_multiply
        jp exponential

; In:   a number
; Out:  its square
square_number:
        push_number
        exx
        pop_number
        jp number_multiply
