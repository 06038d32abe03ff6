; Expressions of whole arrays.
;
; The text is read once, into a list of terms on the stack, each with the operator
; that follows it. The list is then evaluated once for each element, so that even the
; largest arrays need no room for partial results. IX is the target's frame throughout.

; A term is a value as push_number leaves it, and its operator. For an array, B is
; ARRAY_TERM, HL points at the next element, and DE is the room that its elements take
; between this term and the next. Only a matrix product has any, and the copy of an
; array that a later term could change.
TERM_VALUE      equ 0
TERM_ROOM       equ 2
TERM_KIND       equ 5
TERM_ROUTINE    equ 6
TERM_LEVEL      equ 9
TERM_SIZE       equ 10
ARRAY_TERM      equ 1

ASSIGNMENT_LEVEL equ 1
NEGATION_LEVEL  equ 7

array_operator macro token, level, routine
        db token, level
        dw routine
        endm

array_operators:
        array_operator '+', 4, number_add
        array_operator '-', 4, number_subtract
        array_operator '*', 5, number_multiply
        array_operator '/', 5, number_divide
        array_operator TOKEN_DIV, 5, whole_divide
        array_operator TOKEN_MOD, 5, whole_modulo
        array_operator TOKEN_AND, 3, bitwise_and
        array_operator TOKEN_OR,  2, bitwise_or
        array_operator TOKEN_EOR, 2, bitwise_eor
        array_operator '^',       6, number_power
ARRAY_OPERATOR_COUNT equ ($ - array_operators) / 4

; Step over an operator that arrays can take, if there is one.
; Out:  HL = its routine, A = its level, or 0 if there is none
; Uses: F, B
accept_array_operator:
        restart skip_spaces
        ld hl,array_operators
        ld b,ARRAY_OPERATOR_COUNT
_try:   cp (hl)
        inc hl
        jr z,_found
        inc hl
        inc hl
        inc hl
        djnz _try
        xor a
        ret
_found: inc iy
        ld a,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ld h,(hl)
        ld l,b
        ret

; Out:  Z if the name of a whole array is at IY, which is past any spaces
; Uses: AF, B, DE, HL
at_whole_array:
        ld a,(iy+0)
        call starts_name
        sbc a,a
        inc a
        ret nz
        push iy
        pop hl
        push bc
        call scan_word
        pop bc
        sub '$'
        cp '&' - '$' + 1
        jr nc,at_empty_brackets
        inc hl
        ; fall through

; Out:  Z if `()` is at HL, which moves on at least one byte
; Uses: AF
at_empty_brackets:
        ld a,(hl)
        inc hl
        cp '('
        ret nz
_inside:
        ld a,(hl)
        cp ')'
        ret z
        cp ' '
        ret nz
        inc hl
        jr _inside

; Push the terms of the expression at IY, and go on to assign_terms.
read_terms:
        restart require_depth
        ld b,'-'
        call accept_keyword
        jr nz,_operand
        call zero_number                ; a minus sign is a tight subtraction from 0
        exx
        ld a,NEGATION_LEVEL
        ld hl,number_subtract
        jr _push
_operand:
        call at_whole_array
        jr z,_array
        bit 7,(ix+TARGET_TYPE)
        jr nz,_text
        push ix
        call item_number
        pop ix
        jr _operator
_text:  bit HAS_ARRAY_BIT,(ix+TARGET_FLAGS)
        jp z,assign_expression
        jp error_type_mismatch
_array: set HAS_ARRAY_BIT,(ix+TARGET_FLAGS)
        call parse_like_target
        ld a,(iy+0)
        cp '.'
        jr z,_product
        call array_extent
        exx
        call code_may_run
        exx
        jr z,_in_place
        ld (PRODUCT_LEFT),hl
        ld hl,0
        ld (PRODUCT_ROWS),hl
        jr _room
_in_place:
        call require_target_count
        jr _elements
_product:
        inc iy
        push hl
        call parse_like_target
        pop de
        call measure_product
_room:
        push de
        call require_target_count
        pop de
        call size_of_elements
        push bc
        ld hl,TERM_SIZE - 2             ; less the word just pushed
        add hl,bc
        ld b,h
        ld c,l
        call stack_space
        jp c,error_no_room
        pop de
_elements:
        ld b,ARRAY_TERM
_operator:
        exx
        call accept_array_operator
_push:  push af
        push hl
        ex af,af'
        exx
        push_number
        ld a,d
        or e
        jr z,_following
        djnz _following
        ld sp,hl
        ex af,af'
        push af
        call fill_room
        pop af
        ex af,af'
_following:
        ex af,af'
        or a
        jp nz,read_terms
        jp assign_terms

; Read a whole array, which must have the target's type.
; Out:  HL = the array's header
parse_like_target:
        push ix
        call parse_whole_array
        pop ix
        cp (ix+TARGET_TYPE)
        ret z
        jr arrays_differ

; In:   DE = a number of elements, which must be the target's
; Out:  DE = 0
; Uses: AF
require_target_count:
        ld a,e
        sub (ix+TARGET_COUNT)
        ld e,a
        ld a,d
        sub (ix+TARGET_COUNT+1)
        ld d,a
        or e
        ret z
arrays_differ:
        jp error_type_mismatch

; Work out the next element's value: from the target's term if NZ, or else from the
; first term of the right side.
evaluate_right_side:
        xor a
evaluate_side:
        push iy
        push ix
        push ix
        pop iy
        jr nz,_start
        ld de,0 - TERM_SIZE
        add iy,de
_start: ld a,(ix+TARGET_TYPE)
        ld (ELEMENT_TYPE),a
        xor a
        call evaluate_terms
        res 0,b
        pop ix
        pop iy
        ret

; In:   IY = a term, A = the level of the operator before it
; Out:  the value of that term and of those bound to it more tightly, with bit 0 of B
;       set if an array had a part in it; IY = the last of them
evaluate_terms:
        push af
        push iy
        pop hl
        call load_wide
        bit 0,b
        jr z,_operator
        push hl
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
        push iy
        pop hl
        call load_wide
        ld hl,0 - TERM_SIZE
        or a
        djnz _step
        sbc hl,de
_step:  ld a,(iy+TERM_LEVEL)
        ex de,hl
        add iy,de
        call evaluate_terms
        pop ix
        ld a,b
        exx
        pop_number
        call operate
        jr _operator

; Apply an operator. Where an array has a part, everything is cut to fit an element.
; In:   the left operand in hand, and the right in the other set with its B in A;
;       IX = the routine
operate:
        or b
        jp m,_strings
        push af
        call nz,fit_to_element
        exx
        pop af
        jp z,jump_to_ix
        call fit_to_element
        call jump_to_ix
        call fit_to_element
        inc b
        ret
_strings:
        ld a,b
        exx
        and b
        jp p,error_type_mismatch
        ld a,ixl
        sub low number_add
        ld c,a
        ld a,ixh
        sub high number_add
        or c
        jp z,concatenate
        jp error_type_mismatch
