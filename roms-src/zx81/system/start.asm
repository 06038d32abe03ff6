; Power-on and NEW.

        entry $03C3
new:
        call fast_for_now
        ld hl,(RAMTOP)

; Wipe the RAM below HL, lay out an empty machine and start the editor.
start:
        ld sp,hl
        ld de,SYSTEM + 1
        or a
        sbc hl,de
        ld b,h
        ld c,l
        ld hl,SYSTEM
        ld (hl),l
        ldir
        ld (RAMTOP),sp
        ld h,END_OF_GOSUBS
        ld l,c
        push hl
        push hl
        ld (ERR_SP),sp
        pop hl
        ld a,high FONT
        ld i,a
        im 1
        ld iy,SYSTEM
        ld hl,MEMBOT
        ld (MEM),hl
        dec hl
        ld (hl),NEWLINE
        ld (iy+IY_PR_CC),low PRBUFF + $80
        dec (iy+IY_FRAMES + 1)
        ld hl,PROGRAM
        ld (D_FILE),hl
        ld b,ROWS + 1
_empty_row:
        ld (hl),NEWLINE
        inc hl
        djnz _empty_row
        ld (VARS),hl
        call clear_variables
        call slow
        jp new_command

; Find the end of the RAM: the first address that echoes its start, or the ROM.
        after $02FC
power_on:
        ld hl,SYSTEM
        ld de,SYSTEM + $400
_probe:
        ld a,(de)
        ld b,a
        inc (hl)
        ld a,(de)
        cp b
        jr nz,_found
        inc d
        jp p,_probe
_found:
        ex de,hl
        jp start
