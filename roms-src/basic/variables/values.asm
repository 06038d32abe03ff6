; Loading and storing values of every type.

; In:   IX = an address, A = the type there
; Out:  the value
load_value:
        ld e,ixl
        ld d,ixh

; The same as an operand.
; In:   DE = an address, A = the type there, IY at what follows, past spaces
; Out:  the value, A = the rank of what follows
load_operand:
        and 255 - TYPE_INDIRECT
        cp TYPE_INTEGER
        jp z,site_integer
        cp TYPE_REAL
        jp z,site_real
        ld b,0
        jp c,site_byte
        cp TYPE_STRING
        jp z,site_string
        cp TYPE_STRING_AT
        jp nz,error_bad_array
        ex de,hl
        call fixed_string_length
        ld e,a
        ld b,STRING
        ld a,h
        cp high STRING_ACCUMULATOR
        call z,copy_to_accumulator
        jp next_rank

; In:   HL = a $ string
; Out:  A = its length
; Uses: F
fixed_string_length:
        push bc
        push hl
        ld bc,256
        ld a,CR
        cpir
        fixed_length_found
        pop hl
        pop bc
        ret

; Store the value in hand, converting it to the type of the place.
; In:   IX = an address, A = the type there
; Uses: AF, BC, DE, HL
store_value:
        cp TYPE_REAL
        jr z,assign_real
        cp TYPE_INTEGER
        jr z,assign_integer
        bit ARRAY_BIT,a
        jp nz,error_bad_array
        or a
        jp m,_string
        cp TYPE_INDIRECT
        jr nc,_indirect
        push af
        ld a,b
        or c
        call nz,require_integer
        ld (ix+0),l
        pop af
        or a
        ret nz                          ; a byte variable
        ld e,ixl
        ld d,ixh
        ld c,e
        ld b,d
        jp watch_store
_indirect:
        sub TYPE_INDIRECT
        push af
        call store_value
        pop af
        push ix
        pop hl
        jp note_store
_string:
        push af
        call require_string
        call settle_string
        pop af

; Store a string without disturbing the accumulator.
; In:   HL, E = the string, IX = an address, A = TYPE_STRING or TYPE_STRING_AT
; Out:  HL past the text
store_text:
        rra
        jr c,store_string
        ld c,e
        ld e,ixl
        ld d,ixh
        push de
        call copy_text
        ld a,CR
        ld (de),a
        ld b,d
        ld c,e
        pop de
        push hl
        call watch_store
        pop hl
        ret

assign_real:
        inc b
        djnz _mismatch
        store_real
_mismatch:
        jp error_type_mismatch

assign_integer:
        ld a,b
        or c
        call nz,require_integer
store_integer:
        ld (ix+0),l
        ld (ix+1),h
        ld (ix+2),e
        ld (ix+3),d
        ret

; In:   HL, E = a string, IX = a variable's descriptor
store_string:
        ld a,(ix+STRING_CAPACITY)
        cp e
        call c,grow_string
        release_empty_string
        ld (ix+STRING_SIZE),e
        ld c,e
        ld e,(ix+STRING_ADDRESS)
        ld d,(ix+STRING_ADDRESS+1)

; copy_text, to where a descriptor points.
copy_into_string:
        ld a,(CHAINS_POKED)
        or a
        jp z,copy_text
        jp copy_into_poked_string

; Give a string more room: where it is if it ends the heap, or else at the top.
; In:   IX = its descriptor, E = its new length
; Uses: AF, BC, D
grow_string:
        push hl
        push de
        new_string_capacity
        push de
        call string_ends_heap
        pop de
        push de
        push af
        jr nz,_claim
        ld a,e
        sub c
        ld e,a
_claim:
        ld d,0
        call claim_heap
        jp c,error_no_room
        pop af
        pop de
        ld (ix+STRING_CAPACITY),e
        jr z,_done
        ld (ix+STRING_ADDRESS),l
        ld (ix+STRING_ADDRESS+1),h
_done:
        pop de
        pop hl
        ret

; In:   IX = a string's descriptor
; Out:  Z if its room ends the heap; BC = its capacity
; Uses: F, DE, HL
string_ends_heap:
        ld l,(ix+STRING_ADDRESS)
        ld h,(ix+STRING_ADDRESS+1)
        ld c,(ix+STRING_CAPACITY)
        ld b,0
        add hl,bc
        ld de,(HEAP_TOP)
        or a
        sbc hl,de
        ret
