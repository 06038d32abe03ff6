; From a mnemonic and its operands to bytes.
;
; An operand may call a FN that assembles too, so what is known of the
; instruction so far is kept on the stack, at IX.

PART_INDEX      equ 0           ; $DD or $FD; PLAIN_HL; 0 if neither is used yet
PART_MEMORY     equ 1           ; non-zero once (HL) or its like is used
PART_OFFSET     equ 2           ; the d of (IX+d)
PART_VALUE_SIZE equ 3           ; bytes of PART_VALUE that follow the opcode
PART_OPCODE     equ 4
PART_BASE       equ 5           ; the mnemonic's own opcode
PART_VALUE      equ 6           ; the latest expression's value,
PART_VALUE_FROM equ 8           ; and the low bytes of its start
PART_VALUE_TO   equ 9           ; and end
PARTS_SIZE      equ 10

PLAIN_HL        equ 1
PREFIX_IX       equ $DD
PREFIX_IY       equ $FD
PREFIX_ED       equ $ED
PREFIX_CB       equ $CB

; Assemble the instruction at IY.
; Out:  E = the length of its code, which is in STRING_ACCUMULATOR
assemble_instruction:
        ld ix,0 - PARTS_SIZE
        add ix,sp
        ld sp,ix
        ld a,iyl
        ld (ix+PART_VALUE_FROM),a
        ld hl,instruction_set
_mnemonic:
        call compare_mnemonic
        jr nz,_mnemonic
        ld (ix+PART_BASE),b
        push de
_form:
        pop iy
_skip_mnemonics:
        ld a,(hl)
        cp END_OF_SET
        jr c,_try
        call compare_mnemonic
        jr _skip_mnemonics
_try:
        push iy
        push hl
        call match_form
        pop hl
        ld c,(hl)
        jr z,_matched
        ld de,FORM_SIZE
        add hl,de
        bit FORM_LAST,c
        jr z,_form
        jr no_such_instruction
_matched:
        call encode_instruction
        ld hl,PARTS_SIZE + 2
        add hl,sp
        ld sp,hl
        ret

no_such_instruction:
        jp error_syntax

; Compare the word at IY, in either case, with the next mnemonic from HL.
; Out:  Z if it is the same, with DE past the word; B = its opcode; HL = past it
compare_mnemonic:
        ld de,FORM_SIZE
        ld a,(hl)
        cp END_OF_SET
        jr z,no_such_instruction
        jr nc,_compare
        add hl,de
        jr compare_mnemonic
_compare:
        ld c,d                  ; becomes non-zero at a difference
        push iy
        pop de
_letter:
        ld a,(de)
        inc de
        xor (hl)
        or c
        ld c,a
        bit LAST_LETTER,(hl)
        inc hl
        jr z,_letter
        ld b,(hl)
        inc hl
        ld a,(de)
        call is_word_character
        sbc a,a
        or c
        and $FF - (1 shl LAST_LETTER)
        ret

; Try the operands at IY against the form at HL.
; Out:  Z if they fit, with IY at the end of the instruction
match_form:
        xor a
        ld (ix+PART_INDEX),a
        ld (ix+PART_MEMORY),a
        ld (ix+PART_OFFSET),a
        ld (ix+PART_VALUE_SIZE),a
        inc hl
        ld a,(hl)
        add a,(ix+PART_BASE)
        ld (ix+PART_OPCODE),a
        inc hl
        push hl
        ld a,(hl)
        call match_operand
        pop hl
        ret nz
        inc hl
        ld a,(hl)
        cp IS_ABSENT
        jr z,_end
        restart accept_comma
        ld a,(hl)
        call z,match_operand
        ret nz
_end:
        jp at_instruction_end

; Put the parts together in STRING_ACCUMULATOR.
; In:   C = the form's flags
; Out:  E = the length
encode_instruction:
        ld hl,STRING_ACCUMULATOR
        bit FORM_DATA,c
        jr nz,_value
        ld b,0                  ; counts offsets to be stored
        ld a,(ix+PART_INDEX)
        cp PREFIX_IX
        jr c,_unindexed
        bit FORM_ED,c
        jr nz,no_such_instruction
        ld (hl),a
        inc l
        ld b,(ix+PART_MEMORY)
_unindexed:
        ld a,PREFIX_ED
        bit FORM_ED,c
        call nz,_store
        bit FORM_CB,c
        ld a,PREFIX_CB
        call nz,_store
        call nz,_offset         ; which here comes before the opcode
        ld a,(ix+PART_OPCODE)
        call _store
        call _offset
_value:
        ld a,(ix+PART_VALUE_SIZE)
        add a,l
        ld e,a
        bit FORM_TEXT,c
        ret nz
        ld a,(ix+PART_VALUE)
        call _store
        ld a,(ix+PART_VALUE + 1)
_store:
        ld (hl),a
        inc hl
        ret
_offset:
        ld a,(ix+PART_OFFSET)
        srl b
        jr c,_store
        ret
