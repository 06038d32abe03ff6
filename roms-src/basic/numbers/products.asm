; Unsigned multiplication, from which every other kind is built.

; Double the product in A:HL, and add DE if the multiplier bit that leaves A is set.
double_and_add macro
        add hl,hl
        rla
        jr nc,$ + 5
        add hl,de
        adc a,0
        endm

; In:   A, DE
; Out:  A:HL = A * DE
; Uses: F
byte_times_word:
        ld h,d
        ld l,e
        add a,a                         ; leading zeros need no work
        jr c,_seven
        jr z,_zero
        add a,a
        jr c,_six
        add a,a
        jr c,_five
        add a,a
        jr c,_four
        add a,a
        jr c,_three
        add a,a
        jr c,_two
        add a,a
        jr c,_one
        xor a
        ret
_zero:  ld h,a
        ld l,a
        ret
_seven: double_and_add
_six:   double_and_add
_five:  double_and_add
_four:  double_and_add
_three: double_and_add
_two:   double_and_add
_one:   double_and_add
        ret

; In:   A, DE:HL
; Out:  DE:HL:B = A * DE:HL
; Uses: AF, C
byte_times_long:
        ld c,a
        ld a,h
        or l
        jr z,_high_word                 ; A:HL is already the low word's product
        push de
        ex de,hl
        ld a,c
        call byte_times_word
        pop de
_high_word:
        push hl
        ld b,a
        ld a,c
        call byte_times_word
        ld e,b
        ld d,0
        add hl,de
        adc a,d
        ld d,a
        ld e,h
        ld h,l
        pop bc
        ld l,b
        ld b,c
        ret

; In:   BC, DE
; Out:  DE:HL = BC * DE
; Uses: AF, BC
word_times_word:
        ld a,c
        call byte_times_word
        ld c,l
        ld l,h
        ld h,a
        push hl
        ld a,b
        call byte_times_word
        pop de
        add hl,de
        adc a,0
        ld d,a
        ld e,h
        ld h,l
        ld l,c
        ret

; One row of a long multiplication. The byte that it finishes takes the
; multiplier's place.
; In:   A:HL = the sum so far, D:BC = multiplicand, E = multiplier
; Out:  A:HL:E = A:HL + E * D:BC
; Uses: F
multiply_row:
        srl e
        jr c,_first
        jr z,_zero
        jr _halve
_zero:  ld e,l
        ld l,h
        ld h,a
        xor a
        ret
_first: add hl,bc
        adc a,d
_halve: rra
        rr h
        rr l
        rr e
        rept 7
        jr nc,$ + 4
        add hl,bc
        adc a,d
        rra
        rr h
        rr l
        rr e
        endm
        ret

; Multiply two 32-bit fractions, leaving out the three byte products that count
; least. Zero bytes cost little, above all in the multiplier.
; In:   DE:HL = multiplicand, DE':HL' = multiplier
; Out:  DE:HL:B:IXL = the top 48 bits of the product, too low by under 2 in B
; Uses: AF, C, IX, the alternate set
multiply_fractions:
        ld b,e
        ld c,h
        ld a,l
        exx
        ld c,a                          ; the multiplicand's low byte waits here
        ld a,h
        ld ixl,a
        ld ixh,e
        ld a,l
        exx
        call byte_times_word
        ld e,ixl
        call multiply_row
        ld ixl,e
        ld e,ixh
        call multiply_row
        ld ixh,e
        push af
        exx
        ld a,d
        exx
        ld e,a
        pop af
        call multiply_row
        ld d,a
        ld a,e
        ld e,h
        ld h,l
        ld l,a
        exx
        ld a,c
        call byte_times_word
        ex de,hl
        add ix,de
        exx
        ld b,ixh
        adc a,l
        ld l,a
        ret nc
        inc h
        ret nz
        inc de
        ret

; Square a fraction: with h and l its two words, as h^2 + 2 * (h * l + l^2 / 2).
; In:   DE:HL
; Out:  DE:HL:B:IXL as from multiply_fractions, but too low by under 3 in B
; Uses: AF, C, IX
square_fraction:
        push de
        ld b,e
        ld c,h
        srl c
        ld a,l
        push hl
        call byte_times_word
        ex (sp),hl
        ld e,h
        pop hl
        call multiply_row
        ; A:HL:E is at bytes 5 to 2 of the product, and is wanted twice.
        ld ixl,e
        ld d,l
        ld ixh,d
        ld l,h
        ld h,a
        add ix,ix
        adc hl,hl
        pop de
        push af
        push hl
        ld b,d
        ld c,e
        call word_times_word
        pop bc
        add hl,bc
        jr nc,_added
        inc de
_added: pop af
        ld b,ixh
        ret nc
        inc de
        ret
