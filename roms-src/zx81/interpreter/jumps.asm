; Going to a line by its number.
;
; The lines can only be searched in order, so JUMPS remembers a few searches.
; An entry is the address found and then the number sought. Whatever may change
; the program, or use that part of MEMBOT, calls forget_jumps.

NO_SUCH_LINES   equ $F000       ; a jump from here up is out of range
JUMP_ENTRIES    equ 6
JUMP_SIZE       equ 4

        after $0F46
goto:
        call last_integer

; Go on from the first line numbered BC or higher.
jump:
        ld a,b
        cp high NO_SUCH_LINES
        jp nc,out_of_range
        bit JUMPS_KNOWN,(iy+IY_FLAGS)
        call z,clear_jumps
        ld a,b                  ; this spreads both tens and thousands
        add a,c
        add a,a
        and 7 * JUMP_SIZE
        cp JUMP_ENTRIES * JUMP_SIZE
        jr c,_entry
        sub (JUMP_ENTRIES - 1) * JUMP_SIZE
_entry:
        add a,low JUMPS
        ld l,a
        ld h,high JUMPS
        ld e,(hl)
        inc l
        ld d,(hl)
        inc l
        ld a,(hl)
        ld (hl),c
        inc l
        sub c
        ld a,(hl)
        ld (hl),b
        jr nz,_search
        sub b
        jr z,_found
_search:
        push hl
        ld hl,(PPC)
        ld a,h
        or l
        jr z,_from_start        ; a line 0 can be anywhere
        sbc hl,bc
        ld hl,(NXTLIN)
        jr c,_seek
_from_start:
        ld hl,PROGRAM
_seek:
        call seek_line_from
        ex de,hl
        pop hl
        dec l
        dec l
        ld (hl),d
        dec l
        ld (hl),e
_found:
        ld (NXTLIN),de
        ret

; Give every entry a number that is never sought.
; Uses: AF, HL
        after $007E
clear_jumps:
        set JUMPS_KNOWN,(iy+IY_FLAGS)
        ld hl,JUMPS + JUMP_ENTRIES * JUMP_SIZE - 1
_entry:
        ld (hl),$FF
        ld a,l
        sub JUMP_SIZE
        ld l,a
        cp low JUMPS
        jr nc,_entry
        ret
