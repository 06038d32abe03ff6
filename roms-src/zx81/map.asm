; Where the code goes.
;
; Machine-code programs call the ROM at fixed addresses, which cut it into
; stretches. So that the source can be ordered by subject all the same, each
; block of code says where it belongs:
;
;       entry $0A2A     this block starts the stretch at $0A2A
;       after $0A2A     this block goes after whatever that stretch holds so far
;
; No block falls through or jumps relatively into another, so any `after` block
; can move. If a stretch overflows, the assembly stops: move one of its blocks.

FONT            equ $1E00
NO_STRETCH      equ $FFFF

; Note how far the stretch being left was filled, or resume the one being entered.
stretch macro start, limit, used
        if map.leaving = NO_STRETCH
used    defl start
        endif
        if map.leaving = start
        assert map.reached <= limit
used    defl map.reached
        endif
        if map.entering = start
        org used
        endif
        endm

after   macro start
map.reached defl $
map.entering defl start
        stretch $0000, $007E, map.used_0000  ; the restarts and interrupts
        stretch $007E, $0207, map.used_007E  ; the key tables, and TABLES
        stretch $0207, $0220, map.used_0207  ; restore_speed
        stretch $0220, $0281, map.used_0220  ; start_frame, wait_for_key
        stretch $0281, $02E7, map.used_0281  ; the picture, the margins, scan_keyboard
        stretch $02E7, $02FC, map.used_02E7  ; fast_for_now
        stretch $02FC, $0347, map.used_02FC  ; save_to_tape
        stretch $0347, $03C3, map.used_0347  ; load_from_tape
        stretch $03C3, $04C1, map.used_03C3  ; new
        stretch $04C1, $0724, map.used_04C1  ; await_key
        stretch $0724, $07BD, map.used_0724  ; store_backwards
        stretch $07BD, $0808, map.used_07BD  ; decode_key
        stretch $0808, $08F5, map.used_0808  ; print_cell
        stretch $08F5, $0918, map.used_08F5  ; print_at
        stretch $0918, $099E, map.used_0918  ; set_position
        stretch $099E, $09D8, map.used_099E  ; open_gap
        stretch $09D8, $0A2A, map.used_09D8  ; find_line
        stretch $0A2A, $0A5D, map.used_0A2A  ; clear_screen
        stretch $0A5D, $0A98, map.used_0A5D  ; remove_range, remove_bytes
        stretch $0A98, $0B6B, map.used_0A98  ; print_integer
        stretch $0B6B, $0BB2, map.used_0B6B  ; print_string
        stretch $0BB2, $0C0E, map.used_0BB2  ; plot_pixel
        stretch $0C0E, $0EA7, map.used_0C0E  ; scroll
        stretch $0EA7, $0F23, map.used_0EA7  ; pop_integer
        stretch $0F23, $0F46, map.used_0F23  ; fast, slow
        stretch $0F46, $151D, map.used_0F46  ; test_break, reset_debounce
        stretch $151D, $158A, map.used_151D  ; push_byte, push_integer
        stretch $158A, $15CD, map.used_158A  ; pop_magnitude
        stretch $15CD, $1DFF, map.used_15CD  ; pop_small_magnitude, print_number
        stretch $1DFF, $2000, map.used_1DFF  ; the font
map.leaving defl start
        endm

entry   macro start
        after start
        assert $ = start
        endm

; Tables of words go `after TABLES`. They share a page, so indexing needs no carry.
TABLES          equ $007E
TABLE_PAGE      equ $01

end_table macro
        assert ($ - 1) / 256 = TABLE_PAGE
        endm

; DE = word A of a table. Afterwards A = L - 1 = the low byte of that word's address.
look_up macro table
        add a,a
        add a,low table
        ld l,a
        ld h,TABLE_PAGE
        ld e,(hl)
        inc l
        ld d,(hl)
        endm

; Pad up to a fixed address inside a block.
fixed   macro address
        assert $ <= address
        ds address - $
        endm

map.leaving defl NO_STRETCH
