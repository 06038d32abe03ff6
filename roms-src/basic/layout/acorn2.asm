; The `acorn2` machine: what sets Acorn's BASIC II apart from BASIC IV.

BASIC_IV            equ 0
FOR_STACK           equ $0500
REPEAT_STACK        equ $05A4

        include "layout/acorn/map.asm"
