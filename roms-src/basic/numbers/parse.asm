; Decimal text to a number.

FRACTION_BIT    equ 0                   ; the point has been passed
REAL_BIT        equ 1                   ; a digit has followed it
FULL_BIT        equ 2                   ; there is no room for more digits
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

; Read an unsigned number. Its digits are gathered into a whole number, which is then
; scaled by a power of ten. The layout's reading.asm has those two steps.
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
        jr nz,scale_gathered
        ld a,c
        and MAKES_REAL
        jp nz,gathered_to_real
        ld c,a
        bit 7,d
        ret z
        jp unsigned_to_real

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
