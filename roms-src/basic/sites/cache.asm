; Filling and emptying the site cache, which sites/lookup.asm describes.

        private CACHES_OFF, 1           ; non-zero: remember nothing
        private EMPTY_WAY_1, 1          ; NO_SITE if that is all that the second way holds
        private EVICTION_CREDIT, 1
        private SITE_START, 2           ; where the site being parsed began

UNWATCHED_BIT   equ 7                   ; of CACHES_OFF: the interpreter's own reason

; Remember nothing more until the heap is emptied.
; Uses: AF, HL
stop_remembering:
        ld hl,CACHES_OFF
        bit UNWATCHED_BIT,(hl)
        ret nz
        set UNWATCHED_BIT,(hl)
        ; fall through

; Forget every site, because text or names may have changed or SCRATCH has been used.
; Uses: AF
forget_sites:
        push hl
        ld a,NO_SITE
        ld hl,EMPTY_WAY_1
        cp (hl)
        ld (hl),a
        ld hl,SITE_WAY_1 * 256
        call nz,_empty_way
        ld h,a                          ; SITE_WAY_0
        call _empty_way
        xor a
        ld (LINE_INDEX_STATE),a
        pop hl
        ret
_empty_way:
        rept 4
        ld (hl),a
        inc l
        endm
        jr nz,_empty_way
        ret

; look_up_site, for code that is not quite so hot.
; Out:  Z and HL = the tag, if the site at IY is there
; Uses: AF
find_site:
        ld a,iyl
        ld l,a
        ld a,iyh

; The same for the site at A:L.
find_site_at:
        ld h,SITE_WAY_0
        cp (hl)
        ret z
        ld h,SITE_WAY_1
        cp (hl)
        ret

; look_up_site and take_site.
; Out:  carry, with BC and DE kept, if the site at IY is not there; or as take_site
read_site:
        look_up_site no_site
        take_site
        or a
        ret
no_site:
        scf
        ret

; Remember the site that runs from SITE_START to IY, if there is room.
;
; A program may have more sites than the cache holds, and then evicting at every miss
; would keep none until its next use. So a miss in a full set earns credit, more for a
; longer site, and only takes a place when enough has built up.
; In:   A = its kind, DE = its word
; Out:  as take_site, but for C
; Uses: AF
offer_site:
        ld b,a
        ld hl,(SITE_START)
        ld h,SITE_WAY_1
        ld a,(hl)
        cp NO_SITE
        jr z,store_this_site
        ld a,iyl
        sub l
        add a,a
        add a,a
        ld hl,EVICTION_CREDIT
        add a,(hl)
        ld (hl),a
        jr nc,site_made
        ld a,b

; The same for a site that was costly to work out, and is always remembered.
remember_site:
        ld b,a
store_this_site:
        ld hl,(SITE_START)
        ld a,iyl
        sub l
        ld c,a
        call store_site
site_made:
        ld l,b
        ld h,high site_page
        ld b,0
        ret

; Step back over a site of length C.
; Uses: AF
unread_site:
        ld a,iyl
        sub c
        ld iyl,a
        ret nc
        dec iyh
        ret

; Find whether anything may be remembered about some text. It must be in the program:
; a typed command and EVAL's text do not last.
; In:   HL = its address
; Out:  carry if so
; Uses: AF
may_remember:
        ld a,(CACHES_OFF)
        or a
        ret nz
        ld a,(PROGRAM_PAGE)
        dec a
        cp h
        ret nc
        ld a,(PROGRAM_TOP)
        scf
        sbc a,l
        ld a,(PROGRAM_TOP + 1)
        sbc a,h
        ccf
        ret

; Put an entry in the cache, if it may be remembered.
; In:   HL = the site's address, B = kind, C = length, DE = word
; Uses: AF, HL
store_site:
        call may_remember
        ret nc
        ld a,h
        push af
        ld h,SITE_WAY_0
        cp (hl)
        jr z,_fill
        ld a,(hl)
        cp NO_SITE
        jr z,_fill
        xor a
        ld (EMPTY_WAY_1),a
        ld h,SITE_WAY_1
        ld a,(hl)
        cp NO_SITE
        jr z,_fill
        ld a,r                          ; both ways are taken: evict either
        or a
        jp pe,_fill
        ld h,SITE_WAY_0
_fill:
        pop af
        ld (hl),a
        inc h
        ld (hl),c
        inc h
        ld (hl),e
        inc h
        ld (hl),d
        inc h
        ld (hl),b
        ret

; As skip_once, when IY is just past the keyword.
skip_once_from_here:
        ld e,iyl
        ld d,iyh

; Move IY to where a search of the text would take it, and search only once.
; In:   DE = the byte after the keyword that asks, HL = the routine that searches,
;       which is given BC and IX
; Uses: AF, BC, DE, HL
skip_once:
        dec de
        push hl
        ld l,e
        ld a,d
        call find_site_at
        jr nz,_search
        pop af
        inc h
        inc h
        ld e,(hl)
        inc h
        ld d,(hl)
        ld iyl,e
        ld iyh,d
        ret
_search:
        pop hl
        push de
        call jump_to_hl
        pop hl
        ld e,iyl
        ld d,iyh
        ld bc,SITE_NOTE * 256
        jr store_site
