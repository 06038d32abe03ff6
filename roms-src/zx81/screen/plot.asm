; PLOT and UNPLOT. A cell is four pixels: bits 0-2 of its code are the top left,
; top right and bottom left, and inverse video supplies the fourth.

PLOT_HEIGHT     equ 44
PLOTTING        equ $9B         ; in T_ADDR: anything from $1E to $9D plots
UNPLOTTING      equ $A0
ALL_FOUR        equ INVERSE + %1111

; Plot or unplot, as T_ADDR says, the pixel at x = C, y = B.
        entry $0BB2
plot_pixel:
        ld (COORDS),bc
        ld a,PLOT_HEIGHT - 1
        sub b
        jp c,out_of_range
        ld e,%0001
        rra
        ld b,a
        jr nc,_across
        ld e,%0100
_across:
        srl c
        jr nc,_locate
        sla e
_locate:
        call print_at
        ld a,(hl)
        and $FF - INVERSE - %111
        jr z,_quarters
        xor a                   ; anything else counts as blank
        jr _change
_quarters:
        or (hl)
        jp p,_change
        xor ALL_FOUR
_change:
        or e
        ld d,a
        ld a,(T_ADDR)
        sub $1E
        ld a,d
        jp p,_encode
        xor e
_encode:
        bit 3,a
        jr z,_print
        xor ALL_FOUR
_print:
        jp print_code

        after $15CD
plot:
        ld b,PLOTTING
        jr plot_or_unplot
unplot:
        ld b,UNPLOTTING
plot_or_unplot:
        push bc
        call two_numbers
        rst END_STATEMENT
        pop af
        ld (T_ADDR),a
        call pop_two_bytes
        ld c,b
        ld b,a
        jp plot_pixel
