; *ERA, *REN and *DIR.

        private RENAMING_FCB, FCB_NEW_NAME + FCB_SIZE
NEW_NAME_FCB    equ RENAMING_FCB + FCB_NEW_NAME

; In:   HL = a name or a pattern
os_delete:
        call keep_registers
        call parse_spare_pattern
        ld a,BDOS_DELETE
        jr insist_on_file

; In:   HL = the old name, DE = the new
os_rename:
        call keep_registers
        push de
        call name_program_file
        pop hl
        call parse_new_name
        ld a,BDOS_OPEN
        call file_function
        jr z,rename_program_file
        fail 196, "File exists"

; Give a complete new file its true name. lomem's BDOS can do that in one step.
; In:   IX = its block, A = its state
; Uses: AF, BC, DE, HL, IX
finish_replacement:
        call save_block
        ld (ix+BLOCK_STATE),0
        ld de,NEW_NAME_FCB
        call on_plain_cpm
        ld a,BDOS_DELETE
        call z,bdos_function

; Give the file of the program channel the name in NEW_NAME_FCB.
rename_program_file:
        ld hl,PROGRAM_BLOCK
        ld de,RENAMING_FCB
        push de
        pop ix
        ld bc,FCB_EXTENT
        ldir
        ld a,BDOS_RENAME
insist_on_file:
        call file_function
        ret nz
        jp error_bad_command

; Print the names of files, a line each.
; In:   HL = a pattern, or no text for all
os_list_files:
        call keep_registers
        ld a,(hl)
        cp CR
        jr nz,_pattern
        ld hl,_everything
_pattern:
        call parse_spare_pattern
        ld a,BDOS_SEARCH_FIRST
_search:
        push af
        ld hl,STRING_ACCUMULATOR
        call set_dma
        pop af
        call file_function
        ret z
        rrca                            ; which of the record's four entries, times 32
        rrca
        rrca
        ld l,a
        ld h,STRING_ACCUMULATOR / 256
        ld de,STRING_ACCUMULATOR + RECORD_SIZE
        push de
        call format_file_name
        pop hl
_character:
        ld a,(hl)
        cp CR
        jr z,_listed
        call os_write_char
        inc hl
        jr _character
_listed:
        call os_write_newline
        ld a,BDOS_SEARCH_NEXT
        jr _search
_everything:
        db "*.*", CR
