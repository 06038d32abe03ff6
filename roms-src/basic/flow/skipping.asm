; Stepping over text without running it.

; Step to the next byte, or over text in quotes.
; Out:  A = the byte stepped over
next_byte:
        ld a,(iy+0)
        inc iy
        cp '"'
        ret nz
_quoted:
        ld a,(iy+0)
        cp CR
        jp z,error_missing_quote
        inc iy
        cp '"'
        jr nz,_quoted
        ret

; Step over one entry of a list without evaluating it.
; Out:  IY at the comma after it, and Z; or at the end of the statement, and NZ
; Uses: AF, C
skip_list_entry:
        ld c,0                          ; open brackets
_next:
        ld a,(iy+0)
        call ends_statement
        jr z,_ended
        cp ','
        jr nz,_step
        inc c
        dec c
        ret z
_step:
        call next_byte
        cp ')'
        jr z,_close
        cp '('
        jr z,_open
        cp TOKEN_INSTR
        jr z,_open
        cp TOKEN_POINT
        jr z,_open
        cp TOKEN_STRING
        jr z,_open
        sub TOKEN_LEFT
        cp TOKEN_RIGHT - TOKEN_LEFT + 1
        jr nc,_next
_open:
        inc c
        jr _next
_close:
        dec c
        jr _next
_ended:
        or a
        ret

; Step to the end of the statement without evaluating it.
; Uses: AF, C
skip_statement:
        call skip_list_entry
        ret nz
        inc iy
        jr skip_statement
