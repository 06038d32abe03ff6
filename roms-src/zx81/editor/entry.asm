; NEWLINE: check the edit line, and then store it, run it or give it to INPUT.

; In:   HL = the cursor, DE = its offset
        after $03C3
enter_line:
        pop bc                  ; this continues the editor's main loop
        ld (T_ADDR),de
        call remove_character
        call clear_lower_screen
        call check_line
        ld a,(ERR_NR)
        cp OUT_OF_MEMORY - 1
        jr nz,_checked
        call strip_numbers
        bit IN_INPUT,(iy+IY_FLAGX)
        call z,clear_screen     ; with little RAM, this makes room to try again
        call check_line
_checked:
        ld a,(ERR_NR)
        inc a
        jr nz,_refuse
        bit IN_INPUT,(iy+IY_FLAGX)
        jp nz,resume_input
        ld (iy+IY_DF_SZ),LOWER_ROWS
        call read_line_number
        rst THIS_CHAR
        cp KW_COPY              ; it would have nothing to copy
        call nz,clear_screen
        call read_line_number
        jr nz,_store
        rst THIS_CHAR
        cp NEWLINE
        jp nz,run_command
        jr _done
_store:
        ld (E_PPC),bc
        call fast_for_now       ; the display file is about to move
        call replace_line
        call restore_speed
        ld a,(ERR_NR)
        inc a
_done:
        jp z,new_command
_refuse:
        ld hl,(CH_ADD)
        inc hl
        ld (X_PTR),hl
        call strip_numbers
        ld hl,(E_LINE)
        ld de,(T_ADDR)
        add hl,de
        ld a,CURSOR
        set IN_LOWER,(iy+IY_FLAGS)
        call insert_character
        jp redraw

; Check the edit line's syntax, and hide a number after each literal.
        after $0C0E
check_line:
        ld hl,ALL_WELL          ; and FLAGS = 0
        ld (ERR_NR),hl
        bit IN_INPUT,(iy+IY_FLAGX)
        jp nz,read_answer
        call read_line_number
        rst THIS_CHAR
        jp statement

; Start reading the edit line.
; Out:  BC = its line number; Z if it has none
        after $15CD
read_line_number:
        ld hl,(E_LINE)
        call read_from
        call read_integer
        ld a,b
        or c
        ret
