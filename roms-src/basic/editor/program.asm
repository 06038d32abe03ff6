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
; Uses: AF, DE
find_top:
        call check_program
        ret nc
error_bad_program:
        fail 0, "Bad program"

; As find_top, but with carry instead of an error.
check_program:
        call first_line
        if FIRST_LINE_OFFSET
        jr _check_end
        endif
_line:
        ld a,(hl)
        cp END_MARKER
        jr z,_top
        call line_length
        cp LINE_TEXT + 1
        ret c
        add hl,de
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
        ld de,END_MARKER_SIZE
        add hl,de
        ld (PROGRAM_TOP),hl
        pop hl
        ret

; In:   HL = a line
; Out:  A = DE = its length
line_length:
        rept LINE_LENGTH
        inc hl
        endm
        ld a,(hl)
        rept LINE_LENGTH
        dec hl
        endm
        ld e,a
        ld d,0
        ret

; In:   HL = a line, or the end marker
; Out:  DE = its number; Z at the end marker
; Uses: AF
line_number:
        push ix
        push hl
        pop ix
        ld e,(ix+LINE_NUMBER_LOW)
        ld d,(ix+LINE_NUMBER_HIGH)
        pop ix
        ld a,(hl)
        cp END_MARKER
        ret

; Step HL from one line to the next.
; Uses: AF
following_line:
        push de
        call line_length
        add hl,de
        pop de
        ret

; Tokenise a line of program into NEW_LINE.
; In:   HL = its text, after the number; DE = the number
; Out:  carry if it is too long
; Uses: AF, BC, DE, HL
build_line:
        call number_new_line
        call trim_line
        ld de,NEW_LINE_TEXT
        ld bc,256 * (MAX_LINE_LENGTH - LINE_TEXT) + (1 shl AT_STATEMENT)
        call tokenise
        ld a,e
        ld (NEW_LINE + LINE_LENGTH),a
        ret

        assert (NEW_LINE and $FF) = 0

; Give NEW_LINE the number DE.
; Uses: A
number_new_line:
        ld a,e
        ld (NEW_LINE + LINE_NUMBER_LOW),a
        ld a,d
        ld (NEW_LINE + LINE_NUMBER_HIGH),a
        ret

; Put NEW_LINE into the program, in place of any line with its number.
; Uses: AF, BC, DE, HL
store_line:
        ld hl,NEW_LINE
        call line_number
        call find_line
        ld d,h
        ld e,l
        call z,following_line
        jr replace_lines

; Add NEW_LINE to the end of the program, whatever its number.
; Uses: AF, BC, DE, HL
append_line:
        call end_marker_address
        ld d,h
        ld e,l

; Put NEW_LINE in place of the lines from DE up to HL.
replace_lines:
        push de
        push hl
        ld a,(NEW_LINE + LINE_LENGTH)
        ld c,a
        ld b,0
        ex de,hl
        add hl,bc
        ex de,hl
        pop hl
        push bc
        call move_tail
        pop bc
        pop de
        ld hl,NEW_LINE
        ldir
        ret

; Move the lines from HL onwards so that they start at DE.
; Uses: AF, BC, DE, HL
move_tail:
        push hl
        call end_marker_address
        pop bc
        push bc
        or a
        sbc hl,bc
        ld b,h
        ld c,l                  ; BC = bytes to move
        add hl,de
        call check_program_room
        jp c,error_no_room
        ex (sp),hl
        ld a,b
        or c
        jr z,_moved
        sbc hl,de
        add hl,de
        jr c,_upwards
        ldir
        jr _moved
_upwards:
        add hl,bc
        dec hl
        pop de
        push de
        dec de
        lddr
_moved:
        pop hl
        jp end_program_here

; Out:  HL = the end marker, going by PROGRAM_TOP
end_marker_address:
        ld hl,(PROGRAM_TOP)
        rept END_MARKER_SIZE
        dec hl
        endm
        ret

; Would a program whose end marker is at HL leave room for the stack?
; In:   carry if HL has already passed the top of memory
; Out:  carry if not
; Uses: AF
check_program_room:
        ret c
        push de
        push hl
        ld de,END_MARKER_SIZE + STACK_RESERVE - 1
        add hl,de
        jr c,_done
        ld de,(STACK_BASE)
        sbc hl,de
        ccf
_done:
        pop hl
        pop de
        ret
