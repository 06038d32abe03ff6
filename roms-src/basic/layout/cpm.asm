; The CP/M program: the Z80 map, moved down to follow the interpreter.
; HIMEM comes from the BDOS.

ROM_BASE            equ $0100
ROM_LIMIT           equ $6700           ; so that 32K is free under a BDOS at $FE00
PRIVATE_BASE        equ ROM_BASE + ROM_LIMIT
PRIVATE_SIZE        equ $1200
STRING_ACCUMULATOR  equ PRIVATE_BASE + PRIVATE_SIZE
INPUT_BUFFER        equ STRING_ACCUMULATOR + $100
VARIABLE_PAGE       equ STRING_ACCUMULATOR + $200
DEFAULT_PAGE        equ STRING_ACCUMULATOR + $300

AS_DESCRIBED        equ 0
