; A number to its decimal digits.
;
; The digits are described by three registers: HL = the first, B = how many there
; are, and C = how many places the point is to the right of the first. The first
; digit is never 0; zero itself has no digits.

        private DIGIT_BUFFER, 5 + 4 + 4 + 2

; In:   DE:HL = a whole number, below 2^32
; Out:  its digits; DE is past the last
; Uses: AF, IX, the alternate set
integer_digits:
        call _write
        ld d,b
        ld e,c
        ld a,c
        ld hl,DIGIT_BUFFER
        sub l
        ld b,a
        ld a,'0'
_skip:  cp (hl)
        jr nz,_found
        inc hl
        djnz _skip
_found: ld c,b
        ret

        ; The last four digits of a long number follow those of the rest.
_long:  exx
        ld de,0
        ld hl,10000
        call divide_integers
        push hl
        exx
        call _write
        pop hl
        jr _thousands
_write: ld a,d
        or e
        jr nz,_long
        ld bc,DIGIT_BUFFER
        or h
        jr z,_hundreds
        ld de,0 - 10000
        call _digit
_thousands:
        ld de,0 - 1000
        call _digit
_hundreds:
        ld de,0 - 100
        call _digit
        ld e,256 - 10
        call _digit
        ld a,l
        add a,'0'
        jr _store
_digit: ld a,'0' - 1
_subtract:
        inc a
        add hl,de
        jr c,_subtract
        sbc hl,de
_store: ld (bc),a
        inc bc
        ret
