; The ports of the native machines. Each is a call to the host: write to it
; with `out (port),a`, from ROM, and the answer is in the registers when the
; instruction ends. Nothing that is not listed changes.
;
; Dumps keep old ROMs running, so a call never changes its port or its meaning.

; The console.
HOST_WRITE              equ $10 ; A = a byte of the VDU stream
HOST_READ_KEY           equ $11 ; wait -> A = key
HOST_INKEY              equ $12 ; DE:HL = INKEY's argument -> DE:HL = its result
HOST_ESCAPE             equ $13 ; -> carry if Escape was pressed
HOST_EDIT_LINE          equ $14 ; HL = text so far, B = most characters
                                ; -> carry if the whole line will come as keys
HOST_INSERT_KEY         equ $15 ; A = a key, to be read before the keyboard's
HOST_FLUSH_KEYS         equ $16 ; forget keys that were typed ahead
HOST_DEFINE_KEY         equ $17 ; A = a function key, HL = its text as *KEY has it; DE = the
                                ; table of texts, B = its size less 1 -> carry if refused

; The clock.
HOST_GET_TIME           equ $18 ; -> DE:HL = centiseconds
HOST_SET_TIME           equ $19 ; DE:HL = centiseconds
HOST_GET_DATE           equ $1A ; HL = buffer -> A = length of the text put there
HOST_SET_DATE           equ $1B ; HL = text -> carry if it is not a date
HOST_RANDOM_SEED        equ $1C ; -> DE:HL = a seed, or 0 in a repeatable run

; The run.
HOST_STARTUP            equ $20 ; -> A = STARTUP_PROMPT, _BANNER or _RUN
HOST_PROGRAM_STARTED    equ $21
HOST_ERROR_UNTRAPPED    equ $22 ; A = ERR; the output that follows is the report
HOST_PROGRAM_ENDED      equ $23
HOST_QUIT               equ $24 ; A = exit status

STARTUP_PROMPT          equ 0
STARTUP_BANNER          equ 1
STARTUP_RUN             equ 2

; Files. Names end with CR, and C is the channel. A call that fails sets the
; sign flag and puts the error's number in A; any other clears it.
HOST_OPEN               equ $30 ; HL = name, A = the way -> A = channel, 0 if missing
HOST_CLOSE              equ $31 ; channel 0 closes all but D and E
HOST_GET_BYTE           equ $32 ; -> A = byte, or 0 and carry at the end
HOST_PUT_BYTE           equ $33 ; A = byte
HOST_AT_END             equ $34 ; -> carry at the end
HOST_GET_POINTER        equ $35 ; -> DE:HL
HOST_SET_POINTER        equ $36 ; DE:HL
HOST_GET_LENGTH         equ $37 ; -> DE:HL
HOST_DELETE             equ $38 ; HL = name
HOST_RENAME             equ $39 ; HL = old name, DE = new name
HOST_LIST_FILES         equ $3A ; HL = pattern -> A = a channel to read the names from
HOST_DUMP               equ $3B ; HL = name
HOST_ERROR_TEXT         equ $3C ; HL = buffer, for the last error's message and a zero
HOST_SET_LENGTH         equ $3D ; DE:HL
HOST_DISK_TROUBLE       equ $3E ; a hook on CP/M: fails if the last BDOS file function met
                                ; something that CP/M cannot say, such as a read-only file

; The screen, the mouse and sound.
HOST_SCREEN             equ $40 ; A = a request from screen.asm
HOST_OSWORD             equ $41 ; A = 1, 2, 9 or 10, and HL = its block, as Acorn has them

; The ways to open a file, after the three of every machine (0 read, 1 create, 2 update).
HOST_OPEN_PROGRAM       equ 3   ; a program in any format, made fit for this machine
HOST_OPEN_REPLACEMENT   equ 4   ; new contents, which take the file's place on closing
