; Logic, and the functions that need no series. Each is an operation of
; calculator.asm, and gets its operands as described there.

; In B: the outcomes that make a comparison true.
IF_LESS         equ %001
IF_EQUAL        equ %010
IF_GREATER      equ %100

        after $0347
test_numbers:
        push hl
        ld c,b
        call compare_numbers

; Store 1 or 0 at the address on the stack: is the outcome in F among those in C?
store_outcome:
        ld a,IF_EQUAL
        jr z,_test
        ld a,IF_LESS
        jr c,_test
        ld a,IF_GREATER
_test:
        and c
store_truth:
        jr z,_store
        ld a,BIAS + 1
_store:
        jp store_power_of_two

logical_not:
        push hl
        ld a,(hl)
        cp 1
        sbc a,a
        jr store_truth

logical_or:
        ld a,(de)
        or a
        ret z
        push hl
        jr store_truth

; Five zeros are the empty string too, so this serves for both types.
logical_and:
        ld a,(de)
        or a
        ret nz
        push hl
        jr store_truth

        after $0C0E
signum:
        ld a,(hl)
        or a
        ret z
        push hl
        inc hl
        ld a,(hl)
        and $80
        ld b,a
        xor a
        ld c,a
        ld d,a
        ld e,a
        ld a,BIAS + 1
        jp store_packed

        after $099E
absolute:
        inc hl
        res 7,(hl)
        ret

; Uses: AF
        after $0A2A
negate:
        ld a,(hl)
        or a
        ret z
        inc hl
        ld a,(hl)
        xor $80
        ld (hl),a
        dec hl
        ret

; Clear the bits after the binary point. If any was set in a negative number,
; that rounded it up, so take one off.
        after $15CD
floor:
        ld a,(hl)
        or a
        ret z
        inc hl
        ld c,(hl)
        cp BIAS + 1
        jr c,_below_one
        sub BIAS + 32           ; minus the number of bits to clear
        ret nc
        ld b,a
        inc hl
        inc hl
        inc hl
        xor a                   ; gathers the bits that are cleared
_byte:
        ld e,a
        ld a,b
        add a,8
        ld b,a
        ld a,e
        jr c,_bits
        or (hl)
        ld (hl),0
        dec hl
        jr _byte
_bits:
        ld a,$FF
        inc b
        jr _count
_mask:
        srl a
_count:
        djnz _mask
        and (hl)
        ld b,a
        xor (hl)
        ld (hl),a
        ld a,b
        or e
        ret z
_inexact:
        bit 7,c
        ret z
        rst CALCULATE
        db ONE, OP_SUBTRACT, OP_END
        ret
_below_one:
        dec hl
        push bc
        call make_zero
        pop bc
        jr _inexact

; Zero the number at HL.
make_zero:
        push hl
        jp store_zero

; SEED becomes 75 * (SEED + 1) - 1, modulo 65537. Since 65536 is -1 in that
; modulus, the product's high byte is simply subtracted from its low word.
        after $0918
random:
        ld de,(SEED)
        ld h,d
        ld l,e
        xor a
        ld bc,6 * 256 + %00101100 ; the bits of 75 after its first
_bit:
        add hl,hl
        rla
        sla c
        jr nc,_next
        add hl,de
        adc a,0
_next:
        djnz _bit
        ld c,75 - 1
        add hl,bc
        adc a,b
        ld c,a
        sbc hl,bc
        jr nc,_reduced
        inc hl
_reduced:
        ld (SEED),hl
        ld b,h
        ld c,l
        call push_integer
        call top_number
        ret z
        sub 16
        ld (hl),a
        ret

        after $0281
push_pi:
        rst CALCULATE
        db HALF_PI, OP_END
        inc (hl)
        ret

        after $0918
peek:
        call pop_integer
        ld a,(bc)
        jp push_byte

        after $0C0E
call_machine_code:
        call forget_jumps
        call pop_integer
        ld de,(STKEND)          ; to save bytes, some games count on DE and HL
        ld hl,push_integer
        push hl
        push bc
        ret
