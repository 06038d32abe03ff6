; The files of LOAD and SAVE.

; Open a program. A host, if there is one, first turns it into a form that
; BASIC can read.
; In:   HL = name
; Out:  A = the channel
os_open_program:
        call keep_registers
        push hl
        call parse_new_name
        ld hl,NEW_NAME_FCB
        call format_file_name
        ld a,HOST_OPEN_PROGRAM
        call hook_open
        call check_hook
        pop hl
        or a
        ret nz
        jp open_existing_file

; Begin a file that takes the place of any old one when it is closed. Until
; then its type is $$~, and its true name waits in NEW_NAME_FCB.
; In:   HL = name
; Out:  A = the channel
os_create_program:
        call keep_registers
        push hl
        call parse_new_name
        pop hl
        ld b,OPEN_TO_CREATE
        call name_free_block
        ld a,'$'
        ld (ix+FCB_TYPE),a
        ld (ix+FCB_TYPE+1),a
        ld (ix+FCB_TYPE+2),'~'
        call open_named_block
        set IS_REPLACEMENT,(ix+BLOCK_STATE)
        ret
