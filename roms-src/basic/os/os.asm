; The thin layer between the interpreter and a machine. Its routines keep
; every register but AF and their outputs.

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
        include "os/devices.asm"
