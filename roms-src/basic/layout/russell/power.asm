; The operator ^, as Russell's BASIC has it.

        private POWER_BASE, WIDE_SIZE

; A whole power is built by squaring and multiplying, so that an integer stays one
; while it fits. Any other goes through the logarithm.
; In:   left in the alternate set, right in the main set
; Out:  left ^ right
number_power:
        ld a,c
        or a
        jr nz,_real_power
        ld a,d
        or e
        or h
        or l
        jr z,_zero_power
_whole_power:
        bit 7,d
        jr z,_positive
        call negate_integer
        push_number
        call real_one
        exx
        call number_divide
        exx
        pop_number
        ; The bits after the leading 1 wait on the stack, above a Z.
_positive:
        xor a
_stack_bit:
        push af
        srl d
        rr e
        rr h
        rr l
        sbc a,a
        ld b,a
        ld a,d
        or e
        or h
        or l
        jr z,_base
        ld a,b
        rra                             ; the bit goes to the carry, and NZ stays
        jr _stack_bit
_base:  exx
        ld (POWER_BASE),hl
        ld (POWER_BASE + 2),de
        ld (POWER_BASE + 4),bc
_bit:   pop af
        ret z
        push af
        call square_number
        pop af
        jr nc,_bit
        exx
        ld hl,POWER_BASE
        call load_wide
        call number_multiply
        jr _bit
_zero_power:
        inc l
        ret

_real_power:
        push_number
        call split_magnitude
        inc b
        djnz _fractional_power
        pop_number
        call number_to_integer
        exx
        call number_to_real
        exx
        jr _whole_power
_fractional_power:
        exx
        call wide_logarithm
        exx
        pop_number
        call wide_multiply
        jp exponential

; In:   a number
; Out:  its square
square_number:
        call copy_number
        jp number_multiply
