; The thin layer between the interpreter and a machine. Its routines keep
; every register but AF and their outputs.
;
; The device_ and os_ routines of native/ or cpm/ are all that a port to other
; hardware has to rewrite: see docs/porting.md.

KEY_BACKSPACE   equ 8
KEY_TAB         equ 9
KEY_CANCEL      equ 21                  ; Ctrl-U
KEY_END_OF_FILE equ 26                  ; Ctrl-Z
KEY_ESCAPE      equ 27
KEY_DELETE      equ 127

; The ways of os_open.
OPEN_TO_READ    equ 0
OPEN_TO_CREATE  equ 1
OPEN_TO_UPDATE  equ 2

        include "os/streams.asm"
        include "os/line_input.asm"

        if MACHINE = MACHINE_CPM
        include "os/cpm/cpm.asm"
        include "os/no_extras.asm"
        else
        include "ports.asm"
        include "os/native/run.asm"
        include "os/native/console.asm"
        include "os/native/function_keys.asm"
        include "os/native/clock.asm"
        include "os/native/files.asm"
        include "os/native/entry_points.asm"
        include "os/native/osbyte.asm"
        include "os/native/osword.asm"
        endif
