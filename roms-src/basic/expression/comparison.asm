; Comparisons, and the shifts that share their rank and their symbols.

; The outcomes that make a comparison true. They travel in IXH.
IF_GREATER      equ 1
IF_LESS         equ 2                   ; one more, so that a carry turns one into the other
IF_EQUAL        equ 4

operator_less:
        ld ix,IF_LESS * 256 + RANK_SUM
        jr comparison
operator_greater:
        ld ix,IF_GREATER * 256 + RANK_SUM
        jr comparison
operator_equal:
        ld ix,IF_EQUAL * 256 + RANK_SUM

comparison:
        ld a,(iy+1)
        sub '<'
        cp 3
        jr c,_second_symbol
        if SYMBOLS_IN_ANY_ORDER
        cp 256 + ' ' - '<'
        jr z,_space
        endif
_operands:
        bit 7,b
        jr nz,_strings
        call right_operand
        cp RANK_COMPARISON
        jr c,_ranked
        xor a                           ; comparisons do not chain
_ranked:
        ex af,af'
        test_integers
        jr nz,_reals
        ld a,d
        exx
        sub d
        jr nz,_signed
        ld a,e
        exx
        cp e
        jr nz,_reversed
        ld a,h
        exx
        cp h
        jr nz,_ordered
        ld a,l
        exx
        cp l
        jr z,_equal
_reversed:
        ccf
_ordered:
        ld a,IF_GREATER
        adc a,b
_outcome:
        and ixh
        add a,255
        sbc a,a
        ld l,a
        ld h,a
        ld e,a
        ld d,a
        ex af,af'
        ret
_signed:
        jp po,_sign
        cpl
_sign:
        rla
        jr _ordered
_reals:
        ld a,b
        exx
        or b
        jp nz,error_type_mismatch
        ex af,af'
        push af
        push ix
        call mixed_compare
_compared:
        pop ix
        ex af,af'
        pop af
        ex af,af'
        ld bc,0
        jr nz,_ordered
_equal:
        ld a,IF_EQUAL
        jr _outcome

        if SYMBOLS_IN_ANY_ORDER
_space:
        inc iy
        jr comparison
        endif
_second_symbol:
        if SYMBOLS_IN_ANY_ORDER = 0
        or a
        jr z,_operands                  ; < is never second
        ld a,ixh
        cp IF_EQUAL
        jr z,_operands                  ; nor = first
        ld a,(iy+1)
        sub '<'
        endif
        inc a
        add a,a                         ; < = > give 2, 4, 6
        cp 6
        jr nz,_symbol
        ld a,IF_GREATER
_symbol:
        cp ixh
        jr z,_doubled
        or ixh
        ld ixh,a
        inc iy
        jr _operands
_doubled:
        if HAS_VERSION_5
        inc iy
        cp IF_EQUAL
        jr nz,shift
        endif
        jr _operands

_strings:
        push ix
        call hold_string
        inc iy
        call operand
        jr _rank
_joined:
        call apply_operator
_rank:
        cp RANK_SUM
        jr nc,_joined
        cp RANK_COMPARISON
        jr c,_text_ranked
        xor a
_text_ranked:
        ex af,af'
        call require_string
        call settle_string
        exx
        release_string
        exx
        call compare_strings
        drop_string
        pop ix
        ex af,af'
        push af
        push ix
        ex af,af'
        jr _compared

        if HAS_VERSION_5
; << or <<<, >> and >>>.
; In:   IXH = IF_LESS or IF_GREATER, IY at the second symbol
shift:
        ld a,(iy+1)
        cp (iy+0)
        jr nz,_operands
        inc iy
        ld a,ixh
        and IF_LESS                     ; 0 for >>>
        ld ixh,a
_operands:
        call right_operand
        cp RANK_COMPARISON
        jr c,_ranked
        xor a
_ranked:
        push af
        call integer_operands
        exx
        ld a,d
        or e
        or h
        ld a,l
        exx
        jr nz,_all
        cp 32
        jr c,_count
_all:
        ld a,32
_count:
        ld b,a
        inc b
        ld a,ixh
        cp IF_GREATER
        jr z,_keep_sign
        jr c,_fill_with_zeros
        jr _left
_left_once:
        add hl,hl
        rl e
        rl d
_left:
        djnz _left_once
        pop af
        ret
_keep_sign:
        ld a,d
        rla
        sbc a,a
        jr _right
_fill_with_zeros:
        xor a
        jr _right
_right_once:
        rrca
        rr d
        rr e
        rr h
        rr l
_right:
        djnz _right_once
        pop af
        ret
        endif
