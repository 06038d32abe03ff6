; The star commands that every machine has. Each gets HL at its arguments, and
; A = their first character.

; *BYE, *QUIT
star_quit:
        xor a
        jp os_quit

; *HELP
star_help:
        ld hl,_version
        call print_text
        jp print_newline
_version:
        db "lomem BASIC 0.1", 0

; *ESC [ON|OFF]
star_escape:
        sub CR
        jr z,_set
        inc hl
        ld a,(hl)
        and $DF
        sub 'F'
        ld a,0
        jr nz,_set
        inc a
_set:
        ld (ESCAPE_DISABLED),a
star_ignored:
        ret

; *OPT n sends output to the screen (0), the auxiliary port (1) or the printer (2).
; Acorn's *OPT is for filing systems, and has nothing to do here.
star_option:
        if IS_ACORN = 0
        call read_star_byte
        cp 3
        jp nc,error_bad_command
        ld (OUTPUT_DEVICE),a
        endif
        ret

; *DIR [pattern]
star_dir:
        cp CR
        call nz,read_last_star_name
        jp os_list_files

; *DUMP name
star_dump:
        call read_last_star_name
        jp os_dump

; *ERA name
star_erase:
        call read_last_star_name
        jp os_delete

        if BASIC_IV
; *REMOVE name, which need not be there
star_remove:
        call read_last_star_name
        jp os_remove
        endif

; *REN new=old
star_rename:
        call read_star_name
        push de
        ld b,'='
        call skip_star_mark
        call read_last_star_name
        pop de
        jp os_rename

        if IS_ACORN
; *RENAME old new
star_rename_acorn:
        call read_star_name
        push de
        call read_last_star_name
        ex de,hl
        pop hl
        jp os_rename
        endif

; *TYPE name
star_type:
        call read_last_star_name
        call open_existing_file

; Print a file and close it.
; In:   A = its channel
; Uses: AF, C
type_channel:
        ld c,a
_byte:
        call os_poll_escape
        jr c,_escape
        call os_get_byte
        jp c,os_close
        cp KEY_END_OF_FILE
        jp z,os_close
        call os_write_char
        jr _byte
_escape:
        call os_close
        jp error_escape

; In:   HL = a name
; Out:  A = a channel for reading
open_existing_file:
        ld a,OPEN_TO_READ
        call os_open
        or a
        ret nz
        jp error_file_not_found

; *SPOOL [name]
star_spool:
        ld a,(SPOOL_CHANNEL)
        call end_redirection
        ret z
        call read_last_star_name
        ld a,OPEN_TO_CREATE
        call os_open
        ld (SPOOL_CHANNEL),a
        ret

; *EXEC [name]
star_exec:
        ld a,(EXEC_CHANNEL)
        call end_redirection
        ret z
        call read_last_star_name
        call open_existing_file
        ld (EXEC_CHANNEL),a
        xor a
        ld (EXEC_LAST_BYTE),a
        ret

; Close channel A, unless it is 0.
; Out:  Z if there is no argument at HL
end_redirection:
        ld c,a
        or a
        call nz,close_channel
        ld a,(hl)
        cp CR
        ret

; *LOAD name address
star_load:
        call read_star_name
        push de
        call read_star_address
        pop hl
        push de
        call open_existing_file
        ld c,a
        call os_get_length
        ld a,d
        or e
        pop de
        jr nz,_too_big
        add hl,de
        jr nc,_byte
        ld a,h
        or l
        jr nz,_too_big
_byte:
        call os_get_byte
        jr c,_loaded
        ld (de),a
        inc de
        jr _byte
_loaded:
        call os_close
        jp forget_sites
_too_big:
        call os_close
        fail 212, "File too big"

; *SAVE name start end, or *SAVE name start +length
star_save:
        call read_star_name
        push de
        call read_star_address
        push de
        ld b,'+'
        call skip_star_mark
        push af
        call read_star_address
        pop af
        ex de,hl
        pop de
        jr z,_measured
        or a
        sbc hl,de
        jr nc,_measured
        add hl,de                       ; an end of 10000 has become 0
        ld a,h
        or l
        jp nz,error_bad_command
        sbc hl,de
_measured:
        ex (sp),hl
        call os_create_program
        ld c,a
        pop hl
        ld a,d
        or e
        or h
        or l
        jr z,_byte                      ; from 0 to 10000 is all of memory
_more:
        ld a,h
        or l
        jp z,os_close
_byte:
        ld a,(de)
        call os_put_byte
        inc de
        dec hl
        jr _more
