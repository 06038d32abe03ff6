; Expressions of whole arrays.
;
; The text is read once, into a list of terms on the stack, each with the operator
; that follows it. The list is then evaluated once for each element, so that even the
; largest arrays need no room for partial results.

; A term is a value as push_number leaves it, and its operator. For an array, B is
; ARRAY_TERM, HL points at the next element, and DE is the room that a matrix
; product takes between this term and the next.
TERM_VALUE      equ 0
TERM_ROOM       equ 2
TERM_KIND       equ 5
TERM_ROUTINE    equ 6
TERM_LEVEL      equ 9
TERM_SIZE       equ 10
ARRAY_TERM      equ 1

NEGATION_LEVEL  equ 6

        private FIRST_TERM, 2

array_operator macro token, level, routine
        db token, level
        dw routine
        endm

array_operators:
        array_operator '+', 3, number_add
        array_operator '-', 3, number_subtract
        array_operator '*', 4, number_multiply
        array_operator '/', 4, number_divide
        array_operator '^', 5, number_power
        array_operator TOKEN_DIV, 4, whole_divide
        array_operator TOKEN_MOD, 4, whole_modulo
        array_operator TOKEN_AND, 2, bitwise_and
        array_operator TOKEN_OR, 1, bitwise_or
        array_operator TOKEN_EOR, 1, bitwise_eor
ARRAY_OPERATOR_COUNT equ ($ - array_operators) / 4
        array_operator 0, 0, 0

; Step over an operator that arrays can take, if there is one.
; Out:  HL = its routine, A = its level; both are 0 if there is none
; Uses: F, B
accept_array_operator:
        call skip_spaces
        ld hl,array_operators
        ld b,ARRAY_OPERATOR_COUNT
_try:   cp (hl)
        inc hl
        jr z,_found
        inc hl
        inc hl
        inc hl
        djnz _try
        inc hl
        dec iy
_found: inc iy
        ld a,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ld h,(hl)
        ld l,b
        ret

; Look ahead through one expression for a `()` outside brackets and quotes.
; Out:  Z if there is one
; Uses: AF, B, HL
mentions_whole_array:
        push iy
        pop hl
        ld b,0
_next:  ld a,(hl)
        inc hl
        cp '"'
        jr nz,_unquoted
_quoted:
        ld a,(hl)
        inc hl
        cp '"'
        jr z,_next
        cp CR
        jr nz,_quoted
_unquoted:
        cp ':'
        jr z,_none
        cp TOKEN_ELSE
        jr z,_none
        cp CR
        jr z,_none
        cp ')'
        jr z,_close
        cp '('
        jr z,_open
        cp TOKEN_INSTR
        jr z,_open
        cp TOKEN_POINT
        jr z,_open
        cp TOKEN_LEFT
        jr c,_other
        cp TOKEN_STR
        jr z,_next
        cp TOKEN_STRING + 1
        jr c,_open
_other: sub ','
        or b
        jr nz,_next
_none:  or CR
        ret
_close: dec b
        jr _next
_open:  inc b
        ld a,b
        dec a
        call z,at_closing_bracket
        jr nz,_next
        ret

; Out:  Z if the name of a whole array is at IY, which is past any spaces
; Uses: AF, DE, HL
at_whole_array:
        push iy
        pop hl
        ld d,high character_classes
        ld e,(hl)
        ld a,(de)
        cp CLASS_LETTER
        ret nz
_name:  inc hl
        ld e,(hl)
        ld a,(de)
        cp CLASS_DIGIT + 1
        jr c,_name
        ld a,e
        sub '$'
        cp '&' - '$' + 1
        jr nc,_bracket
        inc hl
_bracket:
        ld a,(hl)
        cp '('
        ret nz
        inc hl
        ; fall through

; Out:  HL is past any spaces; Z if it is at `)`
; Uses: AF
at_closing_bracket:
        ld a,(hl)
        cp ')'
        ret z
        cp ' '
        ret nz
        inc hl
        jr at_closing_bracket

; In:   the target's three words on the stack, IY at the expression
assign_array_expression:
        mark_stack
        ld (ix+TARGET_HAS_ARRAY),0
_term:  call require_depth
        call skip_spaces
        cp '-'
        jr nz,_operand
        inc iy                          ; a minus sign is a tight subtraction from 0
        ld a,NEGATION_LEVEL
        ld hl,number_subtract
        push af
        push hl
        call zero_number
        push_number
        jr _term
_operand:
        call at_whole_array
        jr z,_array
        push ix
        call operand
        pop ix
        exx
        call accept_array_operator
        push af
        push hl
        exx
        push_number
        jr _following
_array: ld (ix+TARGET_HAS_ARRAY),a
        call parse_like_target
        call skip_spaces
        cp '.'
        jr z,_product
        call array_extent
        call require_target_count
        ld de,0
        jr _elements
_product:
        inc iy
        push hl
        call parse_like_target
        pop de
        call measure_product
        call require_target_count
        ld a,(ix+TARGET_TYPE)
        ld (ELEMENT_TYPE),a
        call size_of_elements
        push bc
        ld hl,TERM_SIZE
        add hl,bc
        ld b,h
        ld c,l
        call stack_space
        jp c,error_no_room
        pop de
        inc hl                          ; for the word just popped
        inc hl
_elements:
        exx
        call accept_array_operator
        push af
        push hl
        exx
        ld b,ARRAY_TERM
        push_number
        ld c,a
        ld a,d
        or e
        ld a,c
        jr z,_following
        ld sp,hl
        push af
        push ix
        call multiply_matrices
        pop ix
        pop af
_following:
        or a
        jp nz,_term

        push iy
        push ix
        ld l,(ix+TARGET_OPERATOR)
        ld h,(ix+TARGET_OPERATOR+1)
        ld a,(ix+TARGET_TYPE)
        call choose_assignment
        ld bc,0 - TERM_SIZE
        add ix,bc
        ld (FIRST_TERM),ix
        ld a,(ix+TERM_SIZE+TARGET_HAS_ARRAY)
        or a
        jr z,_scalar
        ld l,(ix+TERM_SIZE+TARGET_HEADER)
        ld h,(ix+TERM_SIZE+TARGET_HEADER+1)
        call array_extent
        ld a,(ix+TERM_LEVEL)
        ld bc,(ELEMENT_OPERATOR)
        or b
        or c
        jr nz,_element
        ld a,(ELEMENT_TYPE)
        rla
        jr c,_element
        push hl                         ; a plain copy of numbers
        call size_of_elements
        pop de
        ld l,(ix+TERM_VALUE)
        ld h,(ix+TERM_VALUE+1)
        ldir
        jr _end
_element:
        push de
        push hl
        call evaluate_list
        res 0,b
        pop ix
        call assign_element
        push ix
        pop hl
        pop de
        dec de
        ld a,d
        or e
        jr nz,_element
_end:   pop hl
        pop iy
        ld bc,TARGET_SIZE
        add hl,bc
        ld sp,hl
        jp end_statement
        ; The `()` belonged to something like SUM.
_scalar:
        call evaluate_list
        pop ix
        pop iy
        ld sp,ix
        jp assign_scalars

; Read a whole array, which must have the target's type.
; In:   IX = the target's words
; Out:  HL = the array's header
parse_like_target:
        push ix
        call parse_whole_array
        pop ix
        cp (ix+TARGET_TYPE)
        ret z
        jp error_type_mismatch

; In:   IX = the target's words, DE = a number of elements, which must be the target's
; Uses: AF, BC
require_target_count:
        push hl
        push de
        ld l,(ix+TARGET_HEADER)
        ld h,(ix+TARGET_HEADER+1)
        call array_extent
        pop hl
        or a
        sbc hl,de
        pop hl
        ret z
        jp error_type_mismatch

; Out:  the list's value for the next element; bit 0 of B is set if it came from an array
evaluate_list:
        ld iy,(FIRST_TERM)
        xor a
        ; fall through

; In:   IY = a term, A = the level of the operator before it
; Out:  the value of that term and of those bound to it more tightly; IY = the last
evaluate_terms:
        push af
        ld l,(iy+TERM_VALUE)
        ld h,(iy+TERM_VALUE+1)
        ld b,(iy+TERM_KIND)
        bit 0,b
        jr nz,_array
        ld e,(iy+TERM_VALUE+2)
        ld d,(iy+TERM_VALUE+3)
        ld c,(iy+TERM_VALUE+4)
        jr _operator
_array: push hl
        pop ix
        call take_element
        inc b
        ld a,ixl
        ld (iy+TERM_VALUE),a
        ld a,ixh
        ld (iy+TERM_VALUE+1),a
_operator:
        pop af
        cp (iy+TERM_LEVEL)
        ret nc
        push af
        push_number
        ld l,(iy+TERM_ROUTINE)
        ld h,(iy+TERM_ROUTINE+1)
        push hl
        ld hl,0 - TERM_SIZE
        ld a,(iy+TERM_KIND)
        rra
        jr nc,_step
        ld c,(iy+TERM_ROOM)
        ld b,(iy+TERM_ROOM+1)
        or a
        sbc hl,bc
_step:  ld a,(iy+TERM_LEVEL)
        ex de,hl
        add iy,de
        call evaluate_terms
        pop ix
        ld a,b
        exx
        pop_number
        or b
        jp m,error_type_mismatch
        jr nz,_elementwise
        exx
        call jump_to_ix
        jr _operator
_elementwise:
        call fit_to_element
        exx
        call fit_to_element
        call jump_to_ix
        call fit_to_element
        inc b
        jr _operator
