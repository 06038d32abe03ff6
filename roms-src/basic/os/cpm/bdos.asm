; The way into CP/M.

; Page zero. From SPARE_FCB up it is ours, once the command tail has been read.
WARM_BOOT           equ $0000
BDOS                equ $0005
SPARE_FCB           equ $005C
NEW_NAME_FCB        equ SPARE_FCB + 16  ; where a rename looks for it
COMMAND_TAIL        equ $0080           ; a length, and then the text
NAME_TEXT           equ $0090
KEY_QUEUE           equ $00C0
KEY_QUEUE_SIZE      equ $40

; Functions.
BDOS_PRINT_CHAR     equ 2
BDOS_PUNCH          equ 4               ; the printer is the next
BDOS_CONSOLE        equ 6
BDOS_PRINT_TEXT     equ 9
BDOS_OPEN           equ 15
BDOS_CLOSE          equ 16
BDOS_SEARCH_FIRST   equ 17
BDOS_SEARCH_NEXT    equ 18
BDOS_DELETE         equ 19
BDOS_MAKE           equ 22
BDOS_RENAME         equ 23
BDOS_SET_DMA        equ 26
BDOS_READ_RANDOM    equ 33
BDOS_WRITE_RANDOM   equ 34
BDOS_FILE_SIZE      equ 35
BDOS_MILLISECONDS   equ 248             ; RunCPM's; elsewhere it answers 0

; A file control block.
FCB_DRIVE           equ 0
FCB_NAME            equ 1
FCB_TYPE            equ 9
FCB_EXTENT          equ 12
FCB_RECORD          equ 33
FCB_SIZE            equ 36

NAME_LENGTH         equ 8
TYPE_LENGTH         equ 3
RECORD_SIZE         equ 128

; Run the rest of the caller, and put back BC, DE, HL and IX when it returns.
; Out:  IX is altered meanwhile
keep_registers:
        ex (sp),ix
        push bc
        push de
        push hl
        call _resume
        pop hl
        pop de
        pop bc
        pop ix
        ret
_resume:
        jp (ix)

; Call function A on the FCB at IX. If it fails and a host knows why, that is
; the error.
; Out:  A = its result; Z if that is 255, for failure
; Uses: BC, DE, HL
file_function:
        push ix
        pop de
        call bdos_function
        push af
        call nz,hook_disk_trouble       ; with Z the sign is clear, as after a hook that succeeds
        call check_hook
        pop af
        cp $FF
        ret

; Call function A. A BIOS need not keep the index registers.
; In:   DE = its argument
; Out:  A and HL = its result; Z if A is 0
; Uses: BC, DE
bdos_function:
        ld c,a
        push ix
        push iy
        call BDOS
        pop iy
        pop ix
        or a
        ret
