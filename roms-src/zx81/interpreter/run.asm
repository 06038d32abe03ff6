; The loop that runs a program, and the report that ends it.
;
; The same code checks a line's syntax and runs it. While it is only checking,
; RUNNING is clear, nothing is looked up or worked out, and each statement stops
; at its RST END_STATEMENT.

; Run the edit line, from CH_ADD.
        after $0724
run_command:
        ld hl,DIRECT_COMMAND
        ld (PPC),hl
        ld hl,(D_FILE)
        ld (NXTLIN),hl
        ld (iy+IY_FLAGS),1 shl RUNNING
        rst THIS_CHAR
run_statement:
        call statement

; Errors arrive here too.
statement_done:
        res TO_PRINTER,(iy+IY_FLAGS)
        ld a,(ERR_NR)
        inc a
        jr nz,report
        ld a,BREAK_ROW
        in a,(KEYBOARD)
        rra
        jr nc,_break
        ld hl,(E_LINE)
        ld (STKBOT),hl
        ld (STKEND),hl
        ld hl,(NXTLIN)
        ld a,(hl)
        cp END_OF_PROGRAM
        jr nc,report
        ld d,a
        inc hl
        ld e,(hl)
        ld (PPC),de
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ex de,hl
        add hl,de
        ld (NXTLIN),hl
        ex de,hl
        call read_from
        jp run_statement
_break:
        ld (iy+IY_ERR_NR),INTERRUPTED - 1

; Note where CONT goes on, show the report and go back to the editor.
report:
        ld hl,(PPC)
        ld a,(ERR_NR)
        inc a
        jr z,_show
        cp STOPPED
        jr nz,_resume_at
        inc hl
_resume_at:
        ld (OLDPPC),hl
        cp OUT_OF_MEMORY
        call z,drop_runaway_gosubs
_show:
        ld (iy+IY_FLAGS),1 shl IN_LOWER
        ld (iy+IY_FLAGX),0
        ld (iy+IY_DF_SZ),LOWER_ROWS
        set 7,(iy+IY_FRAMES + 1)
        call clear_edit_line
        call print_report
        call reset_debounce
        jp await_key

        after $15CD
print_report:
        ld bc,256 + ROW_START   ; the last row
        call set_position
        ld a,(ERR_NR)
        add a,CH_0 + 1
        and $3F
        rst PRINT_CODE
        ld a,SLASH
        rst PRINT_CODE
        ld bc,(PPC)
        bit 7,b
        jr z,_line
        ld bc,0
_line:
        jp print_integer

; Run or check the statement that starts with A, at CH_ADD. Its routine gets the
; next character in A and HL, as RST NEXT_CHAR leaves them.
        after $15CD
statement:
        sub KW_LPRINT
        jr c,_not_a_keyword
        look_up statements
        push de
        jp read_next_char
_not_a_keyword:
        cp 256 + NEWLINE - KW_LPRINT
        jp nz,nonsense
remark:
        ret

; In the order of their keywords.
        after TABLES
statements:
        dw lprint, llist, stop, slow_statement, fast_statement, new_statement
        dw scroll_statement, continue, dim, remark, for, goto, gosub, input
        dw load, list, let, pause, next, poke, print, plot, run, save
        dw randomise, if_then, cls, unplot, clear, return, end_statement
        end_table
