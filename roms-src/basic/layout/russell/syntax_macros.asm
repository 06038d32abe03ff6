; What Russell's BASIC accepts and when it objects, at the points where Acorn's differs.

; Before a statement acts: refuse anything more in it. Russell's goes ahead.
; Uses: AF
check_end macro
        nothing
        endm

; Evaluate what follows `=` as a statement.
; Out:  the value in the alternate set, HL = the top frame
evaluate_result macro
        call evaluate
        exx
        top_frame_or error_no_fn
        endm

; A routine has no parameters. Acorn's leaves any bracket for the caller to trip over.
; In:   A = the byte after the name in the call
refuse_arguments macro
        cp '('
        jp z,error_syntax
        endm

; Acorn's makes no variable for a statement that is only a name.
; In:   A = parse_reference's B
check_new_variable macro
        nothing
        endm

; Begin an item of READ. Russell's looks for the DATA first. Acorn's starts with the
; variable, and allows commas with none after them.
; Out:  IX, A = the variable, IY at the datum; the text after the variable is on the stack
find_target_and_datum macro
        push iy
        call next_datum
        ex (sp),iy
        call parse_target
        ex (sp),iy
        endm

; Step over what READ ignores before a comma, DATA or CR.
; Out:  A = the byte at IY
seek_datum macro
        restart skip_spaces
        endm

; Return from a leading `+`. Acorn's allows one before a string.
check_unary_plus macro
        jp require_number
        endm

; The length of a $ string. With no CR it is 255 here, and 0 on Acorn's.
; In:   C and Z as CPIR left them, from a count of 256
; Out:  A
fixed_length_found macro
        ld a,c
        cpl
        endm

; What a typed line resets, besides the stacks.
start_typed_statements macro
        nothing
        endm

; Raise No room if HIMEM cannot be HL.
; Uses: AF, DE
check_new_himem macro
        ld a,(HEAP_TOP + 1)
        inc a
        cp h
        jp nc,error_no_room
        endm

; Read MODE's number.
; Out:  L
evaluate_mode macro
        restart evaluate_integer
        endm

; End a statement with a routine that acts on the value in hand, as if after check_end.
end_with macro routine
        call routine
        jp end_statement
        endm

; Acorn's gives a left operand the type that its operator needs before it has to wait.
; Uses: AF
left_as_real macro
        nothing
        endm

left_as_integer macro
        nothing
        endm
