; Finding, storing and removing program lines.
;
; A line is its number, high byte first, its length, and its text up to and
; including a NEWLINE.

LINE_HEADER     equ 4

; Find the first line numbered HL or higher.
; Out:  HL = that line, or the end of the program; Z if the number matches;
;       DE = the line before, or the same line if it is the first
        entry $09D8
find_line:
        ld b,h
        ld c,l
        call seek_line
        push af
        push hl
        or a
        sbc hl,de
        ld de,-LINE_HEADER
        add hl,de
        ex de,hl
        pop hl
        pop af
        ret

; Find the first line numbered BC or higher.
; Out:  HL = that line, or the end of the program; Z if the number matches;
;       DE = the length of the line before
seek_line:
        ld hl,PROGRAM

; The same, starting at the line at HL.
seek_line_from:
        ld a,b
        cp END_OF_PROGRAM
        jr c,_search
        ld b,END_OF_PROGRAM
_search:
        dec hl
        ld de,-LINE_HEADER
_line:
        inc hl
        ld a,(hl)
        cp b
        jr nc,_close
        inc hl
_skip:
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        add hl,de
        jp _line
_close:
        ret nz
        inc hl
        ld a,(hl)
        cp c
        jr c,_skip
        dec hl
        ret

; Read the header of the line at HL.
; Out:  carry clear at the end of the program; otherwise BC = the line's number,
;       DE = its length and HL = its text
        after $0C0E
open_line:
        ld a,(hl)
        cp END_OF_PROGRAM
        ret nc
        ld b,a
        inc hl
        ld c,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ret

; Make the text from CH_ADD line E_PPC. With no text, just remove that line.
        after $15CD
replace_line:
        ld hl,(E_PPC)
        call find_line
        push hl
        jr nz,_insert
        call open_line
        add hl,de
        pop de
        push de
        call remove_between
_insert:
        rst THIS_CHAR
        ex de,hl
        cp NEWLINE
        ld hl,(STKBOT)
        pop bc
        ret z
        push bc
        or a
        sbc hl,de
        ex (sp),hl
        pop bc
        push bc
        inc bc
        inc bc
        inc bc
        inc bc
        dec hl                  ; so that D_FILE moves, even if it points here
        call open_gap
        inc hl
        inc hl
        ld de,(E_PPC)
        ld (hl),d
        inc hl
        ld (hl),e
        inc hl
        pop bc
        ld (hl),c
        inc hl
        ld (hl),b
        inc hl
        ex de,hl
        rst THIS_CHAR
        ldir
        ret
