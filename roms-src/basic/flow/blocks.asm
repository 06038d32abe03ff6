; Block IF and CASE. Their words count only at the start or the very end of a line,
; and they put nothing on the stack.

; An ELSE that begins a line ends a block; any other ends only its line.
statement_else:
        ld hl,(CURRENT_STATEMENT)
        ld de,0 - LINE_TEXT
        add hl,de
        ld a,(hl)
        cp CR
        jp nz,statement_rem
        ld e,iyl
        ld d,iyh
        ld hl,find_endif
        call skip_once
        jp next_statement

; In:   IY in the line of a block's ELSE
; Out:  IY at its ENDIF
find_endif:
        ld de,TOKEN_ENDIF * 256 + TOKEN_ENDIF
        ld ix,TOKEN_THEN * 256 + TOKEN_ENDIF
        call find_line_end
        call find_clause
        ret nc
        jr missing_endif

; In:   IY at the CR of a line that opens a block IF
; Out:  IY at its ELSE or ENDIF
find_else_or_endif:
        ld de,TOKEN_ELSE * 256 + TOKEN_ELSE
        ld ix,TOKEN_THEN * 256 + TOKEN_ENDIF
        call find_clause_inside
        ret nc
missing_endif:
        fail 49, "Missing ENDIF"

; In:   IY in the line of a CASE or a WHEN
; Out:  IY at the next WHEN, OTHERWISE or ENDCASE
find_first_when:
        ld de,TOKEN_WHEN * 256 + TOKEN_OTHERWISE
        ld ix,TOKEN_OF * 256 + TOKEN_ENDCASE
        call find_clause_inside
        ret nc
        jr missing_endcase
find_next_when:
        ld de,TOKEN_WHEN * 256 + TOKEN_OTHERWISE
        jr find_case_clause
find_endcase:
        ld de,TOKEN_ENDCASE * 256 + TOKEN_ENDCASE
find_case_clause:
        ld ix,TOKEN_OF * 256 + TOKEN_ENDCASE
        call find_line_end
        call find_clause
        ret nc
missing_endcase:
        fail 47, "Missing ENDCASE"

; Find the line that begins this block's next clause or closes it, passing over
; blocks nested in it.
; In:   IY at a line's CR, IXH = the token that opens a block at the end of a line,
;       IXL = the token that closes one, D and E = tokens that begin a clause
; Out:  IY at the token; carry if there is none
find_clause:
        ld b,0                          ; blocks open inside this one
        push iy
        pop hl
        jr clause_line_ended

; The same when this line is the one that opens the block.
find_clause_inside:
        ld b,0
        push iy
        pop hl
clause_line:
        inc hl
        ld a,(hl)
        cp END_MARKER
        scf
        ret z
        ld c,a
        push hl
        inc hl
        inc hl
_space:
        inc hl
        ld a,(hl)
        cp ' '
        jr z,_space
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
        jr nz,$+3
        dec b
        pop hl
        ld a,b
        ld b,0
        add hl,bc
        ld b,a
        dec hl
        jr clause_line_ended
_found:
        ex (sp),hl
        pop iy
        ret
clause_line_ended:
        dec hl
        ld a,(hl)
        inc hl
        cp ixh
        jr nz,clause_line
        inc b
        jr clause_line

; Running into a WHEN or OTHERWISE ends the clause before it.
statement_when:
        ld hl,(CURRENT_STATEMENT)
        ld de,0 - LINE_TEXT
        add hl,de
        ld a,(hl)
        cp CR
        jp nz,error_syntax
        ld e,iyl
        ld d,iyh
        ld hl,find_endcase
        call skip_once
        jp next_statement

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
        ld e,iyl
        ld d,iyh
        ld hl,find_first_when
_clause:
        call skip_once
        ld a,(iy+0)
        cp TOKEN_WHEN
        jr nz,_chosen
        push iy
_value:
        inc iy
        call expression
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
        pop de                          ; this search goes under the byte before WHEN
        ld hl,find_next_when
        jr _clause
_unneeded:
        call expression
_matched:
        call accept_comma
        jr z,_unneeded
        pop af
        dec iy
_chosen:
        ld hl,6
        add hl,sp
        ld sp,hl
        pop hl
        ld sp,hl
        inc iy
        jp continue_line

missing_of:
        fail 37, "Missing OF"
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
