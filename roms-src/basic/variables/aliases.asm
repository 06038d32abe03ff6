; Making, following and ending the aliases that variables/arrays.asm describes.

; Non-zero if that has happened since the stack was last emptied.
        private HAS_ALIASES, 1
        private ALIASES_SWAPPED, 1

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
; Out:  as parse_target
parse_rebindable:
        ld b,1
        ; fall through

; The same, with B as for parse_reference.
parse_rebindable_reference:
        push iy
        call parse_reference
        pop hl
        bit ARRAY_BIT,a
        ret z
        ld (HAS_ALIASES),a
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

; An error abandons LOCAL arrays without putting back what they hid. End the alias of
; any array that lay below the caller's stack pointer.
; Uses: DE, HL
forget_abandoned_arrays:
        push af
        ld hl,4
        add hl,sp
        ld a,(HAS_ALIASES)
        call forget_arrays_if_any
        pop af
        ret

; The same for the stack below HL, unless A is zero.
; Uses: AF, DE
forget_arrays_if_any:
        or a
        ret z
        push bc
        push hl
        ld b,h
        ld c,l
        ld hl,VARIABLE_HEADS
_chain:
        push hl
_record:
        ld e,(hl)
        inc hl
        ld d,(hl)
        ex de,hl
        call starts_below               ; so even a poked chain comes to an end
        jr nc,_next_chain
        push hl
        call _check_record
        pop hl
        jr _record
_next_chain:
        pop hl
        inc l
        inc l
        ld a,l
        cp low FN_HEAD
        jr nz,_chain
        pop hl
        pop bc
        ret

_check_record:
        inc hl
        xor a
_name:
        ld e,a
        inc hl
        ld a,(hl)
        or a
        jr nz,_name
        inc hl
        ld a,e
        sub '('
        or (hl)
        ret nz
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ex de,hl                        ; HL = the header
        push hl
        sbc hl,bc
        pop hl
        ret nc
        push de
        ld de,(HEAP_TOP)
        call starts_below
        pop hl
        ret nc
        xor a                           ; ALIAS_UNUSED
        ld (hl),a
        dec hl
        ld (hl),a
        ret
