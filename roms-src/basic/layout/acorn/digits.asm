; The digits of a real, as Acorn's BASIC finds them. It brings the real between 1 and 10,
; adds half of the last place to be shown, and takes that many digits.

EXPONENT_OF_TEN equ EXPONENT_OF_ONE + 3
MANTISSA_OF_TEN equ $A0

; As in layout/russell/digits.asm. These digits are already rounded.
find_digits macro
        pop ix
        ex (sp),ix
        call rounded_digits
        ex (sp),ix
        push ix
        endm

; In:   a number that is not negative; IXH = digits and IXL = style, from @%
; Out:  its digits; IX is the general style if the fixed one has too few
rounded_digits:
        ld a,c
        or a
        jr nz,_real
        push de
        push hl
        push ix
        call integer_digits
        pop ix
        call figures_shown
        cp b
        jr c,_long_integer
        pop af
        pop af
        ret
_long_integer:
        pop hl
        pop de
        ld bc,0
        call integer_to_real
_real:  set 7,d
        ld a,1                          ; the places before the point
_scale: push af
        ld a,c
        cp EXPONENT_OF_ONE
        jr nc,_at_least_one
        call times_ten
        pop af
        dec a
        jr _scale
_at_least_one:
        call is_below_ten
        jr c,_scaled
        call one_tenth
        pop af
        inc a
        jr _scale
_scaled:
        res 7,d
        exx
        pop bc
        ld c,b
        ld b,0
        call figures_shown
        or a
        ret m                           ; too small to show
        ld b,a
        push bc
        add a,a
        add a,b
        add a,a
        ld e,a
        ld d,0
        ld hl,halves
        add hl,de
        call load_wide
        call wide_add
        set 7,d
        call is_below_ten
        jr c,take_digits
        pop bc                          ; it has rounded up to ten
        inc c
        ld b,1
        ld hl,DIGIT_BUFFER
        ld (hl),'1'
        ret

; In:   an unpacked number from 1 up to 10; on the stack, what B and C are to be
; Out:  its digits
take_digits:
        ld a,EXPONENT_OF_TEN
        sub c
        call cut_right
        exx
        pop bc
        push bc
        ld hl,DIGIT_BUFFER
        push hl
_digit: exx
        ld a,d                          ; the top four bits are the whole part
        rept 4
        rrca
        endm
        and $0F
        add a,'0'
        exx
        ld (hl),a
        inc hl
        exx
        call tenfold_fraction
        exx
        dec b
        jp p,_digit
        pop hl
        pop bc
        ret

; Multiply the low 36 bits of DE:HL:B by ten.
; Uses: AF, C
tenfold_fraction:
        ld a,d
        and $0F
        ld d,a
        push hl
        push de
        ld de,10
        ld a,b
        call byte_times_word
        pop de
        ex (sp),hl
        ld a,10
        call byte_times_long
        ld a,b
        pop bc
        add a,b
        call c,increment_mantissa
        ld b,c
        ld d,e
        ld e,h
        ld h,l
        ld l,a
        ret

; Out:  carry if the unpacked number is below ten
; Uses: A
is_below_ten:
        ld a,c
        cp EXPONENT_OF_TEN
        ret nz
        ld a,d
        cp MANTISSA_OF_TEN
        ret

; In:   C = the places before the point, IX as for rounded_digits
; Out:  A = how many figures to show, which may be below zero; IX as for rounded_digits
figures_shown:
        ld a,ixl
        cp FIXED_STYLE
        jp nz,figures_asked
        ld a,ixh
        add a,c
        ret m
        cp MOST_FIGURES + 1
        ret c
        ld ix,MOST_FIGURES * 256
        ld a,MOST_FIGURES
        ret

; Wide numbers: 5, and what one_tenth makes of each in turn.
halves:
        dw $0000, $2000, $0083
        dw $0000, $0000, $0080
        dw $CCCC, $4CCC, $CD7C
        dw $0A3D, $23D7, $7179
        dw $6E97, $0312, $8E76
        dw $1758, $51B7, $E472
        dw $AC47, $27C5, $1E6F
        dw $BD05, $0637, $B26C
        dw $94D5, $56BF, $EA68
        dw $7711, $2BCC, $8765
        dw $5F41, $0970, $3862
