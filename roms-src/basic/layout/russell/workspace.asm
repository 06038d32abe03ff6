; Russell's workspace and data formats, shared by the Z80 and 8086 editions.

IS_ACORN            equ 0
BASIC_IV            equ 0
HAS_VERSION_5       equ 1
HAS_ON_PROC         equ 1
INTEGERS_WRAP       equ 0
EXPONENT_OF_ONE     equ $80
HAS_TIME_STRING     equ 1
DIM_ZEROES_BLOCKS   equ 1
SKIPPING_CHECKS_QUOTES equ 1            ; a false IF notices an unclosed string
COLONS_ARE_NEEDED   equ 0               ; or a statement just follows a complete one
SYMBOLS_IN_ANY_ORDER equ 1              ; `=<` and `< >` are comparisons
ENDING_CLOSES_FILES equ 1               ; END does, and so does an error
REPORT_STARTS_LINE  equ 0
EMPTY_VDU_IS_ALLOWED equ 0
EMPTY_STRING_IS_FOUND equ 0             ; by INSTR
TRACE_LIMIT_IS_EXCLUDED equ AS_DESCRIBED
WIDTH_BIAS          equ 0               ; what PRINT_WIDTH lacks of WIDTH
NO_HANDLER          equ 0               ; ERROR_HANDLER, with no ON ERROR
SAVED_REAL_SIZE     equ 6               ; in a SAVED frame

STATIC_VARIABLES    equ VARIABLE_PAGE
VARIABLE_HEADS      equ VARIABLE_PAGE + $6C
FN_HEAD             equ VARIABLE_PAGE + $D8
PROC_HEAD           equ VARIABLE_PAGE + $DA
HEADS_SIZE          equ 56 * 2
PROGRAM_PAGE        equ VARIABLE_PAGE + $DD     ; the high byte of PAGE
PROGRAM_TOP         equ VARIABLE_PAGE + $DE
HEAP_BASE           equ VARIABLE_PAGE + $E0     ; LOMEM
HEAP_TOP            equ VARIABLE_PAGE + $E2     ; FREE
STACK_BASE          equ VARIABLE_PAGE + $E4     ; HIMEM
TRACE_LIMIT         equ VARIABLE_PAGE + $E8
AUTO_LINE           equ VARIABLE_PAGE + $EA
ERROR_HANDLER       equ VARIABLE_PAGE + $EC
REPORT_POINTER      equ VARIABLE_PAGE + $EE
DATA_POINTER        equ VARIABLE_PAGE + $F0
ERROR_LINE          equ VARIABLE_PAGE + $F2
CURRENT_STATEMENT   equ VARIABLE_PAGE + $F4
RANDOM_STATE        equ VARIABLE_PAGE + $F6
PRINT_COUNT         equ VARIABLE_PAGE + $FB
PRINT_WIDTH         equ VARIABLE_PAGE + $FC
ERROR_NUMBER        equ VARIABLE_PAGE + $FD
LIST_OPTIONS        equ VARIABLE_PAGE + $FE
AUTO_STEP           equ VARIABLE_PAGE + $FF

REPLY_BUFFER        equ INPUT_BUFFER            ; where INPUT reads its line
LONGEST_INPUT       equ 255

        private COMMAND_BUFFER, 256 + 1         ; and an end marker
        private ASSEMBLER_OPTIONS, 1
        private PRINT_FIELD_WIDTH, 1
        private PRINT_IN_HEX, 1

; The stack pointer that ON ERROR LOCAL saved, or 0.
        if AS_DESCRIBED
ERROR_STACK         equ VARIABLE_PAGE + $E6
        else
        private ERROR_STACK, 2
        endif

; A line's header.
LINE_LENGTH         equ 0
LINE_NUMBER_LOW     equ 1
LINE_NUMBER_HIGH    equ 2
LINE_TEXT           equ 3
FIRST_LINE_OFFSET   equ 0
END_MARKER          equ 0
END_MARKER_SIZE     equ 3
MAX_LINE_NUMBER     equ 65535

; A string's descriptor.
STRING_SIZE         equ 0
STRING_CAPACITY     equ 1
STRING_ADDRESS      equ 2

; A FOR frame. Byte 3 is its kind, as in every frame on the stack.
FOR_VARIABLE        equ 0
FOR_TYPE            equ 2
FOR_BODY            equ 4
FOR_STEP            equ 6
FOR_ARITHMETIC      equ 11              ; the flags below
FOR_LIMIT           equ 12
FOR_FRAME_SIZE      equ 18

FOR_NOT_WHOLE       equ 1               ; the step or limit is a real, or the variable a byte
FOR_IN_REAL_BIT     equ 1               ; the variable is a real, which may stop being whole
FOR_BY_ONE          equ 4
