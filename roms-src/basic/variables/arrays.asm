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

        if HAS_VERSION_5
; In:   IX = a whole array's value
; Out:  IX = its header
; Uses: F
resolve_array:
        push af
        push hl
        push ix
        pop hl
        ld a,(hl)
        or a
        call z,follow_alias
        ex (sp),hl
        pop ix
        pop af
        ret

; In:   HL = a whole array's value
; Out:  HL = its header, or what stands for one in an alias
; Uses: AF
follow_alias_if_any:
        ld a,(hl)
        or a
        ret nz
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ret

; Parse a reference, and if it is a whole array see that its record is an alias. An
; ordinary array leaves its chain for good, and a new record points at its header.
; In:   B = 1 to make a new variable, 0 if it must exist
; Out:  as parse_target
parse_rebindable:
        push iy
        call parse_reference
        pop hl
        bit ARRAY_BIT,a
        ret z
        inc (ix+0)
        dec (ix+0)
        ret z
        push af
        push iy
        push hl
        pop iy
        restart skip_spaces
        push iy
        call locate_variable
        ld hl,(RECORD_LINK)
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc de
        ex de,hl
        ldd                             ; the link before it takes over its link
        ldd
        pop iy
        call locate_variable
        call nz,add_variable
        push hl
        inc hl
        ld a,ixl
        ld (hl),a
        inc hl
        ld a,ixh
        ld (hl),a
        pop ix
        call forget_sites
        pop iy
        pop af
        ret
        endif
