; PRINT, and the statements that need only a few lines.

        after $15CD
lprint:
        set TO_PRINTER,(iy+IY_FLAGS)
print:
        cp NEWLINE
        jr z,_end_row
_item:
        cp SEMICOLON
        jr z,_separator
        cp COMMA
        jr z,_comma
        call print_item
        rst THIS_CHAR
        cp SEMICOLON
        jr z,_separator
        cp COMMA
        jr z,_comma
_end_row:
        rst END_STATEMENT
        ld a,NEWLINE
        jp print_code
_comma:
        bit RUNNING,(iy+IY_FLAGS)
        call nz,print_comma
_separator:
        rst NEXT_CHAR
        cp NEWLINE
        jr nz,_item
        ret

        after $04C1
print_item:
        cp KW_AT
        jr z,_at
        cp KW_TAB
        jr z,_tab
        call expression
        ld a,(FLAGS)
        add a,a
        ret nc
        jp m,print_number
        call pop_string
        jp print_string
_at:
        rst NEXT_CHAR
        call two_numbers
        bit RUNNING,(iy+IY_FLAGS)
        ret z
        call pop_two_bytes
        jp print_at
_tab:
        call next_number
        bit RUNNING,(iy+IY_FLAGS)
        ret z
        call pop_byte
        jp tab

        after $0BB2
poke:
        call two_numbers
        rst END_STATEMENT
        call pop_signed_byte
        jr z,_positive
        neg
_positive:
        push af
        call pop_integer
        pop af
        ld (bc),a
        ld hl,(D_FILE)
        res 7,b                 ; the echo of the RAM is the RAM
        sbc hl,bc
        ret c

; Uses: nothing
forget_jumps:
        res JUMPS_KNOWN,(iy+IY_FLAGS)
        ret

        after $099E
randomise:
        call optional_integer
        ld a,b
        or c
        jr nz,_seed
        ld bc,(FRAMES)
_seed:
        ld (SEED),bc
        ret

; From 32768 up, bit 15 keeps FRAMES from ever reaching zero.
        after $15CD
pause:
        call last_integer
        ld a,b
        or c
        ret z
        call reset_debounce
        ld (FRAMES),bc
        call wait_for_key
        ld (iy+IY_FRAMES + 1),$FF
        ret

        after $007E
cls:
        rst END_STATEMENT
        jp clear_screen

scroll_statement:
        rst END_STATEMENT
        jp scroll

        after $0724
slow_statement:
        rst END_STATEMENT
        jp slow

fast_statement:
        rst END_STATEMENT
        jp fast

new_statement:
        rst END_STATEMENT
        jp new
