; The map that both Acorn machines share.

STRING_ACCUMULATOR  equ $0600
INPUT_BUFFER        equ $0700
DEFAULT_PAGE        equ $0E00
DEFAULT_HIMEM       equ $7C00
ROM_BASE            equ $8000
ROM_LIMIT           equ 24 * 1024
PRIVATE_BASE        equ $E000
PRIVATE_SIZE        equ $0E00

; BASIC's stack holds only what Acorn's does, so the Z80 has one of its own.
PROCESSOR_STACK_END equ PRIVATE_BASE + PRIVATE_SIZE
PROCESSOR_STACK     equ $FE00
