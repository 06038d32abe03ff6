; Acorn's workspace and data formats.

IS_ACORN            equ 1
HAS_VERSION_5       equ 0
HAS_ON_PROC         equ BASIC_IV
INTEGERS_WRAP       equ 1
EXPONENT_OF_ONE     equ $81
HAS_TIME_STRING     equ BASIC_IV
DIM_ZEROES_BLOCKS   equ 0
SKIPPING_CHECKS_QUOTES equ 0            ; a false IF notices an unclosed string
COLONS_ARE_NEEDED   equ 1               ; or a statement just follows a complete one
SYMBOLS_IN_ANY_ORDER equ 0              ; `=<` and `< >` are comparisons
ENDING_CLOSES_FILES equ 0               ; END does, and so does an error
REPORT_STARTS_LINE  equ 1
EMPTY_VDU_IS_ALLOWED equ 1
EMPTY_STRING_IS_FOUND equ 1             ; by INSTR
TRACE_LIMIT_IS_EXCLUDED equ 1
WIDTH_BIAS          equ 1               ; what PRINT_WIDTH lacks of WIDTH
NO_HANDLER          equ ROM_BASE        ; ERROR_HANDLER, with no ON ERROR
SAVED_REAL_SIZE     equ 5               ; in a SAVED frame

; Page zero.
HEAP_BASE           equ $00             ; LOMEM
HEAP_TOP            equ $02             ; VARTOP
STACK_POINTER       equ $04
STACK_BASE          equ $06             ; HIMEM
ERROR_LINE          equ $08
CURRENT_STATEMENT   equ $0B
RANDOM_STATE        equ $0D
PROGRAM_TOP         equ $12
PRINT_FIELD_WIDTH   equ $14
PRINT_IN_HEX        equ $15
ERROR_HANDLER       equ $16
PROGRAM_PAGE        equ $18
DATA_POINTER        equ $1C
PRINT_COUNT         equ $1E
LIST_OPTIONS        equ $1F
TRACE_FLAG          equ $20
TRACE_LIMIT         equ $21
PRINT_WIDTH         equ $23             ; WIDTH - 1
REPEAT_LEVEL        equ $24
GOSUB_LEVEL         equ $25
FOR_LEVEL           equ $26             ; in bytes
ASSEMBLER_OPTIONS   equ $28
STRING_LENGTH       equ $36
FREE_PAGE_ZERO      equ $4F             ; from here to $8F is the user's
ERROR_POINTER       equ $FD
ESCAPE_FLAG         equ $FF

; Pages 4 to 7.
STATIC_VARIABLES    equ $0400
VARIABLE_HEADS      equ $0480
PROC_HEAD           equ $04F6
FN_HEAD             equ $04F8
HEADS_SIZE          equ $80
GOSUB_STACK         equ $05CC
MOST_FORS           equ 10
MOST_REPEATS        equ 20
MOST_GOSUBS         equ 26
ARITHMETIC_TABLE    equ $07F0
COMMAND_BUFFER      equ INPUT_BUFFER
REPLY_BUFFER        equ STRING_ACCUMULATOR      ; where INPUT reads its line
LONGEST_INPUT       equ 238

        private AUTO_LINE, 2
        private AUTO_STEP, 1

; A line is taken to start after Acorn's leading CR, so that it ends with one.
LINE_NUMBER_HIGH    equ 0
LINE_NUMBER_LOW     equ 1
LINE_LENGTH         equ 2
LINE_TEXT           equ 3
FIRST_LINE_OFFSET   equ 1
END_MARKER          equ $FF
END_MARKER_SIZE     equ 1
MAX_LINE_NUMBER     equ 32767

; A string's descriptor.
STRING_ADDRESS      equ 0
STRING_CAPACITY     equ 2
STRING_SIZE         equ 3

; A FOR frame.
FOR_VARIABLE        equ 0
FOR_TYPE            equ 2
FOR_STEP            equ 3
FOR_LIMIT           equ 8
FOR_BODY            equ 13
FOR_FRAME_SIZE      equ 15
