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
        if leaving = NO_STRETCH
used    defl start
        endif
        if leaving = start
        assert reached <= limit
used    defl reached
        endif
        if entering = start
        org used
        endif
        endm

after   macro start
reached defl $
entering defl start
        stretch $0000, $007E, used_0000  ; the restarts and interrupts
        stretch $007E, $0207, used_007E  ; the key tables
        stretch $0207, $0220, used_0207  ; restore_speed
        stretch $0220, $0281, used_0220  ; start_frame, wait_for_key
        stretch $0281, $02E7, used_0281  ; the picture, the margins, scan_keyboard
        stretch $02E7, $02FC, used_02E7  ; fast_for_now
        stretch $02FC, $0347, used_02FC  ; save_to_tape
        stretch $0347, $03C3, used_0347  ; load_from_tape
        stretch $03C3, $04C1, used_03C3  ; new
        stretch $04C1, $07BD, used_04C1  ; await_key
        stretch $07BD, $0808, used_07BD  ; decode_key
        stretch $0808, $08F5, used_0808  ; print_cell
        stretch $08F5, $0918, used_08F5  ; print_at
        stretch $0918, $099E, used_0918  ; set_position
        stretch $099E, $09D8, used_099E  ; open_gap
        stretch $09D8, $0A2A, used_09D8  ; find_line
        stretch $0A2A, $0A60, used_0A2A  ; clear_screen
        stretch $0A60, $0A98, used_0A60  ; remove_bytes
        stretch $0A98, $0B6B, used_0A98  ; print_integer
        stretch $0B6B, $0BB2, used_0B6B  ; print_string
        stretch $0BB2, $0C0E, used_0BB2  ; plot_pixel
        stretch $0C0E, $0EA7, used_0C0E  ; scroll
        stretch $0EA7, $0F23, used_0EA7  ; pop_integer
        stretch $0F23, $0F46, used_0F23  ; fast, slow
        stretch $0F46, $151D, used_0F46  ; test_break, reset_debounce
        stretch $151D, $158A, used_151D  ; push_byte, push_integer
        stretch $158A, $15CD, used_158A  ; pop_magnitude
        stretch $15CD, $1E00, used_15CD  ; pop_small_magnitude, print_number
        stretch $1E00, $2000, used_1E00  ; the font
leaving defl start
        endm

entry   macro start
        after start
        assert $ = start
        endm

; Pad up to a fixed address inside a block.
fixed   macro address
        assert $ <= address
        ds address - $
        endm

leaving defl NO_STRETCH
