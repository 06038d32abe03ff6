; The tokeniser: typed text to program text, in one pass.

LATIN_1_POUND   equ $A3
BBC_POUND       equ $60

; Tokenise the text of an expression, for EVAL.
; In:   HL = text, ended by CR; DE = room for 256 bytes
; Out:  DE = past the stored CR
; Uses: AF, AF', BC, HL
tokenise_expression:
        ld bc,MID_STATEMENT
        call tokenise
        ret nc
        jp error_string_too_long

; Tokenise up to a CR.
; In:   HL = text; DE = destination; B = its size (0 for 256); C = state
; Out:  DE = past the stored CR; carry if the destination is too small
; Uses: AF, AF', BC, HL
tokenise:
        jr _next

_name_character:
        call copy_character
_name:
        ld a,(hl)
        call is_word_character
        jr c,_name_character
        jr _mid_statement

_hex_digit:
        call copy_character
        ld a,(hl)
        call is_digit
        jr c,_hex_digit
        sub 'A'
        cp 6
        jr c,_hex_digit
        jr _literal_done

_in_quotes:
        call copy_character
        ld a,(hl)
        cp CR
        jr z,_next
        cp '"'
        jr nz,_in_quotes
        call copy_character
_literal_done:
        if IS_ACORN
        jr _next
        endif
_mid_statement:
        ld c,MID_STATEMENT
_next:
        ld a,(hl)
        cp 'A'
        jr nc,_word
        cp ' ' + 1
        jr c,_blank
        cp ','
        jr z,_copy
        cp '"'
        jr z,_in_quotes
        cp '&'
        jr z,_hex_digit
        cp ':'
        jr z,_colon
        call is_digit
        jr c,_number
        cp '*'
        jr nz,_symbol
        bit AT_STATEMENT,c
        jr nz,_rest_of_line
_symbol:
        ld c,MID_STATEMENT
_copy:
        call copy_character
        jr _next
_colon:
        ld c,1 shl AT_STATEMENT
        jr _copy

_text_character:
        call copy_character
_rest_of_line:
        ld a,(hl)
        cp CR
        jr nz,_text_character
_blank:
        cp CR
        jr z,_end_of_line
        ld a,' '                ; a tab must not be taken for a token
        call replace_character
        jr _next
_end_of_line:
        ld (de),a
        inc de
        ret

_number:
        bit AT_LINE_NUMBERS,c
        jr z,_symbol
        ld a,b
        dec a
        cp 4
        ret c
        push de
        push hl
        call parse_line_number
        jr c,_not_a_line
        pop af
        ex (sp),hl
        ld (hl),TOKEN_LINE_NUMBER
        inc hl
        ex de,hl
        call encode_line_number
        rept 4
        dec b
        endm
        pop hl
        jr _next
_not_a_line:
        pop hl
        pop de
        jr _symbol

; A typed pound sign is part of a name, where the BBC Micro has it. In EVAL's
; text the same byte is the token for FALSE.
_no_word:
        xor LATIN_1_POUND
        jr nz,_symbol
        ld a,h
        cp high INPUT_BUFFER
        jr nz,_symbol
        ld a,BBC_POUND
        ld (hl),a

_word:
        call is_word_character
        jr nc,_no_word
        cp LAST_INITIAL + 1
        jr nc,_a_name
        inc hl                  ; A% and X( need no search
        ld a,(hl)
        dec hl
        cp '.'
        ccf
_a_name:
        jp nc,_name_character
        ld a,(hl)
        push de
        push bc
        ex de,hl
        ld hl,keyword_table - 1
        ld bc,0
        sub FIRST_INITIAL
_group:
        add hl,bc
        inc hl
        ld c,(hl)
        dec a
        jp p,_group
        inc de
        call find_keyword
        ex de,hl
        ld d,c
        pop bc
        ld e,a
        ld a,d
        jr nc,_keyword
        pop de
        dec hl
        ccf
        jr _a_name

_keyword:
        and KEYWORD_EFFECT
        cp PSEUDO_VARIABLE
        jr nz,_store_token
        bit AT_STATEMENT,c
        jr z,_store_token
        set 6,e                 ; PAGE becomes PAGE=
_store_token:
        ex af,af'
        ld a,e
        pop de
        call store_byte
        if DATA_ANYWHERE = 0
        cp TOKEN_DATA
        jr nz,_take_effect
        bit AT_STATEMENT,c
        jp z,_mid_statement
        endif
_take_effect:
        ex af,af'
        if IS_ACORN
        or a
        jp z,_next
        endif
        cp THEN_TEXT
        jp z,_rest_of_line
        jr nc,_new_state
        cp THEN_NAME
        jp z,_name
        xor a
_new_state:
        ld c,a
        jp _next

; The three ways in which `tokenise` itself stores a byte. When only the CR's
; place is left they return from `tokenise`, with carry.
copy_character:
        ld a,(hl)
replace_character:
        inc hl
store_byte:
        ld (de),a
        inc de
        dec b
        ret nz
        pop af
        scf
        ret

; Find the keyword that a word begins with or is short for.
; In:   DE = the word, past any initial that is left out; HL = a group
; Out:  A = token, C = its traits, DE = past it; or carry, with DE kept
; Uses: AF', B, HL
find_keyword:
        ld a,(hl)
        inc hl
        add a,l                 ; the low byte of the group's end
_entry:
        cp l
        scf
        ret z
        ex af,af'
        push de
_letter:
        ld a,(hl)
        sub ' '
        cp FIRST_TRAITS - ' '
        jr nc,_spelt_out
        ld a,(de)
        inc de
        cp (hl)
        inc hl
        jr z,_letter
        cp '.'
        push af
        call finish_entry
        pop af
        if ABBREVIATIONS_WHOLE
        jr z,_whole_word
        else
        jr z,_found
        endif
        pop de
        ex af,af'
        jr _entry
_spelt_out:
        call finish_entry
_whole_word:
        bit WHOLE_WORD_BIT,c
        jr z,_found
        ld a,(de)
        if ABBREVIATIONS_WHOLE = 0
        inc de
        cp '.'
        jr z,_found
        dec de
        endif
        call is_word_character
        jr nc,_found
        pop de
        ret
_found:
        pop af
        ld a,b
        or a
        ret

; Step HL past the rest of a keyword's entry.
; Out:  B = its token, C = its traits
; Uses: AF
finish_entry:
        ld c,PLAIN
_next:
        ld a,(hl)
        inc hl
        ld b,a
        cp ' '
        ret c
        cp FIRST_TRAITS
        jr c,_next
        or a
        ret m
        ld c,a
        jr _next

; Carry if A can be part of a name, as far as the tokeniser is concerned.
; Uses: F
is_word_character:
        cp 'z' + 1
        ret nc
        cp '_'
        ccf
        ret c
        cp 'Z' + 1
        ret nc
        cp FIRST_WORD_LETTER
        ccf
        ret c

; Carry if A is a decimal digit.
; Uses: F
is_digit:
        cp '9' + 1
        ret nc
        cp '0'
        ccf
        ret

; Read the digits of a line number.
; In:   HL = text
; Out:  DE = the number, or 0 with no digits; HL = past it; carry if too big
; Uses: AF
parse_line_number:
        ld de,0
_digit:
        ld a,(hl)
        sub '0'
        cp 10
        ret nc
        inc hl
        push hl
        push bc
        ld l,a
        ld h,0
        ld b,10
_times_ten:
        call step_line_number
        jr c,_too_big
        djnz _times_ten
_too_big:
        ex de,hl
        pop bc
        pop hl
        jr nc,_digit
        ret

; Add DE to the line number HL.
; Out:  carry if it is too big
; Uses: AF
step_line_number:
        add hl,de
        if MAX_LINE_NUMBER < $8000
        ret c
        ld a,h
        rla
        endif
        ret

; Write the three bytes that follow TOKEN_LINE_NUMBER. Each is printable, so
; that a search for a token or a CR never stops inside one.
; In:   HL = line number; DE = destination
; Out:  DE = past them
; Uses: AF, HL
encode_line_number:
        ld a,h
        rrca
        rrca
        xor l
        and $30
        xor l
        rrca
        rrca
        and $3C
        xor $54
        ld (de),a
        inc de
        ld a,l
        call _six_bits
        ld a,h
_six_bits:
        and $3F
        or $40
        ld (de),a
        inc de
        ret
