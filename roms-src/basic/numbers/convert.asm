; Between integers and reals, and the functions that only move bits about.

; Evaluate an item as a real.
item_real:
        call item_number
        ; fall through

; In:   a number
; Out:  the same as a real; zero stays the integer 0
; Uses: AF
number_to_real:
        ld a,c
        or a
        ret nz
        ; fall through

; In:   an integer
; Out:  the same as a real; Z if it is zero, which stays as it is
; Uses: AF
integer_to_real:
        ld a,d
        or e
        jr nz,_long
        or h
        jr nz,_word
        or l
        ret z
        ld l,e
        ld c,EXPONENT_OF_ONE + 8 + 1
        cp 16
        jr nc,_byte
        add a,a
        add a,a
        add a,a
        add a,a
        ld c,EXPONENT_OF_ONE + 4 + 1
        ; The leading 1 is shifted out, and comes back as a plus sign.
_byte:  dec c
        add a,a
        jr nc,_byte
        rrca
        ld d,a
        dec c
        ret
_word:  ld c,EXPONENT_OF_ONE + 16 + 1
_shift: dec c
        add hl,hl
        jr nc,_shift
        srl h
        rr l
        ex de,hl
        dec c
        ret
_long:  bit 7,d
        jr z,unsigned_to_real
        call negate_integer
        call integer_to_positive_real
        set 7,d
        ret

; As integer_to_real, for the magnitude of a negative integer: that may be 2^31.
integer_to_positive_real:
        jp p,integer_to_real
        ; fall through

; In:   DE:HL = a whole number from 0 to 2^32 - 1
; Out:  the same as a real; Z if it is zero
; Uses: AF
unsigned_to_real:
        ld bc,INTEGER_EXPONENT
        ; fall through

; In:   DE:HL:B = mantissa, not yet normalised; C = exponent
; Out:  a positive wide number; Z if it is zero
; Uses: AF
normalise_positive:
        call normalise
        res 7,d
        ld a,c
        or a
        ret

; Cut a number towards zero. A magnitude of 2^31 or more is too big.
; In:   a number
; Out:  an integer
; Uses: AF
number_to_integer:
        ld a,c
        or a
        ret z
        bit 7,d
        jr z,cut_magnitude
        call cut_magnitude
        jr negate_integer

; In:   a real
; Out:  the whole part of its magnitude, as an integer
; Uses: AF
cut_magnitude:
        ld a,EXPONENT_OF_ONE + 15
        sub c
        jr c,_long
        cp 16
        jp nc,zero_number
        set 7,d
        ex de,hl
        ld de,0
        ld c,d
        cp 8
        jr c,_bits
        sub 8
        ld l,h
        ld h,d
_bits:  ld b,a
        or a
        ret z
        ld a,l
_bit:   srl h
        rra
        djnz _bit
        ld l,a
        ret
_long:  call split_magnitude
        ld bc,0
        ret

; In:   a real
; Out:  DE:HL = the whole part of its magnitude; B = 0 if that is all of it
; Uses: AF, C
split_magnitude:
        ld a,INTEGER_EXPONENT - 1
        sub c
        jp c,error_too_big
        inc a
        set 7,d
        ld b,0
        jp shift_right

; ABS
function_abs:
        call item_number
        bit 7,d
        ret z
        ; fall through

; In:   a number
; Out:  its negative. The lowest integer is its own.
; Uses: AF
number_negate:
        ld a,c
        or a
        jr z,negate_integer
        ld a,d
        xor $80
        ld d,a
        ret

; In:   DE:HL
; Out:  DE:HL = its negative, with the sign flag to match
; Uses: AF
negate_integer:
        xor a
        sub l
        ld l,a
        ; fall through

; The upper three bytes of a negation, after a borrow in the carry flag.
negate_upper_bytes:
        ld a,0
        sbc a,h
        ld h,a
        ld a,0
        sbc a,e
        ld e,a
        sbc a,a
        sub d
        ld d,a
        ret

; INT: the greatest integer that is no more than the number.
function_int:
        call item_number
        ld a,c
        or a
        ret z
        bit 7,d
        jr z,cut_magnitude
        call split_magnitude
        xor a
        ld c,a
        sub b                           ; a fraction borrows one more
        ld b,c
        ld a,c
        sbc a,l
        ld l,a
        jr negate_upper_bytes

; SGN
function_sgn:
        call item_number
        bit 7,d
        jp nz,return_true
        ld a,c
        or d
        or e
        or h
        or l
        ret z
        ld a,1
        jp return_byte
