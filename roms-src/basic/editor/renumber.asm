; RENUMBER. A line's new number follows from its place in the program, so no
; table is needed and it works however full memory is: first the references
; change, while the old numbers can still be found, and then the lines.

        private RENUMBER_START, 2
        private RENUMBER_STEP, 2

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
        ld ix,renumber_line
        call each_new_number
        jp clear_variables

; Call the routine at IX for each line, with HL = the line and BC = its new
; number, until it returns with carry. It must keep HL and BC.
; Out:  carry if it did, with its HL and BC
each_new_number:
        call first_line
        ld bc,(RENUMBER_START)
        ld a,(hl)
        cp END_MARKER
        ret z
_line:
        call _visit
        ret c
        call following_line
        ld a,(hl)
        cp END_MARKER
        ret z
        push hl
        ld hl,(RENUMBER_STEP)
        ld d,b
        ld e,c
        call step_line_number
        jp c,error_too_big
        ld b,h
        ld c,l
        pop hl
        jr _line
_visit:
        jp (ix)

renumber_line:
        push hl
        ex (sp),iy
        ld (iy+LINE_NUMBER_LOW),c
        ld (iy+LINE_NUMBER_HIGH),b
        pop iy
just_count:
        or a
        ret

; Mend the line numbers in the text of the line at HL.
renumber_references:
        push hl
        push bc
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
        push de
        pop iy
        ld ix,is_line_wanted
        call each_new_number
        ld h,b
        ld l,c
        pop de
        pop bc
        jr nc,_failed
        call encode_line_number
        ex de,hl
        jr _next
_failed:
        pop hl
        push hl
        push de
        push bc
        push hl
        ld hl,_failed_at
        call print_text
        pop hl
        xor a
        call print_decimal
        call print_newline
        pop bc
        pop hl
        jr _next
_done:
        ld ix,renumber_references
        pop bc
        pop hl
        ret
_failed_at:
        db "Failed at ", 0

; Carry if the line at HL has the number IY.
is_line_wanted:
        call line_number
        ld a,iyl
        sub e
        ld e,a
        ld a,iyh
        xor d
        or e
        cp 1
        ret
