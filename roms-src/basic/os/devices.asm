; The computer under the interpreter. A port to other hardware replaces this file
; and boot.asm: see docs/porting.md.

; Whether the screen may be a plain terminal, with no VDU driver.
SPEAKS_ANSI     equ MACHINE = MACHINE_CPM

        if MACHINE = MACHINE_CPM
        include "os/cpm/cpm.asm"
        include "os/no_extras.asm"
        else
        include "ports.asm"
        include "os/native/run.asm"
        include "os/native/console.asm"
        include "os/native/clock.asm"
        include "os/native/files.asm"
        include "os/native/entry_points.asm"
        include "os/native/osbyte.asm"
        include "os/native/osword.asm"
        endif
