; Decimal text to a number.

HIGHEST_POWER_OF_TEN equ 38

FRACTION_BIT    equ 0                   ; the point has been passed
REAL_BIT        equ 1                   ; a digit has followed it
FULL_BIT        equ 2                   ; a digit would not fit in 32 bits
MAKES_REAL      equ POINT_MAKES_REAL + (1 shl REAL_BIT) + (1 shl FULL_BIT)

; Read a number as VAL does: spaces, one sign, then digits. Anything else is 0.
; In:   IY = text
; Out:  a number; IY is past it
parse_signed_number:
        restart skip_spaces
        call accept_sign
        if SPACE_AFTER_SIGN
        push af
        restart skip_spaces
        pop af
        endif
        jr nz,parse_number
        call parse_number
        jp number_negate

; Out:  IY is past a sign, if it was at one; Z if that was a minus
; Uses: AF
accept_sign:
        ld a,(iy+0)
        inc iy
        cp '-'
        ret z
        cp '+'
        jr z,_plus
        dec iy
_plus:  or 1
        ret

; Read an unsigned number. Its digits are gathered into 32 bits, and that is
; scaled once by a power of ten.
; In:   IY = text
; Out:  a number; IY is past it
parse_number:
        xor a
        ld b,a
        ld c,a
        ld d,a
        ld h,a
        ld l,a
_whole: ld a,(iy+0)
        sub '0'
        cp 10
        jr nc,_not_digit
        inc iy
        call append_to_word
        ld a,h
        cp 25
        jr c,_whole
        ld e,b
        jr _general
_not_digit:
        ld e,b
        cp ('.' - '0') and $FF
        jr z,_general
        cp 'E' - '0'
        ret nz

        ; IX counts the power of ten, and C holds the flags above.
_general:
        ld ix,0
        dec iy
_next:  inc iy
        ld a,(iy+0)
        sub '0'
        cp 10
        jr nc,_point
        bit FULL_BIT,c
        call z,append_digit
        bit FULL_BIT,c
        jr z,_taken
        inc ix
_taken: bit FRACTION_BIT,c
        jr z,_next
        set REAL_BIT,c
        dec ix
        jr _next
_point: cp ('.' - '0') and $FF
        jr nz,_exponent
        bit FRACTION_BIT,c
        set FRACTION_BIT,c
        jr z,_next
_exponent:
        cp 'E' - '0'
        call z,parse_exponent
        ld a,ixh
        or ixl
        jr nz,_scale
        ld a,c
        and MAKES_REAL
        jp nz,gathered_to_real
        ld c,a
        bit 7,d
        ret z
        jp unsigned_to_real
_scale: call gathered_to_real
        ret z
        push ix
        exx
        pop hl
        ; Only a number that is out of range, or nearly, takes a second pass.
_pass:  ld de,HIGHEST_POWER_OF_TEN
        bit 7,h
        jr z,_upwards
        add hl,de
        jr c,_last_division
        push hl
        ld a,e
        call divide_by_power_of_ten
        exx
        pop hl
        jr _pass
_last_division:
        ld a,e
        sub l
        jr divide_by_power_of_ten
_upwards:
        ld a,l
        inc de
        or a
        sbc hl,de
        jp nc,error_too_big
        call load_power_of_ten
        jp multiply_reals

; In:   DE:HL = the digits gathered, B = the fraction that one more would add
; Out:  a real; Z if it is zero
        if READS_EXTRA_DIGIT
gathered_to_real:
        ld c,INTEGER_EXPONENT
        call normalise_positive
        call round_wide
        ld a,c
        or a
        ret
        else
gathered_to_real equ unsigned_to_real
        endif

; In:   a number in the alternate set, A = a power of ten
; Out:  the quotient
divide_by_power_of_ten:
        call load_power_of_ten
        jp number_divide

; In:   A = 0 to HIGHEST_POWER_OF_TEN
; Out:  10^A, as a real
; Uses: AF, AF'
load_power_of_ten:
        cp STORED_POWERS_OF_TEN
        jr nc,_tenfold
        ld e,a
        add a,a
        add a,a
        add a,e
        ld e,a
        ld d,0
        ld hl,powers_of_ten
        add hl,de
        jp load_constant
        ; Each higher power is ten times the last, with ties rounded up.
_tenfold:
        dec a
        call load_power_of_ten
        ld a,c
        add a,4
        push af
        set 7,d
        ld a,10 * 16
        call byte_times_long
        set 0,b
        pop af
        ld c,a
        call normalise_positive
        jp round_wide

; In:   IY = the `E` of a number, IX = a power of ten
; Out:  IX with the exponent added; IY is past it
; Uses: AF, the alternate set
parse_exponent:
        inc iy
        if SPACE_AFTER_E
        restart skip_spaces
        endif
        call accept_sign
        exx
        push af
        ld hl,0
        ld b,h
_digit: ld a,(iy+0)
        sub '0'
        cp 10
        jr nc,_add
        inc iy
        call append_to_word
        ld a,h
        cp 2
        jr c,_digit
        ld h,2                          ; from 512 up, the size makes no difference
        jr _digit
_add:   pop af
        call z,negate_integer
        ex de,hl
        add ix,de
        exx
        ret

; In:   DE:HL, A = a digit, B = 0, C = flags
; Out:  DE:HL = DE:HL * 10 + A; if that would not fit, FULL_BIT is set instead
; Uses: AF, AF'
append_digit:
        ex af,af'
        push de
        push hl
        push bc
        ld a,10
        call byte_times_long
        ex af,af'
        add a,b
        pop bc
        call c,increment_mantissa
        inc d
        dec d
        jr nz,_full
        ld d,e
        ld e,h
        ld h,l
        ld l,a
        pop af
        pop af
        ret
_full:
        if READS_EXTRA_DIGIT
        ld a,(iy+0)
        sub '0'
        ld de,6554                      ; a tenth of 2^16
        call byte_times_word
        ld b,h
        endif
        pop hl
        pop de
        set FULL_BIT,c
        ret

; In:   HL = under 6553, A = a digit, B = 0
; Out:  HL = HL * 10 + A, D = 0
; Uses: F, E
append_to_word:
        ld d,h
        ld e,l
        add hl,hl
        add hl,hl
        add hl,de
        add hl,hl
        ld d,b
        ld e,a
        add hl,de
        ret
