; Matching one operand against a pattern, and adding what it contributes to
; the parts of the instruction at IX.

; In:   A = pattern; IY = text
; Out:  Z if it fits, with IY past it
match_operand:
        ld c,1
        cp HIGH_FIELD
        jr c,_look_up
        ld c,8
        sub HIGH_FIELD
_look_up:
        ld hl,value_matchers - 2 * FIRST_VALUE
        cp FIRST_VALUE
        jp nc,jump_by_index
        ld hl,operand_names
        ld e,a
        ld d,0
        add hl,de
        cp IS_SOURCE
        jr nc,match_names
        ld c,16

; Match one of the list of names at HL. Each one passed over adds C to the opcode.
match_names:
        push iy
        push bc
        push hl
        call match_name
        pop hl
        pop bc
        pop de
        ret z
        push de
        pop iy
        ld a,c
        call add_to_opcode
_skip:
        bit 7,(hl)
        inc hl
        jr z,_skip
        ld a,(hl)
        or a
        jr nz,match_names
        inc a
        ret

; Match the name at HL, which must be the whole operand.
match_name:
        ld a,(hl)
        and NAME_END - 1
        push hl
        call _match_part
        pop hl
        ret nz
        bit 7,(hl)
        inc hl
        jr z,match_name
        call at_instruction_end
        ret z
        cp ','
        ret
_match_part:
        cp INDEXED_HL + 1
        jr c,match_any_hl
        ld b,a
        call take_capital
        cp b
        ret

; Take the next character that is not a space, as a capital if it is a letter.
take_capital:
        restart skip_spaces
        inc iy
        cp 'a'
        ret c
        sub 'a' - 'A'
        ret

; Match HL, IX or IY. An instruction can use only one of them, and reach
; memory only once.
; In:   A = ANY_HL or INDEXED_HL
match_any_hl:
        ld c,a
        call take_capital
        ld b,a
        call take_capital
        ld e,PLAIN_HL
        cp 'L'
        ld d,'H'
        jr z,_first_letter
        inc d                   ; I
        ld e,PREFIX_IX
        sub 'X'
        jr z,_first_letter
        ld e,PREFIX_IY
        dec a
        ret nz
_first_letter:
        ld a,b
        cp d
        ret nz
        ld a,(ix+PART_INDEX)
        or a
        jr z,_first_use
        cp e
        ret nz
_first_use:
        ld (ix+PART_INDEX),e
        dec c
        ret z
        ld a,(ix+PART_MEMORY)
        or a
        ret nz
        ld (ix+PART_MEMORY),c
        dec e
        ret z
        restart skip_spaces
        cp '+'
        jr z,_offset
        cp '-'
        jr nz,operand_fits
_offset:
        call operand_value
        ld (ix+PART_OFFSET),l
operand_fits:
        xor a
        ret

value_matchers:
        dw match_byte, match_bare_byte, match_word, match_address
        dw match_near, match_bit, match_restart, match_mode
        dw match_string, match_options, error_syntax, at_instruction_end

match_bare_byte:
        restart skip_spaces
        cp '('
        jp z,error_syntax
match_byte:
        ld a,1
        jr match_value
match_address:
        restart skip_spaces
        cp '('
        ret nz
match_word:
        ld a,2
match_value:
        ld (ix+PART_VALUE_SIZE),a
        call operand_value
        xor a
        ret

match_near:
        call match_byte
        ld de,(CODE_COUNTER)
        inc de
        scf
        sbc hl,de
        ld (ix+PART_VALUE),l
        ld a,l
        rla
        sbc a,a
        cp h
        ret z
        if IS_ACORN
        ld hl,ASSEMBLER_OPTIONS
        bit OPT_STRICT,(hl)
        ret z
        endif
error_out_of_range:
        fail 1, "Out of range"

match_restart:
        call operand_value
        and $FF - $38
        or h
        jr nz,error_out_of_range
        ld a,l
        jr add_to_opcode

match_mode:
        ld a,2
        call small_operand
        or a
        ret z
        inc a                   ; IM 0, 1 and 2 are fields 0, 2 and 3
        jr add_field
match_bit:
        ld a,7
        call small_operand
add_field:
        add a,a
        add a,a
        add a,a
; Out:  Z
add_to_opcode:
        add a,(ix+PART_OPCODE)
        ld (ix+PART_OPCODE),a
        xor a
        ret

; Read an operand from 0 to A.
; Out:  A = its value
small_operand:
        push af
        call operand_value
        pop af
        cp l
        sbc a,a
        or h
        jp nz,error_syntax
        ld a,l
        ret

match_string:
        ld hl,evaluate_string
        call evaluate_operand
        ld (ix+PART_VALUE_SIZE),e
        xor a
        ret

match_options:
        call operand_value
        ld (ASSEMBLER_OPTIONS),a
        xor a
        ret

; Evaluate a numeric operand, but only once however many forms are tried.
; Out:  HL = PART_VALUE = its low 16 bits; A = L
operand_value:
        ld a,iyl
        cp (ix+PART_VALUE_FROM)
        jr z,_known
        ld (ix+PART_VALUE_FROM),a
        ld hl,evaluate_integer
        call evaluate_operand
        ld (ix+PART_VALUE),l
        ld (ix+PART_VALUE + 1),h
        ld a,iyl
        ld (ix+PART_VALUE_TO),a
_known:
        sub (ix+PART_VALUE_TO)
        neg
        ld e,a
        ld d,0
        add iy,de
        ld l,(ix+PART_VALUE)
        ld h,(ix+PART_VALUE + 1)
        ld a,l
        ret

; Call the evaluator at HL, with unknown names allowed if OPT says so. A FN
; that assembles leaves OPT as it found it.
evaluate_operand:
        push ix
        ld a,(UNKNOWN_IS_COUNTER)
        ld c,a
        ld a,(ASSEMBLER_OPTIONS)
        ld b,a
        push bc
        cpl
        and 1 shl OPT_STRICT
        ld (UNKNOWN_IS_COUNTER),a
        call jump_to_hl
        pop bc
        ld a,b
        ld (ASSEMBLER_OPTIONS),a
        ld a,c
        ld (UNKNOWN_IS_COUNTER),a
        pop ix
        ret
