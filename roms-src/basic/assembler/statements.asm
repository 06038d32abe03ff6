; Everything between [ and ] but the instructions themselves: labels,
; comments, the listing and the storing of code.

; Bits of OPT.
OPT_LIST        equ 0
OPT_STRICT      equ 1           ; an unknown name is an error
OPT_OFFSET      equ 2           ; code goes to O% instead of P%

OPT_AT_START    equ (1 shl OPT_LIST) + (1 shl OPT_STRICT)
OPT_OUTSIDE     equ $FF

CODE_ORIGIN     equ STATIC_VARIABLES + 4 * ('O' - '@')
CODE_COUNTER    equ STATIC_VARIABLES + 4 * ('P' - '@')

BACKSLASH       equ 92
BYTES_PER_ROW   equ 4           ; of the listing

; [ statement : statement ... : ]
statement_assemble:
        ld a,OPT_AT_START
        ld (ASSEMBLER_OPTIONS),a
_statement:
        push iy
        pop hl
        dec hl
        ld (CURRENT_STATEMENT),hl
        restart skip_spaces
        push iy
        pop hl
        inc iy
        cp ':'
        jr z,_statement
        cp CR
        jr z,_next_line
        cp ']'
        jr z,_leave
        push hl
        cp '.'
        call z,define_label
        jr z,_instruction
        dec iy
_instruction:
        call at_instruction_end
        ld e,0
        call nz,assemble_instruction
        call skip_comment
        pop hl
        push de
        ld a,(ASSEMBLER_OPTIONS)
        rra
        call c,list_statement
        pop de
        call store_code
        jr _statement
_next_line:
        call enter_assembler_line
        jr _statement
_leave:
        ld a,OPT_OUTSIDE
        ld (ASSEMBLER_OPTIONS),a
        jp continue_line

; Give the variable at IY the value of P%.
; Out:  Z
define_label:
        call parse_target
        push af
        if HAS_VERSION_5
        ld hl,ASSEMBLER_OPTIONS
        bit OPT_STRICT,(hl)
        jr nz,_assign
        push ix
        call load_value
        pop ix
        ld a,c
        or d
        or e
        or h
        or l
        jr z,_assign
        fail 3, "Multiple label"
        endif
_assign:
        pop af
        ld hl,(CODE_COUNTER)
        ld de,(CODE_COUNTER + 2)
        ld bc,0
        call store_value
        xor a
        ret

; Z if only a comment, or nothing, is left of the statement.
; Out:  A = the next character, with IY at it
at_instruction_end:
        restart skip_spaces
        cp ';'
        ret z
        cp BACKSLASH
        ret z
is_end_of_comment:
        cp ':'
        ret z
        cp CR
        ret

; Step IY to the end of the statement.
; Uses: AF
skip_comment:
        ld a,(iy+0)
        call is_end_of_comment
        ret z
        inc iy
        jr skip_comment

; Copy E bytes of code from STRING_ACCUMULATOR to where OPT says, and count them.
store_code:
        ld a,e
        or a
        ret z
        ld c,e
        ld b,0
        ld hl,CODE_COUNTER
        call _advance
        ld hl,ASSEMBLER_OPTIONS
        bit OPT_OFFSET,(hl)
        ld hl,CODE_ORIGIN
        call nz,_advance
        push de
        ld hl,STRING_ACCUMULATOR
        ld a,c
        ldir
        pop hl
        jp note_store

; Add C to the word at HL.
; Out:  DE = what it was
_advance:
        ld e,(hl)
        ld a,e
        add a,c
        ld (hl),a
        inc hl
        ld d,(hl)
        ret nc
        inc (hl)
        ret

; Print P%, the E bytes of code in STRING_ACCUMULATOR, and the text from HL
; up to IY.
list_statement:
        push hl
        ld hl,(CODE_COUNTER)
        ld a,h
        call print_hex_byte
        ld a,l
        call print_hex_byte
        ld hl,STRING_ACCUMULATOR
        ld a,1
_row:
        call print_spaces
        ld b,BYTES_PER_ROW
_column:
        ld a,e
        cp l
        ld a,3
        jr z,_gap
        ld a,(hl)
        inc l
        call print_hex_byte
        ld a,1
_gap:
        call print_spaces
        djnz _column
        ld a,e
        cp l
        jr z,_text
        call print_newline
        ld a,5
        jr _row
_text:
        ld a,' '
        call print_char
        pop hl
        ld c,b
        ld ix,print_char
_next:
        call write_next
        ld a,iyl
        cp l
        jr nz,_next
        jp print_newline

; Uses: AF
print_hex_byte:
        push af
        rrca
        rrca
        rrca
        rrca
        call _digit
        pop af
_digit:
        and $0F
        cp 10
        sbc a,$69
        daa
        jp print_char
