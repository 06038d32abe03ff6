; Acorn's forms of lines, numbers, strings, records and arrays. The macros are those
; of layout/russell/data_macros.asm, which says what each does.

fetch_line_length macro
        inc hl
        inc hl
        ld c,(hl)
        dec hl
        dec hl
        endm

; BASIC IV's text pointer stays at the CR that starts the line.
step_into_line macro
        if BASIC_IV
        dec iy
        ld (CURRENT_STATEMENT),iy
        ld de,LINE_TEXT
        add iy,de
        jr step_to_statement
        else
        inc iy
        inc iy
        endif
        endm

test_tracing macro
        ld a,(TRACE_FLAG)
        or a
        endm

; Only the low 15 bits count.
evaluate_line_number macro
        restart evaluate_integer
        res 7,h
        ld de,0
        endm

; The exponent comes first, then the mantissa from its high byte.
fetch_real macro
        ld c,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ld l,(hl)
        ld h,b
        ld b,0
        endm

store_real macro
        ld a,c
        or a
        call z,number_to_real
        ld (ix+0),c
        ld (ix+1),d
        ld (ix+2),e
        ld (ix+3),h
        ld (ix+4),l
        ret
        endm

fetch_string macro
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        inc hl
        ld l,(hl)
        ex de,hl
        ld b,STRING
        endm

note_string_length macro
        ld a,e
        ld (STRING_LENGTH),a
        endm

; Eight to spare, once it is eight long.
new_string_capacity macro
        ld a,e
        cp 8
        jr c,_exact
        add a,8
        jr nc,_spare
        ld a,255
_spare:
        ld e,a
_exact:
        endm

release_empty_string macro
        nothing
        endm

check_string_address macro
        ld a,h
        or a
        jp z,error_string_range
        endm

chain_head macro
        add a,a
        ld l,a
        ld h,high VARIABLE_HEADS
        endm

; Only a link's high byte says whether the chain goes on.
follow_link macro
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ld a,h
        or a
        endm

end_chain macro
        inc hl
        ld (hl),0
        inc hl
        endm

; A header starts with its own length.
dimension_count macro
        rra
        endm

store_dimension_count macro
        scf
        rl (hl)
        endm

check_extent macro
        dec de
        ld a,d
        inc de
        cp $40
        jp nc,error_bad_dim
        endm

check_argument_type macro
        push af
        xor b
        jp m,error_arguments
        pop af
        endm

clear_workspace macro
        xor a
        ld hl,STATIC_VARIABLES
_page_four:
        ld (hl),a
        inc l
        jr nz,_page_four
        ld h,a
        ld b,FREE_PAGE_ZERO
_page_zero:
        ld (hl),a
        inc l
        djnz _page_zero
        ld (ESCAPE_FLAG),a
        endm

heap_cleared macro
        if BASIC_IV
        call list_arithmetic
        endif
        endm

; Programs for the BBC Micro often carry data there. As much as fits goes above TOP.
load_appended_data macro
        ld bc,(PROGRAM_CHANNEL)
        ld hl,(PROGRAM_TOP)
_byte:
        ld de,(STACK_BASE)
        call is_below_de
        jr nc,_done
        call os_get_byte
        jr c,_done
        ld (hl),a
        inc hl
        jr _byte
_done:
        endm
