; Assignment to a whole array: of one value, of a list, or of an array expression.
;
; The statement's frame begins with a term (see terms.asm) for the target itself, so
; `a() += x` is evaluated as a() + x with the loosest of operators. The terms of the
; right side are pushed below it.

TARGET_FLAGS    equ TERM_VALUE + 4      ; where a scalar term has its exponent
TARGET_COUNT    equ TERM_SIZE           ; elements from the present one to the end
TARGET_TYPE     equ TERM_SIZE + 3
TARGET_SIZE     equ TERM_SIZE + 4

HAS_ARRAY_BIT   equ 0                   ; the right side names a whole array
IS_LIST_BIT     equ 1

; In:   IX = the array's value, A = its type, IY past `()`
assign_whole_array:
        push af
        call accept_array_operator
        neg
        sbc a,a
        and ASSIGNMENT_LEVEL
        ld d,a
        call expect_equals
        pop af
        exx
        call array_header
        push af
        call array_extent
        push de
        exx
        push de
        push hl
        exx
        ld bc,ARRAY_TERM * 256
        ld d,c
        ld e,c
        push_number
        mark_stack
        call may_have_whole_array
        jp z,read_terms

assign_expression:
        push ix
        restart expression
        pop ix
        jr assign_scalar

; The right side has been read, and its terms are on the stack.
assign_terms:
        ld e,(ix+TARGET_COUNT)
        ld d,(ix+TARGET_COUNT+1)
        bit HAS_ARRAY_BIT,(ix+TARGET_FLAGS)
        jr nz,assign_elements
        call evaluate_right_side
        ; fall through

; In:   the value of the right side, or of the next entry in its list
assign_scalar:
        ld sp,ix
        xor a
        push af
        push af
        push_number
        or b
        jr z,_held
        ld c,e                          ; text must outlast the accumulator
        ld b,0
        ex de,hl
        call stack_space
        jp c,error_no_room
        ld sp,hl
        ld (ix-TERM_SIZE),l
        ld (ix-(TERM_SIZE-1)),h
        ex de,hl
        call copy_text
_held:  ld a,(iy+0)
        cp ','
        jr nz,_counted
        set IS_LIST_BIT,(ix+TARGET_FLAGS)
_counted:
        bit IS_LIST_BIT,(ix+TARGET_FLAGS)
        ld de,1
        jr nz,assign_elements
        ld e,(ix+TARGET_COUNT)
        ld d,(ix+TARGET_COUNT+1)
        ; fall through

; In:   DE = how many elements to assign
assign_elements:
        push de
        ld l,(ix+TERM_VALUE)
        ld h,(ix+TERM_VALUE+1)
        push hl
        ld a,(ix+TERM_LEVEL)
        or a
        call evaluate_side
        ex (sp),ix
        push ix
        call put_element
        pop hl
        ex (sp),ix
        pop de
        ld (ix+TERM_VALUE),e
        ld (ix+TERM_VALUE+1),d
        ex (sp),hl
        dec hl
        ld a,h
        or l
        jr z,_assigned
        ; Where nothing has to be worked out, numbers are copied as bytes.
        ld a,(ix+TARGET_TYPE)
        and $80
        or (ix+TERM_LEVEL)
        or (ix-(TERM_SIZE-TERM_LEVEL))
        ex de,hl
        jr z,_copy
        pop hl
        jr assign_elements
_copy:  push hl
        call size_of_elements
        pop de
        pop hl
        bit HAS_ARRAY_BIT,(ix+TARGET_FLAGS)
        jr z,_from_first
        ld l,(ix-TERM_SIZE)
        ld h,(ix-(TERM_SIZE-1))
_from_first:
        ldir
_assigned:
        ld sp,ix
        ld hl,TARGET_COUNT
        add hl,sp
        ld e,(hl)
        inc hl
        ld d,(hl)
        dec de
        ld (hl),d
        dec hl
        ld (hl),e
        ld a,d
        or e
        jr z,_end                       ; a further comma is a syntax error
        bit IS_LIST_BIT,(ix+TARGET_FLAGS)
        jr z,_end
        restart accept_comma
        jp z,assign_expression
_end:   ld hl,TARGET_SIZE
        add hl,sp
        ld sp,hl
        jp end_statement

; Look through the rest of the statement for `()` outside quotes.
; Out:  Z if it is there
; Uses: AF, HL
may_have_whole_array:
        push iy
        pop hl
_next:  ld a,(hl)
        call ends_statement
        jr z,_none
        cp '"'
        jr nz,_brackets
_quoted:
        inc hl
        ld a,(hl)
        cp CR
        jr z,_none
        cp '"'
        jr nz,_quoted
_brackets:
        call at_empty_brackets
        jr nz,_next
        ret
_none:  or a
        ret
