; The frames on BASIC's stack.
;
; Every frame starts with a word, a spare byte and its kind, from low address to high.
;
;   kind      word                 spare byte   then
;   BOTTOM    -                    -            HIMEM
;   GOSUB     where to go on       -            -
;   REPEAT    the REPEAT token     -            -
;   WHILE     the condition        -            -
;   FOR       the variable         its type     the body, the step, the limit
;   HANDLER   the old ON ERROR     -            the old ERROR_STACK
;   DATA      the old DATA pointer -            a spare word
;   SPENT     one of those two, after RESTORE ERROR or RESTORE DATA
;   BLOCK     its size             see below    the bytes of a DIM LOCAL or LOCAL array
;   ARGUMENT  a parameter          its type     its new value
;   RETURN    the caller's variable, its type   the parameter's address and type
;   SAVED     a variable           its type     its old value
;   PROC, FN  where to go on       CALLED_FROM_LIST or 0
;
; A BLOCK's spare byte is the size of its header if it is an array of strings, or 0.
; The Acorn layouts keep their loops in tables, and have only ARGUMENT, SAVED, PROC
; and FN frames.

FRAME_BOTTOM    equ 0
FRAME_GOSUB     equ 1
FRAME_REPEAT    equ 2
FRAME_WHILE     equ 3
FRAME_FOR       equ 4
FRAME_HANDLER   equ 5                   ; these three may lie on top of a loop
FRAME_DATA      equ 6
FRAME_SPENT     equ 7
FRAME_BLOCK     equ 8                   ; these belong to a routine
FRAME_ARGUMENT  equ 9
FRAME_RETURN    equ 10
FRAME_SAVED     equ 11
FRAME_PROC      equ 12
FRAME_FN        equ 13

FRAME_KIND          equ 3
FRAME_HEADER_SIZE   equ 4
CALLED_FROM_LIST    equ 1               ; by ON ... PROC

; In:   HL = a frame
; Out:  DE = its word, C = its spare byte, A = its kind, HL = the rest
read_frame macro
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld c,(hl)
        inc hl
        ld a,(hl)
        inc hl
        endm
