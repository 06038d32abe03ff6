; Numbers and strings written out in the text. Each is parsed once, and then comes
; from the site cache.

; Most numbers are a few digits, and need nothing of parse_number.
; In:   L = the first digit, at IY
decimal_operand:
        ld a,l
        sub '0'
        ld h,0
        ld d,h
        ld l,a
_digit:
        inc iy
        ld a,(iy+0)
        sub '0'
        cp 10
        jr nc,_ended
        ld e,a
        ld a,h
        cp 6553 / 256
        jr nc,_general
        ld b,h
        ld c,l
        add hl,hl
        add hl,hl
        add hl,bc
        add hl,hl
        add hl,de
        jr _digit
_ended:
        cp 256 + '.' - '0'
        jr z,_general
        cp 'E' - '0'
        jr z,_general
        cp 256 + ' ' - '0'
        call z,skip_spaces
        jr word_site
_general:
        ld iy,(SITE_START)
        restart skip_spaces
        inc iy
fraction_operand:
        dec iy
        call parse_number

; Remember the number in hand as the site that ends at IY.
; Out:  the number, A = the rank of what follows
number_site:
        restart skip_spaces
        ld a,c
        or d
        or e
        jr nz,long_site
word_site:
        ex de,hl
        ld a,low site_word
        call offer_site
        jp (hl)
long_site:
        push hl
        push de
        push bc
        push hl
        push iy                         ; the rest goes under the site's last byte
        pop hl
        dec hl
        ld b,SITE_NOTE
        call store_site
        pop de
        ld a,low site_number
        call remember_site
        pop bc
        pop de
        pop hl
        jp next_rank

; Fetch the rest of a number that is too big for one entry of the cache: a second
; entry has its high half as the word and its exponent as the length.
; In:   DE = the low half, BC = the site's length, IY past the site
long_constant:
        dec iy
        call find_site
        inc iy
        jr nz,_evicted
        inc h
        ld c,(hl)
        inc h
        push de
        ld e,(hl)
        inc h
        ld d,(hl)
        peek_rank
        pop hl
        ret
_evicted:
        call unread_site
        push ix                         ; a left operand may be waiting
        exx
        push bc
        push de
        push hl
        call operand_uncached
        exx
        pop hl
        pop de
        pop bc
        exx
        pop ix
        ret

hexadecimal_operand:
        ld bc,4 * 256 + 16
        jr radix_operand

        if HAS_VERSION_5
binary_operand:
        ld bc,1 * 256 + 2
        endif

; Gather digits, keeping the low 32 bits.
; In:   B = bits in a digit, C = the radix
radix_operand:
        ld ixl,b
        ld hl,0
        ld d,h
        ld e,h
        call digit_value
        jp nc,error_bad_hex
_digit:
        inc iy
        ld b,ixl
_shift:
        add hl,hl
        rl e
        rl d
        djnz _shift
        or l
        ld l,a
        call digit_value
        jr c,_digit
        ld c,b
        jr number_site

; Out:  A = the value of the digit at IY; carry if it is below the radix in C
digit_value:
        ld a,(iy+0)
        sub '0'
        cp 10
        jr c,_compare
        cp 'A' - '0'
        ccf
        ret nc
        sub 'A' - '0' - 10
_compare:
        cp c
        ret

text_operand:
        call quoted_text
        ld a,h
        cp high STRING_ACCUMULATOR
        jp z,next_rank
        restart skip_spaces
        ld a,iyl
        sub l
        ld d,a
        ld a,low site_text
        call offer_site
        jp (hl)

; Read text in quotes. It stays where it is, unless it holds a doubled quote.
; In:   IY past the opening quote
; Out:  the string; IY past the closing quote
quoted_text:
        push iy
        pop hl
        push hl
        ld e,0 - 1
_scan:
        inc e
        ld a,(hl)
        inc hl
        cp CR
        jp z,error_missing_quote
        cp '"'
        jr nz,_scan
        cp (hl)
        jr z,_copy
        ex (sp),hl
        pop iy
        ld b,STRING
        ret
_copy:
        pop hl
        ld de,STRING_ACCUMULATOR
_character:
        ld a,(hl)
        inc hl
        cp CR
        jp z,error_missing_quote
        cp '"'
        jr nz,_keep
        cp (hl)
        jr nz,_closed
        inc hl
_keep:
        ld (de),a
        inc e
        jr _character
_closed:
        push hl
        pop iy
        jp return_accumulator
