; Russell's stack: one for everything, and it is the Z80's own.

STACK_MARGIN    equ 256                 ; kept free for the interpreter's own calls
HEAP_MARGIN     equ STACK_MARGIN + 64   ; so that a full heap leaves the prompt usable

; Follow a change of HIMEM, if no loop or call is open.
move_stack macro
        pop hl
        pop af
        push af
        push hl
        or a                            ; FRAME_BOTTOM
        jp nz,end_statement
        call reset_stack
        endm

; CLEAR leaves loops and calls open.
clear_empties_stack macro
        nothing
        endm

; Drop what an error abandons, before its handler runs.
cut_stack_for_handler macro
        ld hl,(ERROR_STACK)
        ld a,h
        or l
        jr z,_not_local
        ld sp,hl
        call forget_abandoned_arrays
        jp continue_line
_not_local:
        call reset_stack
        endm

; Raise No room if the Z80's stack is nearly full. Uses F, HL.
check_depth macro
        ld hl,(HEAP_TOP)
        inc h
        sbc hl,sp
        jp nc,error_no_room
        endm

; Reserve BC bytes of BASIC's stack, or raise No room.
; Out:  HL = the first
reserve_stack macro
        call stack_space
        jp c,error_no_room
        ld sp,hl
        endm

; Put the left operand, which is in the alternate registers, on the stack, and take
; it back. Both keep A and the main registers. A string is refused before anything to
; its right can fail or act.
hold_left_operand macro
        exx
        bit 7,b
        jp nz,error_type_mismatch
        push bc
        push de
        push hl
        exx
        endm

release_left_operand macro
        exx
        pop hl
        pop de
        pop bc
        exx
        endm

; IX = where BASIC's stack is now.
mark_stack macro
        call find_stack
        endm

; Take back a string that hold_string kept. Its text lasts until drop_string.
; Out:  HL, E = the string, IX = the mark for drop_string; AF and BC are kept
release_string macro
        pop hl
        pop de
        pop ix
        endm

drop_string macro
        ld sp,ix
        endm

; HL = the top frame, between statements.
top_frame macro
        ld hl,0
        add hl,sp
        endm

; The same in a routine that a statement has called.
top_frame_in_call macro
        ld hl,2
        add hl,sp
        endm

; The same where the stack may be empty. Here it has a BOTTOM frame to say so.
top_frame_or macro empty
        top_frame
        endm

; Make HL the top frame.
set_stack macro
        ld sp,hl
        endm

; See that the top frame is of this kind.
; Out:  HL = its word. Uses AF, BC, DE, IX.
top_of_kind macro kind
        pop hl
        pop bc
        push bc
        push hl
        ld a,kind
        cp b
        call nz,uncover_frame
        endm

; Push a frame of kind B, with C as its spare byte and IY as its word. Keeps DE.
push_call_frame macro
        push bc
        push iy
        endm

; Before a FN call. Keeps DE.
make_room_for_call macro
        nothing
        endm

; Remember IY as the place to return to. Keeps DE.
push_gosub macro
        restart require_depth
        ld h,FRAME_GOSUB
        push hl
        push iy
        endm

; HL = the place to return to.
pop_gosub macro
        top_of_kind FRAME_GOSUB
        pop af
        pop af
        endm

; Remember the REPEAT token at IY.
push_repeat macro
        restart require_depth
        ld h,FRAME_REPEAT
        push hl
        push iy
        endm

; HL = the innermost REPEAT's token.
top_repeat macro
        top_of_kind FRAME_REPEAT
        endm

drop_repeat macro
        pop af
        pop af
        endm

; IX = the innermost FOR's frame.
top_for_frame macro
        ld ix,0
        add ix,sp
        ld a,FRAME_FOR
        cp (ix+FRAME_KIND)
        call nz,uncover_frame
        endm

; The same when NEXT is looking for its variable.
outer_for_frame macro
        ld a,FRAME_FOR + LOOKING_FURTHER
        call uncover_frame
        endm

drop_for_frame macro
        ld hl,FOR_FRAME_SIZE
        add hl,sp
        ld sp,hl
        endm

; Push a FOR frame, but for its body.
; In:   IX = the variable, A = its type, the limit in hand and the step in the
;       alternate registers
; Out:  IX = the frame
open_for_frame macro
        call choose_arithmetic
        push bc
        push de
        push hl
        exx
        push bc
        push de
        push hl
        push hl
        ld l,a
        ld h,FRAME_FOR
        push hl
        push ix
        restart require_depth
        mark_stack
        endm

; Fall into step_integer, or step the loop at IX some other way.
; In:   HL = its variable
choose_loop_step macro
        ld a,(ix+FOR_ARITHMETIC)
        rra
        jp c,step_any_loop
        rra
        jr nc,_whole
        ex de,hl
        ld hl,4
        add hl,de
        ld c,(hl)                       ; the exponent
        ex de,hl
        inc c
        dec c
        jp nz,step_any_loop
_whole:
        rra
        jr nc,_other_step
        inc (hl)
        jr nz,test_upwards
        dec (hl)
_other_step:
        endm

; A = the type of the step and limit in the frame at IX.
for_value_type macro
        ld a,TYPE_REAL
        endm

; Run a loop's body again, from IY. TRACE sees it if it starts a line.
enter_for_body macro
        test_tracing
        jp z,next_statement
        jp trace_for_body
        endm
