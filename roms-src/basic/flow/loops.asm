; FOR and REPEAT loops. Where their frames are kept is up to the layout.

statement_for:
        call parse_target
        and 255 - TYPE_INDIRECT
        cp TYPE_ARRAY
        jp nc,error_for_variable
        push ix
        push af
        call expect_equals
        call expression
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
        jp open_for_frame

statement_next:
        top_for_frame
        ld a,(iy+0)
        cp CR
        jr z,step_loop
        cp ':'
        jr z,step_loop
        call at_statement_end
        jr z,step_loop
        cp ','
        jr z,step_loop
        push ix
        call parse_variable
        pop ix
_match:
        ld l,(ix+FOR_VARIABLE)
        ld h,(ix+FOR_VARIABLE+1)
        or a
        sbc hl,de
        jr z,step_loop
        exx
        drop_for_frame
        outer_for_frame
        exx
        jr _match

; Add the step to the variable of the loop at IX, and go round again or leave.
step_loop:
        ld l,(ix+FOR_VARIABLE)
        ld h,(ix+FOR_VARIABLE+1)
        unless_integer_loop step_any_loop
        ld a,(hl)
        add a,(ix+FOR_STEP)
        ld (hl),a
        ld c,a
        inc hl
        ld a,(hl)
        adc a,(ix+FOR_STEP+1)
        ld (hl),a
        ld b,a
        inc hl
        ld a,(hl)
        adc a,(ix+FOR_STEP+2)
        ld (hl),a
        ld e,a
        inc hl
        ld d,(ix+FOR_STEP+3)
        ld a,(hl)
        adc a,d
        ld (hl),a
        if INTEGERS_WRAP = 0
        jp pe,take_back_step
        endif
        bit 7,d
        ld d,a
        jr nz,step_downwards
        ld a,(ix+FOR_LIMIT)
        sub c
        ld a,(ix+FOR_LIMIT+1)
        sbc a,b
        ld a,(ix+FOR_LIMIT+2)
        sbc a,e
        ld a,(ix+FOR_LIMIT+3)
        sbc a,d
limit_tested:
        jp po,$+5
        xor $80
        jp m,leave_loop

repeat_loop:
        poll_escape
        ld e,(ix+FOR_BODY)
        ld d,(ix+FOR_BODY+1)
        ld iyl,e
        ld iyh,d
        enter_for_body

step_downwards:
        ld a,c
        sub (ix+FOR_LIMIT)
        ld a,b
        sbc a,(ix+FOR_LIMIT+1)
        ld a,e
        sbc a,(ix+FOR_LIMIT+2)
        ld a,d
        sbc a,(ix+FOR_LIMIT+3)
        jr limit_tested

        if INTEGERS_WRAP = 0
; The sum needs to be a real.
take_back_step:
        dec hl
        dec hl
        dec hl
        ld e,ixl
        ld d,ixh
        push hl
        ld hl,FOR_STEP
        add hl,de
        pop de
        ld b,4
        or a
_byte:
        ld a,(de)
        sbc a,(hl)
        ld (de),a
        inc de
        inc hl
        djnz _byte
        endif

step_any_loop:
        ld e,(ix+FOR_VARIABLE)
        ld d,(ix+FOR_VARIABLE+1)
        ld a,(ix+FOR_TYPE)
        call load_operand
        exx
        ld hl,FOR_STEP
        call load_from_frame
        push de                         ; the step's sign
        push ix
        call number_add
        pop ix
        push ix
        ld a,(ix+FOR_TYPE)
        push hl
        ld l,(ix+FOR_VARIABLE)
        ld h,(ix+FOR_VARIABLE+1)
        ex (sp),hl
        pop ix
        push bc
        push de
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
        ld a,(iy+0)
        cp ','
        jp nz,end_statement
        inc iy
        jp statement_next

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
        call condition
        jr nz,_leave
        top_repeat
        ex de,hl
        ld iyl,e
        ld iyh,d
        poll_escape
        jp next_statement
_leave:
        top_repeat
        drop_repeat
        jp end_statement
