; The program in memory: finding its top, and putting lines in and taking
; them out.

MAX_LINE_LENGTH equ 255

; A line is built here, header and all, before it is stored.
NEW_LINE        equ SCRATCH
NEW_LINE_TEXT   equ NEW_LINE + LINE_TEXT

; Make an empty program at PAGE.
; Uses: AF, HL
new_program:
        call get_page
        if FIRST_LINE_OFFSET
        ld (hl),CR
        inc hl
        endif

; Make the program end at HL.
; Uses: HL
end_program_here:
        ld (hl),END_MARKER
        inc hl
        rept END_MARKER_SIZE - 1
        ld (hl),$FF
        inc hl
        endm
        ld (PROGRAM_TOP),hl
        ret

; Set PROGRAM_TOP by walking the lines from PAGE.
; Out:  HL = the end marker
; Uses: AF, BC
find_top:
        call check_program
        ret nc
error_bad_program:
        fail 0, "Bad program"

; As find_top, but with carry instead of an error.
check_program:
        call first_line
        ld b,0
        if FIRST_LINE_OFFSET
        jr _check_end
        endif
_line:
        ld a,(hl)
        cp END_MARKER
        jr z,_top
        fetch_line_length
        ld a,c
        cp LINE_TEXT + 1
        ret c
        add hl,bc
        ret c
_check_end:
        dec hl
        ld a,(hl)
        inc hl
        cp CR
        jr z,_line
        scf
        ret
_top:
        push hl
        ld c,END_MARKER_SIZE
        add hl,bc
        ld (PROGRAM_TOP),hl
        pop hl
        ret

; Tokenise a line of program into NEW_LINE.
; In:   HL = its text, after the number; DE = the number
; Out:  carry if it is too long
; Uses: AF, BC, DE, HL
build_line:
        push hl
        ld hl,NEW_LINE
        call set_line_number
        pop hl
        call trim_line
        ld de,NEW_LINE_TEXT
        ld bc,256 * (MAX_LINE_LENGTH - LINE_TEXT) + AT_LINE_START
        call tokenise
        ld a,e
        ld (NEW_LINE + LINE_LENGTH),a
        ret

        assert (NEW_LINE and $FF) = 0

; Put NEW_LINE into the program, in place of any line with its number, DE.
; Uses: AF, BC, DE, HL
store_line:
        call find_line
        ld d,h
        ld e,l
        call z,line_after
        jr replace_lines

; Add NEW_LINE to the end of the program, whatever its number.
; Uses: AF, BC, DE, HL
append_line:
        ld hl,(PROGRAM_TOP)
        rept END_MARKER_SIZE
        dec hl
        endm
        ld d,h
        ld e,l

; Put NEW_LINE in place of the lines from DE up to HL.
replace_lines:
        push de
        ld a,(NEW_LINE + LINE_LENGTH)
        ld c,a
        ld b,0
        push bc
        ex de,hl
        add hl,bc
        ex de,hl
        call move_tail
        pop bc
        pop de
        ld hl,NEW_LINE
        ldir
        ret

; Move the rest of the program from HL to DE.
; Uses: AF, BC, DE, HL
move_tail:
        push hl
        ld b,h
        ld c,l
        ld hl,(PROGRAM_TOP)
        or a
        sbc hl,bc
        ld b,h
        ld c,l
        add hl,de
        call check_program_room
        jp c,error_line_space
        ld (PROGRAM_TOP),hl
        ex (sp),hl
        sbc hl,de
        add hl,de
        jr c,_upwards
        pop af
        ldir
        ret
_upwards:
        add hl,bc
        dec hl
        pop de
        dec de
        lddr
        ret

; Would a program whose top is HL leave room for the stack?
; In:   carry if HL has already passed the end of memory
; Out:  carry if not
; Uses: AF
check_program_room:
        ret c
        push hl
        push de
        ex de,hl
        ld hl,(STACK_BASE)
        sbc hl,de
        ld de,STACK_RESERVE
        jr c,_compared
        sbc hl,de
_compared:
        pop de
        pop hl
        ret

; Out:  HL = the first line, A = its first byte; Z if it is the end marker
is_program_empty:
        call first_line
        ld a,(hl)
        cp END_MARKER
        ret
