; Acorn's stacks: BASIC's own under HIMEM, three tables for loops and GOSUB, and the
; Z80's in private RAM. The macros are those of layout/russell/stack_macros.asm, which
; says what each does.

move_stack macro
        ld sp,PROCESSOR_STACK
        ld (STACK_POINTER),hl
        endm

clear_empties_stack macro
        call reset_stack
        endm

cut_stack_for_handler macro
        call reset_stack
        endm

check_depth macro
        ld hl,PROCESSOR_STACK_END + 256
        sbc hl,sp
        jp nc,error_no_room
        endm

reserve_stack macro
        call claim_stack
        endm

hold_left_operand macro
        exx
        push bc
        call push_operand
        exx
        endm

release_left_operand macro
        exx
        pop bc
        call pop_operand
        exx
        endm

mark_stack macro
        ld ix,(STACK_POINTER)
        endm

release_string macro
        pop hl
        pop de
        pop ix
        endm

drop_string macro
        ld (STACK_POINTER),ix
        endm

top_frame macro
        ld hl,(STACK_POINTER)
        endm

top_frame_in_call macro
        top_frame
        endm

top_frame_or macro empty
        ld hl,(STACK_POINTER)
        ld de,(STACK_BASE)
        ld a,l
        sub e
        ld a,h
        sbc a,d
        jp nc,empty
        endm

set_stack macro
        ld (STACK_POINTER),hl
        endm

push_call_frame macro
        ld hl,(STACK_POINTER)
        ld a,(HEAP_TOP + 1)
        inc a
        cp h
        ld a,FRAME_HEADER_SIZE
        call nc,require_stack_room
        dec hl
        ld (hl),b
        dec hl
        ld (hl),c
        dec hl
        ld a,iyh
        ld (hl),a
        dec hl
        ld a,iyl
        ld (hl),a
        ld (STACK_POINTER),hl
        endm

make_room_for_call macro
        ld hl,PROCESSOR_STACK_END / 2 + PROCESSOR_STACK / 2
        sbc hl,sp
        jp nc,call_on_fresh_stack
        endm

; Push IY on a table of `most` low bytes and then as many high ones.
push_in_table macro level, table, most, full
        ld hl,level
        ld a,(hl)
        cp most
        jp nc,full
        inc (hl)
        ld hl,table
        add a,l
        ld l,a
        ld c,iyl
        ld (hl),c
        add a,most
        ld l,a
        ld c,iyh
        ld (hl),c
        endm

; HL = the table's top entry.
top_of_table macro level, table, most, empty
        ld a,(level)
        or a
        jp z,empty
        ld hl,table - 1
        ld c,a
        ld b,0
        add hl,bc
        ld a,(hl)
        ld c,most
        add hl,bc
        ld h,(hl)
        ld l,a
        endm

push_gosub macro
        restart skip_spaces
        push_in_table GOSUB_LEVEL, GOSUB_STACK, MOST_GOSUBS, error_too_many_gosubs
        endm

pop_gosub macro
        ld hl,GOSUB_LEVEL
        push hl
        top_of_table GOSUB_LEVEL, GOSUB_STACK, MOST_GOSUBS, error_no_gosub
        ex (sp),hl
        dec (hl)
        pop hl
        endm

push_repeat macro
        push_in_table REPEAT_LEVEL, REPEAT_STACK, MOST_REPEATS, error_too_many_repeats
        endm

top_repeat macro
        top_of_table REPEAT_LEVEL, REPEAT_STACK, MOST_REPEATS, error_no_repeat
        endm

drop_repeat macro
        ld hl,REPEAT_LEVEL
        dec (hl)
        endm

for_frame_or macro missing
        ld a,(FOR_LEVEL)
        sub FOR_FRAME_SIZE
        jp c,missing
        add a,low FOR_STACK
        ld ixl,a
        ld ixh,high FOR_STACK
        endm

top_for_frame macro
        for_frame_or error_no_for
        endm

outer_for_frame macro
        for_frame_or error_cannot_match_for
        endm

drop_for_frame macro
        ld a,(FOR_LEVEL)
        sub FOR_FRAME_SIZE
        ld (FOR_LEVEL),a
        endm

open_for_frame macro
        call add_for_frame
        endm

choose_loop_step macro
        ld a,(ix+FOR_TYPE)
        cp TYPE_INTEGER
        jp nz,step_acorn_loop
        endm

for_value_type macro
        ld a,(ix+FOR_TYPE)
        or TYPE_INTEGER
        endm

enter_for_body macro
        jp next_statement
        endm
