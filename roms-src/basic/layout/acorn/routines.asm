; Acorn's records of FNs and PROCs: each is made when it is first called.

ROUTINE_VALUE_SIZE equ 2

; In:   A = TOKEN_FN or TOKEN_PROC, IY at the name
; Out:  DE = the text after the name in its DEF, IY after the name
find_routine:
        push af
        push iy
        pop de
        ld h,d
        ld l,e
        call scan_word
        push hl
        pop iy
        pop bc
        ld c,b
        ld a,l
        sub e
        ld b,a
        jp z,error_bad_call
        ld hl,FN_HEAD
        ld a,c
        cp TOKEN_FN
        jr z,_search
        ld hl,PROC_HEAD
_search:
        call find_record
        call nz,record_definition
        ld e,(hl)
        inc hl
        ld d,(hl)
        ex de,hl
        call skip_blanks                ; spaces may come before either bracket
        ex de,hl
        jp skip_spaces

; Make the record for the first DEF of a name.
; In:   C = TOKEN_FN or TOKEN_PROC, DE = the name, B = its length
; Out:  HL = the record's value
record_definition:
        push iy
        call first_line
_next:
        push bc
        push de
        call next_definition
        pop de
        pop bc
        jp c,error_no_such_routine
        cp c
        jr nz,_next
        push hl
        call is_name_at_iy
        pop hl
        jr nz,_next
        ld a,ROUTINE_VALUE_SIZE
        call add_record
        ld e,iyl
        ld d,iyh
        ld (hl),e
        inc hl
        ld (hl),d
        dec hl
        pop iy
        ret

; In:   DE = a name, B = its length
; Out:  Z, and IY past it, if it is the whole word at IY
; Uses: AF, HL
is_name_at_iy:
        push bc
        push de
_letter:
        ld a,(de)
        cp (iy+0)
        jr nz,_done
        inc de
        inc iy
        djnz _letter
        peek_rank
        cp CLASS_OTHER
        sbc a,a
_done:
        pop de
        pop bc
        ret
