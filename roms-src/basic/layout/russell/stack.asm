; Pushing frames on Russell's stack. These routines take their return addresses out
; of the way first.

LOOKING_FURTHER equ $80

; Empty every stack.
; Uses: DE, HL
reset_stack:
        pop de
        ld sp,(STACK_BASE)
        ld hl,FRAME_BOTTOM * 256
        ld (ERROR_STACK),hl
        push hl
        push hl
        push de
        call forget_abandoned_arrays
        ld hl,0
        ld (HAS_ALIASES),hl             ; and ALIASES_SWAPPED
        ret

; Out:  IX = the caller's stack pointer
find_stack:
        ld ix,2
        add ix,sp
        ret

; Take bytes from the heap.
; In:   DE = how many
; Out:  HL = the first; or carry, with nothing changed, if they do not fit
; Uses: F, DE
claim_heap:
        ld hl,(HEAP_TOP)
        add hl,de
        ret c
        ex de,hl
        ld hl,HEAP_MARGIN
        add hl,de
        ret c
        sbc hl,sp
        ccf
        ret c
        ld hl,(HEAP_TOP)
        ld (HEAP_TOP),de
        ret

; Find where the caller's stack pointer would be after reserving BC bytes.
; Out:  HL = that address; or carry if they do not fit
; Uses: F
stack_space:
        ld hl,(HEAP_TOP)
        inc h
        add hl,bc
        ret c
        sbc hl,sp
        ccf
        ret c
        ld hl,2
        add hl,sp
        sbc hl,bc
        ret

; As hold_string, but always with a copy of the text.
hold_copy_of_string:
        exx
        pop hl
        exx
        mark_stack
        ld c,e
        ld b,0
        ex de,hl
        reserve_stack
        push ix
        push bc
        push hl
        ex de,hl
        call copy_text
        exx
        jp (hl)

; Push a SAVED frame for a variable.
; In:   IX = the variable, A = its type; both are kept
save_variable:
        cp TYPE_INTEGER
        jr z,_integer
        cp TYPE_REAL
        jr nz,_other
        pop de
        ld c,(ix+4)
        push bc
        push de
_integer:
        check_depth
        pop hl
        ld e,(ix+2)
        ld d,(ix+3)
        push de
        ld e,(ix+0)
        ld d,(ix+1)
        push de
        ld c,a
        ld b,FRAME_SAVED
        push bc
        push ix
        jp (hl)
_other:
        push af
        call load_for_saving
        ld a,FRAME_SAVED
        ex af,af'
        pop af

; Push a frame that holds the value in hand, converted for a variable.
; In:   IX = the variable, A = its type, A' = the kind of frame
; Out:  IX and A are kept; DE is what DE' was
push_saved:
        exx
        ld c,a
        ex af,af'
        ld b,a
        pop hl
        ld a,c
        exx
        and TYPE_STRING_AT + TYPE_ARRAY + 7
        jp p,_number
        bit ARRAY_BIT,a
        jr nz,_four_bytes
        call require_string
        ld c,e
        ex de,hl
        ld a,c
        cpl
        ld l,a
        ld h,$FF
        add hl,sp
        ld a,(HEAP_TOP + 1)
        inc a
        cp h
        jp nc,error_no_room
        ld sp,hl
        ld (hl),c
        inc hl
        ex de,hl
        call copy_text
        jr _header
_number:
        cp TYPE_REAL
        jr z,_real
        call c,require_integer
        jr _four_bytes
_real:
        call require_number
        push bc
_four_bytes:
        push de
        push hl
        restart require_depth
_header:
        exx
        push bc
        push ix
        ld a,c
        jp (hl)

; Decide how NEXT will step a loop.
; In:   as open_for_frame
; Out:  B' = the FOR_ flags
; Uses: F, B
choose_arithmetic:
        ld b,a
        ld a,c
        exx
        or c
        ld b,FOR_NOT_WHOLE
        jr nz,_chosen
        ld a,l
        dec a
        or h
        or e
        or d
        ld b,FOR_BY_ONE
        jr z,_chosen
        ld b,0
_chosen:
        exx
        ld a,b
        exx
        cp TYPE_INTEGER
        jr z,_done
        set FOR_IN_REAL_BIT,b
        cp TYPE_REAL
        jr z,_done
        ld b,FOR_NOT_WHOLE              ; a byte, or a store that must be watched
_done:
        exx
        ret

trace_for_body:
        ld a,(iy-LINE_TEXT)
        cp CR
        jp nz,next_statement
        dec iy
        dec iy
        jp enter_line

; Bring a frame to the top of the stack, by undoing any ON ERROR LOCAL or LOCAL DATA
; that lies on it; or raise the error for its absence.
; In:   A = its kind, with LOOKING_FURTHER if NEXT has passed over a loop
; Out:  HL = its word, IX = the frame
; Uses: AF, BC, DE
uncover_frame:
        pop ix
        ld b,a
_frame:
        call open_top_frame
        cp FRAME_HANDLER
        jr c,_loop
        cp FRAME_BLOCK
        jr nc,_loop
        call undo_frame
        ld sp,hl
        jr _frame
_loop:
        xor b
        and 255 - LOOKING_FURTHER
        ld a,b
        ld hl,_errors
        jp nz,jump_by_choice
        ex de,hl
        ld e,ixl
        ld d,ixh
        mark_stack
        push de
        ret
_errors:
        choice FRAME_FOR, error_no_for
        choice FRAME_FOR + LOOKING_FURTHER, error_cannot_match_for
        choice FRAME_REPEAT, error_no_repeat
        choice FRAME_WHILE, error_no_while
        choice 0, error_no_gosub
