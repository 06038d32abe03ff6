; RND. The layouts store its register in different ways and make fractions of it
; in different ways, but all have the same 33-bit shift register.

; RND, or RND(n).
function_rnd:
        if SPACE_AFTER_RND
        restart skip_spaces
        else
        ld a,(iy+0)
        endif
        cp '('
        jr z,_argument
        call advance_random
        ld bc,0
        ret
_argument:
        call item_integer
        bit 7,d
        jp nz,seed_random
        ld a,d
        or e
        or h
        jr nz,_range
        or l
        jr z,_fraction
        dec a
        jr nz,_range
        call advance_random
_fraction:
        call random_fraction
        ld bc,EXPONENT_BIAS
        jp normalise_positive
_range: exx
        call advance_random
        call _fraction
        if PRODUCTS_ARE_EXACT
        call multiply_reals
        call number_to_integer
        else
        call whole_product
        endif
        jp increment_mantissa

; Shift the register 32 times, feeding in bit 19 EOR bit 32. Sixteen new bits
; can be found at once, since none of them reaches bit 19 in that time.
; In:   DE:HL:carry = the register
; Out:  the same
; Uses: AF, AF', BC
shift_random:
        call _sixteen
_sixteen:
        ex af,af'
        ld a,e
        ld b,h
        ld c,l
        rept 3
        rra
        rr b
        rr c
        endm
        ex de,hl
        ld a,h
        xor b
        ld h,a
        ld a,l
        xor c
        ld l,a
        ex af,af'
        rr h
        rr l
        ret
