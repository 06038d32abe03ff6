; The `acorn4` machine: what sets Acorn's BASIC IV apart from BASIC II.

BASIC_IV            equ 1
REPEAT_STACK        equ $0500
FOR_STACK           equ $0528

        include "layout/acorn/map.asm"
