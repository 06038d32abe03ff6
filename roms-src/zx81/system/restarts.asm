; The restarts and the two interrupts. The commonest reports fill the holes.

        entry $0000
reset:
        out (NMI_OFF),a
        jp power_on
out_of_range:
        fail OUT_OF_RANGE

; Stop with the report whose code, less one, follows the RST.
        fixed RAISE
raise_inline:
        pop hl
        ld l,(hl)
        jr raise
out_of_memory:
        fail OUT_OF_MEMORY
bad_subscript:
        fail BAD_SUBSCRIPT

        fixed PRINT_CODE
        jp print_code
overflow:
        fail OVERFLOW
bad_argument:
        fail BAD_ARGUMENT

; Read the text at CH_ADD, passing over spaces.
; Out:  A = the character, HL = CH_ADD = its address; carry clear
        fixed THIS_CHAR
read_this_char:
        ld hl,(CH_ADD)
        ld a,(hl)
        or a
        ret nz

; The same, after stepping once.
        fixed NEXT_CHAR
read_next_char:
        ld hl,(CH_ADD)
        inc hl
        jp read_from

        fixed CALCULATE
        jp calculate
no_such_variable:
        fail NO_SUCH_VARIABLE

; A statement ends here, with the character in A. One that is running goes on,
; whatever that is. One that is being checked has passed or failed.
; Uses: F
        fixed END_STATEMENT
end_statement:
        bit RUNNING,(iy+IY_FLAGS)
        ret nz
        jr finish_checking

; The picture interrupt: A6 has fallen with R, so a scan line is over. Either
; way through takes 58 T-states, which makes the line 207.
; In:   A = R for the row, B = rows left, C = scan lines left in this row,
;       HL = the row; on the stack, the row after it
        fixed $0038
end_of_scan_line:
        dec c
        jr nz,_same_row
        pop hl
        dec b
        ld c,8
        nop
        ret z
_show:
        ld r,a
        ei
        jp (hl)
_same_row:
        pop de
        ret z                   ; never: it takes five T-states
        jp _show

finish_checking:
        cp NEWLINE
        jr z,leave_statement
nonsense:
        fail NONSENSE

; Stop with report L + 1. The main loops keep nothing on the stack, so an error
; simply returns from whichever routine they called.
raise:
        ld (iy+IY_ERR_NR),l
        ld hl,(STKBOT)
        ld (STKEND),hl
leave_statement:
        ld sp,(ERR_SP)
        ret

; The NMI counts a margin's lines up to zero in A'. The HALT then lines the CPU
; up with one more, and IX takes over at an exact point in the scan line.
        fixed $0066
count_margin_line:
        ex af,af'
        inc a
        jr z,_margin_over
        ex af,af'
        ret
_margin_over:
        ex af,af'
        push af
        push bc
        push de
        push hl
        ld hl,(D_FILE)
        set 7,h
        halt
        jp _ten_later           ; high-resolution drivers count on this delay
_ten_later:
        out (NMI_OFF),a
        jp (ix)
