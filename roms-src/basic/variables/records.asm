; Names, and the chains of records on the heap that they lead to.

        private RECORD_LINK, 2          ; the head or link that find_record last read

; Step over a name's letters and digits, its suffix and its opening bracket.
; In:   DE = text
; Out:  IY past them, B = how many, C = the type that they give
; Uses: AF, HL
scan_name:
        ld h,d
        ld l,e
        call scan_word
        ld c,TYPE_REAL
        cp '(' + 1
        jr nc,_done
        cp '%'
        jr z,_integer
        cp '$'
        jr z,_string
        if HAS_VERSION_5
        cp '&'
        jr nz,_bracket
        ld c,TYPE_BYTE
        jr _suffix
        else
        jr _bracket
        endif
_string:
        ld c,TYPE_STRING + 1
_integer:
        dec c
_suffix:
        inc hl
        ld a,(hl)
_bracket:
        cp '('
        jr nz,_done
        inc hl
        set ARRAY_BIT,c
_done:
        ld a,l
        sub e
        ld b,a
        push hl
        pop iy
        ret

; Read a variable's name and find its value.
; In:   IY at a letter
; Out:  IY past the name, C = its type, with TYPE_ARRAY if a bracket ends it;
;       and the rest as find_record
locate_variable:
        ld e,iyl
        ld d,iyh
        ld a,(de)
        inc de
        cp 'Z' + 1
        jr nc,_on_the_heap
        ld l,a
        ld a,(de)
        cp '%'
        ld a,l
        jr nz,_not_static
        ld a,(iy+2)
        cp '('
        ld a,l
        jr z,_not_static
        add a,a
        add a,a                         ; @ is $40, so this leaves four times its place
        ld l,a
        ld h,high STATIC_VARIABLES
        inc iy
        inc iy
        ld c,TYPE_INTEGER
        cp a
        ret
_not_static:
        cp '@'
        jp z,error_bad_operand
_on_the_heap:
        push af
        call scan_name
        pop af
        chain_head

; Search a chain.
; In:   HL = its head, DE = the name as a record spells it, IY past it
; Out:  Z and HL = the record's value, or NZ; RECORD_LINK leads to the record, or
;       ends the chain
; Uses: AF
find_record:
        ld (RECORD_LINK),hl
        follow_link
        jr z,_missing
        ld a,(CHAINS_POKED)
        or a
        call nz,distrust_stray_record
        inc hl
        inc hl
        ld a,(de)
        cp (hl)
        jr z,_same_start
        ld a,e                          ; both names may be empty
        sub iyl
        or (hl)
        jr z,_found
_next:
        dec hl
        dec hl
        jp find_record
_same_start:
        push hl
        push de
_byte:                                  ; the zero after the record's name ends this
        inc hl
        inc de
        ld a,(de)
        cp (hl)
        jp z,_byte
        ld a,e
        sub iyl
        or (hl)
        pop de
        jr z,_same
        pop hl
        jr _next
_same:
        inc sp
        inc sp
_found:
        inc hl
        ret
_missing:
        inc a
        ret

; Make a record for the variable that locate_variable did not find.
; In:   as locate_variable left them
; Out:  HL = its value, which is zero; C is kept
; Uses: AF, B, DE
add_variable:
        ld a,ALIAS_SIZE
        bit ARRAY_BIT,c
        jr nz,add_record
        ld a,c
        call value_size

; Add a record to the end of the chain that find_record searched.
; In:   DE = the name, B = its length, A = the size of the value
add_record:
        push bc
        push de
        ld c,a
        add a,3                         ; the link, and the zero after the name
        add a,b
        ld e,a
        sbc a,a
        and 1
        ld d,a
        call claim_heap
        jp c,error_no_room
        ex de,hl
        ld hl,(RECORD_LINK)
        ld (hl),e
        inc hl
        ld (hl),d
        ex de,hl
        end_chain
        ex de,hl
        pop hl
        push bc
        ld c,b
        call copy_text
        pop bc
        ex de,hl
        ld (hl),0
        inc hl
        ld b,0
        push hl
        call fill_with_zeros
        pop hl
        pop bc
        ret

; Out:  A = the bytes that a value of type A takes, in a record or an array
value_size:
        and 7 + TYPE_STRING_AT
        ret p
        ld a,4
        ret

; Zero BC bytes, or none, from HL.
; Uses: AF, BC, DE, HL
fill_with_zeros:
        ld a,b
        or c
        ret z
        ld (hl),0
        ld d,h
        ld e,l
        cpi
        ret po
        ex de,hl
        ldir
        ret
