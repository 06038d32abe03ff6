; Memory from the program to STKEND has no holes: making or closing a gap moves
; everything above it.

SPARE_FOR_EDITOR equ 16         ; just what the display needs, so that reports fit

; Open BC bytes at HL. The byte at HL ends up on both sides of the gap, and a
; pointer to it stays where it is.
; Out:  HL = one below the gap, DE = the gap's last byte
        entry $099E
open_gap:
        push hl
        call check_room
        ld hl,(STKEND)
        ex (sp),hl
        call shift_pointers
        pop hl
        push hl
        sbc hl,de
        ld b,h
        ld c,l
        inc bc
        pop hl
        ld de,(STKEND)
        lddr
        ret

        entry $0A5D
remove_range:
        jp remove_between

; Remove BC bytes at HL.
; Uses: AF, BC, DE
        fixed $0A60
remove_bytes:
        push hl
        add hl,bc
        push hl
        xor a
        sub c
        ld c,a
        sbc a,a
        sub b
        ld b,a
        add hl,bc
        call shift_pointers
        ld hl,(STKEND)
        sbc hl,de
        ld b,h
        ld c,l
        inc bc
        pop hl
        ldir
        pop hl
        ret

; Add BC to each of the pointers from D_FILE to STKEND that is above HL.
; Out:  DE = the HL given; carry clear
; Uses: AF, HL
        after $15CD
shift_pointers:
        ex de,hl
        ld hl,D_FILE
_pointer:
        ld a,e
        sub (hl)
        inc l
        ld a,d
        sbc a,(hl)
        jr nc,_next
        dec l
        ld a,(hl)
        add a,c
        ld (hl),a
        inc l
        ld a,(hl)
        adc a,b
        ld (hl),a
_next:
        inc l
        ld a,l
        cp low (STKEND + 2)
        jr nz,_pointer
        ret

; Report 4 unless memory can grow by BC bytes.
; Uses: F, DE, HL
        after $151D
check_room:
        ld de,SPARE_BYTES
        bit IN_LOWER,(iy+IY_FLAGS)
        jr z,_add
        ld e,SPARE_FOR_EDITOR
_add:
        ld hl,(STKEND)
        add hl,de
        add hl,bc
        jr c,_full
        sbc hl,sp
        ret c
_full:
        fail OUT_OF_MEMORY

; Add BC bytes to the work space. The operands above it move up.
; Out:  DE = the new bytes
; Uses: AF, HL
        after $07BD
reserve:
        call check_room
        push bc
        ld de,(STKBOT)
        push de
        ld hl,(STKEND)
        push hl
        add hl,bc
        ld (STKEND),hl
        ld h,d
        ld l,e
        add hl,bc
        ld (STKBOT),hl
        ex (sp),hl
        sbc hl,de
        ld b,h
        ld c,l
        pop hl
        ex de,hl
        call move_bytes
        pop de
        pop bc
        ret

; Copy BC bytes, perhaps none, from HL to DE. They may overlap.
        after $15CD
move_bytes:
        ld a,b
        or c
        ret z
        sbc hl,de
        add hl,de
        jr nc,copy_bytes
        dec hl
        add hl,bc
        ex de,hl
        dec hl
        add hl,bc
        ex de,hl
        lddr
        ret

; Copy BC bytes, perhaps none, from HL to DE.
; Out:  HL and DE = just past them
copy_bytes:
        ld a,b
        or c
        ret z
        ldir
        ret

; Insert BC bytes at HL, copied from DE, which must lie below it.
        after $15CD
insert_bytes:
        push de
        push bc
        call open_gap
        inc hl
        ex de,hl
        pop bc
        pop hl
        jp copy_bytes

; Zero BC bytes, perhaps none, working down from DE.
; Out:  DE = just below them
; Uses: AF, BC
        after $099E
blank_down:
        ld a,b
        or c
        ret z
        xor a
        ld (de),a
        dec de
        dec bc
        jr blank_down

; Forget the variables, and with them the edit line and work space.
; Uses: HL
        after $0347
clear:
        rst END_STATEMENT
clear_variables:
        ld hl,(VARS)
        ld (hl),END_OF_VARIABLES
        inc hl
        ld (E_LINE),hl

; End the work space at HL, with no operands above it.
; Uses: nothing
end_work_space:
        ld (STKBOT),hl
        ld (STKEND),hl
        ret

; HL = BC * DE, or report 4 if that passes 65535. It is quickest with DE small.
        after $02FC
multiply_words:
        ld hl,0
_bit:
        srl d
        rr e
        jr nc,_next
        add hl,bc
        jr c,_too_big
_next:
        ld a,d
        or e
        ret z
        sla c
        rl b
        jr nc,_bit
_too_big:
        fail OUT_OF_MEMORY

; Store B, C, E and D downwards from HL. Only other people's machine code calls this.
; Out:  HL = the address of D's byte; everything else is kept
        entry $0724
store_backwards:
        ld (hl),b
        dec hl
        ld (hl),c
        dec hl
        ld (hl),e
        dec hl
        ld (hl),d
        ret
