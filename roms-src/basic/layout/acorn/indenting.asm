; How LIST behaves in Acorn's BASIC II and IV. FOR and REPEAT are counted
; apart, in the two bytes of NESTING, because LISTO has a bit for each.

; Keep LISTO's argument, A.
store_list_options:
        ld (LIST_OPTIONS),a
        ret

; Step IY to the text after LIST's IF, which only BASIC IV has, or to a CR.
; Uses: AF
read_list_filter:
        if BASIC_IV
        restart skip_spaces
        cp TOKEN_IF
        jr nz,_no_filter
        inc iy
        jp skip_spaces
_no_filter:
        endif
        end_of_command
        ld iy,_nothing
        ret
_nothing:
        db CR

; Work out a line's indent, and follow the loops it opens and closes. BASIC II
; indents a line by the loops open before it. BASIC IV first takes off those
; that the line closes, and lets the counts go below zero until its end.
; In:   HL = the line
; Out:  A = its depth, in steps of two spaces
; Uses: BC, DE, HL, IX
measure_indent:
        ld ix,(NESTING)
        if BASIC_IV = 0
        push ix
        else
        push hl
        call start_scan
_closing:
        call scan_byte
        jr z,_closed
        call nc,_loop_ends
        jr _closing
_closed:
        pop hl
        push ix
        endif
        call start_scan
_next:
        call scan_byte
        jr z,_indent
        jr c,_next
        if BASIC_IV = 0
        call _loop_ends
        call _no_lower_than_zero
        dec hl
        ld a,(hl)
        inc hl
        endif
        cp TOKEN_FOR
        jr nz,_not_for
        inc ixl
_not_for:
        cp TOKEN_REPEAT
        jr nz,_next
        inc ixh
        jr _next
_indent:
        call _no_lower_than_zero
        ld (NESTING),ix
        pop ix
        call _no_lower_than_zero
        ld hl,LIST_OPTIONS
        xor a
        bit 1,(hl)
        jr z,_repeats
        add a,ixl
_repeats:
        bit 2,(hl)
        ret z
        add a,ixh
        ret

_loop_ends:
        cp TOKEN_NEXT
        jr nz,_not_next
        dec ixl
_not_next:
        cp TOKEN_UNTIL
        ret nz
        dec ixh
        ret

_no_lower_than_zero:
        ld a,ixl
        rla
        jr nc,_fors_done
        ld ixl,0
_fors_done:
        ld a,ixh
        rla
        ret nc
        ld ixh,0
        ret
