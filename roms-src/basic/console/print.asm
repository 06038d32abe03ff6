; PRINT.

statement_print:
        restart skip_spaces
        cp '#'
        jp z,statement_print_file
_justify:
        ld hl,(STATIC_VARIABLES)
        ld h,0
_set_format:
        ld (PRINT_FIELD_WIDTH),hl       ; and PRINT_IN_HEX
_item:
        restart at_statement_end
        jr nz,_separator
        call print_newline
        jp end_statement
_separator:
        cp ';'
        jr z,_semicolon
        cp ','
        jr z,_comma
        cp '~'
        jr z,_tilde
        ld hl,(PRINT_FIELD_WIDTH)       ; a FN may print too
        push hl
        call print_spacing
        jr z,_printed
        call evaluate
        jr nz,_text
        pop af
        push af                         ; A = PRINT_IN_HEX
        call format_for_print
        pop bc
        push bc
        ld a,c
        sub e
        call nc,print_spaces
        call return_accumulator
_text:
        call print_string
_printed:
        pop hl
        jr _set_format

_semicolon:
        inc iy
        ld hl,0
        ld (PRINT_FIELD_WIDTH),hl
        restart at_statement_end
        jr nz,_separator
        jp end_statement

_tilde:
        inc iy
        ld a,$80
        ld (PRINT_IN_HEX),a
        jr _item

_comma:
        inc iy
        ld a,(STATIC_VARIABLES)
        or a
        jr z,_justify
        ld b,a
        ld a,(PRINT_COUNT)
        or a
_field:
        jr z,_justify
        sub b
        jr nc,_field
        neg
        call print_spaces
        jr _justify

; Format the number in hand as @% says, or in hexadecimal if bit 7 of A is set.
format_for_print:
        rla
        ld ix,STATIC_VARIABLES
        jp nc,format_number
        call require_integer
        jp format_hex

; Obey ', TAB or SPC, as PRINT and INPUT both do.
; In:   A = the byte at IY
; Out:  Z if it was one of them
print_spacing:
        cp TOKEN_TAB
        jr z,_tab
        cp TOKEN_SPC
        jr z,_spaces
        cp 39                           ; an apostrophe
        ret nz
        inc iy
        call print_newline
        xor a
        ret
_spaces:
        inc iy
        call item_integer
        ld a,l
        jr _pad
_tab:
        inc iy
        restart evaluate_integer
        restart accept_comma
        jr z,_move
        call expect_close_or_comma
        ld a,(PRINT_COUNT)
        ld h,a
        ld a,l
        sub h
        jr nc,_pad
        call print_newline
        ld a,l
_pad:
        call print_spaces
        xor a
        ret
_move:
        push hl
        restart evaluate_integer
        call expect_close
        ld e,l
        pop hl
        call move_cursor
        xor a
        ret

function_count:
        ld a,(PRINT_COUNT)
        jp return_byte

statement_width:
        restart evaluate_integer
        check_end
        ld a,l
        sub WIDTH_BIAS
        ld (PRINT_WIDTH),a
        jp end_statement
