; One page of code that is entered by a single byte: a site's kind, or an operator's
; rank.

        align_page
site_page:

; A = the rank of the operator at IY, or a lower class if there is none. Uses HL.
peek_rank macro
        ld l,(iy+0)
        ld h,high character_classes
        ld a,(hl)
        endm

; Each kind of site makes an operand.
; In:   DE = the site's word, B = 0, IY past the site
; Out:  the value, A = the rank of what follows
;
; The simple kinds come first. They keep IX and the alternate registers, so an
; operator's left operand can wait there.

        db TYPE_REAL
site_real:
        peek_rank
        ex af,af'
        ex de,hl
        fetch_real
        ex af,af'
        ret

        db TYPE_INTEGER
site_integer:
        peek_rank
        ex de,hl
        fetch_integer
        ret

        db TYPE_STRING
site_string:
        peek_rank
        ex de,hl
        fetch_string
        ret

        db TYPE_BYTE
site_byte:
        ld a,(de)
        ld e,a
        ld d,b
        jr site_word

; A constant below 65536: the word is its value.
        db SITE_CONSTANT
site_word:
        peek_rank
        ex de,hl
        ld c,b
        ld d,b
        ld e,b
        ret

; Any other number: the word is its low half.
        db SITE_CONSTANT
site_number:
        jp long_constant

; Text in quotes: E is its length, and it starts D bytes before IY.
        db SITE_CONSTANT
site_text:
        peek_rank
        ex af,af'
        ld a,iyl
        sub d
        ld l,a
        ld a,iyh
        sbc a,b
        ld h,a
        ld b,STRING
        ex af,af'
        ret

; The compound kinds may evaluate anything.
compound_site macro description, handler
        db description
        jp handler
        endm
COMPOUND_SITE_SIZE equ 4

element_sites:
        compound_site TYPE_REAL + SITE_ELEMENT, element_operand
        compound_site TYPE_INTEGER + SITE_ELEMENT, element_operand
        compound_site TYPE_STRING + SITE_ELEMENT, element_operand
        compound_site TYPE_BYTE + SITE_ELEMENT, element_operand
base_sites:
        compound_site TYPE_REAL + SITE_BASE, offset_operand
        compound_site TYPE_INTEGER + SITE_BASE, offset_operand
        compound_site TYPE_STRING + SITE_BASE, offset_operand
        compound_site TYPE_BYTE + SITE_BASE, offset_operand
array_sites:
        compound_site TYPE_REAL + TYPE_ARRAY, error_bad_array
        compound_site TYPE_INTEGER + TYPE_ARRAY, error_bad_array
        compound_site TYPE_STRING + TYPE_ARRAY, error_bad_array
        compound_site TYPE_BYTE + TYPE_ARRAY, error_bad_array

; The word is the text after the name in the DEF.
        db SITE_CONSTANT
site_call:
        jp call_function

; The word is a line's address.
        db SITE_CONSTANT
site_line:
        jp error_syntax

; The word means something only to the statement that put it there.
        db SITE_CONSTANT
site_note:
        jp operand_uncached

; The operators, loosest first. An operator's rank is its place here.
rank_or:        jp operator_or
rank_eor:       jp operator_eor
rank_and:       jp operator_and
rank_less:      jp operator_less
rank_equal:     jp operator_equal
rank_greater:   jp operator_greater
rank_add:       jp operator_add
rank_subtract:  jp operator_subtract
rank_multiply:  jp operator_multiply
rank_divide:    jp operator_divide
rank_div:       jp operator_div
rank_mod:       jp operator_mod
rank_power:     jp operator_power

        assert ($ - site_page) < 255

FIRST_COMPOUND_SITE equ element_sites - site_page
SITE_NOTE       equ site_note - site_page

; The lowest rank of each level of precedence.
RANK_OR         equ rank_or - site_page
RANK_AND        equ rank_and - site_page
RANK_COMPARISON equ rank_less - site_page
RANK_SUM        equ rank_add - site_page
RANK_PRODUCT    equ rank_multiply - site_page
RANK_POWER      equ rank_power - site_page
RANK_ABOVE_ALL  equ 255
