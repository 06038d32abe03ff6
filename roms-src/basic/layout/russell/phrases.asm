; Words that several error messages share. One byte stands for each.

FIRST_PHRASE    equ $80

phrase  macro name, text
name    equ FIRST_PHRASE + $ - phrases
        db text, 0
        endm

phrases:
        phrase SAY_BAD,       "Bad "
        phrase SAY_MISSING,   "Missing "
        phrase SAY_NO_SUCH,   "No such "
        phrase SAY_NOT_IN_A,  "Not in a "
        phrase SAY_NOT_LOCAL, " not LOCAL"
        phrase SAY_RANGE,     " range"

; Raise an error with its message spelled out, since a program can read that. The number
; picks its place in ERROR_RECORD, so that REPORT_POINTER moves as it does in the original.
; In:   HL = an error record, which may hold phrases
raise_own_error:
        ld a,(hl)
        and $7F
        add a,low ERROR_RECORD
        ld e,a
        adc a,high ERROR_RECORD
        sub e
        ld d,a
        push de
        ldi
        call _spell
        ld (de),a
        pop hl
        jp raise_record
_phrase:
        push hl
        ld hl,phrases - FIRST_PHRASE
        ld c,a
        ld b,0
        add hl,bc
        call _spell
        pop hl
_spell:
        ld a,(hl)
        inc hl
        or a
        ret z
        jp m,_phrase
        ld (de),a
        inc de
        jr _spell
