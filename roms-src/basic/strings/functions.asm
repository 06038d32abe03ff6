; The functions that take or give strings.

function_len:
        call item_string
        ld a,e
        jp return_byte

function_asc:
        call item_string
        inc e
        dec e
        jp z,return_true
        ld a,(hl)
        jp return_byte

function_val:
        call item_string
string_to_number:
        call settle_string
        call end_with_cr
        push iy
        ld iy,STRING_ACCUMULATOR
        call parse_signed_number
        pop iy
        ret

function_chr:
        call item_integer
        ld a,l
return_character:
        ld (STRING_ACCUMULATOR),a
        ld e,1
        jp return_accumulator

function_str:
        restart skip_spaces
        cp '~'
        jr z,_hex
        call item_number
        ld ix,STATIC_VARIABLES
        ld a,(ix+3)
        or a
        jr nz,_format
        ld ix,STRING_FORMAT
_format:
        call format_number
        jp return_accumulator
_hex:
        inc iy
        call item_integer
        call format_hex
        jp return_accumulator

; STRING$(count, text)
function_string:
        restart evaluate_integer
        push hl
        call expect_comma
        call evaluate_string
        call expect_close
        pop bc
        ld b,c
        xor a
        inc b
        jr _count
_add:
        add a,e
        jp c,error_string_too_long
_count:
        djnz _add
        push af
        sub e
        jr c,_done
        ld c,a
        ld d,h
        call copy_text                  ; the copy runs on into itself
_done:
        pop af
        ld e,a
        jp return_accumulator

function_left:
        call string_expression
        if HAS_VERSION_5
        call count_follows
        jr z,_counted
        ld a,e
        sub 1
        adc a,0
        ld e,a
        jp settle_string
        endif
_counted:
        call hold_string
        call last_count
        release_string
take_at_most:
        cp e
        jr nc,take_slice
        ld e,a
take_slice:
        call copy_to_accumulator
        drop_string
        ret

function_right:
        call string_expression
        if HAS_VERSION_5
        call count_follows
        jr z,_counted
        mark_stack
        ld a,1
        jr _slice
        endif
_counted:
        call hold_string
        call last_count
        release_string
_slice:
        cp e
        jr nc,take_slice
        ld d,0
        add hl,de
        ld e,a
        sbc hl,de
        jr take_slice

function_mid:
        call string_expression
        call hold_string
        call comma_integer
        ld a,(iy+0)
        cp ','
        jr z,_counted
        call expect_close_or_comma
        ld c,l
        ld a,255
        jr _slice
_counted:
        push hl
        call last_count
        pop bc
_slice:
        ld b,a
        release_string
        call skip_to_position
        ld a,b
        jr take_at_most

; Drop the characters before a position. Position 0 is taken as 1.
; In:   HL, E = a string, C = the position
; Out:  HL, E = what is left, C = how many were asked to go
; Uses: AF, D
skip_to_position:
        ld a,c
        or a
        ret z
        dec c
        ld a,e
        sub c
        jr nc,_left
        xor a
_left:
        ld e,c
        ld d,0
        add hl,de
        ld e,a
        ret

; Read a comma, a count and the closing bracket.
; Out:  A = the count's low byte
last_count:
        call comma_integer
        call expect_close
        ld a,l
        ret

        if HAS_VERSION_5
; Out:  Z if a comma is next; or else NZ, and past the closing bracket
count_follows:
        ld a,(iy+0)
        cp ','
        ret z
        call expect_close
        or a
        ret
        endif

; INSTR(text, sought [, position])
function_instr:
        call string_expression
        call hold_string
        call expect_comma
        call evaluate_string
        ld c,0
        ld a,(iy+0)
        cp ','
        jr z,_position
        call expect_close_or_comma
        jr _search
_position:
        call hold_string
        call last_count
        release_string
        ex af,af'
        call copy_to_accumulator
        drop_string
        ex af,af'
        ld c,a
_search:
        ld b,e                          ; B = the length sought
        release_string
        push hl
        call skip_to_search
        call find_text
        pop de
        drop_string
        jp nz,return_false
        or a
        sbc hl,de
        jp return_word

; Look for the accumulator's text.
; In:   HL, E = where to look, B = its length
; Out:  Z and HL = one past where it starts, or NZ
; Uses: AF, BC, DE
find_text:
        ld a,b
        or a
        jr z,_empty
        ld a,e
        sub b
        ret c
        ld c,a
        inc c                           ; the places where it could start
        ld e,b
        ld b,0
_first:
        ld a,(STRING_ACCUMULATOR)
        cpir
        ret nz
        push hl
        push de
        ld b,e
        ld de,STRING_ACCUMULATOR
        jr _next
_rest:
        inc e
        ld a,(de)
        cp (hl)
        jr nz,_compared
        inc hl
_next:
        djnz _rest
_compared:
        pop de
        pop hl
        ret z
        ld b,0
        ld a,c
        or a
        jr nz,_first
        inc a
        ret
_empty:
        inc hl
        cp 1 - EMPTY_STRING_IS_FOUND
        ret
