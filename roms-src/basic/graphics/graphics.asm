; The screen, the mouse and sound.
;
; BASIC draws nothing itself. Its statements become Acorn's VDU codes, which go
; out through os_write_char like any text. What cannot be said in that stream,
; such as a question, goes to the OS's screen_call: see asm/screen.asm.

        include "screen.asm"
        include "graphics/arguments.asm"
        include "graphics/text.asm"
        include "graphics/plotting.asm"
        if HAS_VERSION_5
        include "graphics/shapes.asm"
        endif
        include "graphics/devices.asm"
        if SPEAKS_ANSI
        include "graphics/ansi.asm"
        else
        include "graphics/vdu_codes.asm"
        endif
