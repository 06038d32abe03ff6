; Acorn's BASIC stack and FOR table. The routines that layout/russell/stack.asm has
; too are described there.

reset_stack:
        pop de
        ld sp,PROCESSOR_STACK
        push de
        ld hl,(STACK_BASE)
        ld (STACK_POINTER),hl
        ld hl,0
        ld (REPEAT_LEVEL),hl            ; and GOSUB_LEVEL
        ld (GOSUB_LEVEL),hl             ; and FOR_LEVEL
        ret

claim_heap:
        ld hl,(HEAP_TOP)
        add hl,de
        ret c
        ex de,hl
        ld hl,(STACK_POINTER)
        scf
        sbc hl,de
        ret c
        ld hl,(HEAP_TOP)
        ld (HEAP_TOP),de
        ret

; Reserve BC bytes of BASIC's stack.
; Out:  HL = the first
; Uses: AF
claim_stack:
        ld hl,(STACK_POINTER)
        or a
        sbc hl,bc
        jp c,error_no_room
        ld a,(HEAP_TOP + 1)
        cp h
        jr c,_clear
        push de
        call is_below_heap_top
        pop de
        jp c,error_no_room
_clear:
        ld (STACK_POINTER),hl
        ret

; Out:  carry if HL is below VARTOP
; Uses: AF, DE
is_below_heap_top:
        ld de,(HEAP_TOP)
is_below_de:
        ld a,l
        sub e
        ld a,h
        sbc a,d
        ret

; Raise No room unless A more bytes fit on BASIC's stack.
; Uses: AF
require_stack_room:
        push de
        push hl
        neg
        ld e,a
        ld d,$FF
        ld hl,(STACK_POINTER)
        add hl,de
        ccf
        call nc,is_below_heap_top
        pop hl
        pop de
        ret nc
        jp error_no_room

; Push the number in hand as a variable would hold it.
; Uses: BC, HL, AF'
push_operand:
        ex af,af'
        ld a,(STACK_POINTER + 1)
        ld b,a
        ld a,(HEAP_TOP + 1)
        inc a
        cp b
        call nc,_check_room
        ld a,c
        ld b,h
        ld c,l
        ld hl,(STACK_POINTER)
        dec hl
        or a
        jr nz,_real
        ld (hl),d
        dec hl
        ld (hl),e
        dec hl
        ld (hl),b
        dec hl
        ld (hl),c
        ld (STACK_POINTER),hl
        ex af,af'
        ret
_real:
        irp register, c, b, e, d
        ld (hl),register
        dec hl
        endm
        ld (hl),a
        ld (STACK_POINTER),hl
        ex af,af'
        ret
_check_room:
        ld a,c
        cp 1
        ld a,TYPE_REAL
        sbc a,0
        jr require_stack_room

; Take it back.
; In:   BC = as it was before push_operand
; Uses: AF'
pop_operand:
        ex af,af'
        ld hl,(STACK_POINTER)
        ld a,c
        or a
        jr nz,_real
        ld a,(hl)
        inc hl
        ld c,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld (STACK_POINTER),hl
        ld l,a
        ld h,c
        ld c,0
        ex af,af'
        ret
_real:
        push bc
        irp register, c, d, e, b, a
        ld register,(hl)
        inc hl
        endm
        ld (STACK_POINTER),hl
        ld l,a
        ld h,b
        pop af
        ld b,a
        ex af,af'
        ret

hold_copy_of_string:
        mark_stack
        ex (sp),ix
        call push_text
        push de
        push hl
        jp (ix)

; Push a string's text, and then its length.
; In:   HL, E = the string
; Out:  HL, E = the copy
push_text:
        ld c,e
        ld b,0
        inc bc
        push de
        ex de,hl
        call claim_stack
        dec c
        ld (hl),c
        inc hl
        push hl
        ex de,hl
        call copy_text
        pop hl
        pop de
        ret

save_variable:
        cp TYPE_INTEGER
        jr z,_number
        cp TYPE_REAL
        jr nz,_other
_number:
        ld e,a
        add a,FRAME_HEADER_SIZE
        ld c,a
        ld b,0
        call claim_stack
        ld a,e
        ld e,ixl
        ld d,ixh
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        ld (hl),a
        inc hl
        ld (hl),FRAME_SAVED
        inc hl
        ex de,hl
        rept 4
        ldi
        endm
        cp TYPE_REAL
        ret nz
        ldi
        ret
_other:
        push af
        call load_for_saving
        ld a,FRAME_SAVED
        ex af,af'
        pop af

push_saved:
        push af
        or a
        jp m,_string
        push ix
        and 255 - TYPE_INDIRECT
        cp TYPE_REAL
        jr z,_sized
        ld a,TYPE_INTEGER
_sized:
        exx
        ld c,a
        ld b,0
        call claim_stack
        ld a,c
        push hl
        exx
        pop ix
        call store_value
        pop ix
        jr _header
_string:
        call require_string
        call push_text
_header:
        ld bc,FRAME_HEADER_SIZE
        call claim_stack
        ld e,ixl
        ld d,ixh
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        ex af,af'
        ld b,a
        pop af
        ld (hl),a
        inc hl
        ld (hl),b
        ret

; Call a FN when the Z80's stack is half full: all of it waits on BASIC's stack, so
; that only memory limits recursion.
; In:   as call_function
call_on_fresh_stack:
        exx
        ld hl,PROCESSOR_STACK
        or a
        sbc hl,sp
        ld b,h
        ld c,l
        call claim_stack
        ex de,hl
        ld hl,0
        add hl,sp
        push bc
        ldir
        pop bc
        ld sp,PROCESSOR_STACK
        push bc
        exx
        call call_function
        exx
        ex af,af'
        pop bc
        ld hl,PROCESSOR_STACK
        or a
        sbc hl,bc
        ld sp,hl
        ex de,hl
        ld hl,(STACK_POINTER)
        ldir
        ld (STACK_POINTER),hl
        ex af,af'
        exx
        ret

; As open_for_frame.
add_for_frame:
        call distrust_indirect_counter
        push ix
        push af
        ld a,(FOR_LEVEL)
        cp MOST_FORS * FOR_FRAME_SIZE
        jp nc,error_too_many_fors
        add a,low (FOR_STACK + FOR_LIMIT)
        ld ixl,a
        ld ixh,high FOR_STACK
        pop af
        ld (ix-(FOR_LIMIT-FOR_TYPE)),a
        or TYPE_INTEGER
        push af
        call store_value
        ld de,0 - (FOR_LIMIT - FOR_STEP)
        add ix,de
        exx
        pop af
        call store_value
        pop hl
        ld (ix-(FOR_STEP-FOR_VARIABLE)),l
        ld (ix-(FOR_STEP-FOR_VARIABLE-1)),h
        ld hl,FOR_LEVEL
        ld a,(hl)
        add a,FOR_FRAME_SIZE
        ld (hl),a
        ld de,0 - FOR_STEP
        add ix,de
        ret

; The FOR table cannot tell `!` from a variable, so NEXT's stores are not watched. If they
; could change what the site cache knows, it is given up instead.
; In:   IX = the loop's variable, A = its type
; Out:  A = its type as the table has it
distrust_indirect_counter:
        or a                            ; TYPE_BYTE_AT, which NEXT steps as four bytes too
        jr z,_indirect
        bit INDIRECT_BIT,a
        ret z
_indirect:
        and 255 - TYPE_INDIRECT
        push af
        push_number
        ld e,ixl
        ld d,ixh
        ld b,d
        ld c,e
        inc bc
        inc bc
        inc bc
        call is_guarded
        call c,stop_remembering
        pop_number
        pop af
        ret
