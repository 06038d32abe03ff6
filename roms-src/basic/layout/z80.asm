; The `z80` machine: the published map of BBC BASIC (Z80), with ROM below it.

ROM_BASE            equ $0000
ROM_LIMIT           equ 32 * 1024
PRIVATE_BASE        equ $9000
PRIVATE_SIZE        equ $0E00
STRING_ACCUMULATOR  equ $9E00
INPUT_BUFFER        equ $9F00
VARIABLE_PAGE       equ $A000
DEFAULT_PAGE        equ $A100
DEFAULT_HIMEM       equ $FF00

AS_DESCRIBED        equ 0
