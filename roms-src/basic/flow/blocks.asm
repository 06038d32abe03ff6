; Block IF and CASE. Their words count only at the start or the very end of a line,
; and they put nothing on the stack.

; An ELSE that begins a line ends a block; any other ends only its line.
statement_else:
        call begins_line
        jp nz,statement_rem
        ld hl,find_endif
        jr skip_clauses

; Running into a WHEN or OTHERWISE ends the clause before it.
statement_when:
        call begins_line
        jp nz,error_syntax
        ld hl,find_endcase
skip_clauses:
        call skip_once_from_here
        jp next_statement

; Out:  Z if the running statement is the first of its line
begins_line:
        ld hl,(CURRENT_STATEMENT)
        dec hl
        dec hl
        dec hl
        ld a,(hl)
        cp CR
        ret

; Each search moves IY to the word that it finds.
find_else_or_endif:                     ; from the CR of the line that opens the block
        ld de,TOKEN_ELSE * 256 + TOKEN_ELSE
        ld ix,TOKEN_THEN * 256 + TOKEN_ENDIF
        jr find_first_clause
find_endif:
        ld de,TOKEN_ENDIF * 256 + TOKEN_ENDIF
        ld ix,TOKEN_THEN * 256 + TOKEN_ENDIF
        or e
        jr find_clause
find_endcase:
        ld de,TOKEN_ENDCASE * 256 + TOKEN_ENDCASE
        jr find_case_clause
find_when:
        ld de,TOKEN_WHEN * 256 + TOKEN_OTHERWISE
find_case_clause:
        ld ix,TOKEN_OF * 256 + TOKEN_ENDCASE
        ld a,(iy-1)
        sub TOKEN_OF
        jr nz,find_clause
find_first_clause:
        xor a

; Find the line that begins this block's next clause or closes it, passing over
; blocks nested in it.
; In:   IY in a line; Z if that line opens this block, and so no other;
;       IXH = the token that opens a block at the end of a line, IXL = the token that
;       closes one, D and E = tokens that begin a clause
find_clause:
        push af
        call find_line_end
        ld b,0                          ; blocks open inside this one
        pop af
        jr z,_line
_line_ended:
        dec hl
        ld a,(hl)
        inc hl
        cp ixh
        jr nz,_line
        inc b
_line:
        inc hl
        ld a,(hl)
        cp END_MARKER
        jr z,_missing
        push hl
        call first_in_line
        inc b
        djnz _nested
        cp ixl
        jr z,_found
        cp d
        jr z,_found
        cp e
        jr z,_found
_nested:
        cp ixl
        jr nz,_pass
        dec b
_pass:
        pop hl
        push bc
        call line_after
        pop bc
        dec hl
        jr _line_ended
_found:
        ex (sp),hl
        pop iy
        ret
_missing:
        ld a,ixl
        cp TOKEN_ENDIF
        jr z,_no_endif
        fail_in_parts 47, SAY_MISSING, "ENDCASE"
_no_endif:
        fail_in_parts 49, SAY_MISSING, "ENDIF"

; CASE selector OF. The selector waits on the stack while the WHENs are tried.
statement_case:
        call evaluate
        jr z,_number
        call hold_copy_of_string
        pop hl
        pop de
        ld b,STRING
        jr _held
_number:
        mark_stack
        push ix
_held:
        push bc
        push de
        push hl
        ld a,(iy+0)
        cp TOKEN_OF
        jr nz,missing_of
        inc iy
        ld a,(iy+0)
        cp CR
        jr nz,of_not_last
        push iy
_clause:
        pop de                          ; a WHEN's search goes under the byte before it
        ld hl,find_when
        call skip_once
        ld a,(iy+0)
        cp TOKEN_WHEN
        jr nz,_chosen
        push iy
_value:
        inc iy
        restart expression
        exx
        pop ix
        pop hl
        pop de
        pop bc
        push bc
        push de
        push hl
        push ix
        call compare_for_case
        jr z,_matched
        ld a,(iy+0)
        cp ','
        jr z,_value
        jr _clause
_unneeded:
        restart expression
_matched:
        restart accept_comma
        jr z,_unneeded
        pop af
        dec iy
_chosen:
        ld b,4                          ; the selector, then the mark under it
_drop:
        pop hl
        djnz _drop
        ld sp,hl
        inc iy
        jp continue_line

missing_of:
        fail_in_parts 37, SAY_MISSING, "OF"
of_not_last:
        fail 48, "OF not last"

; In:   the selector in the main registers, a WHEN's value in the alternate ones
; Out:  Z if they are equal
compare_for_case:
        ld a,b
        exx
        cp b
        jp nz,error_type_mismatch
        or a
        jp z,number_compare
        jp compare_strings
