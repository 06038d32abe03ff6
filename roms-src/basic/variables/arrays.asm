; Finding an array's elements.
;
; An array's value is its header and then its elements. But a parameter or LOCAL must
; stand for different arrays in turn, so its value is an alias: a dimension count of
; zero, and the address of a real header. An address below 256 says that there is
; no header yet, and where a DIM should put one.

ALIAS_SIZE      equ 3
ALIAS_UNUSED    equ 0                   ; DIM may make this an ordinary array
ALIAS_LOCAL     equ 1                   ; on the stack
ALIAS_PASSED    equ 2                   ; on the heap

; Evaluate subscripts.
; In:   DE = the array's value, A = its type, IY past the opening bracket
; Out:  DE = the element's address, A = its type; or the address and type of an
;       indirection that is based on it. IY is past spaces.
element_address:
        and 255 - SITE_ELEMENT
        push af
        check_depth
        ex de,hl
        ld a,(hl)
        or a
        call z,follow_alias
        dimension_count
        inc hl
        dec a
        jr nz,_several
        call subscript
_scale:
        ld a,(iy+0)
        cp ')'
        jp nz,error_missing_close
        inc iy
        pop af
        ld c,a
        add hl,de
        dec a
        jr z,_found                     ; TYPE_BYTE
        add hl,de
        add hl,de
        add hl,de
        cp TYPE_REAL - 1
        jr nz,_found
        add hl,de
_found:
        ex de,hl
        ld a,(iy+0)
        cp '?'
        jr z,_unusual
        cp '!' + 1
        jr c,_unusual
        ld a,c
        ret
_unusual:
        call is_offset
        ld a,c
        jp z,offset_address
        restart skip_spaces
        ld a,c
        ret

_several:
        push af
        call subscript
_dimension:
        ld a,(iy+0)
        cp ','
        jp nz,error_too_few_subscripts
        inc iy
        push de
        call subscript
        pop bc
        push hl
        push de
        dec hl
        ld d,(hl)
        dec hl
        ld e,(hl)
        call word_times_word            ; the place so far, times this extent
        pop de
        add hl,de
        ex de,hl
        pop hl
        pop af
        dec a
        jr z,_scale
        push af
        jr _dimension

; Evaluate one subscript.
; In:   HL = the dimension's extent
; Out:  DE = the subscript, HL past the extent
subscript:
        push hl
        restart expression
        ld a,b
        or c
        call nz,require_integer
        ld a,d
        or e
        ex de,hl
        pop hl
        jp nz,error_subscript
        ld a,e
        sub (hl)
        inc hl
        ld a,d
        sbc a,(hl)
        inc hl
        ret c
        jp error_subscript

; In:   HL = an alias
; Out:  HL = its array's header, A = the first byte there, carry clear
follow_alias:
        if HAS_VERSION_5
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ld a,h
        or a
        ld a,(hl)
        ret nz
        endif
        jp error_bad_array
