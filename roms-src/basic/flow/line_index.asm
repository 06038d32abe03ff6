; An index of the program, for jumps that the site cache does not hold.
;
; No line is longer than a page, so one starts in every page. The index has the low
; byte of the first that starts in each second page, which allows a binary search.
; It is built once a few searches have shown that it will be used.

LINE_INDEX_SIZE equ 64
PLAIN_SEARCHES  equ 3

        private LINE_INDEX, LINE_INDEX_SIZE
        private LINES_INDEXED, 1
        private LINE_INDEX_STATE, 1     ; searches since the text last changed

; As find_line.
; Uses: AF, BC, IX
find_indexed_line:
        ld hl,LINE_INDEX_STATE
        ld a,(hl)
        cp PLAIN_SEARCHES + 1
        jr z,_search
        call first_line
        call may_remember
        ld hl,LINE_INDEX_STATE
        ld a,(hl)
        adc a,0
        ld (hl),a
        cp PLAIN_SEARCHES + 1
        jp nz,find_line
        push de
        call build_line_index
        pop de
_search:
        ld bc,LINE_INDEX_SIZE / 2       ; B = the best entry so far, C = the stride
_halve:
        ld a,b
        add a,c
        ld hl,LINES_INDEXED
        cp (hl)
        jr nc,_not_beyond
        call indexed_line
        push hl
        pop ix
        ld a,e
        sub (ix+LINE_NUMBER_LOW)
        ld a,d
        sbc a,(ix+LINE_NUMBER_HIGH)
        jr c,_not_beyond
        ld a,b
        add a,c
        ld b,a
_not_beyond:
        srl c
        jr nz,_halve
        ld a,b
        call indexed_line
        jp find_line_from

; Out:  HL = the line that entry A stands for
; Uses: AF
indexed_line:
        push af
        add a,low LINE_INDEX
        ld l,a
        adc a,high LINE_INDEX
        sub l
        ld h,a
        ld l,(hl)
        pop af
        add a,a
        ld h,a
        ld a,(PROGRAM_PAGE)
        add a,h
        ld h,a
        ret

; Index the program as far as its line numbers ascend.
build_line_index:
        call first_line
        push hl
        pop ix
        ld a,l
        ld (LINE_INDEX),a
        ld a,1
        ld (LINES_INDEXED),a
        ld hl,LINE_INDEX + 1
        ld a,(PROGRAM_PAGE)
        add a,2
        ld b,a                          ; the next page to index
        ld a,(ix+0)
        cp END_MARKER
        ret z
_line:
        ld e,(ix+LINE_LENGTH)
        ld d,0
        ld a,(ix+LINE_NUMBER_LOW)
        ld c,(ix+LINE_NUMBER_HIGH)
        add ix,de
        sub (ix+LINE_NUMBER_LOW)
        ld a,c
        sbc a,(ix+LINE_NUMBER_HIGH)
        ret nc
        ld a,(ix+0)
        cp END_MARKER
        ret z
        ld a,ixh
        cp b
        jr nz,_line
        inc b
        inc b
        ld a,ixl
        ld (hl),a
        inc hl
        ld a,(LINES_INDEXED)
        inc a
        ld (LINES_INDEXED),a
        cp LINE_INDEX_SIZE
        jr nz,_line
        ret
