; The macros whose code depends on the layout. Both families define the same names.

; The body of a macro that has no work here: pasmo cannot skip an empty one.
nothing macro
        ds 0
        endm

; Load an integer. Both families keep it low byte first.
; In:   HL = its address
; Out:  the value; AF is kept
fetch_integer macro
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld h,b
        ld l,c
        ld bc,0
        endm

        if IS_ACORN
        include "layout/acorn/data_macros.asm"
        include "layout/acorn/stack_macros.asm"
        include "layout/acorn/syntax_macros.asm"
        else
        include "layout/russell/data_macros.asm"
        include "layout/russell/stack_macros.asm"
        include "layout/russell/syntax_macros.asm"
        endif
