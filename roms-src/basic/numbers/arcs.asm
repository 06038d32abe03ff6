; ATN, ASN and ACS.

        private ARC_PRODUCT, 6

; ATN
function_atn:
        call item_number
        call number_to_real
        push de
        res 7,d
        call arctangent
        jr signed_arc

; ASN
function_asn:
        call item_number
        call number_to_real
        push de
        call arc_of_magnitude
        call c,complement_angle
signed_arc:
        pop af
        rla
        call c,number_negate
        jp round_wide

; ACS
function_acs:
        call item_number
        call number_to_real
        push de
        call arc_of_magnitude
        ex af,af'
        pop af
        rla
        jr c,_negative
        ex af,af'
        call nc,complement_angle
        jp round_wide
_negative:
        ex af,af'
        call c,complement_angle
        call add_right_angle
        jp round_wide

; In:   a real, from -1 to 1
; Out:  the arcsine of its magnitude, wide; or the arccosine, with carry
arc_of_magnitude:
        res 7,d
        ld a,c
        cp EXPONENT_OF_ONE - 1
        jr nc,_steep
        call _series
        or a
        ret
        ; acos x = 2 asin sqrt((1 - x) / 2)
_steep: set 7,d
        call wide_add_one
        ld a,c
        or a
        scf
        ret z
        dec c
        call square_root
        call _series
        inc c
        scf
        ret
_series:
        ld ix,arcsine_series
        ld a,ALL_POSITIVE
        jp odd_series

; In:   an angle, wide
; Out:  pi / 2 less it
complement_angle:
        call number_negate
        ; fall through
add_right_angle:
        exx
        call half_pi
        jp wide_add

; With c a multiple of 1/8, atan x = atan c + atan((x - c) / (1 + cx)), and the
; same serves for 1/x when x is 1 or more.
; In:   a real, not negative
; Out:  its arctangent, wide
arctangent:
        ld a,c
        sub EXPONENT_OF_ONE - 3
        jp c,arctangent_near_zero
        cp 3
        jr nc,_reciprocal
        ld b,a
        inc b
        ld a,d
        push hl
        or $80
        ld l,a
        ld h,0
_eighths:
        add hl,hl
        djnz _eighths
        ld a,h
        pop hl
        push af
        set 7,a
        call _sum_and_product
        exx
_divide:
        call number_divide
        call arctangent_near_zero
        exx
        pop af
        ld b,a
        add a,a
        add a,b
        add a,a
        ld c,a
        ld b,0
        ld hl,arctangents_of_eighths
        add hl,bc
        call load_wide
        jp wide_add

_reciprocal:
        ld ix,complement_angle
        push ix
        exx
        sub 3
        cp 4
        ld b,a
        ld a,0
        jr nc,_reduce
        inc b
        ld hl,8 * 128 * 2
_halve: srl h
        rr l
        djnz _halve
        exx
        ld a,d
        exx
        or $80
        ld e,a
        ld d,b
        ld a,-1
_count: inc a
        sbc hl,de
        jr nc,_count
_reduce:
        exx
        push af
        call _sum_and_product
        jr _divide

        ; In: x; A = 8|c|, with bit 7 for its sign.
        ; Out: 1 - cx in the alternate set, x + c in the main set; both rounded.
_sum_and_product:
        push_number
        exx
        ld h,a
        and $7F
        ld l,a
        ld a,h
        ld h,0
        ld d,h
        ld e,h
        push af
        ld bc,INTEGER_EXPONENT - 3
        call normalise_positive
        pop af
        rla
        call c,number_negate
        push_number
        call wide_multiply
        call number_negate
        call wide_add_one
        call round_wide
        ld (ARC_PRODUCT),hl
        ld (ARC_PRODUCT + 2),de
        ld (ARC_PRODUCT + 4),bc
        pop_number
        exx
        pop_number
        call add_reals
        exx
        ld hl,ARC_PRODUCT
        call load_constant
        exx
        ret

; In:   a wide number of less than 1/8
; Out:  its arctangent, wide
arctangent_near_zero:
        ld ix,arctangent_series
        ld a,ALTERNATING
        jp odd_series
