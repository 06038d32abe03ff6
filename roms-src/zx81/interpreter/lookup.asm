; Finding variables.
;
; Without its top bit, a record's first byte is the same for a number and the
; FOR variable that it may become, and for a string and a character array. That
; is the key by which it is found.

LOOP_SIZE       equ 1 + 3 * NUMBER_SIZE + 2

; Read a variable's name, with any subscripts and slices, and set NUMERIC.
; In:   A and HL = its first letter
; Out:  if running, and it does not exist: carry, and HL = its name;
;       a number: HL = its value;
;       a string: it is pushed, and Z is set if it is a whole, plain string
        after $0C0E
variable:
        push hl
        ld c,a
_second_character:
        inc hl
        ld a,(hl)
        ld (CH_ADD),hl
        cp CLOSE
        jr c,_space_or_suffix
_no_suffix:
        ld hl,FLAGS
        set NUMERIC,(hl)
        sub CH_0
        cp CH_Z + 1 - CH_0
        jr c,_long_name
        bit RUNNING,(hl)
        jr z,_checked
        set 6,c
        call find_variable
_number:
        jr c,_missing
        inc hl
_checked:
        pop de
        ret
_long_name:
        rst NEXT_CHAR
        call is_alphanumeric
        jr c,_long_name
        bit RUNNING,(iy+IY_FLAGS)
        jr z,_checked
        pop de
        push de
        call find_long_name
        jr _number
_array:
        set NUMERIC,(iy+IY_FLAGS)
        pop de
        jp array_element
_space_or_suffix:
        cp OPEN
        jr z,_array
        or a
        jr z,_second_character
        cp DOLLAR
        jr nz,_no_suffix
        rst NEXT_CHAR
        bit RUNNING,(iy+IY_FLAGS)
        jr nz,_find_string
        pop de
        jp check_string_subscripts
_find_string:
        ld a,c
        xor KIND_NUMBER
        ld c,a
        call find_variable
        jr c,_missing
        pop de
        bit 7,(hl)
        jp nz,character_array
        inc hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ex de,hl
        call push_string
        rst THIS_CHAR
        cp OPEN
        jp z,slices
        res NUMERIC,(iy+IY_FLAGS)
        xor a
        ret
_missing:
        rst THIS_CHAR
        cp OPEN
        jp z,no_such_variable
        pop hl
        bit 5,c
        scf
        ret nz
        res NUMERIC,(iy+IY_FLAGS)
        ret

; Find the record with key C.
; Out:  HL = the record, or carry if there is none
; Uses: A, DE
        after $0A98
find_variable:
        ld hl,(VARS)
        ld de,1 + NUMBER_SIZE
        jp test_record

; Go on searching after the record at HL, which has key A: a long name, a
; string or an array.
; In:   DE = the size of a number's record
find_after:
        cp 1
        ret c
        inc hl
        and $20
        jr nz,_long_name
        ld e,(hl)
        inc hl
        ld d,(hl)
        add hl,de
        ld de,1 + NUMBER_SIZE
        inc hl
        jp test_record
_long_name:
        bit 7,(hl)
        jr nz,pass_number
        inc hl
        jr _long_name

; Numbers are commonest, and are picked out by one addition: their first bytes
; overflow, and those of FOR variables, which are three times as long, carry.
test_loop_variable:
        or KIND_NUMBER
        cp c
        ret z
        add hl,de
        add hl,de
pass_number:
        add hl,de
test_record:
        ld a,(hl)
        cp c
        ret z
        add a,$20
        jp pe,pass_number
        jr c,test_loop_variable
        ld a,(hl)
        and $7F
        cp c
        jr nz,find_after
        ret

; Find the number whose name, of more than one character, is at DE.
; In:   C = its first letter, which is also its key
; Out:  HL = the last character of the record's name, or carry if there is none
        after $15CD
find_long_name:
        push de
        call find_variable
_candidate:
        pop de
        ret c
        push de
        push hl
_character:
        inc hl
        call _next_in_name
        cp (hl)
        jr z,_character
        or $80
        cp (hl)
        jr nz,_differs
        call _next_in_name
        call is_alphanumeric
        jr c,_differs
        pop de
        pop de
        ret
_differs:
        pop hl
        ld a,c
        ld de,1 + NUMBER_SIZE
        call find_after
        jr _candidate
_next_in_name:
        inc de
        ld a,(de)
        or a
        ret nz
        jr _next_in_name

; Add a record of BC bytes after the others, and put A in the first.
; Out:  HL = the record, DE = its last byte
        after $15CD
new_record:
        push af
        ld hl,(E_LINE)
        dec hl
        call open_gap
        inc hl
        pop af
        ld (hl),a
        ret

; Add a record that holds A, the size BC, and BC more bytes.
; Out:  HL = the first of those, DE = the last
; Uses: F
new_sized_record:
        push bc
        inc bc
        inc bc
        inc bc
        call new_record
        pop bc
        inc hl
        ld (hl),c
        inc hl
        ld (hl),b
        inc hl
        ret

; Remove the string or array at HL.
        after $0C0E
remove_record:
        push hl
        inc hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        pop hl
        inc bc
        inc bc
        inc bc
        jp remove_bytes
