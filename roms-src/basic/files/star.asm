; Star commands: finding the one that is meant.
;
; A command is obeyed from a copy in STRING_ACCUMULATOR, so that its arguments
; can be cut into CR-ended names where they stand.

; OSCLI string
statement_oscli:
        call evaluate_name
        jr obey_star_statement

; *command, to the end of the line
statement_star:
        push iy
        call find_line_end
        pop hl
obey_star_statement:
        call obey_star_text
        jp end_statement

; In:   HL = a command, ended by CR
; Uses: AF, BC, DE, HL
obey_star_text:
        ld de,STRING_ACCUMULATOR
        ld bc,255
        ldir
        ex de,hl
        ld (hl),CR
        ld hl,STRING_ACCUMULATOR - 1
_star:
        inc hl
        call skip_blanks
        cp '*'
        jr z,_star
        cp CR
        ret z
        cp '|'
        ret z

        ld de,star_commands
_try:
        ld a,(de)
        or a
        jr z,error_bad_command
        push hl
        call match_star_name
        jr z,_obey
        pop hl
        inc de
        inc de
        jr _try
_obey:
        pop bc
        ld a,(de)
        ld c,a
        inc de
        ld a,(de)
        ld b,a
        push bc
        jp skip_blanks

error_bad_command:
        fail 254, "Bad command"

; Compare a word, in either case and perhaps cut short by a dot, with a name.
; In:   HL = the word; DE = the name, ended by 0
; Out:  DE past the name; Z if they match, with HL past the word
; Uses: AF, C
match_star_name:
        ld a,(hl)
        and $DF
        ld c,a
        ld a,(de)
        inc de
        or a
        jr z,_whole_name
        cp c
        ld a,(hl)
        inc hl
        jr z,match_star_name
        ld c,a
_skip_name:
        ld a,(de)
        inc de
        or a
        jr nz,_skip_name
        ld a,c
        cp '.'
        ret
_whole_name:
        ld a,(hl)
        cp '.'
        inc hl
        ret z
        dec hl
        ld a,c
        sub 'A'
        cp 26
        sbc a,a                         ; Z unless another letter follows
        ret

; An entry in the table of commands. The routine gets HL at the arguments and
; A = their first character.
star    macro name, routine
        db name, 0
        dw routine
        endm

; An abbreviation means the first name that it fits, so the order is the original's.
star_commands:
        if IS_ACORN
        star "CAT", star_dir
        if BASIC_IV
        star "DUMP", star_dump
        else
        star "DISC", star_ignored
        endif
        star "DELETE", star_erase
        star "EXEC", star_exec
        star "TAPE", star_ignored
; These are only to keep *B., *ER. and *R. from meaning something that destroys.
        star "BASIC", error_bad_command
        star "ER", error_bad_command
        star "RUN", error_bad_command
        if BASIC_IV
        star "REMOVE", star_remove
        star "DISC", star_ignored
        endif
        star "RENAME", star_rename_acorn
        endif
        star "DIR", star_dir
        star "BYE", star_quit
        star "CAT", star_dir
        star "DRIVE", star_ignored
        star "DUMP", star_dump
        star "ERA", star_erase
        star "ERASE", star_erase
        star "ESC", star_escape
        star "EXEC", star_exec
        star "FX", star_fx
        star "FLOAT", star_ignored
        star "HELP", star_help
        star "KEY", star_key
        star "LOAD", star_load
        star "OPT", star_option
        star "QUIT", star_quit
        star "REN", star_rename
        star "RENAME", star_rename
        star "RESET", star_ignored
        star "SAVE", star_save
        star "SPOOL", star_spool
        star "TYPE", star_type
        star "TV", star_ignored
        if IS_ACORN
        star "ADFS", star_ignored
        star "DISK", star_ignored
        star "MOTOR", star_ignored
        star "SHADOW", star_ignored
        endif
        db 0
