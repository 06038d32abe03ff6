; The editor: the tokeniser, the prompt and its commands, and program files.

; On real CP/M there is no host to tidy a file before the loader sees it.
LOADS_ANY_TEXT  equ (MACHINE = MACHINE_CPM) and 1

        include "editor/keyword_format.asm"

        if IS_ACORN
        include "layout/acorn/keywords.asm"
        include "layout/acorn/typing.asm"
        include "layout/acorn/indenting.asm"
        else
        include "layout/russell/keywords.asm"
        include "layout/russell/typing.asm"
        include "layout/russell/indenting.asm"
        endif

        include "editor/tokeniser.asm"
        include "editor/program.asm"
        include "editor/prompt.asm"
        include "editor/listing.asm"
        include "editor/renumber.asm"
        include "editor/load.asm"
        include "editor/readers.asm"
        include "editor/save.asm"
