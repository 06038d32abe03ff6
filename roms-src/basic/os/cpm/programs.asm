; The files of LOAD and SAVE.

        private REPLACED_TYPE, TYPE_LENGTH

; Open a program. A host, if there is one, first turns it into a form that
; BASIC can read.
; In:   HL = name
; Out:  A = the channel
os_open_program:
        call keep_registers
        call name_program_file
        push ix
        pop hl
        ld de,SPARE_FCB
        push de
        call format_file_name
        pop hl
        ld a,HOST_OPEN_PROGRAM
        call hook_open
        call check_hook
        or a
        ret nz
        ld bc,OPEN_TO_READ * 256 + PROGRAM_FILE
        call open_named_block
        or a
        ret nz
        jp error_file_not_found

; Begin a file that takes the place of any old one when it is closed. Until
; then its type is $$$, as is the custom.
; In:   HL = name
; Out:  A = the channel
os_create_program:
        call keep_registers
        call name_program_file
        ld hl,REPLACED_TYPE
        ld b,TYPE_LENGTH
_fill:
        ld (hl),'$'
        inc hl
        djnz _fill
        ld a,(ix+FCB_TYPE)
        cp '$'
        push af
        call nz,swap_type
        ld bc,OPEN_TO_CREATE * 256 + PROGRAM_FILE
        call open_named_block
        pop af
        ld a,PROGRAM_FILE
        ret z                           ; it is a temporary file already
        set IS_REPLACEMENT,(ix+BLOCK_STATE)
        ret

; Give a complete new file its true name.
; In:   IX = its block
; Uses: AF, BC, DE, HL, IX
finish_replacement:
        call swap_type
        ld a,BDOS_DELETE
        call file_function
        push ix
        pop hl
        ld de,SPARE_FCB + FCB_NEW_NAME
        call _copy_name
        call swap_type
        push ix
        pop hl
        ld de,SPARE_FCB
        call _copy_name
        jp rename_spare
_copy_name:
        ld bc,FCB_EXTENT
        ldir
        ret

; Exchange the type in the FCB at IX with REPLACED_TYPE.
; Uses: AF, BC, DE, HL
swap_type:
        push ix
        pop hl
        ld de,FCB_TYPE
        add hl,de
        ld de,REPLACED_TYPE
        ld b,TYPE_LENGTH
_character:
        ld c,(hl)
        ld a,(de)
        ld (hl),a
        ld a,c
        ld (de),a
        inc hl
        inc de
        djnz _character
        ret

; Take the program channel, abandoning whatever an error has left there.
; In:   HL = name
; Out:  IX = its block, with the name filled in
name_program_file:
        ld ix,CHANNEL_BLOCKS + (PROGRAM_FILE - 1) * BLOCK_SIZE
        ld (ix+BLOCK_STATE),0
        jp parse_file_name
