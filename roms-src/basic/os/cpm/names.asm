; File names: between BASIC's text and the fields of an FCB.

; In:   HL = a name, for NEW_NAME_FCB
parse_new_name:
        ld ix,NEW_NAME_FCB

; As parse_pattern, for a name that must have no wildcards.
parse_file_name:
        call parse_pattern
        ret nc
error_bad_name:
        fail_in_parts 204, SAY_BAD, "name"

; In:   HL = a pattern, for SPARE_FCB
parse_spare_pattern:
        ld ix,SPARE_FCB

; Fill an FCB from `d:name.typ`, cut to fit and in capitals. Only the name is
; needed. With no dot, the type is BBC.
; In:   HL = the text, ended by CR; IX = the FCB
; Out:  carry if it has a wildcard; B = 0
; Uses: AF, C, DE, HL
parse_pattern:
        push ix
        pop de
        call skip_blanks
        inc hl
        ld a,(hl)
        dec hl
        sub ':'
        ld a,0
        jr nz,_fields
        ld a,(hl)
        inc hl
        inc hl
        and $DF
        sub 'A'
        cp 16
        jr nc,error_bad_name
        inc a
_fields:
        ld (de),a
        inc de
        call name_character
        jr z,error_bad_name
        ld bc,NAME_LENGTH * 256
        call parse_field
        cp '.'
        jr z,_type
        call _check_end
        ld hl,_default_type - 1
_type:
        inc hl
        ld b,TYPE_LENGTH
        call parse_field
        xor a
        ld b,FCB_SIZE - FCB_EXTENT
_clear:
        ld (de),a
        inc de
        djnz _clear
_check_end:
        call skip_blanks
        sub CR
        jr nz,error_bad_name
        cp c
        ret
_default_type:
        db "BBC", CR

; Copy one field of a name, and pad it with spaces.
; In:   HL = the text, DE = the field, B = its length
; Out:  HL at the character that ends the text, which is in A; DE past the field;
;       C is not zero if there was a wildcard
parse_field:
        call name_character
        ld a,' '
        jr z,_store
        ld a,(hl)
        cp '*'
        jr z,_wildcard
        inc hl
        cp 'a'
        jr c,_capital
        cp 'z' + 1
        jr nc,_capital
        and $DF
_capital:
        cp '?'
        jr nz,_store
_wildcard:
        ld a,'?'
        ld c,a
_store:
        ld (de),a
        inc de
        djnz parse_field
_skip:
        call name_character
        ret z
        inc hl
        jr _skip

; Out:  A = the character at HL; Z if it cannot be part of a name
name_character:
        ld a,(hl)
        or a
        jp m,_not_allowed
        cp '!'
        jr c,_not_allowed
        push bc
        push hl
        ld hl,_delimiters
        ld bc,_end_of_delimiters - _delimiters
        cpir
        pop hl
        pop bc
        ret
_not_allowed:
        cp a
        ret
_delimiters:
        db ".:=,;<>/", 92
_end_of_delimiters:

; Write out the name in an FCB or a directory entry.
; In:   HL = the entry
; Out:  HL = NAME_TEXT, which holds `NAME.TYP` and a CR
; Uses: AF, B, DE
format_file_name:
        ld de,NAME_TEXT
        push de
        ld b,NAME_LENGTH
        call _field
        inc hl
        ld a,(hl)
        dec hl
        and $7F
        cp ' '
        ld a,'.'
        call nz,_put
        ld b,TYPE_LENGTH
        call _field
        pop hl
        ld a,CR
_put:
        ld (de),a
        inc de
        ret
_field:
        inc hl
        ld a,(hl)
        and $7F
        cp ' '
        call nz,_put
        djnz _field
        ret
