; Assignment to a whole array: of one value, of a list, or of an array expression.

        private ELEMENT_OPERATOR, 2     ; the routine of a compound assignment, or 0
        private FILL_START, 2
        private FILL_COUNT, 2

; The statement keeps three words on the stack while it evaluates.
TARGET_HEADER   equ 0
TARGET_OPERATOR equ 2
TARGET_HAS_ARRAY equ 4                  ; set by an expression that has an array term
TARGET_TYPE     equ 5
TARGET_SIZE     equ 6

; In:   IX = the array's value, A = its type, IY past `()`
assign_whole_array:
        call array_header
        push af
        push hl
        call accept_array_operator
        ex (sp),hl
        push hl
        call expect_equals
        call mentions_whole_array
        jp z,assign_array_expression
        call expression
assign_scalars:
        exx
        pop hl
        call array_extent
        push hl
        pop ix
        ld a,(iy+0)
        cp ','
        jr nz,fill_array
        ; fall through

; In:   the first value in the alternate set; IX = an element, DE = how many are left
assign_list:
        pop hl
        pop af
        push af
        push hl
        call choose_assignment
        dec de
        push de
        exx
        call assign_element
        pop de
        ld a,d
        or e
        jr z,_end                       ; a further comma is a syntax error
        call accept_comma
        jr nz,_end
        push de
        push ix
        call expression
        exx
        pop ix
        pop de
        jr assign_list
_end:   pop af
        pop af
        jp end_statement

; In:   a value in the alternate set; IX = the first element, DE = how many
fill_array:
        pop hl
        pop af
        call choose_assignment
        or a
        jp m,_strings
        ld a,h
        or l
        jr nz,_each
        ; A plain number is stored once, and its bytes are copied.
        push ix
        dec de
        call size_of_elements
        exx
        call put_element
        exx
        pop hl
        ld a,b
        or c
        jr z,_end
        ld e,ixl
        ld d,ixh
        ldir
_end:   jp end_statement

_each:  call assign_to_each
        jr _end
        ; The text must outlast the accumulator and the elements.
_strings:
        ld (FILL_COUNT),de
        ld (FILL_START),ix
        exx
        call require_string
        call hold_copy_of_string
        release_string
        push ix
        ld b,STRING
        exx
        ld de,(FILL_COUNT)
        ld ix,(FILL_START)
        call assign_to_each
        pop ix
        drop_string
        jr _end

; In:   a value in the alternate set; IX = the first element, DE = how many
assign_to_each:
        push de
        exx
        push_number
        call assign_element
        pop_number
        exx
        pop de
        dec de
        ld a,d
        or e
        jr nz,assign_to_each
        ret

; In:   A = the type of the elements, HL = the operator's routine, or 0
choose_assignment:
        ld (ELEMENT_TYPE),a
        ld (ELEMENT_OPERATOR),hl
        ret

; Store a value in an element, or combine it with what is there.
; In:   the value, IX = the element
; Out:  IX = the next element
assign_element:
        exx
        ld hl,(ELEMENT_OPERATOR)
        ld a,h
        or l
        exx
        jp z,put_element
        push ix
        exx
        push hl
        call take_element
        pop ix
        exx
        ld a,(ELEMENT_TYPE)
        or a
        jp m,_append
        call require_number
        call fit_to_element
        call jump_to_ix
_store: pop ix
        jp put_element
_append:
        call require_string
        ld a,ixl
        sub low number_add
        ld d,a
        ld a,ixh
        sub high number_add
        or d
        jp nz,error_type_mismatch
        call concatenate
        jr _store
