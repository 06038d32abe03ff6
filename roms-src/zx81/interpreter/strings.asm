; Slices, and the operations on strings. A string on the operand stack points
; at its characters wherever they are; new ones are made in the work space.

; Check what may follow a string's name. Whether it is an array is not yet known.
        after $15CD
check_string_subscripts:
        cp OPEN
        jr nz,slices
_subscript:
        rst NEXT_CHAR
        cp KW_TO
        jr z,slice_ends
        cp CLOSE
        jr z,slice_ends
        call numeric_expression
        cp COMMA
        jr z,_subscript
        jr slice_ends

; Apply any slices at CH_ADD to the string on the stack, and clear NUMERIC.
; Out:  NZ, carry clear
slices:
        res NUMERIC,(iy+IY_FLAGS)
        rst THIS_CHAR
        xor OPEN
        ret nz

; The same, where CH_ADD is the bracket or comma before a slice.
slice:
        rst NEXT_CHAR
        ld bc,1
        cp CLOSE
        jr z,slice_to_end
        cp KW_TO
        call nz,integer_expression
slice_ends:
        cp KW_TO
        jr z,_range
        push bc
        jr cut_slice
_range:
        rst NEXT_CHAR
        cp CLOSE
        jr z,slice_to_end
        push bc
        call integer_expression
        jr cut_slice
slice_to_end:
        push bc
        ld hl,(STKEND)
        dec hl
        ld b,(hl)
        dec hl
        ld c,(hl)

; Keep the characters from the place on the stack to place BC.
cut_slice:
        call close_bracket
        pop hl
        bit RUNNING,(iy+IY_FLAGS)
        jr z,slices
        push hl
        push bc
        call pop_string
        pop hl
        push hl
        scf
        sbc hl,bc               ; carry if the last place is in the string
        sbc a,a
        pop hl
        pop bc
        or a
        sbc hl,bc
        jr c,_empty
        inc a
        jr nz,_outside
        ld a,b
        or c
_outside_if_zero:
        jp z,bad_subscript
        ex de,hl
        add hl,bc
        dec hl
        ex de,hl
        inc hl
        ld b,h
        ld c,l
_push:
        call push_string
        jr slices
_outside:
        xor a
        jr _outside_if_zero
_empty:
        ld bc,0
        jr _push

        after $0A5D
join_strings:
        call pop_string
        push de
        push bc
        call pop_string
        pop hl
        push hl
        push de
        push bc
        add hl,bc
        ld b,h
        ld c,l
        call new_string
        pop bc
        pop hl
        call copy_bytes
        pop bc
        pop hl
        jp copy_bytes

; Push a new string of BC characters, for the caller to fill in.
; Out:  DE = its characters
; Uses: AF, HL
        after $15CD
new_string:
        call reserve
        jp push_string

; Compare two strings by their codes. B holds the outcomes that make it true.
        after $0220
test_strings:
        add hl,de
        push hl                 ; the result replaces the left one
        push bc
        call pop_string
        push de
        push bc
        push hl
        call pop_string
        pop hl
        ld (STKEND),hl
        pop hl
        ex (sp),hl              ; DE and BC = the left; HL and the stack = the right
_character:
        ex (sp),hl
        ld a,h
        or l
        jr z,_right_ended
        dec hl
        ex (sp),hl
        ld a,b
        or c
        sub 1
        jr c,_decided
        dec bc
        ld a,(de)
        cp (hl)
        inc de
        inc hl
        jr z,_character
        jr _decided
_right_ended:
        or b
        or c
_decided:
        pop bc
        pop bc
        ld c,b
        jp store_outcome

        after $0B6B
first_code:
        call pop_string
        ld a,b
        or c
        jr z,_push
        ld a,(de)
_push:
        jp push_byte

        after $09D8
string_length:
        call pop_string
        jp push_integer

        after $007E
number_to_string:
        call format_number
        push de
        call new_string
        pop hl
        ldir
        ret

        after $0C0E
inkey:
        call scan_keyboard
        ld b,h
        ld c,l
        call decode_scan
        ld a,(hl)
        jr c,one_character
        ld bc,0
        jp push_string

code_to_string:
        call pop_byte
one_character:
        push af
        ld bc,1
        call new_string
        pop af
        ld (de),a
        ret

; VAL: copy the text to the work space, check it as if it had been typed, and
; then evaluate it.
        after $15CD
evaluate_string:
        ld hl,(CH_ADD)
        push hl
        call pop_string
        push de
        inc bc
        call reserve
        pop hl
        push de
        ldir
        dec de
        ld a,NEWLINE
        ld (de),a
        pop hl
        push hl
        res RUNNING,(iy+IY_FLAGS)
        call read_from
        call numeric_expression
        cp NEWLINE
        jp nz,nonsense
        set RUNNING,(iy+IY_FLAGS)
        pop hl
        call read_from
        call expression
        pop hl
        ld (CH_ADD),hl
        ret
