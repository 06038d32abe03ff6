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
        private CHAINS_POKED, 1         ; non-zero: a record or its text may now be anywhere

; Start watching a heap that has just been emptied. One that starts below TOP may grow
; over the program, as the stack may, so then nothing is remembered.
; Uses: AF, B, DE, HL
watch_new_heap:
        xor a
        ld (CHAINS_POKED),a
        ld hl,(HEAP_BASE)
        ld de,(PROGRAM_TOP)
        sbc hl,de
        ld hl,CACHES_OFF
        res UNWATCHED_BIT,(hl)
        call c,stop_remembering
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
        ; fall through

; The same for machine code or a file, which may write anywhere.
; Uses: AF
expect_any_store:
        ld a,1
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
        push hl
        rept END_MARKER_SIZE
        dec hl
        endm
        ld a,(hl)
        pop hl
        cp END_MARKER
        jr z,_program
        ld hl,(HEAP_BASE)               ; lines have been added beyond TOP
_program:
        call starts_below
        ret c
_heap:
        ld hl,(HEAP_BASE)
        scf
        sbc hl,bc
        ld hl,(HEAP_TOP)
        call c,starts_below
        ret c
        jp is_guarded_workspace

; Out:  carry if DE is below HL
; Uses: AF
starts_below:
        ld a,e
        sub l
        ld a,d
        sbc a,h
        ret

; A descriptor that has been poked may point below the heap, at the program.
copy_into_poked_string:
        push hl
        ld hl,(HEAP_BASE)
        ld a,c                          ; an empty string may have no address
        or a
        call nz,starts_below
        call c,forget_sites
        pop hl
        jp copy_text

; Once a chain has been poked, it may lead out of the heap or into a block. A store
; into a record there would not be seen, and nor would one from it into the program.
; In:   HL = a record
; Uses: AF
distrust_stray_record:
        push bc
        push de
        push hl
        ld d,h
        ld e,l
        ld b,h
        ld c,l
        poll_escape                     ; it may even be a circle
        call is_guarded
        ccf
        ld hl,(HEAP_BASE)
        call nc,starts_below
        call c,stop_remembering
        pop hl
        pop de
        pop bc
        ret
