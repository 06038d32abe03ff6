; Arrays: subscripts and DIM.
;
; After its first byte and size, an array holds its rank, a word for each
; dimension, and the elements, with the last subscript varying fastest.

LONGEST_DIMENSION equ $40FF

; Read the subscripts of a number array.
; In:   C = its letter; CH_ADD = the opening bracket
; Out:  HL = the element; carry clear
        after $04C1
array_element:
        bit RUNNING,(iy+IY_FLAGS)
        jr z,check_subscripts
        res 5,c
        call find_variable
        jp c,no_such_variable
        inc hl
        inc hl
        inc hl
        ld b,(hl)
        call subscripts
        cp CLOSE
        jp nz,bad_subscript
        inc hl
        add hl,de
        ex de,hl
        add hl,hl
        add hl,hl
        add hl,de
        push hl
        rst NEXT_CHAR
        pop hl
        ret

; Check a list of numbers in brackets.
check_subscripts:
        call next_number
        cp COMMA
        jr z,check_subscripts
        jp close_bracket

; Read B subscripts.
; In:   HL = the rank; CH_ADD = the opening bracket
; Out:  DE = the element's index; HL = the last byte of the last dimension
;       used; A = the character after the subscripts
        after $15CD
subscripts:
        ld de,0
_subscript:
        push bc
        push de
        push hl
        call next_integer
        pop hl
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ex (sp),hl
        dec bc
        push bc
        ld a,c
        sub e
        ld a,b
        sbc a,d
        jr nc,_wrong
        ld b,d
        ld c,e
        ex de,hl
        call multiply_words
        pop bc
        add hl,bc
        ex de,hl
        rst THIS_CHAR
        pop hl
        pop bc
        dec b
        ret z
        cp COMMA
        jr z,_subscript
_wrong:
        fail BAD_SUBSCRIPT

; Push the part of the character array at HL that the text chooses. The last
; dimension is the length of a string, so a subscript for it is a slice.
        after $04C1
character_array:
        inc hl
        inc hl
        inc hl
        ld b,(hl)
        ld de,0
        ld a,SPACE              ; no bracket is open
        dec b
        jr z,_chosen
        push hl
        rst THIS_CHAR
        pop hl
        cp OPEN
        jr nz,_wrong
        call subscripts
_chosen:
        push af
        inc hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        push bc
        push hl
        call multiply_words
        pop de
        add hl,de
        ex de,hl
        pop bc
        call push_string
        pop af
        or a
        jp z,slices
        cp COMMA
        jp z,slice
        cp CLOSE
_wrong:
        jp nz,bad_subscript
        rst NEXT_CHAR
        jp slices

; The dimensions wait on the Z80's stack until the size is known.
        after $04C1
dim:
        call read_letter
        res 5,c                 ; the array's key
        ld de,NUMBER_SIZE
        cp DOLLAR
        jr nz,_brackets
        set 6,c
        ld e,1
        rst NEXT_CHAR
_brackets:
        cp OPEN
        jp nz,nonsense
        bit RUNNING,(iy+IY_FLAGS)
        jr nz,_replace
        call check_subscripts
        rst END_STATEMENT
_replace:
        ld b,d                  ; the rank so far
        push de
        push bc
        call find_variable
        call nc,remove_record
        pop bc
        pop hl                  ; the elements' size so far
_dimension:
        push bc
        push hl
        call next_integer
        ld a,b
        or c
        jp z,bad_subscript
        ld a,high LONGEST_DIMENSION
        cp b
        jp c,bad_subscript
        pop de
        push bc
        call multiply_words
        pop de
        pop bc
        push de
        inc b
        jp z,bad_subscript
        ex de,hl
        rst THIS_CHAR
        ex de,hl
        cp COMMA
        jr z,_dimension
        bit 7,h
        jp nz,out_of_memory
        push bc
        push hl
        ld a,c
        or KIND_ARRAY
        ld c,b
        ld b,0
        add hl,bc
        add hl,bc
        inc hl
        ld b,h
        ld c,l
        call new_sized_record
        pop bc
        call blank_down
        pop bc
        ld (hl),b
        ex de,hl
_store:
        pop de
        ld (hl),d
        dec hl
        ld (hl),e
        dec hl
        djnz _store
        ret
