; Decimal digits to a real, as Russell's BASIC does it: they are gathered into 32 bits,
; and that is scaled once by a power of ten.

HIGHEST_POWER_OF_TEN equ 38

gathered_to_real equ unsigned_to_real

; In:   DE:HL = the digits gathered, IX = a power of ten
; Out:  a real
scale_gathered:
        call gathered_to_real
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
        restart skip_spaces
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
_full:  pop hl
        pop de
        set FULL_BIT,c
        ret
