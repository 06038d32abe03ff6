; Comparison of numbers.

; Compare two numbers of either form.
; In:   left in the alternate set, right in the main set
; Out:  carry if left < right, Z if they are equal
number_compare:
        ld a,c
        exx
        or c
        jr nz,compare_reals
        ld a,d
        exx
        xor d
        jp m,compare_signs
        exx
        ; fall through

; Compare DE:HL with DE':HL', unsigned. The sets change places.
compare_bytes:
        ld a,d
        exx
        cp d
        ret nz
        exx
        ld a,e
        exx
        cp e
        ret nz
        exx
        ld a,h
        exx
        cp h
        ret nz
        exx
        ld a,l
        exx
        cp l
        ret

compare_reals:
        make_real
        ld a,d
        exx
        inc c
        dec c
        jr nz,_both_real
        push af
        call integer_to_real
        pop af
_both_real:
        xor d
        jp m,compare_signs
        bit 7,d
        jr nz,_magnitudes               ; of two negatives, the larger is less
        exx
_magnitudes:
        ld a,c
        exx
        cp c
        ret nz
        exx
        jr compare_bytes

; Of two numbers of unlike sign, the right is in hand.
compare_signs:
        ld a,d
        rla
        ccf
        ret
