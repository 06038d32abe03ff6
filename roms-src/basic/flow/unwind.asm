; Taking frames off BASIC's stack. These routines walk it with HL, and leave moving
; the stack pointer to their callers.

; read_frame of the top frame, for a statement to call.
open_top_frame:
        top_frame_in_call

; read_frame, where room matters more than speed.
open_frame:
        read_frame
        ret

; Undo a routine's frames, down to its call.
; In:   HL = the top frame
; Out:  as read_frame, of the first frame that is a call, a loop or the bottom
; Uses: BC, IX, AF'
leave_routine:
        read_frame
        cp FRAME_SAVED
        jr nz,_other
        call restore_saved
        jr leave_routine
_other:
        if HAS_VERSION_5
        ret nc
        cp FRAME_HANDLER
        ret c
        cp FRAME_RETURN
        jr z,return_parameter
        call undo_frame
        jr leave_routine

; Copy a RETURN parameter back. Its value is read now, but stored only when every
; saved variable has been restored, since the caller's variable may be one of them.
return_parameter:
        exx
        push bc                         ; a FN's result
        push de
        push hl
        exx
        push de
        push bc
        call open_frame
        ld (UNWOUND_TO),hl
        push de
        pop ix
        ld a,c
        call load_for_saving
        exx
        pop bc
        ld a,c
        exx
        pop ix
        call push_saved
        ld hl,(UNWOUND_TO)
        call leave_routine
        exx
        push af
        ld hl,2
        add hl,sp
        call open_frame
        call restore_saved
        pop af
        ld sp,hl
        pop hl
        pop de
        pop bc
        exx
        endif
        ret

; Give a variable the value in a SAVED or ARGUMENT frame.
; In:   as read_frame left them
; Out:  HL = the next frame
; Uses: AF, BC, DE, IX, AF'
restore_saved:
        ld a,c
        cp TYPE_INTEGER
        jr z,_integer
        cp TYPE_REAL
        jr nz,_other
        ldi
_integer:
        rept 4
        ldi
        endm
        if SAVED_REAL_SIZE > 5
        rra                             ; TYPE_REAL is odd
        ret nc
        inc hl
        endif
        ret
_other:
        ld ixl,e
        ld ixh,d
        bit ARRAY_BIT,a
        jr nz,_array
        or a
        jp p,_indirect
        ld e,(hl)
        inc hl
        jp store_text
_array:
        inc de
        ldi
        ldi
        inc hl
        inc hl
        ret
_indirect:
        push hl
        push bc
        push af
        ex de,hl
        and 7
        cp TYPE_REAL
        jr z,_load
        ld a,TYPE_INTEGER               ; a byte is saved as one
_load:
        call load_operand
        pop af
        call store_value
        pop bc
        pop hl

; Step over the value in a SAVED or ARGUMENT frame.
; In:   HL = the value, C = its type
; Uses: AF, DE
skip_saved:
        ld de,4
        ld a,c
        and 255 - TYPE_INDIRECT
        cp TYPE_REAL
        jr nz,_sized
        ld e,SAVED_REAL_SIZE
_sized:
        and TYPE_STRING_AT + TYPE_ARRAY
        cp TYPE_STRING_AT
        jr nz,_skip
        ld e,(hl)
        inc hl
_skip:
        add hl,de
        ret

; Load a variable's value for push_saved. An array's value is its header's address.
; In:   IX = the variable, A = its type
load_for_saving:
        if HAS_VERSION_5
        bit ARRAY_BIT,a
        jp z,load_value
        push ix
        pop hl
        jp follow_alias_if_any
        else
        jp load_value
        endif

        if HAS_VERSION_5
        private UNWOUND_TO, 2

; Put back what a HANDLER or DATA frame saved, and step over a frame of any kind.
; In:   as read_frame left them
; Out:  HL = the next frame
; Uses: AF, DE
undo_frame:
        cp FRAME_BLOCK
        jr z,release_block
        cp FRAME_DATA
        jr nz,_not_data
        ld (DATA_POINTER),de
_not_data:
        cp FRAME_HANDLER
        jr nz,skip_frame
        ld (ERROR_HANDLER),de
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld (ERROR_STACK),de
        ret

; Only step over it.
skip_frame:
        cp FRAME_FOR
        ret c
        jr z,_loop
        cp FRAME_BLOCK
        jr z,_skip
        ld de,2
        jr c,_skip
        cp FRAME_RETURN
        jr nz,skip_saved
        ld e,4
        jr _skip
_loop:
        ld de,FOR_FRAME_SIZE - FRAME_HEADER_SIZE
_skip:
        add hl,de
        ret

; A LOCAL array ends, even if it was swapped into another name. Its strings give back
; the room that they have at the top of the heap.
; In:   as read_frame left them
; Out:  HL = the next frame
; Uses: AF, BC, DE, IX
release_block:
        ex de,hl
        add hl,de
        push de
        ld a,(ALIASES_SWAPPED)
        call forget_arrays_if_any
        pop de
        inc c
        dec c
        ret z
        push hl
        ex de,hl
        ld b,0
        add hl,bc                       ; HL = the first element
_pass:
        pop ix
        push ix
        ld d,b                          ; D = 1 once one has given room
_string:
        ld bc,0 - 4
        add ix,bc
        call release_string_room
        jr nz,_next
        ld d,1
_next:
        ld a,l
        sub ixl
        ld a,h
        sbc a,ixh
        jr c,_string
        dec d
        jr z,_pass                      ; they may have been filled in another order
        pop hl
        ret
        endif
