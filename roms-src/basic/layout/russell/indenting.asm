; How LIST behaves in Russell's version 5.

; Keep LISTO's argument, A. The byte's upper half stays as it is.
store_list_options:
        ld hl,LIST_OPTIONS
        xor (hl)
        and $0F
        xor (hl)
        ld (hl),a
        ret

; Step IY to the text after LIST's IF, or to the end of the line.
; Uses: AF
read_list_filter:
        restart skip_spaces
        cp CR
        ret z
        inc iy
        cp TOKEN_IF
        jr nz,read_list_filter
        jp skip_spaces

; Work out a line's indent, and follow the structures it opens and closes.
; In:   HL = the line
; Out:  A = its depth, in steps of two spaces
; Uses: BC, DE, HL
measure_indent:
        call start_scan
        ld a,(NESTING)
        ld e,a
        call skip_blanks
        cp TOKEN_ENDCASE
        call z,_two_out
        cp TOKEN_ENDIF
        call z,_out
        cp TOKEN_ELSE
        jr z,_divides
        cp TOKEN_WHEN
        jr z,_divides
        cp TOKEN_OTHERWISE
        jr nz,_plain
_divides:                       ; it stands out, and what follows is further in
        call _out
        ld a,e
        inc e
        jr _shown
_plain:
        push de
        call _loop_ends
        ld a,e
        pop de
_shown:
        push af
_next:
        call scan_byte
        jr z,_end_of_line
        jr c,_next
        call _loop_ends
        cp TOKEN_CASE
        jr z,_two_in
        cp TOKEN_FOR
        jr z,_loop_starts
        cp TOKEN_REPEAT
        jr z,_loop_starts
        cp TOKEN_WHILE
        jr nz,_next
_loop_starts:
        ld a,d
        cp TOKEN_EXIT
        jr z,_next
        dec e
_two_in:
        inc e
        inc e
        jr _next
_end_of_line:
        dec hl
        ld a,(hl)
        cp TOKEN_THEN
        jr nz,_measured
        inc e
_measured:
        ld a,e
        ld (NESTING),a
        pop bc
        ld a,(LIST_OPTIONS)
        and 2
        ret z
        ld a,b
        ret

_two_out:
        call _out
        jr _out
_loop_ends:
        cp TOKEN_NEXT
        jr z,_out
        cp TOKEN_UNTIL
        jr z,_out
        cp TOKEN_ENDWHILE
        ret nz
_out:
        dec e
        ret p
        inc e
        ret
