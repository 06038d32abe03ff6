; The site cache: what the interpreter has already worked out about its text.
;
; A site is a place in the program: a variable's name, a constant, the target of a
; jump. Parsing one is slow and its answer seldom changes, so the answer is kept
; under the site's address. The low byte of that address picks one of 256 sets, each
; of two ways. A way is five pages, so `inc h` steps through an entry's fields:
;
;   tag      the high byte of the site's address
;   length   how many bytes of text the site covers, with the spaces round it
;   word     two pages: an address or a value
;   kind     the low byte of the code, in site_page, that makes an operand of it
;
; This file has the macros that read the cache; sites/cache.asm fills and empties it.

SITE_FIELDS     equ 5
SITE_WAY_0      equ SITE_CACHE / 256
SITE_WAY_1      equ SITE_WAY_0 + SITE_FIELDS
NO_SITE         equ SITE_WAY_0          ; a tag that no text can have

; The byte before each kind's code is the type of its variable, and these.
SITE_ELEMENT    equ $10                 ; subscripts follow
SITE_BASE       equ $20                 ; ? or ! follows
SITE_CONSTANT   equ SITE_ELEMENT + SITE_BASE    ; not a variable at all

; Look for the site at IY, and go to `miss`, which cannot be a local label, if it is
; not there.
; Out:  HL = its tag
look_up_site macro miss
        ld a,iyl
        ld l,a
        ld a,iyh
        ld h,SITE_WAY_0
        cp (hl)
        jr z,_found
        ld h,SITE_WAY_1
        cp (hl)
        jp nz,miss
_found:
        endm

; Read the site that was found, and step over its text.
; Out:  DE = its word, HL = its kind's code, BC = its length
take_site macro
        inc h
        ld c,(hl)
        ld b,0
        add iy,bc
        inc h
        ld e,(hl)
        inc h
        ld d,(hl)
        inc h
        ld l,(hl)
        ld h,high site_page
        endm
