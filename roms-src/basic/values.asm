; How values travel in registers, and the types of the places that hold them.
;
; A number is B = 0, C = exponent and DE:HL. If C is 0, DE:HL is a signed integer;
; otherwise it is a mantissa with the sign in place of its top bit.
; A string is B = STRING, HL = its text and E = its length.
; An operator has its left operand in the alternate registers.

STRING          equ $80

; Types, as CALL passes them. A number's type is also its size, but for `?`.
TYPE_BYTE_AT    equ 0                   ; ?address
TYPE_BYTE       equ 1                   ; name&
TYPE_INTEGER    equ 4                   ; name%
TYPE_REAL       equ 5
TYPE_STRING_AT  equ 128                 ; $address
TYPE_STRING     equ 129                 ; name$
TYPE_ARRAY      equ 64                  ; added for name()
TYPE_INDIRECT   equ 8                   ; added for !address and |address

ARRAY_BIT       equ 6
INDIRECT_BIT    equ 3

; Call one of the routines of system/restarts.asm.
restart macro routine
        if HAS_RESTARTS
        rst routine
        else
        call routine
        endif
        endm

; Raise an error.
fail    macro number, text
        restart raise_inline_error
        db number, text, 0
        endm

; The same, where one part of the message is a phrase of layout/russell/phrases.asm.
fail_in_parts macro number, first, second
        restart raise_inline_error
        db number, first, second, 0
        endm

; An entry in a table for find_choice.
choice  macro key, handler
        db key
        dw handler
        endm

; Look for the Escape key now and then. Every loop and call passes one of these.
; Uses: AF, HL
poll_escape macro
        ld hl,ESCAPE_COUNTDOWN
        dec (hl)
        call z,check_escape
        endm
