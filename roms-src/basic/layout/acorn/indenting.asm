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
        call skip_spaces
        cp TOKEN_IF
        jr nz,_no_filter
        inc iy
        jp skip_spaces
_no_filter:
        endif
        call end_of_command
        ld iy,_nothing
        ret
_nothing:
        db CR

; Work out a line's indent, and follow the loops it opens and closes. BASIC II
; indents a line by the loops open before it; BASIC IV first takes off those
; that the line closes.
; In:   HL = the line
; Out:  A = spaces to print
; Uses: BC, DE, HL
measure_indent:
        if BASIC_IV
        push hl
        ld de,TOKEN_UNTIL * 256 + TOKEN_NEXT
        ld a,-1
        call _count_loops
        pop hl
        call _indent
        push af
        else
        call _indent
        push af
        endif
        push hl
        ld de,TOKEN_REPEAT * 256 + TOKEN_FOR
        ld a,1
        call _count_loops
        pop hl
        if BASIC_IV = 0
        ld de,TOKEN_UNTIL * 256 + TOKEN_NEXT
        ld a,-1
        call _count_loops
        endif
        pop af
        ret

; Out: A = spaces for the loops now open.
_indent:
        ld bc,(NESTING)
        ld a,(LIST_OPTIONS)
        ld e,a
        xor a
        bit 1,e
        jr z,_repeats
        add a,c
_repeats:
        bit 2,e
        jr z,_double
        add a,b
_double:
        add a,a
        ret

; Add A to the count of FORs for each token E in the line at HL, and to the
; count of REPEATs for each token D. Neither goes below zero.
_count_loops:
        ld ixl,a
        call start_scan
_next:
        push de
        call scan_byte
        pop de
        ret z
        jr c,_next
        push hl
        ld hl,NESTING
        cp e
        jr z,_count
        inc hl
        cp d
        jr nz,_counted
_count:
        ld a,(hl)
        add a,ixl
        jp m,_counted
        ld (hl),a
_counted:
        pop hl
        jr _next
