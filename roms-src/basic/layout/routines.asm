; The routines that depend on the layout. Both families define the same names.

        if IS_ACORN
        include "layout/acorn/state.asm"
        include "layout/acorn/stack.asm"
        include "layout/acorn/counting.asm"
        include "layout/acorn/routines.asm"
        include "layout/acorn/messages.asm"
        include "layout/acorn/syntax.asm"
        else
        include "layout/russell/state.asm"
        include "layout/russell/stack.asm"
        include "layout/russell/routines.asm"
        include "layout/russell/phrases.asm"
        include "layout/russell/messages.asm"
        include "layout/russell/syntax.asm"
        endif
