; RENUMBER. A line's new number follows from its place in the program, so no
; table is needed and it works however full memory is: first the references
; change, while the old numbers can still be found, and then the lines.

        private RENUMBER_START, 2
        private RENUMBER_STEP, 2
        private LINE_WANTED, 2

; RENUMBER [start][,step]
command_renumber:
        call read_numbering
        if IS_ACORN
        ld a,d
        or a
        jp nz,error_silly
        endif
        ld (RENUMBER_START),hl
        ld (RENUMBER_STEP),de
        call find_top
        ld ix,just_count
        call each_new_number
        ld ix,renumber_references
        call each_new_number
        ld ix,set_line_number
        call each_new_number
        jp clear_variables

; Call the routine at IX for each line, with HL = the line and DE = its new
; number, until it returns with carry. It must keep HL and DE.
; Out:  carry if it did, with its HL and DE
each_new_number:
        ld de,(RENUMBER_START)
        call is_program_empty
        ret z
_line:
        call run_routine_at_ix
        ret c
        call line_after
        ret z
        push hl
        ld hl,(RENUMBER_STEP)
        call step_line_number
        jp c,error_too_big
        ex de,hl
        pop hl
        jr _line

; Mend the line numbers in the text of the line at HL.
renumber_references:
        push hl
        push de
        call start_scan
_next:
        call scan_byte
        jr z,_done
        jr c,_next
        cp TOKEN_LINE_NUMBER
        jr nz,_next
        push bc
        push hl
        call read_reference
        ld (LINE_WANTED),de
        ld ix,is_line_wanted
        call each_new_number
        pop hl
        pop bc
        jr nc,_failed
        ex de,hl
        call encode_line_number
        ex de,hl
        jr _next
_failed:
        ex (sp),hl
        ex de,hl
        ld hl,failed_at
        call print_text
        ex de,hl
        xor a
        call print_decimal
        call print_newline
        ex (sp),hl
        jr _next
_done:
        ld ix,renumber_references
        pop de
        pop hl
just_count:
        or a
        ret

; Carry if the line at HL is the one that is wanted.
is_line_wanted:
        push de
        call line_number
        push hl
        ld hl,(LINE_WANTED)
        or a
        sbc hl,de
        pop hl
        pop de
        scf
        ret z
        jr just_count

failed_at:
        db "Failed at ", 0
