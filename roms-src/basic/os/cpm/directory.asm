; *ERA, *REN and *DIR.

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
        ld ix,SPARE_FCB
        call parse_file_name
        pop hl
        call parse_new_name
        ld a,BDOS_OPEN
        call file_function
        jr z,rename_spare
        fail 196, "File exists"

; Give a complete new file its true name. lomem's BDOS can do that in one step.
; In:   IX = its block, A = its state
; Uses: AF, BC, DE, HL, IX
finish_replacement:
        call save_block
        ld (ix+BLOCK_STATE),0
        push ix
        pop hl
        ld de,SPARE_FCB
        ld bc,NEW_NAME_FCB - SPARE_FCB
        ldir
        call on_plain_cpm
        ld a,BDOS_DELETE
        call z,bdos_function

; Give the file in SPARE_FCB the name in NEW_NAME_FCB.
rename_spare:
        ld ix,SPARE_FCB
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
        call format_file_name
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
