; Files in the host's folder. Names end with CR, and C is the channel.

; In:   HL = name, A = OPEN_TO_READ, OPEN_TO_CREATE or OPEN_TO_UPDATE
; Out:  A = the channel, or 0 if there is no such file
os_open:
        if MACHINE = MACHINE_DOS86
        call note_path
        endif
        out (HOST_OPEN),a
        ret p

; Raise the error of a call that failed.
; In:   A = its number
host_error:
        ld hl,STRING_ACCUMULATOR
        push af
        out (HOST_ERROR_TEXT),a
        pop af
        jp raise_error

; Open a program, which the host turns into this layout's format or into text.
; In:   HL = name
; Out:  A = the channel
os_open_program:
        ld a,HOST_OPEN_PROGRAM
        jr os_open

; Begin a file that takes the place of any old one when it is closed.
; In:   HL = name
; Out:  A = the channel
os_create_program:
        ld a,HOST_OPEN_REPLACEMENT
        jr os_open

; Channel 0 closes all but SPOOL_CHANNEL and EXEC_CHANNEL.
os_close:
        push de
        ld de,(SPOOL_CHANNEL)
        out (HOST_CLOSE),a
        pop de
        ret p
        jr host_error

; Out:  A = the next byte, or 0 and carry at the end
os_get_byte:
        out (HOST_GET_BYTE),a
        ret p
        jr host_error

; In:   A = the byte
os_put_byte:
        out (HOST_PUT_BYTE),a
        ret p
        jr host_error

; Out:  carry if there is no next byte
os_at_end:
        out (HOST_AT_END),a
        ret p
        jr host_error

; Out:  DE:HL = PTR#
os_get_pointer:
        out (HOST_GET_POINTER),a
        ret p
        jr host_error

; In:   DE:HL = PTR#
os_set_pointer:
        out (HOST_SET_POINTER),a
        ret p
        jr host_error

; Out:  DE:HL = EXT#
os_get_length:
        out (HOST_GET_LENGTH),a
        ret p
        jr host_error

        if BASIC_IV
; In:   DE:HL = EXT#
os_set_length:
        out (HOST_SET_LENGTH),a
        ret p
        jr host_error
        endif

; In:   HL = name
os_dump:
        out (HOST_DUMP),a
        ret p
        jr host_error

; In:   HL = name
os_delete:
        out (HOST_DELETE),a
        jr check_command

        if BASIC_IV
; The same, for a file that may be missing.
os_remove:
        out (HOST_DELETE),a
        ret p
        cp ERROR_FILE_NOT_FOUND
        ret z
        jr host_error
        endif

; In:   HL = the old name, DE = the new
os_rename:
        out (HOST_RENAME),a
check_command:
        ret p
        if IS_ACORN = 0
        cp ERROR_FILE_NOT_FOUND
        jp z,error_bad_command
        endif
        jr host_error

; Print the names of files.
; In:   HL = a pattern, or no text for all
os_list_files:
        out (HOST_LIST_FILES),a
        jp m,host_error
        push bc
        call type_channel
        pop bc
        ret

        if MACHINE = MACHINE_DOS86
LONGEST_PATH    equ 63

; Copy the name at HL to where the 8086 edition keeps it. Keeps all registers.
note_path:
        push af
        push bc
        push de
        push hl
        ld de,LATEST_PATH
        ld bc,LONGEST_PATH
        ld a,CR
_character:
        cp (hl)
        jr z,_end
        ldi
        jp pe,_character
_end:
        ld (de),a
        pop hl
        pop de
        pop bc
        pop af
        ret
        endif
