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
        call next_function_key_byte
        ret c
        out (HOST_READ_KEY),a
        call press_function_key
        jr c,device_read
        ret

MASTER_IDENTITY equ 253

; In:   DE:HL = INKEY's argument
; Out:  DE:HL = its result
device_inkey:
        or a
        bit 7,d
        call z,next_function_key_byte
        jr c,_key
        if BASIC_IV
        ld a,l
        or a
        jr nz,_ask
        ld a,h
        and d
        inc a
        ld a,MASTER_IDENTITY            ; the answer to INKEY(-256)
        jr z,_key
_ask:
        endif
        out (HOST_INKEY),a
        ld a,h
        or a
        ret nz
        ld a,l
        call press_function_key
        ret nc
        call next_function_key_byte
_key:
        ld de,0
        ld h,d
        ld l,a
        ret

; Out:  carry if Escape has been pressed since the last call
device_escape:
        out (HOST_ESCAPE),a
        ret

; Offer a line to the console's own editor.
; In:   HL = the CR-ended text to begin with, B = the most characters
; Out:  carry if the whole line will come as keys
device_edit_line:
        ld a,(FUNCTION_KEY_LEFT)
        or a
        ret nz
        out (HOST_EDIT_LINE),a
        ret

; Make one of the requests of asm/screen.asm.
screen_call:
        out (HOST_SCREEN),a
        ret
