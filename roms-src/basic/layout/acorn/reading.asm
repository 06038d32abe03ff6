; Decimal digits to a real, as Acorn's BASIC does it: they are gathered into 40 bits,
; and that is scaled by ten as often as need be. layout/russell/reading.asm describes
; the routines. Here B is a fifth byte, above DE:HL.

FULL_TOP_BYTE   equ $18                 ; from here up, no more digits are taken

scale_gathered:
        call widen_gathered
        ret z
_step:  ld a,ixh
        or ixl
        jr z,round_positive
        ld a,ixh
        rla
        jr c,_down
        dec ix
        call times_ten
        jr _step
_down:  inc ix
        ld a,c
        cp 4
        jp c,zero_number
        call one_tenth
        inc c
        dec c
        jp z,zero_number
        jr _step

gathered_to_real:
        call widen_gathered
        ret z
round_positive:
        res 7,d
        jp round_wide

; In:   B:DE:HL = a whole number
; Out:  the same, unpacked; Z if it is zero
widen_gathered:
        ld a,l
        ld l,h
        ld h,e
        ld e,d
        ld d,b
        ld b,a
        ld c,INTEGER_EXPONENT + 8
        call normalise
        ld a,c
        or a
        ret

; An exponent has two digits at most.
parse_exponent:
        inc iy
        call accept_sign
        exx
        push af
        ld hl,0
        ld b,h
        call _digit
        call c,_digit
        pop af
        call z,negate_integer
        ex de,hl
        add ix,de
        exx
        ret
_digit: ld a,(iy+0)
        sub '0'
        cp 10
        ret nc
        inc iy
        call append_to_word
        scf
        ret

append_digit:
        ex af,af'
        ld a,b
        cp FULL_TOP_BYTE
        jr nc,_full
        push bc
        ld a,10
        call byte_times_long
        ex af,af'
        add a,b
        call c,increment_mantissa
        pop bc
        push af
        ld a,b
        add a,a
        add a,a
        add a,b
        add a,a
        add a,d
        ld b,a
        ld d,e
        ld e,h
        ld h,l
        pop af
        ld l,a
        inc b
        dec b
        ret z
        set REAL_BIT,c
        ret
_full:  set FULL_BIT,c
        ret
