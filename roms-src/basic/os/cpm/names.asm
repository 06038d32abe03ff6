; File names: between BASIC's text and the fields of an FCB.

; Fill an FCB from a name with no wildcards.
; In:   HL = the name, ended by CR; IX = the FCB
; Uses: AF, BC, DE, HL
parse_file_name:
        call parse_pattern
        ret nc
error_bad_name:
        fail 204, "Bad name"

; Fill an FCB from `d:name.typ`, cut to fit and in capitals. Only the name is
; needed. With no dot, the type is BBC.
; In:   HL = the text, ended by CR; IX = the FCB
; Out:  carry if it has a wildcard
; Uses: AF, BC, DE, HL
parse_pattern:
        push ix
        pop de
        call skip_blanks
        ld c,a
        inc hl
        ld a,(hl)
        inc hl
        cp ':'
        ld a,c
        jr z,_drive
        dec hl
        dec hl
        xor a
        jr _fields
_drive:
        and $DF
        sub 'A'
        cp 16
        jr nc,error_bad_name
        inc a
_fields:
        ld (de),a
        inc de
        ld bc,NAME_LENGTH * 256         ; C counts wildcards
        call parse_field
        inc hl
        cp '.'
        jr z,_type
        call _check_end
        ld hl,_default_type
_type:
        ld b,TYPE_LENGTH
        call parse_field
        inc hl
        call _check_end
        ld a,(ix+FCB_NAME)
        sub ' '
        jr z,error_bad_name
        xor a
        ld b,FCB_SIZE - FCB_EXTENT
_clear:
        ld (de),a
        inc de
        djnz _clear
        cp c
        ret
_check_end:
        dec hl
        call skip_blanks
        cp CR
        ret z
        jr error_bad_name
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
        cp '!'
        jp m,_not_allowed               ; control codes, space and most of the top half
        push bc
        push hl
        ld hl,_delimiters
        ld bc,_end_of_delimiters - _delimiters
        cpir
        pop hl
        pop bc
        ret z
        or a
        ret p
_not_allowed:
        cp a
        ret
_delimiters:
        db ".:=,;<>/", 92, KEY_DELETE
_end_of_delimiters:

; Write the name in an FCB or a directory entry as `NAME.TYP` and a CR.
; In:   HL = the entry, DE = a buffer of 13 bytes
; Uses: AF, B, DE, HL
format_file_name:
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
