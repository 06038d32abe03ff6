; The `dos86` machine: the published map of BBCBASIC(86), with ROM on top.

VARIABLE_PAGE       equ $0000
STRING_ACCUMULATOR  equ $0100
INPUT_BUFFER        equ $0200
ENVELOPE_DATA       equ $03A0
LATEST_PATH         equ $03C0
FUNCTION_KEYS       equ $0400
USER_CHARACTERS     equ $0500
DEFAULT_PAGE        equ $0900
DEFAULT_HIMEM       equ $8A00
PRIVATE_BASE        equ $8A00
PRIVATE_SIZE        equ $0E00
ROM_BASE            equ $9800
ROM_LIMIT           equ $FE00 - ROM_BASE

; Where the published description and Russell's Z80 interpreter disagree, follow
; the description: TRACE n stores n, emptying the top string frees its room, and
; ON ERROR LOCAL keeps its stack pointer in the variable page.
AS_DESCRIBED        equ 1
