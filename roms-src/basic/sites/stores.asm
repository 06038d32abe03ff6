; Watching indirect stores, so that a poke into the program or a record acts at once.
;
; A store that may touch text, a chain or a name empties the site cache. The bytes
; that DIM reserves hold none of these, so a list of those blocks keeps stores into
; them cheap.

MOST_BLOCKS     equ 20
BLOCK_ENTRY     equ 4                   ; the address past its end, then its start

; In address order, and ended by a block that is at $FFFF and empty.
        private BLOCKS, (MOST_BLOCKS + 1) * BLOCK_ENTRY
        private BLOCKS_END, 2           ; the entry that ends the list
        private CHAINS_POKED, 1         ; non-zero: a record may now be anywhere

; Empty the list of blocks, when the heap is emptied.
; Uses: AF, B, HL
forget_blocks:
        xor a
        ld (CHAINS_POKED),a
        ld hl,BLOCKS
end_block_list:
        ld (BLOCKS_END),hl
        ld b,BLOCK_ENTRY
_byte:
        ld (hl),$FF
        inc hl
        djnz _byte
        ret

; Add a block to the list. It extends a block that it touches, and takes the last
; place in a full list.
; In:   DE = its start; HEAP_TOP is its end
; Uses: AF, BC, DE, HL
note_block:
        ld hl,(BLOCKS_END)
        ld a,l
        cp low BLOCKS
        jr z,_add
        ld bc,0 - BLOCK_ENTRY
        add hl,bc
        ld a,e
        sub (hl)
        ld c,a
        inc hl
        ld a,d
        sbc a,(hl)
        dec hl
        ret c                           ; a poke has lowered HEAP_TOP
        or c
        jr nz,_apart
        ld de,(HEAP_TOP)
        ld (hl),e
        inc hl
        ld (hl),d
        ret
_apart:
        ld a,l
        cp low (BLOCKS + (MOST_BLOCKS - 1) * BLOCK_ENTRY)
        jr z,_add
        ld hl,(BLOCKS_END)
_add:
        ld bc,(HEAP_TOP)
        ld (hl),c
        inc hl
        ld (hl),b
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        jr end_block_list

; Take note of a store at an address that the program chose.
; In:   HL = address, A = length
; Uses: AF
note_store:
        push bc
        push de
        push hl
        ld e,a
        dec e
        ld d,0
        ex de,hl
        add hl,de
        ld b,h
        ld c,l
        call watch_store
        pop hl
        pop de
        pop bc
        ret

; The same, from the inside.
; In:   DE = the first address, BC = the last
; Uses: AF, HL
watch_store:
        call is_guarded
        ret nc
        ld a,d
        or 1
        ld (CHAINS_POKED),a
        jp forget_sites

; Find whether a store could change what the site cache knows.
; In:   DE = the first address, BC = the last
; Out:  carry if so
; Uses: AF, HL
is_guarded:
        ld hl,BLOCKS
        jr _try
_next:
        ld a,b
        and c
        inc a
        ret z                           ; no block ends above $FFFF
        inc hl
        inc hl
_try:
        ld a,c
        sub (hl)
        inc hl
        ld a,b
        sbc a,(hl)
        inc hl
        jr nc,_next
        ld a,e
        sub (hl)
        inc hl
        ld a,d
        sbc a,(hl)
        ret nc                          ; wholly inside this block

        ld a,(PROGRAM_PAGE)
        dec a
        cp b
        jr nc,_heap
        ld hl,(PROGRAM_TOP)
        call _starts_below
        ret c
_heap:
        ld hl,(HEAP_BASE)
        scf
        sbc hl,bc
        jp nc,is_guarded_workspace
        ld hl,(HEAP_TOP)
        call _starts_below
        ret c
        jp is_guarded_workspace
_starts_below:
        ld a,e
        sub l
        ld a,d
        sbc a,h
        ret

; A descriptor that has been poked may point below the heap, at the program.
copy_into_poked_string:
        ld a,(HEAP_BASE)
        scf
        sbc a,e
        ld a,(HEAP_BASE + 1)
        sbc a,d
        call nc,forget_sites
        jp copy_text

; Once a chain has been poked, it may lead through memory where stores are not
; watched. Then nothing found along it can be remembered.
; In:   HL = a record
; Uses: AF
distrust_stray_record:
        call check_escape               ; it may even be a circle
        push bc
        push de
        push hl
        ld d,h
        ld e,l
        ld b,h
        ld c,l
        call is_guarded
        jr c,_watched
        ld hl,0                         ; not an address in the program
        ld (SITE_START),hl
_watched:
        pop hl
        pop de
        pop bc
        ret
