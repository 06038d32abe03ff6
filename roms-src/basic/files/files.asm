; Data files, ports and star commands, over the primitives in os/.

        include "files/channels.asm"
        include "files/records.asm"
        if IS_ACORN
        include "layout/acorn/records.asm"
        else
        include "layout/russell/records.asm"
        endif
        if HAS_VERSION_5
        include "files/strings.asm"
        endif
        if MACHINE != MACHINE_CPM       ; which has it in its first page
        include "files/ports.asm"
        endif
        include "files/star.asm"
        include "files/star_arguments.asm"
        include "files/star_commands.asm"
