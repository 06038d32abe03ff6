; CALL and USR.

PARAMETER_BLOCK equ STRING_ACCUMULATOR

; Acorn's operating system is called in the last page, in every build but CP/M's.
ENTRY_POINT_PAGE equ $FF
HAS_ENTRY_POINTS equ (MACHINE != MACHINE_CPM) and 1

MOST_PARAMETERS equ 85          ; as many as the block holds

; CALL address [,variable]...
; Finding a variable may use the string accumulator, which is also the block,
; so the entries wait on the stack until all are known.
statement_call:
        restart evaluate_integer
        push hl
        ld b,0
_parameter:
        restart accept_comma
        jr nz,_all_found
        push bc
        if IS_ACORN
        call parse_variable
        else
        call parse_target
        bit ARRAY_BIT,a
        call nz,resolve_array
        endif
        and $FF - TYPE_INDIRECT
        ex (sp),ix
        push af
        ld b,ixh
        inc b
        if IS_ACORN             ; which shows its entries even if a later one fails
        pop af
        pop de
        push de
        push af
        call write_parameter
        ld l,0
        ld (hl),b
        endif
        ld a,b
        cp MOST_PARAMETERS + 1
        jr c,_parameter
        jp error_syntax
_all_found:
        ld a,b
        ld (PARAMETER_BLOCK),a
        or a
        jr z,_call
_entry:
        pop af
        pop de
        call write_parameter
        djnz _entry
_call:
        pop hl
        call run_machine_code
        jp end_statement

; Write the block's Bth entry, for a variable of type A at DE.
; Out:  H = the block's page
write_parameter:
        ld c,a
        ld a,b
        add a,a
        add a,b
        ld l,a
        ld h,PARAMETER_BLOCK / 256
        if IS_ACORN             ; address, then type
        ld (hl),c
        dec l
        endif
        ld (hl),d
        dec l
        ld (hl),e
        if IS_ACORN = 0         ; type, then address
        dec l
        ld (hl),c
        endif
        ret

; USR address
function_usr:
        call item_integer
        push hl
        call run_machine_code
        if HAS_ENTRY_POINTS
        ex (sp),hl
        push af
        inc h
        pop bc
        pop hl
        jr nz,_both_sets
        ld d,c                  ; flags, Y, X and A, as on a BBC Micro
        ld e,h
        ld h,l
        ld l,b
        jr _number
        else
        pop bc
        endif
_both_sets:
        push hl
        exx
        pop de
_number:
        ld bc,0
        ret

; Call the code at HL, with its registers loaded from A% to L%.
; Out:  the registers that it returned, but for IY
run_machine_code:
        call expect_any_store           ; first, since the code may end in an error
        push iy
        push hl
        pop iy
        ld ix,STATIC_VARIABLES + 4
        ld l,(ix + 4 * ('L' - 'A'))
        ld h,(ix + 4 * ('H' - 'A'))
        if HAS_ENTRY_POINTS
        ld a,iyh
        cp ENTRY_POINT_PAGE
        jr nz,_other_registers
        ld e,(ix + 4 * ('X' - 'A'))
        ld d,(ix + 4 * ('Y' - 'A'))
        ld a,d
        or e
        jr z,_other_registers
        ex de,hl                ; X% and Y% stand in for L% and H%
        endif
_other_registers:
        ld b,(ix + 4 * ('A' - 'A'))
        ld c,(ix + 4 * ('F' - 'A'))
        push bc
        pop af
        ld b,(ix + 4 * ('B' - 'A'))
        ld c,(ix + 4 * ('C' - 'A'))
        ld d,(ix + 4 * ('D' - 'A'))
        ld e,(ix + 4 * ('E' - 'A'))
        ld ix,PARAMETER_BLOCK
        call _enter
        pop iy
        ret
_enter:
        jp (iy)
