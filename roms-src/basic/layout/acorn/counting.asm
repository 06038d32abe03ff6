; Short cuts for reals that are used for counting.
;
; Acorn's reals have no integer form, so K=K+1 is real arithmetic. But when a positive
; real is below 65536, all of its whole part is in the top half of its mantissa. A small
; integer can be lined up with that half, and the other half left alone.

; Begin an operation on a real and a small integer, or go to `otherwise`.
; Out:  C, DE = the left operand's exponent and top half, HL = the right operand
;       lined up with that, carry if it could not be; the low half is on the stack
line_up macro otherwise
        ld a,c
        or d
        or e
        jp nz,otherwise
        push hl
        exx
        ex (sp),hl
        call line_up_integer
        endm

; As number_add, when the operands are not both integers.
mixed_add:
        line_up number_add
        jr c,_general
        add hl,de
        jr c,_general
        bit 7,h
        jr nz,_general                  ; the exponent would change
        ex de,hl
        pop hl
        ret
_general:
        pop hl
        exx
        jp number_add

mixed_subtract:
        line_up number_subtract
        jr c,_general
        ex de,hl
        set 7,h
        sbc hl,de
        ex de,hl
        jr c,_negative
        pop hl
        call normalise
        res 7,d
        ret
_negative:
        add hl,de
        ex de,hl
        res 7,d
_general:
        pop hl
        exx
        jp number_subtract

mixed_compare:
        line_up number_compare
        jr c,_general
        ex de,hl
        set 7,h
        sbc hl,de
        pop hl
        ret nz
        ld a,h
        or l
        ret
_general:
        pop hl
        ld a,c
        sub EXPONENT_OF_ONE
        cp 16
        ret c                           ; the real is negative, or the integer too big for it
        exx
        jp number_compare

; In:   C, D = a real's exponent and top byte, HL = an integer, B = 0
; Out:  HL = that integer in the units of the real's top half; or carry
; Uses: AF
line_up_integer:
        ld a,d
        rla
        ret c
        ld a,c
        sub EXPONENT_OF_ONE
        cp 16
        ccf
        ret c
        inc h
        dec h
        jr nz,_word
        dec l
        jr z,_one
        inc l
        cp 4
        jr nc,_word
        inc a
_right:                                 ; under 16 it is shorter to come from above
        srl l
        rr h
        dec a
        jr nz,_right
        cp l
        ret
_one:
        add a,a
        ld l,a
        ld h,high one_in_top_half
        ld a,(hl)
        inc l
        ld h,(hl)
        ld l,a
        ret
_word:
        xor 15
        ret z
_left:
        add hl,hl
        ret c
        dec a
        jr nz,_left
        ret

; Step a loop whose variable, at HL, is not an integer.
; In:   IX = its frame; carry if the variable is a byte, which Acorn's steps as four
step_acorn_loop:
        jp c,step_integer
        ld a,(ix+FOR_STEP)
        sub EXPONENT_OF_ONE
        irp offset, 1, 2, 3, 4
        or (ix+FOR_STEP+offset)
        endm
        jp nz,step_any_loop
        ld c,(hl)
        ld a,c
        sub EXPONENT_OF_ONE
        cp 16
        jp nc,step_any_loop
        add a,a
        ld e,a
        ld d,high one_in_top_half
        inc hl
        ld b,(hl)
        inc hl
        ld a,(de)
        add a,(hl)
        inc de
        ex af,af'
        ld a,(de)
        ld d,a
        ex af,af'
        ld e,a
        ld a,d
        adc a,b
        jr c,_grown
        jp m,_grown
        ld (hl),e
        dec hl
        ld (hl),a
        ld d,a
_test:
        ld a,(ix+FOR_LIMIT+1)
        or a
        jp m,leave_loop
        ld b,a
        ld a,c                          ; the order of two positives is that of their bytes
        cp (ix+FOR_LIMIT)
        jr nz,_compared
        ld a,d
        cp b
        jr nz,_compared
        ld a,e
        cp (ix+FOR_LIMIT+2)
        jr nz,_compared
        inc hl
        inc hl
        ld a,(hl)
        cp (ix+FOR_LIMIT+3)
        jr nz,_compared
        inc hl
        ld a,(hl)
        cp (ix+FOR_LIMIT+4)
        jp z,repeat_loop
_compared:
        jp c,repeat_loop
        jp leave_loop

_grown:                                 ; a whole power of two is easy too
        xor $80
        or e
        jr nz,_general
        bit 7,b
        jr nz,_general
        inc hl
        or (hl)
        inc hl
        or (hl)
        dec hl
        dec hl
        jr nz,_general
        ld d,a
        ld (hl),a
        dec hl
        ld (hl),a
        dec hl
        inc (hl)
        inc c
        inc hl
        jr _test
_general:
        dec hl
        dec hl
        jp step_any_loop

; For each exponent from that of one.
        align_page
one_in_top_half:
        dw $8000, $4000, $2000, $1000, $0800, $0400, $0200, $0100
        dw $0080, $0040, $0020, $0010, $0008, $0004, $0002, $0001
