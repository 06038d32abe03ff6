; DIM: arrays, and blocks of bytes.

statement_dim:
        restart skip_spaces
        cp '!'
        jr z,dim_block
        call starts_name
        jp nc,error_bad_dim
        push iy
        call locate_variable
        push af
        bit ARRAY_BIT,c
        jr z,_not_an_array
        pop af
        call nz,add_variable
        ld a,(hl)
        inc hl
        inc hl
        or (hl)
        dec hl
        dec hl
        jp z,dim_array
        if HAS_VERSION_5 = 0
        jp error_bad_dim
        endif
        push af                         ; an element can be given a block
_not_an_array:
        pop af
        pop iy

; DIM variable size
dim_block:
        call parse_target
        cp TYPE_ARRAY
        jp nc,error_bad_dim
        push ix
        push af
        if HAS_VERSION_5
        ld a,(iy+0)
        cp TOKEN_LOCAL
        jr z,dim_local_block
        endif
        call block_size
        push de
        call claim_heap
        jp c,error_dim_space
        pop bc
        push hl
        ld a,b
        or c
        jr z,_point
        if DIM_ZEROES_BLOCKS
        call fill_with_zeros
        endif
        pop de
        push de
        call note_block
_point:
        pop hl
        pop af
        pop ix
point_at_block:
        call return_word
        call store_value
next_dim:
        restart accept_comma
        jr z,statement_dim
        jp end_statement

        if HAS_VERSION_5
; DIM variable LOCAL size
dim_local_block:
        inc iy
        call block_size
        pop af
        pop ix
        ex af,af'
        ld hl,FRAME_HEADER_SIZE         ; so that an empty stack is at HIMEM
        add hl,sp
        ld a,d
        or e
        ld c,0
        call nz,push_block
        ex af,af'
        jr point_at_block

; Reserve zeroed bytes on the stack until the routine ends.
; In:   DE = how many, C = the frame's spare byte
; Out:  HL = the first
; Uses: AF, BC, DE, the alternate HL
push_block:
        exx
        pop hl
        exx
        push de
        push bc
        ld hl,4
        add hl,sp
        call require_routine
        pop de
        pop bc
        call stack_space
        jp c,error_dim_space
        ld sp,hl
        ld d,FRAME_BLOCK
        push de
        push bc
        push hl
        call fill_with_zeros
        pop hl
        exx
        push hl
        exx
        ret
        endif

; Evaluate the highest offset in a block.
; Out:  DE = one more
block_size:
        restart evaluate_integer
one_more:
        inc hl
        ld a,h
        or l
        jr nz,_check
        inc de
_check:
        ld a,d
        or e
        jp nz,error_huge_dim
        ex de,hl
        ret

; DIM name(bounds). The extents wait on the stack until the size is known.
; In:   HL = the record's value, an alias with no array; C = its type;
;       one word on the stack
dim_array:
        ex (sp),hl
        ld a,c
        call value_size
        ld e,a
        ld d,0
        ld b,d
_bound:
        restart require_depth
        push bc                         ; B = dimensions so far
        push de                         ; the size so far
        restart evaluate_integer
        bit 7,d
        jp nz,error_bad_dim
        call one_more
        check_extent
        pop bc
        push de
        call word_times_word
        ld a,d
        or e
        jp nz,error_huge_dim
        pop de
        pop bc
        inc b
        ex de,hl
        ex (sp),hl                      ; the extent goes under the record's address
        push hl
        restart accept_comma
        jr z,_bound
        call expect_end_of_bounds
        pop ix
        ld l,b
        ld h,0
        add hl,hl
        inc hl
        push hl                         ; the header's size
        add hl,de
        jp c,error_huge_dim
        ex de,hl
        push de
        call place_array
        exx
        pop de
        pop bc                          ; DE' = the whole size, BC' = the header's
        exx

        ld (hl),b
        store_dimension_count
        ld e,b
        ld d,0
        add hl,de
        add hl,de
        push hl
        exx
        pop hl
        inc hl                          ; HL' = the elements
        exx
_extent:
        pop de
        ld (hl),d
        dec hl
        ld (hl),e
        dec hl
        djnz _extent
        exx
        if HAS_VERSION_5
        ex af,af'
        jr z,_on_the_stack
        endif
        ex de,hl
        or a
        sbc hl,bc
        ld b,h
        ld c,l
        ex de,hl
        call fill_with_zeros
        jp next_dim

        if HAS_VERSION_5
_on_the_stack:                          ; the header was built just above the heap
        ld a,c
        ex af,af'
        exx
        bit 7,c                         ; the array's type
        exx
        jr nz,_push
        ld c,0
_push:
        call push_block
        ex af,af'
        ld c,a
        ld (ix+1),l
        ld (ix+2),h
        ex de,hl
        ld hl,(HEAP_TOP)
        call copy_text
        jp next_dim
        endif

; Find room for an array: in its record if that ends the heap, or behind its alias.
; In:   IX = the record's value, DE = the size
; Out:  HL = where the header goes; Z in F' if the array belongs on the stack
; Uses: AF, DE
place_array:
        ld a,(ix+1)
        if HAS_VERSION_5
        cp ALIAS_LOCAL
        ld hl,(HEAP_TOP)
        push af
        ex af,af'
        pop af
        ret z
        endif
        or a
        jr nz,_behind_alias
        push de
        push ix
        pop de
        ld hl,(HEAP_TOP)
        sbc hl,de
        ld de,ALIAS_SIZE
        sbc hl,de
        pop de
        jr nz,_behind_alias
        dec de
        dec de
        dec de
        call claim_heap
        jp c,error_dim_space
        push ix
        pop hl
        ret
_behind_alias:
        if HAS_VERSION_5
        call claim_heap
        jp c,error_dim_space
        ld (ix+1),l
        ld (ix+2),h
        ret
        else
        jp error_bad_dim
        endif
