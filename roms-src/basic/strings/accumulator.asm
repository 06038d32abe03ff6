; The string accumulator, and strings that wait for another operand.
;
; A variable, $ string or constant is passed by reference. Every other string is built at the
; start of the accumulator, and whatever finally uses a string settles it there.

; Put the string in hand in the accumulator.
; Uses: AF, C, D
settle_string:
        ld a,h
        cp high STRING_ACCUMULATOR
        jr z,return_accumulator
copy_to_accumulator:
        ld c,e
        ld de,STRING_ACCUMULATOR
        call copy_text

; Make the first E bytes of the accumulator the value in hand.
return_accumulator:
        ld hl,STRING_ACCUMULATOR
        ld b,STRING
        note_string_length
        ret

; Copy C bytes, or none, from HL up to DE.
; Out:  HL and DE past them, BC = 0
; Uses: AF
copy_text:
        ld b,0
_more:
        ld a,c
        cp 12
        jr nc,_dozen
        or a
        ret z
        ldir
        ret
_dozen:
        rept 12
        ldi
        endm
        jr _more

; Keep the string in hand while more is evaluated. It is copied to the stack only if
; it could be overwritten: if it is in the accumulator, or a FN may run.
; In:   IY at the operator or comma after it
; Out:  three words on the Z80's stack, for release_string
hold_string:
        ld a,h
        cp high STRING_ACCUMULATOR
        jp z,hold_copy_of_string
        exx
        call find_site
        jr nz,_search
        inc h
        inc h
        ld a,(hl)
_known:
        exx
        cp CR
        jp nz,hold_copy_of_string
        pop bc
        mark_stack
        push ix
        push de
        push hl
        push bc
        ret
_search:                                ; remember which comes first: FN, EVAL or CR
        push iy
        pop hl
        push hl
_byte:
        inc hl
        ld a,(hl)
        cp TOKEN_FN
        jr z,_found
        cp TOKEN_EVAL
        jr z,_found
        cp CR
        jr nz,_byte
_found:
        pop hl
        ld e,a
        ld bc,SITE_NOTE * 256
        call store_site
        ld a,e
        jr _known
