; Russell's records of FNs and PROCs: the first call makes one for every DEF.

; In:   A = TOKEN_FN or TOKEN_PROC, IY at the name
; Out:  DE = the text after the name in its DEF, IY after the name; both past spaces
find_routine:
        push af
        push iy
        call locate_routine
        jr z,_found
        ld a,iyl
        cp e
        jp z,error_bad_call
        call record_definitions
        pop iy
        pop af
        push af
        push af
        call locate_routine
        jp nz,error_no_such_routine
_found:
        pop af
        pop af
        ld e,(hl)
        inc hl
        ld d,(hl)
        dec de
_space:
        inc de
        ld a,(de)
        cp ' '
        jr z,_space
        jp skip_spaces

; In:   A = TOKEN_FN or TOKEN_PROC, IY at a name
; Out:  IY after the name, before any bracket; the rest as find_record
locate_routine:
        push af
        push iy
        pop de
        call scan_name
        pop af
        ld hl,FN_HEAD
        cp TOKEN_FN
        jr z,_search
        ld l,low PROC_HEAD
_search:
        call find_record
        push af
        bit ARRAY_BIT,c
        jr z,_done
        dec iy
_done:
        pop af
        ret

record_definitions:
        call forget_sites               ; a poke may have changed what a name means
        call first_line
_next:
        call next_definition
        ret c
        cp TOKEN_FN
        jr z,_record
        cp TOKEN_PROC
        jr nz,_next
_record:
        push hl
        call locate_routine
        jr z,_point
        ld a,iyl
        cp e
        jr z,_nameless
        ld a,c                          ; five bytes, or four if the name has a suffix
        and 255 - TYPE_ARRAY
        cp TYPE_REAL
        jr z,_sized
        ld a,TYPE_INTEGER
_sized:
        call add_record
_point:
        ld a,iyl
        ld (hl),a
        inc hl
        ld a,iyh
        ld (hl),a
_nameless:
        pop hl
        jr _next
