; The cells of Russell's workspace that statements keep in their own way.

; Give the cells that do not start as zero their values.
start_workspace:
        ld a,$37
        ld (LIST_OPTIONS),a
        ret

; In:   HL = an error record
note_error:
        ld a,(hl)
        ld (ERROR_NUMBER),a
        inc hl
        ld (REPORT_POINTER),hl
        ret

function_err:
        ld a,(ERROR_NUMBER)
        jp return_byte

print_report:
        ld hl,(REPORT_POINTER)
        jp print_text

; STOP is reported as an error is, but leaves ERR and REPORT alone.
statement_stop:
        call reset_stack
        xor a
        call os_error_untrapped
        call print_newline
        ld hl,_message
        call print_text
        call current_line_number
        jp finish_report
_message:
        db "STOP", 0

; Print A, and start a new line as soon as COUNT reaches WIDTH.
; Uses: AF
print_char:
        push af
        call os_write_char
        pop af
        sub CR
        ret c                           ; codes below CR are not counted
        jr z,_count
        ld a,(PRINT_COUNT)
        inc a
_count:
        ld (PRINT_COUNT),a
        ret z
        push hl
        ld hl,PRINT_WIDTH
        cp (hl)
        pop hl
        ret nz
        jp print_newline

input_mark:
        db "? ", 0

trace_all:
        ld hl,$FFFF
        jr set_trace_limit
trace_none:
        ld hl,0
        jr set_trace_limit

; TRACE HL
trace_below:
        if TRACE_LIMIT_IS_EXCLUDED = 0
        ld a,h
        or l
        jr z,set_trace_limit
        dec hl
        endif
set_trace_limit:
        ld (TRACE_LIMIT),hl
        jp end_statement

restore_to_start:
        call first_line

; Point at the first DATA on or after the line at HL, or at the last CR.
restore_to_line:
        ld e,TOKEN_DATA
        call find_line_beginning
        jr nc,_found
        dec hl
        ex de,hl
_found:
        ld (DATA_POINTER),de
        ret

; As is_guarded, for the heads and the pointers to the program and the heap.
is_guarded_workspace:
        ld hl,VARIABLE_HEADS - 1
        or a
        sbc hl,bc
        ret nc
        ld a,e
        sub low STACK_BASE
        ld a,d
        sbc a,high STACK_BASE
        ret

; Give the room of the string at IX back, if it ends the heap.
; Out:  Z if it does; B = 0
; Uses: AF, C
release_string_room:
        push de
        push hl
        call string_ends_heap
        jr nz,_done
        ex de,hl
        sbc hl,bc
        ld (HEAP_TOP),hl
        ld (ix+STRING_CAPACITY),b
        ld (ix+STRING_ADDRESS),b
        ld (ix+STRING_ADDRESS+1),b
        xor a
_done:
        pop hl
        pop de
        ret

; A whole number in a real variable is an integer here, so counting needs no short cuts.
mixed_add       equ number_add
mixed_subtract  equ number_subtract
mixed_compare   equ number_compare
