; The last bits of a product. Acorn's BASIC adds up 40-bit rows, and loses whatever each
; has below those. So it lacks the three byte products that multiply_fractions leaves
; out, and the low halves of the rows of the next three. layout/russell/products.asm
; describes the routines.

MOST_LOST       equ 3 * 8               ; in B: under 1 for each of those rows

        private MULTIPLIER_LOW, 3
        private MULTIPLICAND_LOW, 3

multiply_and_remember:
        ld (MULTIPLIER_LOW),hl
        ld a,e
        ld (MULTIPLIER_LOW + 2),a
        exx
        ld (MULTIPLICAND_LOW),hl
        ld a,e
        ld (MULTIPLICAND_LOW + 2),a
        jp multiply_fractions

near_a_tie:
        ld a,b
        bit 7,d
        jr nz,_normal
        add a,a
        sub $80 - 2 * 3
        cp 2 * (3 + MOST_LOST) + 1
        ret
_normal:
        sub $80 - 3
        cp 3 + MOST_LOST + 1
        ret

; Here the product is completed by taking away what Acorn's lacks.
complete_product:
        exx
        ld hl,0
        ld d,h
        irp place, 0, 1, 2
        ld a,(MULTIPLIER_LOW + place)
        ld e,a
        ld a,(MULTIPLICAND_LOW + 2 - place)
        call add_low_halves
        endm
        ld a,h
        exx
        ld c,a
        ld a,b
        sub c
        ld b,a
        ret nc
        ld a,h
        or l
        dec hl
        ret nz
        dec de
        ret

; Add to HL the low byte of each row of A * E.
; In:   D = 0
; Uses: AF, E
add_low_halves:
        rept 8
        rra
        jr nc,$ + 3
        add hl,de
        sla e
        endm
        ret

; In:   a number in each set, neither negative, and the left not zero
; Out:  the whole part of their product, which is not rounded first
whole_product:
        make_real
        ret z
        exx
        make_real
        ld a,c
        set 7,d
        exx
        set 7,d
        add a,c
        push af
        call multiply_and_remember
        ld a,b
        cp MOST_LOST
        call c,complete_product
        call normalise_product
        pop af
        call set_exponent
        ld b,0
        res 7,d
        jp number_to_integer

; In:   an integer in each set
; Out:  their product, which is an integer only if both fit 16 bits with their signs
multiply_long_integers:
        call fits_signed_word
        exx
        call z,fits_signed_word
        jp nz,multiply_reals
        ld a,d
        exx
        xor d
        push af
        bit 7,d
        call nz,negate_integer
        push hl
        exx
        bit 7,d
        call nz,negate_integer
        pop bc
        ex de,hl
        call word_times_word
        jp signed_result

; Out:  Z if DE:HL is from -32768 to 32767
; Uses: A
fits_signed_word:
        ld a,h
        rla
        sbc a,a
        cp d
        ret nz
        cp e
        ret
