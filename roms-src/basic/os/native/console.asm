; The host's keyboard and screen.

; In:   A = a byte of the VDU stream
device_write:
        out (HOST_WRITE),a

; There is nothing on the auxiliary port (C = 1) or the printer's (C = 2).
device_print:
        ret

; Wait for a key.
; Out:  A = the key
device_read:
        out (HOST_READ_KEY),a
        ret

; In:   DE:HL = INKEY's argument
; Out:  DE:HL = its result
device_inkey:
        if BASIC_IV
        ld a,h
        and d
        cpl
        or l
        ld a,MASTER_IDENTITY            ; the answer to INKEY(-256)
        jp z,key_as_number
        endif
        out (HOST_INKEY),a
        ret

MASTER_IDENTITY equ 253

; Out:  carry if Escape has been pressed since the last call
device_escape:
        out (HOST_ESCAPE),a
        ret

; Offer a line to the console's own editor.
; In:   HL = the CR-ended text to begin with, B = the most characters
; Out:  carry if the whole line will come as keys
device_edit_line:
        out (HOST_EDIT_LINE),a
        ret

; Make one of the requests of asm/screen.asm.
screen_call:
        out (HOST_SCREEN),a
        ret

        if MACHINE = MACHINE_DOS86
FUNCTION_KEYS_SIZE  equ $100
        else
FUNCTION_KEYS       equ $FF00           ; below the entry points
FUNCTION_KEYS_SIZE  equ $C0
        endif

; *KEY n text. The keyboard types the text when function key n is pressed.
; In:   HL = the arguments
star_key:
        call read_star_byte
        jr nc,_bad
        ld de,FUNCTION_KEYS
        ld b,FUNCTION_KEYS_SIZE - 1
        out (HOST_DEFINE_KEY),a
        ret nc
_bad:
        fail 251, "Bad key"
