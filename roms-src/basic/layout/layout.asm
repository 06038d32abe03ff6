; Chooses one of the five builds, and names what its memory looks like.
; Nothing here makes code. The rest of the interpreter knows a layout only by
; these names and by the routines that layout/routines.asm brings in.

MACHINE_Z80     equ 0
MACHINE_CPM     equ 1
MACHINE_DOS86   equ 2
MACHINE_ACORN2  equ 3
MACHINE_ACORN4  equ 4

CR              equ 13
LF              equ 10

        if MACHINE = MACHINE_Z80
        include "layout/z80.asm"
        endif
        if MACHINE = MACHINE_CPM
        include "layout/cpm.asm"
        endif
        if MACHINE = MACHINE_DOS86
        include "layout/dos86.asm"
        endif
        if MACHINE = MACHINE_ACORN2
        include "layout/acorn2.asm"
        endif
        if MACHINE = MACHINE_ACORN4
        include "layout/acorn4.asm"
        endif

HAS_RESTARTS    equ ROM_BASE = 0

; Private RAM begins with the parts that must be page-aligned.
private_cursor defl PRIVATE_BASE
        private SITE_CACHE, 10 * 256
SCRATCH         equ SITE_CACHE          ; 1K on loan: call forget_sites afterwards

        if MACHINE >= MACHINE_ACORN2
        include "layout/acorn/workspace.asm"
        else
        include "layout/russell/workspace.asm"
        endif
