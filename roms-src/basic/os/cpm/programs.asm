; The files of LOAD and SAVE.

PROGRAM_BLOCK   equ CHANNEL_BLOCKS + (PROGRAM_FILE - 1) * BLOCK_SIZE

; Open a program. A host, if there is one, first turns it into a form that
; BASIC can read.
; In:   HL = name
; Out:  A = the channel
os_open_program:
        call keep_registers
        call name_program_file
        ld de,SPARE_FCB
        push de
        call format_file_name
        pop hl
        ld a,HOST_OPEN_PROGRAM
        call hook_open
        call check_hook
        or a
        ld bc,OPEN_TO_READ * 256 + PROGRAM_FILE
        call z,open_named_block
        ret nz
        jp error_file_not_found

; Begin a file that takes the place of any old one when it is closed. Until
; then its type is $$~.
; In:   HL = name
; Out:  A = the channel
os_create_program:
        call keep_registers
        push hl
        call parse_new_name
        pop hl
        call name_program_file
        ld hl,'$' * 256 + '$'
        ld (PROGRAM_BLOCK + FCB_TYPE),hl
        ld (ix+FCB_TYPE+2),'~'
        ld bc,OPEN_TO_CREATE * 256 + PROGRAM_FILE
        call open_named_block
        set IS_REPLACEMENT,(ix+BLOCK_STATE)
        ret

; Take the program channel, abandoning whatever an error has left there.
; In:   HL = name
; Out:  IX and HL = its block, with the name filled in
; Uses: AF, BC, DE
name_program_file:
        ld ix,PROGRAM_BLOCK
        call parse_file_name
        ld hl,PROGRAM_BLOCK
        ld (ix+BLOCK_STATE),b
        ret
