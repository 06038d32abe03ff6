; Raising, trapping and reporting errors.
;
; An error record is a number, a message and a zero byte.

ESCAPE_INTERVAL equ 32                  ; loops and calls between looks at the keyboard

        private ERROR_RECORD, 1 + 255 + 1
        private ESCAPE_COUNTDOWN, 1
        private UNKNOWN_IS_COUNTER, 1   ; the assembler's first pass sets this

; Raise Escape if the key has been pressed.
; Uses: AF
check_escape:
        ld a,ESCAPE_INTERVAL
        ld (ESCAPE_COUNTDOWN),a
        call os_poll_escape
        ret nc
        jp error_escape

        if HAS_VERSION_5
; ERROR number, message
statement_error:
        restart evaluate_integer
        push hl
        call expect_comma
        call evaluate_string
        ld l,e
        ld (hl),0
        ld l,0
        pop bc
        ld a,c
        endif

; In:   A = the error's number, HL = its message, ended by a zero byte
raise_error:
        ld de,ERROR_RECORD
        push de
        ld (de),a
        ld b,255
_copy:
        inc de
        ld a,(hl)
        inc hl
        ld (de),a
        or a
        jr z,_copied
        djnz _copy
        inc de
        xor a
        ld (de),a
_copied:
        pop hl

; In:   HL = an error record
raise_record:
        ld a,(hl)
        push af
        call note_error
        call leave_assembler
        call current_line_number
        ld (ERROR_LINE),hl
        pop af
        or a
        jr z,_untrapped
        ld hl,(ERROR_HANDLER)
        ld de,NO_HANDLER
        sbc hl,de
        jr z,_untrapped
        ld iy,(ERROR_HANDLER)
        cut_stack_for_handler
        jp continue_line
_untrapped:
        call reset_stack
        push af
        if ENDING_CLOSES_FILES
        call close_data_files
        endif
        xor a
        ld (OUTPUT_DEVICE),a
        pop af
        call os_error_untrapped
        call print_newline
        call print_report
        ld hl,(ERROR_LINE)

; End a report with the line number in HL, if it is not 0.
finish_report:
        ld a,h
        or l
        jr z,_typed
        push hl
        ld hl,_at_line
        call print_text
        pop hl
        xor a
        call print_decimal
_typed:
        call print_newline
        jp return_to_prompt
_at_line:
        db " at line ", 0

; Uses: AF
leave_assembler:
        xor a
        ld (UNKNOWN_IS_COUNTER),a
        dec a
        ld (ASSEMBLER_OPTIONS),a
        ret

; Out:  HL = the number of the line that is running, or 0
current_line_number:
        call current_line
        push hl
        pop ix
        ld hl,0
        ret c
        ld l,(ix+LINE_NUMBER_LOW)
        ld h,(ix+LINE_NUMBER_HIGH)
        ret

; ON ERROR [LOCAL] statements, or OFF.
statement_on_error:
        inc iy
        restart skip_spaces
        if HAS_VERSION_5
        ld hl,0
        cp TOKEN_LOCAL
        jr nz,_set
        restart require_depth
        ld hl,(ERROR_STACK)
        push hl
        ld hl,FRAME_HANDLER * 256
        push hl
        ld hl,(ERROR_HANDLER)
        push hl
        top_frame
        inc iy
        restart skip_spaces
_set:
        ld (ERROR_STACK),hl
        endif
        cp TOKEN_OFF
        jr z,_off
        ld (ERROR_HANDLER),iy
        call find_line_end
        jp next_line
_off:
        inc iy
        call cancel_handler
        jp end_statement

; Uses: HL
cancel_handler:
        ld hl,NO_HANDLER
        ld (ERROR_HANDLER),hl
        ret

statement_report:
        check_end
        if REPORT_STARTS_LINE
        call print_newline
        endif
        call print_report
        jp end_statement

function_erl:
        ld hl,(ERROR_LINE)
        jp return_word

        if HAS_VERSION_5
; REPORT$
function_report:
        ld a,(iy+0)
        cp '$'
        jp nz,error_syntax
        inc iy
        ld hl,(REPORT_POINTER)
        ld de,STRING_ACCUMULATOR
_copy:
        ld a,(hl)
        or a
        jp z,return_accumulator
        ld (de),a
        inc hl
        inc e
        jr nz,_copy
        dec e
        jp return_accumulator
        endif
