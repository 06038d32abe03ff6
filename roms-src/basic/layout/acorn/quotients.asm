; Quotients and roots as BASIC II rounds them. BASIC IV needs none of this.
;
; It finds a quotient to 39 bits, and forgets the remainder. So one that is a little
; over half way between two reals is taken for a tie.

        private LATER_BITS, 1           ; 0 if none is set after the one that rounds; under $80

; Note whether a remainder would give a 1 in the next five bits.
; In:   DE = a divisor of 15 bits, HL = the remainder; or that less DE, and no carry
; Uses: HL
note_remainder:
        push af
        jr c,_restored
        add hl,de
_restored:
        ld a,h
        cp 4
        jr nc,_compared
        rept 5
        add hl,hl
        endm
        sbc hl,de
_compared:
        ccf
        ld a,0
        rla
        ld (LATER_BITS),a
        pop af
        ret

; In:   carry = a bit that has been shifted out of the quotient
; Out:  carry set
; Uses: A
note_lost_bit:
        ld a,1
        jr nc,_noted
        ld (LATER_BITS),a
_noted:
        scf
        ret

; Its SQR ends by averaging a near root with what that divides into, and so rounds twice.
; In:   a number
; Out:  its square root
averaged_root:
        make_real
        ret z
        push_number
        call square_root
        exx
        pop_number
        exx
        push_number
        call number_divide
        exx
        pop_number
        call add_reals
        dec c
        ret
