; SWAP exchanges the bytes of two values: for strings their descriptors, and for whole
; arrays their aliases.

statement_swap:
        ld b,0
        call parse_rebindable_reference
        push ix
        push af
        call expect_comma
        ld b,0
        call parse_rebindable_reference
        pop bc
        pop de
        push ix
        pop hl
        ld c,a
        xor b
        and 255 - TYPE_INDIRECT
        jp nz,error_type_mismatch
        ld a,c
        or b
        push af                         ; with TYPE_INDIRECT, if either has it
        bit ARRAY_BIT,a
        jr nz,_aliases
        cp TYPE_STRING_AT
        jr z,_longer
        call value_size
        cp 1
        adc a,0                         ; ? is one byte too
        ld b,a
        jr _byte
_aliases:
        ld (ALIASES_SWAPPED),a
        ld b,ALIAS_SIZE
        jr _byte
_longer:                                ; as far as the later CR
        call fixed_string_length
        ld b,a
        ex de,hl
        call fixed_string_length
        cp b
        jr c,_with_cr
        ld b,a
_with_cr:
        inc b
_byte:
        ld a,(de)
        ld c,(hl)
        ld (hl),a
        ld a,c
        ld (de),a
        pop af
        push af
        call is_indirection
        call c,note_both_bytes
        inc de
        inc hl
        djnz _byte
        pop af
        jp end_statement

; Out:  carry if the type in A is that of ?, !, | or $
is_indirection:
        add a,a
        cp 1
        ret c
        and TYPE_INDIRECT * 2
        add a,255
        ret

note_both_bytes:
        call _note
_note:
        ex de,hl
        ld a,1
        jp note_store
