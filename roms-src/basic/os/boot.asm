; What runs first.

        if MACHINE = MACHINE_CPM
        include "os/cpm/boot.asm"
        else
        ld sp,DEFAULT_HIMEM
        ld de,DEFAULT_HIMEM
        jp basic_start
        endif
