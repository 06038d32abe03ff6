; *ERA, *REN and *DIR.

ENTRY_SIZE_BITS     equ 5

; In:   HL = a name or a pattern
os_delete:
        call keep_registers
        ld ix,SPARE_FCB
        call parse_pattern
        ld a,BDOS_DELETE
        jr insist_on_file

; In:   HL = the old name, DE = the new
os_rename:
        call keep_registers
        push hl
        ex de,hl
        call name_program_file
        ld a,BDOS_OPEN
        call file_function
        pop hl
        jr nz,_exists
        push ix
        ld ix,SPARE_FCB
        call parse_file_name
        pop hl
        ld de,SPARE_FCB + FCB_NEW_NAME
        ld bc,FCB_EXTENT
        ldir
        jr rename_spare
_exists:
        fail 196, "File exists"

; Rename a file, with both names in SPARE_FCB.
; Uses: AF, BC, DE, HL, IX
rename_spare:
        ld ix,SPARE_FCB
        ld (ix+FCB_EXTENT),0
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
        ld ix,SPARE_FCB
        call parse_pattern
        ld a,BDOS_SEARCH_FIRST
_search:
        push af
        ld hl,STRING_ACCUMULATOR
        call set_dma
        pop af
        call file_function
        ret z
        ld b,ENTRY_SIZE_BITS
_scale:
        add a,a
        djnz _scale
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
