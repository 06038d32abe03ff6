; What Acorn's BASIC accepts, and when it objects. The macros are those of
; layout/russell/syntax_macros.asm, which says what each does.

MAKE_IF_ASSIGNED equ 2                  ; as parse_reference's B

check_end macro
        ld a,(iy+0)
        cp CR
        jr z,_ended
        cp ':'
        call nz,require_statement_end
_ended:
        endm

evaluate_result macro
        top_frame_or error_no_fn
        call evaluate
        check_end
        exx
        top_frame
        endm

refuse_arguments macro
        nothing
        endm

check_new_variable macro
        cp MAKE_IF_ASSIGNED
        call z,require_equals
        endm

find_target_and_datum macro
_again:
        restart accept_comma
        jr z,_again
        call ends_statement
        jp z,end_statement
        call parse_target
        push iy
        push ix
        push af
        call next_datum
        pop af
        pop ix
        endm

seek_datum macro
        call skip_to_datum
        endm

check_unary_plus macro
        ret
        endm

fixed_length_found macro
        ld a,c
        cpl
        jr z,_ended
        xor a
_ended:
        endm

start_typed_statements macro
        call restore_to_start
        endm

check_new_himem macro
        call is_below_heap_top
        jp c,error_no_room
        endm

evaluate_mode macro
        call last_integer
        call make_room_for_screen
        endm

end_with macro routine
        ld a,(iy+0)
        cp ':'
        jr nz,_last
        call routine
        jp next_statement
_last:
        cp CR
        jr nz,_unusual
        call routine
        jp next_line
_unusual:
        call require_statement_end
        call routine
        jp end_statement
        endm

left_as_real macro
        call require_number
        call number_to_real
        endm

left_as_integer macro
        ld a,b
        or c
        call nz,require_integer
        endm
