; *KEY. Function key n has the code 128 + n, and types the text that it was given.
;
; The table is a list of records, ended by a zero: the key's code, the length of
; its text, and the text. It lies at the start of a page.

FIRST_FUNCTION_KEY  equ 128
FUNCTION_KEY_COUNT  equ 16

        if MACHINE = MACHINE_DOS86
FUNCTION_KEYS_LAST  equ $FF             ; the low byte of the table's last address
        else
FUNCTION_KEYS       equ $FF00           ; below the entry points
FUNCTION_KEYS_LAST  equ $BF
        endif

        private FUNCTION_KEY_LEFT, 1    ; bytes still to be typed
        private FUNCTION_KEY_PLACE, 1   ; the low byte of the address of the last one typed

; Out:  carry if a function key has more to type, with the next byte in A
next_function_key_byte:
        ld a,(FUNCTION_KEY_LEFT)
        or a
        ret z
        push hl
        ld hl,FUNCTION_KEY_LEFT
        dec (hl)
        inc hl
        inc (hl)
        ld l,(hl)
        ld h,FUNCTION_KEYS / 256
        ld a,(hl)
        pop hl
        scf
        ret

; Begin to type a key's text, if it has any.
; In:   A = any key
; Out:  carry if it has; A is kept
press_function_key:
        or a
        ret p
        push bc
        push hl
        ld c,a
        call find_function_key
        jr nc,_done
        inc l
        ld a,(hl)
        ld h,l
        ld l,a
        ld (FUNCTION_KEY_LEFT),hl
_done:
        ld a,c
        pop hl
        pop bc
        ret

; In:   C = a key's code
; Out:  carry and HL = its record; otherwise HL = the end of the table
; Uses: AF
find_function_key:
        ld hl,FUNCTION_KEYS
_record:
        ld a,(hl)
        or a
        ret z
        cp c
        scf
        ret z
        ld a,l
        inc l
        add a,(hl)
        jr c,_off_the_page
        add a,2
        ld l,a
        jr nc,_record
_off_the_page:                          ; only a poked table gets here
        or a
        ret

; *KEY n text
; In:   HL = the arguments
star_key:
        call read_star_byte
        jr nc,error_bad_key
        cp FUNCTION_KEY_COUNT
        jr nc,error_bad_key
        add a,FIRST_FUNCTION_KEY
        ld c,a
        push hl
        call forget_function_key
        call find_function_key
        ex de,hl
        pop hl
        push de                         ; the new record, which counts once it has its code
        ld b,0
        call next_key_place
        ld a,(hl)
        cp '"'
        jr nz,_character
        inc hl
_character:
        ex af,af'
        call read_key_character
        jr c,_finish
        call next_key_place
        ld (de),a
        inc b
        ex af,af'
        jr _character
_finish:
        call next_key_place
        xor a
        ld (de),a
        pop hl
        cp b
        ret z
        ld (hl),c
        inc l
        ld (hl),b
        ret

; Step DE through the table, which must not fill. Keeps A.
next_key_place:
        push af
        ld a,e
        cp FUNCTION_KEYS_LAST
        jr nc,error_bad_key
        inc e
        pop af
        ret

error_bad_key:
        fail 251, "Bad key"

; Read one character of a key's text, in which |M is Return, |? is Delete, |! adds
; 128 to what follows, and || and |" are themselves.
; In:   HL = the text; Z in the alternate flags if it began with a quote
; Out:  A = the character, HL past it; carry at the end
read_key_character:
        ld a,(hl)
        cp CR
        scf
        ret z
        inc hl
        cp '|'
        jr z,_escaped
        cp '"'
        jr nz,_itself
        ex af,af'
        jr z,_closing_quote
        ex af,af'
        jr _itself
_closing_quote:
        scf
        ret
_escaped:
        ld a,(hl)
        cp CR
        jr z,error_bad_key
        inc hl
        cp '!'
        jr z,_high
        cp '|'
        ret z
        cp '?'
        jr c,_itself
        jr z,_delete
        and $1F
        ret
_delete:
        ld a,KEY_DELETE
_itself:
        or a
        ret
_high:
        call read_key_character
        jr c,error_bad_key
        or $80
        ret

; Remove a key's record, if it has one, and stop any typing.
; In:   C = its code
; Uses: AF, DE, HL
forget_function_key:
        xor a
        ld (FUNCTION_KEY_LEFT),a
        call find_function_key
        ret nc
        ld d,h
        ld e,l
        inc l
        ld a,l
        add a,(hl)
        ld l,a
_move_down:
        ld a,l
        cp FUNCTION_KEYS_LAST
        ret nc
        inc l
        ld a,(hl)
        ld (de),a
        inc e
        jr _move_down

        assert FUNCTION_KEY_PLACE = FUNCTION_KEY_LEFT + 1
