; ATN, ASN and ACS.

; ATN
function_atn:
        call item_real
        push de
        res 7,d
        call arctangent
        jr signed_arc

; ASN
function_asn:
        call item_real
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
        call item_real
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
_steep: call one_minus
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

; In:   a real, not negative
; Out:  its arctangent, wide
arctangent:
        ld a,c
        cp EXPONENT_OF_ONE - 1
        jr c,_series
        cp EXPONENT_OF_ONE + 1
        jr c,_near_one
        ; atan x = pi / 2 - atan(1 / x)
        exx
        call real_one
        exx
        call _of_quotient
        jr complement_angle
        ; atan x = pi / 4 - atan((1 - x) / (1 + x))
_near_one:
        push_number
        call one_minus
        exx
        pop_number
        exx
        push_number
        call real_one
        call add_reals
        exx
        pop_number
        exx
        call _of_quotient
        exx
        call half_pi
        dec c
        call wide_subtract
        jp number_negate
_of_quotient:
        call number_divide
_series:
        ld ix,arctangent_series
        ld a,ALTERNATING
        jp odd_series
