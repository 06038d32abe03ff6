; The system variables, their flags, the ports and the reports.

SYSTEM          equ $4000       ; IY
ERR_NR          equ $4000       ; the report's code, less one
FLAGS           equ $4001
ERR_SP          equ $4002       ; points at the address where an error resumes
RAMTOP          equ $4004
MODE            equ $4006       ; the letter that the cursor shows
PPC             equ $4007       ; the running line's number
VERSN           equ $4009       ; the first byte saved
E_PPC           equ $400A       ; the line that has the listing's cursor
D_FILE          equ $400C       ; from here to STKEND, pointers follow memory as it moves
DF_CC           equ $400E       ; the print position's address
VARS            equ $4010
DEST            equ $4012       ; an assignment's target
E_LINE          equ $4014
CH_ADD          equ $4016       ; the reading position
X_PTR           equ $4018       ; one past a syntax error; also any text that may move while in use
STKBOT          equ $401A
STKEND          equ $401C
BERG            equ $401E       ; bit 7 is the sign of the result being worked out
MEM             equ $401F
DF_SZ           equ $4022       ; rows in the lower screen
S_TOP           equ $4023       ; the automatic listing's first line
LAST_K          equ $4025
DB_ST           equ $4027       ; zero once the keys have been up for long enough
MARGIN          equ $4028
NXTLIN          equ $4029
OLDPPC          equ $402B
FLAGX           equ $402D
STRLEN          equ $402E       ; the length of the string at DEST
T_ADDR          equ $4030       ; PLOT or UNPLOT; in the editor, the cursor's offset
SEED            equ $4032
FRAMES          equ $4034
COORDS          equ $4036
PR_CC           equ $4038
S_POSN          equ $4039       ; 33 - column, then 24 - row
CDFLAG          equ $403B
PRBUFF          equ $403C
MEMBOT          equ $405D
PROGRAM         equ $407D

; What this ROM keeps in MEMBOT.
NUMBER_TEXT     equ MEMBOT      ; 23 characters, or 5 for an integer
DIGITS          equ MEMBOT + 23 ; ten BCD digits, lowest first
INPUT_POSITION  equ MEMBOT + 28 ; S_POSN while INPUT uses the lower screen
JUMPS           equ MEMBOT + 6  ; while JUMPS_KNOWN is set: see jumps.asm

IY_ERR_NR       equ ERR_NR - SYSTEM
IY_FLAGS        equ FLAGS - SYSTEM
IY_MODE         equ MODE - SYSTEM
IY_PPC          equ PPC - SYSTEM
IY_X_PTR        equ X_PTR - SYSTEM
IY_BERG         equ BERG - SYSTEM
IY_DF_SZ        equ DF_SZ - SYSTEM
IY_DB_ST        equ DB_ST - SYSTEM
IY_MARGIN       equ MARGIN - SYSTEM
IY_FLAGX        equ FLAGX - SYSTEM
IY_FRAMES       equ FRAMES - SYSTEM
IY_PR_CC        equ PR_CC - SYSTEM
IY_CDFLAG       equ CDFLAG - SYSTEM
IY_PRBUFF       equ PRBUFF - SYSTEM

; Bits of FLAGS.
SPACED          equ 0           ; a keyword needs no space before it
TO_PRINTER      equ 1           ; there is none, so output is dropped
IN_LOWER        equ 3           ; the editor or a report is printing
TRUNCATING      equ 4           ; arithmetic does not round
JUMPS_KNOWN     equ 5           ; JUMPS can be trusted
NUMERIC         equ 6           ; the last value was a number
RUNNING         equ 7           ; clear while a line's syntax is checked

; Bits of FLAGX, which also holds the target's NUMERIC bit.
NEW_VARIABLE    equ 0           ; DEST points at a name in the text
WHOLE_STRING    equ 1           ; DEST points at a record to be replaced
IN_INPUT        equ 5

; Bits of CDFLAG.
KEY_READY       equ 0
SLOW_WANTED     equ 6
SLOW_NOW        equ 7

ALL_WELL        equ $FF         ; in ERR_NR
DIRECT_COMMAND  equ $FFFE       ; in PPC
END_OF_PROGRAM  equ $40         ; no line begins with this byte or a higher one
END_OF_VARIABLES equ $80
END_OF_GOSUBS   equ $3E
NUMBER_SIZE     equ 5
SPARE_BYTES     equ 36          ; kept free below the Z80's stack

ROWS            equ 24
COLUMNS         equ 32
ROW_START       equ COLUMNS + 1 ; column 0, as S_POSN counts
LOWER_ROWS      equ 2

; A variable's first byte is its kind plus the low five bits of its letter.
LETTER_BITS     equ $1F
KIND_STRING     equ $40
KIND_NUMBER     equ $60
KIND_ARRAY      equ $80
KIND_LOOP       equ $E0

KEYBOARD        equ $FE         ; in: also starts the vertical sync
NMI_ON          equ $FE         ; any out ends the vertical sync
NMI_OFF         equ $FD
SYNC_OFF        equ $FF
BREAK_ROW       equ $7F         ; SPACE is bit 0 of this half-row

; Restarts.
RAISE           equ $08
PRINT_CODE      equ $10
THIS_CHAR       equ $18
NEXT_CHAR       equ $20
CALCULATE       equ $28
END_STATEMENT   equ $30

NEXT_WITHOUT_FOR equ 1
NO_SUCH_VARIABLE equ 2
BAD_SUBSCRIPT   equ 3
OUT_OF_MEMORY   equ 4
SCREEN_FULL     equ 5
OVERFLOW        equ 6
RETURN_WITHOUT_GOSUB equ 7
DIRECT_INPUT    equ 8
STOPPED         equ 9
BAD_ARGUMENT    equ $A
OUT_OF_RANGE    equ $B
NONSENSE        equ $C
INTERRUPTED     equ $D
NO_NAME         equ $F

; Stop with a report.
fail    macro report_code
        rst RAISE
        db report_code - 1
        endm
