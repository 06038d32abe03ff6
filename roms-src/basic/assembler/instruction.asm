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
PART_VALUE_FROM equ 8           ; the low byte of its address
PART_VALUE_TO   equ 9           ; and the address of its end
PARTS_SIZE      equ 12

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
        call find_mnemonic
_form:
        push iy
        push hl
        call match_form
        pop hl
        ld c,(hl)
        jr z,_matched
        pop iy
        ld de,FORM_SIZE
        add hl,de
        bit FORM_LAST,c
        jr z,_form
        jp error_syntax
_matched:
        call encode_instruction
        ld hl,PARTS_SIZE + 2
        add hl,sp
        ld sp,hl
        ret

; Look up the mnemonic at IY, in either case.
; Out:  HL = its first form; PART_BASE is set; IY = past it
find_mnemonic:
        ld hl,mnemonics
_entry:
        push iy
        pop de
        ld c,0                  ; becomes non-zero at a difference
_letter:
        ld a,(de)
        or a
        jp m,_compare
        and $FF - ' '
_compare:
        xor (hl)
        or c
        ld c,a
        inc de
        inc hl
        ld a,(hl)
        cp FIRST_LETTER
        jr nc,_letter
        ld b,a
        inc hl
        ld a,(hl)
        ld (ix+PART_BASE),a
        inc hl
        ld a,c
        or a
        jr nz,_next
        ld a,(de)
        call is_word_character
        jr nc,_found
_next:
        ld a,(hl)
        or a
        jr nz,_entry
        jp error_syntax
_found:
        push de
        pop iy
        ld l,b
        ld h,c
        add hl,hl
        add hl,hl
        ld de,instruction_forms
        add hl,de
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
        call accept_comma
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
        jp nz,error_syntax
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
