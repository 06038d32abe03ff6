; FOR and REPEAT loops. Where their frames are kept is up to the layout.

statement_for:
        call starts_reference
        jp nc,error_for_variable
        call parse_target
        cp TYPE_ARRAY
        jp nc,error_for_type
        push ix
        push af
        call expect_equals
        restart expression
        pop af
        pop ix
        push ix
        push af
        call store_value
        ld a,(iy+0)
        cp TOKEN_TO
        jp nz,error_missing_to
        inc iy
        call evaluate_number
        push bc
        push de
        push hl
        ld a,(iy+0)
        cp TOKEN_STEP
        ld hl,1
        call nz,return_word
        jr nz,_open
        inc iy
        call evaluate_number
_open:
        exx
        pop hl
        pop de
        pop bc
        pop af
        pop ix
        open_for_frame
        ld a,(iy+0)
        cp CR
        jr z,_on_next_line
        cp ':'
        if COLONS_ARE_NEEDED
        jr z,_before_body
        call require_statement_end
        call find_line_end              ; it is ELSE
        jr _on_next_line
        else
        jr z,_before_body
        dec iy
        endif
_before_body:
        call _note_body
        jp next_statement
_on_next_line:
        push iy
        ld de,LINE_TEXT
        add iy,de
        call _note_body
        pop iy
        jp next_line
_note_body:
        ld e,iyl
        ld d,iyh
        ld (ix+FOR_BODY),e
        ld (ix+FOR_BODY+1),d
        ret

; NEXT with something after it. Most often that is the innermost loop's variable.
named_next:
        call read_site
        jr c,_uncached
        ld a,l
        cp FIRST_COMPOUND_SITE
        jr c,_match
        call unread_site
_uncached:
        push iy
        restart at_statement_end
        pop iy
        jr z,step_loop
        if COLONS_ARE_NEEDED
        cp ','
        jr z,step_loop
        else
        call is_indirection_symbol
        jr z,_parse
        cp '@'                          ; a comma, or another statement
        jr c,step_loop
        call names_variable
        jp nz,error_cannot_match_for
        endif
_parse:
        push ix
        call parse_next_variable
        pop ix
_match:
        ld l,(ix+FOR_VARIABLE)
        ld h,(ix+FOR_VARIABLE+1)
        or a
        sbc hl,de
        ex de,hl
        jr z,step_variable
        exx
        drop_for_frame
        outer_for_frame
        exx
        ex de,hl
        jr _match

statement_next:
        top_for_frame
        ld a,(iy+0)
        cp CR
        jr z,step_loop
        cp ':'
        jr nz,named_next

; Add the step to the variable of the loop at IX, and go round again or leave.
step_loop:
        ld l,(ix+FOR_VARIABLE)
        ld h,(ix+FOR_VARIABLE+1)
step_variable:
        choose_loop_step

; Everything is an integer. HL = the variable.
step_integer:
        ld a,(hl)
        add a,(ix+FOR_STEP)
        ld (hl),a
        irp offset, 1, 2, 3
        inc hl
        ld a,(hl)
        adc a,(ix+FOR_STEP+offset)
        ld (hl),a
        endm
        dec hl
        dec hl
        dec hl
        if INTEGERS_WRAP = 0
        jp pe,step_overflows
        endif
        bit 7,(ix+FOR_STEP+3)
        jr nz,test_downwards
test_upwards:
        ld a,(ix+FOR_LIMIT)
        sub (hl)
        irp offset, 1, 2, 3
        inc hl
        ld a,(ix+FOR_LIMIT+offset)
        sbc a,(hl)
        endm
limit_tested:
        jp po,_signed
        xor $80
_signed:
        jp m,leave_loop
repeat_loop:
        poll_escape
        ld e,(ix+FOR_BODY)
        ld d,(ix+FOR_BODY+1)
        ld iyl,e
        ld iyh,d
        enter_for_body

test_downwards:
        ld a,(hl)
        sub (ix+FOR_LIMIT)
        irp offset, 1, 2, 3
        inc hl
        ld a,(hl)
        sbc a,(ix+FOR_LIMIT+offset)
        endm
        jr limit_tested

        if INTEGERS_WRAP = 0
step_overflows:
        ex de,hl
        call site_integer
        ld a,(ix+FOR_STEP+3)
        push af
        push ix
        call integer_overflow
        jr store_step
        endif

step_any_loop:
        ex de,hl
        ld a,(ix+FOR_TYPE)
        call load_operand
        exx
        ld hl,FOR_STEP
        call load_from_frame
        push de                         ; the step's sign
        push ix
        call number_add
store_step:
        pop ix
        push ix
        ld a,(ix+FOR_TYPE)
        push af
        and 255 - TYPE_INDIRECT
        cp TYPE_REAL
        call nz,number_to_integer
        pop af
        push bc
        push de
        push hl
        ld l,(ix+FOR_VARIABLE)
        ld h,(ix+FOR_VARIABLE+1)
        ex (sp),hl
        pop ix
        push hl
        call store_value
        pop hl
        pop de
        pop bc
        exx
        pop ix
        push ix
        ld hl,FOR_LIMIT
        call load_from_frame
        call number_compare
        pop ix
        pop de
        jp z,repeat_loop
        sbc a,a
        xor d
        jp m,repeat_loop

leave_loop:
        drop_for_frame
next_in_list:
        restart accept_comma
        jp z,statement_next
        jp end_statement

; Load the step or the limit.
; In:   IX = a FOR frame, HL = the offset
load_from_frame:
        ld e,ixl
        ld d,ixh
        add hl,de
        ex de,hl
        for_value_type
        jp load_operand

statement_repeat:
        dec iy
        push_repeat
        jp next_statement

statement_until:
        top_repeat
        push hl
        call condition
        jr nz,_leave
        pop iy
        poll_escape
        jp next_statement
_leave:
        pop hl
        drop_repeat
        jp end_statement
