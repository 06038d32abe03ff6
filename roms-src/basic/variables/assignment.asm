; Assignment statements.

; A statement that starts with a name. Plain numeric variables take the short way.
assignment:
        look_up_site statement_let
        take_site
        ld a,(iy+0)
        cp '='
        jr nz,_general
        ld a,l
        cp low site_real
        jr z,_real
        cp low site_integer
        jr nz,_general
        inc iy
        push de
        call expression
        pop ix
        call assign_integer
        jp end_statement
_real:
        inc iy
        push de
        call expression
        pop ix
        inc b
        djnz _mismatch
        store_real
        jp end_statement
_mismatch:
        jp error_type_mismatch
_general:
        call site_reference
        jr assign_to_target

; A statement that starts with ?, !, $, | or @.
indirect_assignment:
        dec iy
statement_let:
        call parse_target
assign_to_target:
        if HAS_VERSION_5
        bit ARRAY_BIT,a
        jp nz,assign_whole_array
        endif
        push ix
        push af
        ld a,(iy+0)
        cp '='
        jr nz,compound_assignment
        inc iy
        call expression
store_and_end:
        pop af
        pop ix
        call store_value
        jp end_statement

        if HAS_VERSION_5 = 0
compound_assignment:
        jp error_mistake
        else
; += and its like.
; In:   A = the operator at IY; the target's type and address are on the stack
compound_assignment:
        ld l,a
        ld h,high character_classes
        ld a,(hl)
        cp RANK_OR
        jp c,error_mistake
        push hl
        inc iy
        call expect_equals
        call expression
        exx
        pop bc
        pop af
        pop ix
        push ix
        push af
        push bc
        or a
        jp m,_append
        call load_value
        exx
        call require_number
        exx
        ex (sp),hl
        ld a,l
        push bc
        ld hl,compound_operators
        call find_choice
        pop bc
        ex (sp),hl
        pop ix
        exx
        call jump_to_ix
        jr store_and_end

_append:
        pop bc
        ld b,a
        ld a,c
        cp '+'
        jp nz,error_type_mismatch
        exx
        call require_string
        exx
        ld a,b
        cp TYPE_STRING
        jr z,_variable
        exx                             ; a $ target is read through the accumulator
        call hold_copy_of_string
        ld hl,4
        add hl,sp
        ld e,(hl)
        inc hl
        ld d,(hl)
        ex de,hl                        ; HL = the stack before the copy
        inc hl
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld a,TYPE_STRING_AT
        call load_operand
        exx
        release_string
        call concatenate
        drop_string
        jr store_and_end
_variable:
        call load_value
        exx
        call concatenate
        jp store_and_end

compound_operators:
        choice '+', number_add
        choice '-', number_subtract
        choice '*', number_multiply
        choice '/', number_divide
        choice TOKEN_AND, bitwise_and
        choice TOKEN_OR, bitwise_or
        choice TOKEN_EOR, bitwise_eor
        choice TOKEN_DIV, whole_divide
        choice TOKEN_MOD, whole_modulo
        choice '^', number_power
        choice 0, error_mistake

jump_to_ix:
        jp (ix)

statement_swap:
        ld b,0
        call parse_rebindable
        push ix
        push af
        call expect_comma
        ld b,0
        call parse_rebindable
        pop bc
        pop de
        ld c,a
        xor b
        and 255 - TYPE_INDIRECT
        jp nz,error_type_mismatch
        ld a,c
        cp TYPE_STRING_AT
        jr z,_fixed_strings
        ld a,ALIAS_SIZE
        bit ARRAY_BIT,c
        jr nz,_exchange
        ld a,c
        call value_size
        cp 1
        adc a,0                         ; ? is one byte too
_exchange:
        push bc
        push de
        push af
        push ix
        pop hl
        ld b,a
_byte:
        ld a,(de)
        ld c,(hl)
        ld (hl),a
        ld a,c
        ld (de),a
        inc de
        inc hl
        djnz _byte
        pop de
        pop hl
        pop bc
        call _note
        ld b,c
        push ix
        pop hl
        call _note
        jp end_statement
_note:                                  ; B = type, HL = address, D = size
        ld a,b
        or a
        jr z,_watched
        bit INDIRECT_BIT,a
        ret z
_watched:
        ld a,d
        jp note_store

_fixed_strings:
        push de
        call load_value
        pop bc
        push ix
        push bc
        pop ix
        exx
        pop de                          ; DE' = the second string
        exx
        ld a,TYPE_STRING_AT
        call push_saved                 ; the second's text, bound for the first
        push de
        call load_value
        pop ix
        ld a,TYPE_STRING_AT
        call store_text
        top_frame
        read_frame
        call restore_saved
        ld sp,hl
        jp end_statement
        endif
