; Characters in and out, with *SPOOL, *EXEC, *OPT and *ESC on top of the device.

        private OUTPUT_DEVICE, 1        ; *OPT: 0 for the screen
        private SPOOL_CHANNEL, 1        ; 0, or where output is copied to
        private EXEC_CHANNEL, 1         ; 0, or where keys come from
        private EXEC_LAST_BYTE, 1
        private ESCAPE_DISABLED, 1

; In:   A = the character
os_write_char:
        push bc
        ld bc,(OUTPUT_DEVICE)
        inc b
        djnz _spool
_show:
        inc c
        dec c
        jr nz,_elsewhere
        pop bc
        jp device_write
_elsewhere:
        call device_print
        pop bc
        ret
_spool:
        push bc
        ld c,b
        ld b,a
        xor a
        ld (SPOOL_CHANNEL),a            ; an error here must not spool its own report
        ld a,b
        call os_put_byte
        ld a,b
        pop bc
        ld (OUTPUT_DEVICE),bc
        jr _show

os_write_newline:
        ld a,CR
        call os_write_char
        ld a,LF
        jr os_write_char

; Wait for a key.
; Out:  A = the key; carry if it is Escape
os_read_key:
        call read_exec_key
        call nc,device_read
key_is_escape:
        cp KEY_ESCAPE
        scf
        ccf
        ret nz
        ld a,(ESCAPE_DISABLED)
        cp 1
        ld a,KEY_ESCAPE
        ret

; In:   DE:HL = INKEY's argument
; Out:  DE:HL = its result; carry for Escape
os_inkey:
        or a
        bit 7,d
        call z,read_exec_key
        jr c,key_as_number
        call device_inkey
        ld a,h
        or a
        ret nz
        ld a,l
key_as_number:
        ld de,0
        ld h,d
        ld l,a
        jr key_is_escape

; Out:  carry if Escape has been pressed since the last call
os_poll_escape:
        ld a,(ESCAPE_DISABLED)
        or a
        ret nz
        jp device_escape

; Take a key from the *EXEC file. CR, LF and either pair of them each count as
; one Return.
; Out:  carry if there is one, in A
read_exec_key:
        ld a,(EXEC_CHANNEL)
        or a
        ret z
        push bc
        ld c,a
        call os_poll_escape
        ld b,KEY_ESCAPE
        jr c,_close
        ld a,(EXEC_LAST_BYTE)
_byte:
        ld b,a
        call os_get_byte
        ccf
        jr nc,_close
        cp KEY_END_OF_FILE
        jr z,_close
        ld (EXEC_LAST_BYTE),a
        cp CR
        jr z,_line_end
        cp LF
        jr nz,_key
_line_end:
        xor b
        xor CR xor LF
        jr z,_byte                      ; the second of a pair, with which no third can pair
        ld a,CR
_key:
        pop bc
        scf
        ret
_close:
        push af
        call close_channel
        pop af
        ld a,b
        pop bc
        ret

; Close every file but those of *SPOOL and *EXEC.
; Uses: AF, C
close_data_files:
        ld c,0

; Close a channel, which *SPOOL or *EXEC may be using.
; In:   C = the channel, or 0 for all data files
close_channel:
        push hl
        ld hl,SPOOL_CHANNEL
        call _release
        inc hl
        call _release
        pop hl
        jp os_close
_release:
        ld a,c
        sub (hl)
        ret nz
        ld (hl),a
        ret

        assert SPOOL_CHANNEL = OUTPUT_DEVICE + 1
        assert EXEC_CHANNEL = SPOOL_CHANNEL + 1
