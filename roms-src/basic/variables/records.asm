; Names, and the chains of records on the heap that they lead to.

        private RECORD_LINK, 2          ; the head or link that find_record last read

; Step over a name's letters and digits, its suffix and its opening bracket.
; In:   DE = text
; Out:  IY past them, B = how many, C = the type that they give
; Uses: AF, HL
scan_name:
        push de
        call scan_word
        ld c,TYPE_INTEGER
        cp '%'
        jr z,_suffix
        ld c,TYPE_STRING
        cp '$'
        jr z,_suffix
        if HAS_VERSION_5
        ld c,TYPE_BYTE
        cp '&'
        jr z,_suffix
        endif
        ld c,TYPE_REAL
        jr _bracket
_suffix:
        inc de
        inc b
        ld a,(de)
_bracket:
        cp '('
        jr nz,_done
        inc de
        inc b
        set ARRAY_BIT,c
_done:
        ld iyl,e
        ld iyh,d
        pop de
        ret

; Read a variable's name and find its value.
; In:   IY at a letter
; Out:  IY past the name, C = its type, with TYPE_ARRAY if a bracket ends it;
;       and the rest as find_record
locate_variable:
        ld e,iyl
        ld d,iyh
        inc de
        call scan_name
        dec de
        ld a,(de)
        inc de
        ld l,a
        cp 'Z' + 1
        jr nc,_on_the_heap
        ld a,c
        sub TYPE_INTEGER - 1
        cp b
        jr nz,_not_static
        dec a
        jr z,_static
_not_static:
        ld a,l
        cp '@'
        jp z,error_bad_operand
_on_the_heap:
        chain_head
        jr find_record
_static:
        ld a,l
        add a,a
        add a,a                         ; @ is $40, so this leaves four times its place
        ld l,a
        ld h,high STATIC_VARIABLES
        cp a
        ret

; Search a chain.
; In:   HL = its head, DE = the name as a record spells it, B = its length
; Out:  Z and HL = the record's value, or NZ; RECORD_LINK leads to the record, or
;       ends the chain
; Uses: AF
find_record:
        push bc
        ld a,(CHAINS_POKED)
        or a
        jr nz,_warily
        ld c,b
        or b
        jr z,_next
        ld a,(de)
        ld c,a                          ; the byte that the record's name must start with
_next:
        ld (RECORD_LINK),hl
        follow_link
        jr z,_missing
        inc hl
        inc hl
        ld a,(hl)
        dec hl
        dec hl
        cp c
        jr nz,_next
        call match_record
        jr nz,_next
        pop bc
        ret

_warily:                                ; a poked chain may even be a circle
        ld (RECORD_LINK),hl
        follow_link
        jr z,_missing
        call distrust_stray_record
        dec c
        call z,check_escape
        call match_record
        jr nz,_warily
        pop bc
        ret
_missing:
        pop bc
        or 1
        ret

; In:   HL = a record, DE = a name, B = its length
; Out:  Z and HL = the record's value, if that is its name
; Uses: AF
match_record:
        push hl
        push de
        push bc
        inc hl
        inc b
        jr _count
_byte:
        ld a,(de)
        cp (hl)
        jr nz,_compared
        inc de
_count:
        inc hl
        djnz _byte
        ld a,(hl)
        inc hl
        or a
_compared:
        pop bc
        pop de
        jr z,_same
        pop hl
        ret
_same:
        inc sp
        inc sp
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
