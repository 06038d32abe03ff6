; Walking through an array's elements. These routines share one element type, which
; lasts only until a FN may run.

        private ELEMENT_TYPE, 1

; In:   HL = an array's header
; Out:  HL = its first element, DE = how many it has
; Uses: AF, BC
array_extent:
        ld a,(hl)
        inc hl
        ld de,1
_dimension:
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        push af
        push hl
        call word_times_word
        ex de,hl
        pop hl
        pop af
        dec a
        jr nz,_dimension
        ret

; Out:  A = the size of an element
element_size:
        ld a,(ELEMENT_TYPE)
        jp value_size

; In:   DE = a number of elements
; Out:  BC = their size in bytes
; Uses: AF, HL
size_of_elements:
        call element_size
        call byte_times_word
        ld b,h
        ld c,l
        ret

; In:   IX = an element
; Out:  its value; IX = the next element
; Uses: AF
take_element:
        ld a,(ELEMENT_TYPE)
        call load_value
        jr next_element

; In:   a value, IX = an element
; Out:  IX = the next element
; Uses: AF, BC, DE, HL
put_element:
        ld a,(ELEMENT_TYPE)
        call store_value
next_element:
        call element_size
        add a,ixl
        ld ixl,a
        ret nc
        inc ixh
        ret

; Make a number what it would be if it were stored in an element.
; Uses: AF
fit_to_element:
        ld b,0
        ld a,(ELEMENT_TYPE)
        cp TYPE_REAL
        ret z
        call number_to_integer
        ld a,(ELEMENT_TYPE)
        sub TYPE_BYTE
        ret nz
        ld h,a
        ld d,a
        ld e,a
        ret

; Read the name of a whole array, which must have been dimensioned.
; Out:  HL = its header; A and ELEMENT_TYPE = the type of its elements, M if strings
parse_whole_array:
        call starts_reference
        jp nc,error_syntax
        call parse_variable
        bit ARRAY_BIT,a
        jp z,error_syntax
        ; fall through

; In:   IX = a whole array's value, A = its type
; Out:  HL = its header; A and ELEMENT_TYPE = the type of its elements, M if strings
array_header:
        call resolve_array
        push ix
        pop hl
        and 255 - TYPE_ARRAY
        ld (ELEMENT_TYPE),a
        ret
