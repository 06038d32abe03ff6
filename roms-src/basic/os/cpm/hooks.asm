; The table of hooks, which follows the program's first jump.
;
; CP/M 2.2 has no clock, no exit status and one output stream, so whatever needs
; them goes through a hook. Each is a jump to a routine that makes do with the
; BDOS. To use a machine's own clock, say, change the jump.
;
; The fourth byte of a hook is a port of ports.asm, which gives the hook's
; arguments. lomem's loader finds the table by its signature and turns every
; jump into a call to that port.

hook    macro routine, port
        jp routine
        db port
        endm

HOOK_COUNT      equ 20
JUMP_OPCODE     equ $C3                 ; begins a hook that nobody has taken over

        include "ports.asm"

        db "lomem hooks", HOOK_COUNT
device_write:
        hook terminal_write, HOST_WRITE
hook_read_key:
        hook terminal_read, HOST_READ_KEY
device_inkey:
        hook terminal_inkey, HOST_INKEY
device_escape:
        hook terminal_escape, HOST_ESCAPE
device_edit_line:
        hook answer_nothing, HOST_EDIT_LINE
screen_call:
        hook terminal_call, HOST_SCREEN
os_get_time:
        hook clock_get, HOST_GET_TIME
os_set_time:
        hook clock_set, HOST_SET_TIME
os_random_seed:
        hook refresh_seed, HOST_RANDOM_SEED
hook_startup:
        hook answer_banner, HOST_STARTUP
os_program_started:
        hook answer_nothing, HOST_PROGRAM_STARTED
os_error_untrapped:
        hook answer_nothing, HOST_ERROR_UNTRAPPED
hook_program_ended:
        hook answer_nothing, HOST_PROGRAM_ENDED
hook_quit:
        hook WARM_BOOT, HOST_QUIT
hook_open:
        hook answer_nothing, HOST_OPEN
hook_get_byte:
        hook error_invalid_channel, HOST_GET_BYTE
hook_set_pointer:
        hook error_invalid_channel, HOST_SET_POINTER
hook_dump:
        hook error_sorry, HOST_DUMP
hook_error_text:
        hook answer_nothing, HOST_ERROR_TEXT
hook_disk_trouble:
        hook answer_nothing, HOST_DISK_TROUBLE
hooks_end:
        assert hooks_end - device_write = 4 * HOOK_COUNT

answer_banner:
        ld a,STARTUP_BANNER
        ret

; Out:  A = 0, with no carry and no sign
answer_nothing:
        xor a
        ret

; Out:  Z unless lomem has taken over the hooks
on_plain_cpm:
        ld a,(hook_startup)
        cp JUMP_OPCODE
        ret
