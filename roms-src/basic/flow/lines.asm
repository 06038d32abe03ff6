; Finding lines of the program.

; Out:  HL = PAGE
get_page:
        ld hl,(PROGRAM_PAGE - 1)
        ld l,0
        ret

; Out:  HL = the first line, or the end marker
first_line:
        ld hl,(PROGRAM_PAGE - 1)
        ld l,FIRST_LINE_OFFSET
        ret

; In:   HL = a line
; Out:  HL = the next one, or the end marker and Z
; Uses: AF, BC
line_after:
        fetch_line_length
        ld b,0
        add hl,bc
        ld a,(hl)
        cp END_MARKER
        ret

; Find the first line numbered DE or higher.
; Out:  HL = that line, or the end marker; Z if the number matches
; Uses: AF, BC
find_line:
        call first_line

; The same, starting at the line at HL.
find_line_from:
        push hl
        ex (sp),ix
        ld b,0
        jr _compare
_same_page:
        ld a,(ix+0)
        cp END_MARKER
        jr z,_missing
        ld a,(ix+LINE_NUMBER_LOW)
        cp e
        jr nc,_found
_next:
        ld a,(ix+LINE_LENGTH)
        or a
        jr z,_missing
        ld c,a
        add ix,bc
_compare:
        ld a,(ix+LINE_NUMBER_HIGH)
        cp d
        jr c,_next
        jr z,_same_page
_missing:
        or 1
_found:
        ex (sp),ix
        pop hl
        ret

; Find the line that is running.
; Out:  HL = the line; carry if a typed command is running instead
; Uses: AF, BC, DE
current_line:
        ld de,(CURRENT_STATEMENT)
        inc de
        call first_line
        ld a,e
        sub l
        ld a,d
        sbc a,h
        ret c
        ld a,(hl)
        cp END_MARKER
_line:
        scf
        ret z
        push hl
        call line_after
        ld a,e
        sub l
        ld a,d
        sbc a,h
        jr c,_found
        pop af
        ld a,c
        or a
        jr z,_line                      ; a line of no length ends the search
        ld a,(hl)
        cp END_MARKER
        jr _line
_found:
        pop hl
        or a
        ret

; Find a line that begins with a keyword.
; In:   HL = the line to start at, E = the token
; Out:  HL = that line, DE = the token there; or the end marker and carry
; Uses: AF, BC
find_line_beginning:
        ld a,(hl)
        cp END_MARKER
_line:
        scf
        ret z
        push hl
        call first_in_line
        cp e
        jr z,_found
        pop hl
        call line_after
        jr _line
_found:
        ex de,hl
        pop hl
        ret

; In:   HL = a line
; Out:  A = the first byte of its text that is not a space, at HL
first_in_line:
        inc hl
        inc hl
_space:
        inc hl
        ld a,(hl)
        cp ' '
        jr z,_space
        ret

; Read the three bytes that follow TOKEN_LINE_NUMBER.
; Out:  DE = the number; IY past them
; Uses: AF
decode_line_number:
        ld a,(iy+0)
        add a,a
        add a,a
        ld d,a
        and $C0
        xor (iy+1)
        ld e,a
        ld a,d
        add a,a
        add a,a
        xor (iy+2)
        ld d,a
        inc iy
        inc iy
        inc iy
        ret

; Read where a GOTO, GOSUB or RESTORE goes.
; Out:  Z and DE = the line, or NZ if there is none; IY past its number
target_line:
        call read_site
        jr c,_uncached
        ld a,l
        cp low site_line
        ret z
        call unread_site                ; it is a variable
_uncached:
        ld (SITE_START),iy
        restart skip_spaces
        cp TOKEN_LINE_NUMBER
        jr nz,_computed
        inc iy
        call decode_line_number
        call _find
        ret nz
        ld a,low site_line
        call remember_site
        xor a
        ret
_computed:
        evaluate_line_number
        ld a,d
        or e
        ret nz
        ex de,hl
_find:
        call find_indexed_line
        ex de,hl
        ret
