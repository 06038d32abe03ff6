; Addition and subtraction.

; Combine a byte of each operand, leaving the result in the set that was not
; in hand, and that set in hand.
combine_byte macro operation, part
        ld a,part
        exx
        operation a,part
        ld part,a
        endm

; In:   left in the alternate set, right in the main set
; Out:  left - right
number_subtract:
        ld a,c
        exx
        or c
        jr nz,_reals
        call subtract_other
        ld b,c
        if INTEGERS_WRAP
        ret
        else
        ret po
        jr integer_overflow
        endif
_reals: exx
        make_real
        jr z,keep_left
        ld a,d
        xor $80
        ld d,a
        exx
        jr add_reals

        if INTEGERS_WRAP = 0
; A sum or difference has outgrown 32 bits, so it shows the wrong sign.
; In:   DE:HL = its low 32 bits
; Out:  the true value, as a real
integer_overflow:
        bit 7,d
        jp nz,unsigned_to_real
        call negate_integer
        call unsigned_to_real
        set 7,d
        ret nz
        ld c,INTEGER_EXPONENT + 1       ; the lowest integer, doubled
        ret
        endif

keep_left:
        exx
        ld b,0
        ret

; In:   left in the alternate set, right in the main set
; Out:  left + right
number_add:
        ld a,c
        exx
        or c
        jr nz,add_reals
        combine_byte add, l
        exx
        combine_byte adc, h
        exx
        combine_byte adc, e
        exx
        combine_byte adc, d
        if INTEGERS_WRAP
        ret
        else
        ret po
        jr integer_overflow
        endif

; In:   a number in each set, not both integers
; Out:  their sum
add_reals:
        make_real
        jr z,keep_left
        ld b,0
        exx
        make_real
        jr z,keep_left
        ld b,0
        call add_unpacked
        jp round_number

; In:   a wide number in each set, neither zero
; Out:  their sum, unpacked
add_unpacked:
        ld a,c
        exx
        sub c
        jr nc,_ordered
        neg
        exx
        ; The operand in hand has the lower exponent, by A.
_ordered:
        ld c,a
        ld a,d
        set 7,d
        exx
        xor d
        ld a,d
        set 7,d
        exx
        ex af,af'                       ; the sign to be, and M if signs differ
        ; fall through

; In:   DE':HL':B', C' = a mantissa and its exponent; DE:HL:B = another, to be
;       shifted right C places; AF' = the first one's sign, and M to subtract
; Out:  the result, unpacked
add_shifted:
        ld a,c
        cp 5
        jr nc,_far
        or a
        ld a,b
        jr z,_aligned
        ld b,c
_align: srl d
        rr e
        rr h
        rr l
        rra
        djnz _align
_aligned:
        ex af,af'
        jp m,_subtract
        ex af,af'
        exx
        add a,b
        ld b,a
        exx
        combine_byte adc, l
        exx
        combine_byte adc, h
        exx
        combine_byte adc, e
        exx
        combine_byte adc, d
        ret nc
        rr d
        rr e
        rr h
        rr l
        rr b
        if SUMS_ARE_EXACT
        jr nc,_grown
        set 0,b
        endif
_grown: inc c
        ret nz
        jp error_too_big

_far:   cp 40
        jr nc,_negligible
        if SUMS_ARE_EXACT
        call shift_right
        else
        call cut_right
        endif
        ld a,b
        jp _aligned
_negligible:
        exx
        ret

_subtract:
        ex af,af'
        ld b,a
        exx
        ld a,b
        exx
        sub b
        exx
        ld b,a
        call subtract_other
        jp nc,normalise
        ; With equal exponents, the other operand may have been the larger.
        ex af,af'
        cpl
        ex af,af'
        xor a
        sub b
        ld b,a
        ld a,0
        sbc a,l
        ld l,a
        call negate_upper_bytes
        jp normalise

; In:   DE:HL, DE':HL', and a borrow in the carry flag
; Out:  DE:HL = their difference, with the flags of its top byte
; Uses: AF
subtract_other:
        irp part, l, h, e, d
        ld a,part
        exx
        sbc a,part
        exx
        ld part,a
        endm
        ret
