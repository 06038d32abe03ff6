; Joining and comparing strings.

; The + operator, when its left operand is a string.
join_strings:
        exx
        inc iy
        call find_site
        jr nz,_hold
        ld a,h
        add a,SITE_FIELDS - 1
        ld h,a
        ld a,(hl)
        cp low site_string
        jr z,_simple
        cp low site_text
        jr nz,_hold
_simple:                                ; fetching this disturbs nothing
        call operand
        ex af,af'
        call concatenate
        ex af,af'
        ret
_hold:
        exx
        dec iy
        call hold_string
        inc iy
        call operand
        ex af,af'
        call require_string
        exx
        release_string
        exx
        call concatenate
        drop_string
        ex af,af'
        ret

; Join two strings in the accumulator, where one of them may already be.
; Uses: AF, the alternate registers
concatenate:
        ld a,e
        exx
        add a,e
        jp c,error_string_too_long
        push af
        ld a,e
        exx
        ld c,e
        ld e,a
        ld d,high STRING_ACCUMULATOR
        ld a,h
        cp d
        jr z,_move_up
        call copy_text
_left:
        exx
        call settle_string
        pop af
        ld e,a
        jp return_accumulator
_move_up:
        ld a,c
        or a
        jr z,_left
        dec a
        ld l,a
        add a,e
        ld e,a
        ld b,0
        lddr
        jr _left

; Compare two strings, byte by byte and then by length.
; Out:  carry if the left comes first, Z if they are the same
; Uses: AF, BC, DE, HL, the alternate registers
compare_strings:
        ld a,e
        push hl
        exx
        ld c,e
        ex de,hl                        ; DE = left
        pop hl                          ; HL = right
        ld b,a
        push bc
        cp c
        jr c,_shorter
        ld b,c
_shorter:
        inc b
        jr _next
_byte:
        ld a,(de)
        cp (hl)
        jr nz,_differ
        inc de
        inc hl
_next:
        djnz _byte
        pop bc
        ld a,c
        cp b
        ret
_differ:
        pop bc
        ret
