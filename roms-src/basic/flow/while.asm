; WHILE loops, and EXIT from a loop of any kind.

statement_while:
        push iy
        call condition
        pop de
        jr z,_never
        ld hl,FRAME_WHILE * 256
        push hl
        push de
        jp continue_line
_never:
        ld b,1
        ld ix,TOKEN_WHILE * 256 + TOKEN_ENDWHILE
        ld hl,find_loop_end
        call skip_once
        jp end_statement

statement_endwhile:
        top_of_kind FRAME_WHILE
        push iy
        push hl
        pop iy
        call condition
        jr z,_leave
        pop af
        poll_escape
        jp continue_line
_leave:
        pop iy
        pop af
        pop af
        jp end_statement

; EXIT FOR [variable], EXIT REPEAT or EXIT WHILE.
statement_exit:
        push iy
        restart skip_spaces
        inc iy
        ld hl,_loops - 3
        ld b,3
_loop:
        inc hl
        inc hl
        inc hl
        cp (hl)
        jr z,_named
        djnz _loop
        jr bad_exit
_loops:
        db TOKEN_FOR, TOKEN_NEXT, FRAME_FOR
        db TOKEN_REPEAT, TOKEN_UNTIL, FRAME_REPEAT
        db TOKEN_WHILE, TOKEN_ENDWHILE, FRAME_WHILE
_named:
        push hl
        ld de,0
        cp TOKEN_FOR
        jr nz,_any
        call starts_reference
        call c,parse_variable
_any:
        pop hl
        push de
        exx
        pop de                          ; DE' = the variable, or 0
        pop hl                          ; HL' = the byte after EXIT
        ld b,0                          ; B' = loops of this kind that are left
        exx
        ld d,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld b,(hl)
        push de
        pop ix
        top_frame
        call find_exited_loop
        ex de,hl
        top_frame
        push ix
_drop:                                  ; DE = the frame under the loop
        push de
        call open_frame
        call undo_frame
        pop de
        or a
        sbc hl,de
        add hl,de
        jr nz,_drop
        pop ix
        ld sp,hl
        exx
        ex de,hl
        ld hl,find_loop_end
        ld a,b
        dec a
        jr nz,_several
        call skip_once
        jp next_in_list
_several:
        call find_loop_end
        jp next_in_list                 ; NEXT may name outer loops too

bad_exit:
        fail_in_parts 44, SAY_BAD, "EXIT"

; In:   HL = the top frame, B = the kind of loop, DE' = its variable or 0, B' = 0
; Out:  HL = the frame under that loop, B' = how many of the kind are passed
find_exited_loop:
        call open_frame
        cp FRAME_REPEAT
        jr c,bad_exit
        cp FRAME_BLOCK
        jr nc,bad_exit
        push af
        push de
        push bc
        call skip_frame
        pop bc
        pop de
        pop af
        cp b
        jr nz,find_exited_loop
        push de
        exx
        inc b
        ex (sp),hl
        ld a,d
        or e
        jr z,_compared
        sbc hl,de
_compared:
        pop hl
        exx
        jr nz,find_exited_loop
        ret

; Find the end of a loop without running it.
; In:   B = how many loops are open, IXH = the token that opens one, IXL = the token
;       that closes one
; Out:  IY after the closing word, and after its condition or variable
find_loop_end:
        call next_byte
        cp CR
        jr z,_line
        cp TOKEN_REM
        jr z,_remark
        cp TOKEN_DATA
        jr z,_remark
        cp TOKEN_EXIT
        jr z,_exit
        cp ixl
        jr z,_close
        cp ixh
        jr nz,find_loop_end
        inc b
        jr find_loop_end
_exit:
        restart at_statement_end
        call nz,next_byte
        jr find_loop_end
_remark:
        push bc
        call find_line_end
        pop bc
        jr find_loop_end
_line:
        ld a,(iy+0)
        cp END_MARKER
        jr z,_unclosed
        ld de,LINE_TEXT
        add iy,de
        jr find_loop_end
_close:
        cp TOKEN_ENDWHILE
        jr z,_closed
_entry:
        call skip_list_entry
        jr nz,_closed
        dec b                           ; NEXT j,i closes two
        ret z
        inc iy
        jr _entry
_closed:
        djnz find_loop_end
        ret
_unclosed:
        ld a,ixl
        cp TOKEN_ENDWHILE
        jp nz,bad_exit
        fail_in_parts 46, SAY_MISSING, "ENDWHILE"
