; Printing cells, keywords and strings.

; Put the cell A on the screen, or start a new row if it is NEWLINE. A full
; row wraps only when one more cell arrives.
; Out:  D = the A given
; Uses: AF, BC, HL
        entry $0808
print_cell:
        ld d,a
_again:
        ld bc,(S_POSN)
        ld a,(DF_SZ)
        cp b
        call nc,check_row
        ld a,NEWLINE
        cp d
        jr z,_newline
        dec c
        jr z,_wrap
        ld hl,(DF_CC)
        cp (hl)
        jr z,_short_row
_store:
        ld (hl),d
        inc hl
        ld (DF_CC),hl
        ld (S_POSN),bc
        ret
_short_row:
        push bc
        push de
        ld bc,1
        call open_gap
        ex de,hl
        pop de
        pop bc
        jr _store
_wrap:
        call _new_row
        jr _again
_newline:
        set SPACED,(iy+IY_FLAGS)
_new_row:
        dec b
        ld c,ROW_START
        jp set_position

; Print any character: a cell, a keyword, or "?" for a code with no meaning.
; Uses: AF
        after $0F46
print_character:
        bit NOT_A_CELL,a
        jr z,print_code
        cp FIRST_UNUSED
        jr c,print_keyword
        sub KW_QUOTES
        jr nc,print_keyword
        ld a,QUERY

; RST PRINT_CODE: print the cell or NEWLINE in A.
; Uses: F. HL' is kept.
print_code:
        bit TO_PRINTER,(iy+IY_FLAGS)
        ret nz
        or a
        jr z,_print
        res SPACED,(iy+IY_FLAGS)
_print:
        exx
        push hl
        call print_cell
        ld a,d
        pop hl
        exx
        ret

; Print entry A of keyword_names. A word has a space after it, and from OR
; onwards one before it; symbols, RND, INKEY$ and PI have none.
; Uses: AF
print_keyword:
        push hl
        push bc
        ld hl,keyword_names
        ld c,a
        ld b,a
        inc b
        jr _count
_skip:
        bit 7,(hl)
        inc hl
        jr z,_skip
_count:
        djnz _skip
        ld a,(hl)
        sub 'A'
        cp 26
        jr nc,_spell
        ld a,c
        cp KW_RND
        jr nc,_spell
        inc b                   ; a word
        cp KW_OR - KW_QUOTES
        jr c,_spell
        xor a
        bit SPACED,(iy+IY_FLAGS)
        call z,print_code
_spell:
        ld a,(hl)
        and $7F
        sub FROM_ASCII
        rst PRINT_CODE
        bit 7,(hl)
        inc hl
        jr z,_spell
        djnz _done
        xor a
        rst PRINT_CODE
        set SPACED,(iy+IY_FLAGS)
_done:
        pop bc
        pop hl
        ret

; Print BC characters from DE. The text may move as the display grows, so its
; address waits in X_PTR.
; Out:  DE = just past it
; Uses: AF, BC
        entry $0B6B
print_string:
        ld a,b
        or c
        ret z
        dec bc
        ld a,(de)
        inc de
        ld (X_PTR),de
        cp KW_QUOTES
        jr nz,_print
        ld a,QUOTE
_print:
        call print_character
        ld de,(X_PTR)
        jr print_string

; Print BC in decimal.
; Uses: AF, BC
        entry $0A98
print_integer:
        push de
        push hl
        call format_integer
        call print_string
        pop hl
        pop de
        ret

; The keywords from code 192, then those from code 64. Letters are in ASCII, so
; the other characters are offset to match.
FROM_ASCII      equ 'A' - CH_A
LAST            equ $80
LAST_SYMBOL     equ LAST + FROM_ASCII

        after $0F46
keyword_names:
        db QUOTE+FROM_ASCII,QUOTE+LAST_SYMBOL, "A",'T'+LAST, "TA",'B'+LAST
        db QUERY+LAST_SYMBOL, "COD",'E'+LAST, "VA",'L'+LAST, "LE",'N'+LAST
        db "SI",'N'+LAST, "CO",'S'+LAST, "TA",'N'+LAST, "AS",'N'+LAST
        db "AC",'S'+LAST, "AT",'N'+LAST, "L",'N'+LAST, "EX",'P'+LAST, "IN",'T'+LAST
        db "SQ",'R'+LAST, "SG",'N'+LAST, "AB",'S'+LAST, "PEE",'K'+LAST
        db "US",'R'+LAST, "STR",DOLLAR+LAST_SYMBOL, "CHR",DOLLAR+LAST_SYMBOL
        db "NO",'T'+LAST, TIMES+FROM_ASCII,TIMES+LAST_SYMBOL, "O",'R'+LAST
        db "AN",'D'+LAST, LESS+FROM_ASCII,EQUALS+LAST_SYMBOL
        db GREATER+FROM_ASCII,EQUALS+LAST_SYMBOL
        db LESS+FROM_ASCII,GREATER+LAST_SYMBOL, "THE",'N'+LAST, "T",'O'+LAST
        db "STE",'P'+LAST, "LPRIN",'T'+LAST, "LLIS",'T'+LAST, "STO",'P'+LAST
        db "SLO",'W'+LAST, "FAS",'T'+LAST, "NE",'W'+LAST, "SCROL",'L'+LAST
        db "CON",'T'+LAST, "DI",'M'+LAST, "RE",'M'+LAST, "FO",'R'+LAST
        db "GOT",'O'+LAST, "GOSU",'B'+LAST, "INPU",'T'+LAST, "LOA",'D'+LAST
        db "LIS",'T'+LAST, "LE",'T'+LAST, "PAUS",'E'+LAST, "NEX",'T'+LAST
        db "POK",'E'+LAST, "PRIN",'T'+LAST, "PLO",'T'+LAST, "RU",'N'+LAST
        db "SAV",'E'+LAST, "RAN",'D'+LAST, "I",'F'+LAST, "CL",'S'+LAST
        db "UNPLO",'T'+LAST, "CLEA",'R'+LAST, "RETUR",'N'+LAST, "COP",'Y'+LAST
        db "RN",'D'+LAST, "INKEY",DOLLAR+LAST_SYMBOL, "P",'I'+LAST
