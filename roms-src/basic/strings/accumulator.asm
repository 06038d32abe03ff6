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
; it could be overwritten: if it is in the accumulator, or other code may run.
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
        or a
        jp nz,hold_copy_of_string
        pop bc
        mark_stack
        push ix
        push de
        push hl
        push bc
        ret
_search:
        call code_may_run
        push iy
        pop hl
        ld bc,SITE_NOTE * 256
        call store_site
        ld a,e
        jr _known

; Look through the rest of the statement for a FN, USR or EVAL, which may change any
; memory. Once a quote has been met, a colon no longer ends the search.
; Out:  E = A = $FF and NZ if there is one, or else 0 and Z
; Uses: C, HL
code_may_run:
        push iy
        pop hl
        ld c,':'
_byte:
        ld a,(hl)
        inc hl
        cp TOKEN_FN
        jr z,_found
        cp TOKEN_USR
        jr z,_found
        cp TOKEN_EVAL
        jr z,_found
        cp '"'
        jr nz,_unquoted
        ld c,CR
_unquoted:
        cp c
        jr z,_found
        cp CR
        jr nz,_byte
_found:
        rla                             ; only the tokens have their top bits set
        sbc a,a
        ld e,a
        ret
