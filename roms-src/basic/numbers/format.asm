; A number to text, in the formats of @%.

FORMAT_DIGITS   equ 1                   ; offsets in @%
FORMAT_STYLE    equ 2
EXPONENT_STYLE  equ 1
FIXED_STYLE     equ 2

MOST_FIGURES    equ 10

; What STR$ uses unless @% says otherwise.
STRING_FORMAT:
        db 0, STRING_FIGURES, 0, 0

; In:   a number; IX = a format, laid out as @%
; Out:  its text in STRING_ACCUMULATOR, E = the length
format_number:
        ld a,(ix+FORMAT_DIGITS)
        cp MOST_DIGITS_ASKED
        jr c,_asked
        ld a,MOST_DIGITS_ASKED
_asked: ld b,a
        ld a,c
        ld c,(ix+FORMAT_STYLE)
        push bc
        ld b,0
        ld c,a
        ld ix,STRING_ACCUMULATOR
        bit 7,d
        jr z,_positive
        call number_negate
        ld (ix+0),'-'
        inc ix
_positive:
        push ix
        find_digits
        pop de
        pop ix
        ld a,ixl
        if STYLE_IS_BITS
        rra
        jr c,format_with_exponent
        rra
        jr c,format_fixed
        else
        cp EXPONENT_STYLE
        jr z,format_with_exponent
        cp FIXED_STYLE
        jr z,format_fixed
        endif
        call figures_asked
        ld ixh,a
        call round_digits
        ; fall through

; The general style: no trailing zeros, and an exponent only where it is needed.
; In:   digits, already rounded; IXH = the most that may precede the point;
;       DE = where to write
format_general:
        if ALWAYS_SHOWS_POINT
        ld ixl,0
        endif
        ld a,ixh
        cp c
        ld a,b
        jr c,write_scientific           ; a negative C counts as large
        sub c
        jr nc,write_digits
        xor a
        jr write_digits

; In:   digits; IXH = decimal places; DE = where to write
format_fixed:
        ld a,c
        add a,ixh
        jp m,_to_nothing
        cp MOST_FIGURES
        jr c,_round
        ld a,MOST_FIGURES
        jr _round
_to_nothing:
        ld b,0
_round: call round_digits
        if DIGITS_FIT_STYLE
        ld a,ixh
        jr write_digits
        else
        ld a,c
        sub 1
        jp p,_count
        xor a
_count: add a,ixh
        cp MOST_FIGURES
        ld a,ixh
        jr c,write_digits
        jr format_general
        endif

; In:   digits; IXH = how many to show; DE = where to write
format_with_exponent:
        call figures_asked
        push af
        call round_digits
        pop af
        if MOST_DIGITS_ASKED > MOST_FIGURES
        ld a,ixh
        or a
        jr nz,_shown
        or b                            ; none asked for: as many as there are
        jr nz,_shown
        inc a
_shown:
        endif
        call write_scientific
        ld a,' '
_pad:   dec c
        ret z
        ld (de),a
        inc e
        jr _pad

; In:   digits; A = how many to show; DE = where to write
; Out:  DE is past the text; C = 4 less the length of the exponent
write_scientific:
        push bc
        ld c,1
        dec a
        call write_digits
        pop hl
        ld a,'E'
        ld (de),a
        inc e
        ld c,3
        ld a,l
        dec a
        jp p,_size
        ex de,hl
        ld (hl),'-'
        ex de,hl
        inc e
        dec c
        neg
_size:  ex de,hl
        cp 10
        jr c,_units
        ld (hl),'0'
_tens:  inc (hl)
        sub 10
        cp 10
        jr nc,_tens
        inc l
        dec c
_units: add a,'0'
        ld (hl),a
        ex de,hl
        inc e
        ret

; Write a number without an exponent. Zeros stand in beyond its digits.
; In:   digits; A = decimal places; DE = where to write
; Out:  DE is past the text
write_digits:
        push af
        ld a,c
        or a
        jp m,_below_one
        jr z,_below_one
        call copy_digits
        ld c,0
        jr _fraction
_below_one:
        ld a,'0'
        ld (de),a
        inc e
_fraction:
        pop af
        or a
        if ALWAYS_SHOWS_POINT
        jr nz,_point
        or ixl                          ; the style
        ret z
        ld a,'.'
        ld (de),a
        inc e
        ret
        else
        ret z
        endif
_point: ex de,hl
        ld (hl),'.'
_zero:  inc l
        inc c
        ld (hl),'0'
        dec c
        jr z,_rest
        inc c
        dec a
        jr nz,_zero
        inc l
        ex de,hl
        ret
_rest:  ex de,hl
        ; fall through

; In:   digits; A = how many to write, at least 1; DE = where
; Out:  HL, B = the digits that are left; DE is past the text
; Uses: AF, C
copy_digits:
        ld c,a
_next:  ld a,'0'
        inc b
        dec b
        jr z,_write
        ld a,(hl)
        inc hl
        dec b
_write: ld (de),a
        inc e
        dec c
        jr nz,_next
        ret

; Out:  A = IXH, but MOST_FIGURES if that is 0 or more than there can be
figures_asked:
        ld a,ixh
        dec a
        cp MOST_FIGURES
        inc a
        ret c
        ld a,MOST_FIGURES
        ret

; Round half away from zero, and drop trailing zeros.
; In:   digits; A = how many to keep
; Out:  digits; if none is left, C = 1 as for a single 0
; Uses: AF
round_digits:
        push de
        push hl
        ld d,0
        cp b
        jr c,_cut
        ld e,b
        add hl,de
        jr _trim
_cut:   ld e,a
        ld b,e
        add hl,de
        ld a,(hl)
        cp '5'
        jr nc,_carry
_trim:  ld a,'0'
        call _drop
        jr nz,_done
        ld c,1
        jr _done
_carry: ld a,'9'
        call _drop
        jr nz,_increment
        inc hl                          ; all nines become 1 in the next place up
        ld (hl),'0'
        inc b
        inc c
_increment:
        inc (hl)
_done:  pop hl
        pop de
        ret
        ; Drop the trailing digits that equal A. Z if that is all of them.
_drop:  inc b
_look:  dec hl
        dec b
        ret z
        cp (hl)
        jr z,_look
        ret

; In:   an integer
; Out:  its hexadecimal text in STRING_ACCUMULATOR, E = the length
format_hex:
        ld bc,STRING_ACCUMULATOR
        ld a,d
        call _byte
        ld a,e
        call _byte
        ld a,h
        call _byte
        ld a,l
        call _byte
        ld e,c
        inc c
        dec c
        ret nz
        inc e                           ; zero keeps the one digit
        ret
_byte:  push af
        rra
        rra
        rra
        rra
        call _digit
        pop af
_digit: and $0F
        cp 10
        sbc a,$69
        daa
        ld (bc),a
        sub '0'
        or c
        ret z                           ; a leading zero is written over
        inc c
        ret

        assert (STRING_ACCUMULATOR and $FF) = 0
