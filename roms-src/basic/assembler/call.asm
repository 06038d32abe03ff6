; CALL and USR.

PARAMETER_BLOCK equ STRING_ACCUMULATOR

; Acorn's operating system is called in the last page, in every build but CP/M's.
ENTRY_POINT_PAGE equ $FF
HAS_ENTRY_POINTS equ (MACHINE != MACHINE_CPM) and 1

MOST_PARAMETERS equ 85          ; as many as the block holds

; CALL address [,variable]...
; Finding a variable may use the string accumulator, which is also the block,
; so the entries wait on the stack and the block is written afresh each time.
statement_call:
        call evaluate_integer
        push hl
        xor a
_parameter:
        push af
        call write_parameter_block
        call accept_comma
        jr nz,_call
        if IS_ACORN
        call parse_variable
        else
        call parse_target
        bit ARRAY_BIT,a
        call nz,resolve_array
        endif
        and $FF - TYPE_INDIRECT
        pop bc
        push ix
        push af
        ld a,b
        inc a
        cp MOST_PARAMETERS + 1
        jr c,_parameter
        jp error_syntax
_call:
        pop af
        ld l,a
        ld h,0
        add hl,hl
        add hl,hl
        add hl,sp
        ld sp,hl
        pop hl
        call run_machine_code
        jp end_statement

; Write the count, A, and the entries that are on the stack under it.
write_parameter_block:
        ld (PARAMETER_BLOCK),a
        or a
        ret z
        ld b,a
        add a,a
        add a,b
        ld e,a
        ld d,PARAMETER_BLOCK / 256
        ld hl,5                 ; the latest entry's type
        add hl,sp
_entry:
        push bc
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ld a,(hl)
        inc hl
        inc hl
        ex de,hl
        if IS_ACORN             ; address, then type
        ld (hl),c
        dec l
        endif
        ld (hl),a
        dec l
        ld (hl),b
        dec l
        if IS_ACORN = 0         ; type, then address
        ld (hl),c
        dec l
        endif
        ex de,hl
        pop bc
        djnz _entry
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
        push af
        call forget_sites
        pop af
        ret
_enter:
        jp (iy)
