; The first bytes of the CP/M program.

        jp cpm_start
        include "os/cpm/hooks.asm"

; BASIC has all the memory up to the page where the BDOS begins.
cpm_start:
        ld a,(BDOS + 2)
        ld h,a
        ld l,0
        ld de,_too_small
        ld c,BDOS_PRINT_TEXT
        cp DEFAULT_PAGE / 256 + 4
        jp c,BDOS
        ld sp,hl
        ex de,hl
        jp basic_start
_too_small:
        db "No room$"
