; Assignment statements.

; A statement that starts with a name. Plain numeric variables take the short way.
assignment:
        look_up_site parse_and_assign
        take_site
        ld a,(iy+0)
        cp '='
        jr nz,_general
        ld a,l
        cp low site_integer
        jr z,_integer
        cp low site_real
        jr nz,_general
        inc iy
        push de
        restart expression
        pop ix
        end_with assign_real
_integer:
        inc iy
        push de
        restart expression
        pop ix
        end_with assign_integer
_general:
        call site_reference
        jr assign_to_target

statement_let:
        call starts_reference
        jr c,parse_and_assign
        jp error_syntax

; A statement that starts with ?, !, $ or |.
indirect_assignment:
        dec iy
parse_and_assign:
        call parse_assigned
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
        restart expression
        check_end
store_and_end:
        pop af
        pop ix
        call store_value
        jp end_statement

        if HAS_VERSION_5 = 0
compound_assignment:
        jp error_mistake
        else
; += and its like. The right side comes first, since a FN in it may change the target.
; In:   IY at the operator, which is one that arrays take; the target's type and address
;       are on the stack
compound_assignment:
        call accept_array_operator
        or a
        jr nz,_operator
        restart at_statement_end
        jp z,error_mistake
        inc iy
        ld hl,error_mistake             ; an error on the right of `x#=` is the first complaint
_operator:
        push hl
        call expect_equals
        restart expression
        exx
        pop de
        pop af
        pop ix
        push ix
        push af
        push de
        or a
        jp m,_append
        call load_value
        exx
        call require_number
        pop ix
        call jump_to_ix
        jr store_and_end
_append:
        pop hl
        ld de,number_add
        sbc hl,de
        jp nz,error_type_mismatch
        call load_value
        exx
        call require_string
        call concatenate
        jr store_and_end

jump_to_ix:
        jp (ix)
        endif
