; The instruction set: mnemonics, each followed sooner or later by the forms
; that its operands can take. The first form that fits is used.
;
; A mnemonic is its letters, the last in lower case to mark the end, and an
; opcode. The tokeniser has already taken CALL, AND, OR and the DEF of DEFB for
; keywords if they were in capitals.
;
; A form is a byte of flags, which is below any letter; a number to add to the
; opcode; and a pattern for each operand.

LAST_LETTER     equ 5           ; the bit that makes a letter lower case

; Bits of a form's first byte.
FORM_LAST       equ 0
FORM_ED         equ 1
FORM_CB         equ 2
FORM_DATA       equ 3           ; there is no opcode
FORM_TEXT       equ 4           ; the value is a string

MORE            equ 0
LAST            equ 1 shl FORM_LAST
WITH_ED         equ 1 shl FORM_ED
WITH_CB         equ 1 shl FORM_CB
NO_OPCODE       equ 1 shl FORM_DATA
ONLY_TEXT       equ NO_OPCODE + (1 shl FORM_TEXT)

FORM_SIZE       equ 4
END_OF_SET      equ 'A' - 1

form    macro first, second, opcode, flags
        db flags, opcode, first, second
        endm

token_mnemonic macro token, opcode
        db token + (1 shl LAST_LETTER), opcode
        endm

instruction_set:
        db "Ld",   $00
        form IS_TARGET,       IS_SOURCE,    $40, MORE
        form IS_A,            IS_POINTER,   $0A, MORE
        form IS_POINTER,      IS_A,         $02, MORE
        form IS_A,            IS_I_OR_R,    $57, MORE + WITH_ED
        form IS_I_OR_R,       IS_A,         $47, MORE + WITH_ED
        form IS_A,            IS_ADDRESS,   $3A, MORE
        form IS_TARGET,       IS_BARE_BYTE, $06, MORE
        form IS_SP,           IS_ANY_HL,    $F9, MORE
        form IS_ANY_HL,       IS_ADDRESS,   $2A, MORE
        form IS_PAIR,         IS_ADDRESS,   $4B, MORE + WITH_ED
        form IS_PAIR,         IS_WORD,      $01, MORE
        form IS_ADDRESS,      IS_A,         $32, MORE
        form IS_ADDRESS,      IS_ANY_HL,    $22, MORE
        form IS_ADDRESS,      IS_PAIR,      $43, LAST + WITH_ED

        db "PUSh", $C5
        db "POp",  $C1
        form IS_STACKED_PAIR, IS_ABSENT,    $00, LAST

        db "Ex",   $00
        form IS_DE,           IS_HL,        $EB, MORE
        form IS_AF,           IS_OTHER_AF,  $08, MORE
        form IS_AT_SP,        IS_ANY_HL,    $E3, LAST

        db "Jr",   $18
        form IS_PARITY_SIGN,  IS_REFUSED,   $00, MORE
        form IS_CONDITION,    IS_NEAR,      $08, MORE

        db "DJNz", $10
        form IS_NEAR,         IS_ABSENT,    $00, LAST

        db "Jp",   $00
        form IS_AT_HL,        IS_ABSENT,    $E9, MORE
        form IS_CONDITION,    IS_WORD,      $C2, MORE
        form IS_WORD,         IS_ABSENT,    $C3, LAST

        db "CALl", $00
        token_mnemonic TOKEN_CALL, $00
        form IS_CONDITION,    IS_WORD,      $C4, MORE
        form IS_WORD,         IS_ABSENT,    $CD, LAST

        db "REt",  $00
        form IS_ABSENT,       IS_ABSENT,    $C9, MORE
        form IS_CONDITION,    IS_ABSENT,    $C0, LAST

        db "RSt",  $C7
        form IS_RESTART,      IS_ABSENT,    $00, LAST

        db "OPt",  $00
        form IS_OPTIONS,      IS_ABSENT,    $00, LAST + NO_OPCODE

        db TOKEN_DEF, "b", $00
        form IS_BYTE,         IS_ABSENT,    $00, LAST + NO_OPCODE

        db TOKEN_DEF, "w", $00
        form IS_WORD,         IS_ABSENT,    $00, LAST + NO_OPCODE

        db TOKEN_DEF, "m", $00
        form IS_STRING,       IS_ABSENT,    $00, LAST + ONLY_TEXT

        db "INc",  $00
        form IS_TARGET,       IS_ABSENT,    $04, MORE
        form IS_PAIR,         IS_ABSENT,    $03, LAST

        db "DEc",  $00
        form IS_TARGET,       IS_ABSENT,    $05, MORE
        form IS_PAIR,         IS_ABSENT,    $0B, LAST

; ADD and ADC run on into the forms of SBC. Sums of opcodes wrap round.
        db "ADd",  $80
        form IS_ANY_HL,       IS_PAIR,      $89, MORE

        db "ADc",  $88
        form IS_HL,           IS_PAIR,      $C2, MORE + WITH_ED

        db "SBc",  $98
        form IS_HL,           IS_PAIR,      $AA, MORE + WITH_ED
        form IS_A,            IS_SOURCE,    $00, MORE
        form IS_A,            IS_BYTE,      $46, LAST

        db "SUb",  $90
        db "ANd",  $A0
        token_mnemonic TOKEN_AND, $A0
        db "XOr",  $A8
        db "Or",   $B0
        token_mnemonic TOKEN_OR, $B0
        db "Cp",   $B8
        form IS_SOURCE,       IS_ABSENT,    $00, MORE
        form IS_SOURCE,       IS_REFUSED,   $00, MORE
        form IS_BYTE,         IS_ABSENT,    $46, LAST

        db "RLc",  $00
        db "RRc",  $08
        db "Rl",   $10
        db "Rr",   $18
        db "SLa",  $20
        db "SRa",  $28
        db "SRl",  $38
        form IS_SOURCE,       IS_ABSENT,    $00, LAST + WITH_CB

        db "BIt",  $40
        db "REs",  $80
        db "SEt",  $C0
        form IS_BIT,          IS_SOURCE,    $00, LAST + WITH_CB

        db "In",   $00
        form IS_TARGET,       IS_AT_C,      $40, MORE + WITH_ED
        form IS_A,            IS_BYTE,      $DB, LAST

        db "OUt",  $00
        form IS_AT_C,         IS_TARGET,    $41, MORE + WITH_ED
        form IS_AT_C,         IS_REFUSED,   $00, MORE
        form IS_BYTE,         IS_A,         $D3, LAST

        db "Im",   $46
        form IS_MODE,         IS_ABSENT,    $00, LAST + WITH_ED

        db "EXx",  $D9
        db "DAa",  $27
        db "CPl",  $2F
        db "SCf",  $37
        db "CCf",  $3F
        db "RLCa", $07
        db "RRCa", $0F
        db "RLa",  $17
        db "RRa",  $1F
        db "NOp",  $00
        db "HALt", $76
        db "Di",   $F3
        db "Ei",   $FB
        form IS_ABSENT,       IS_ABSENT,    $00, LAST

        db "NEg",  $44
        db "RETi", $4D
        db "RETn", $45
        db "RLd",  $6F
        db "RRd",  $67
        db "LDi",  $A0
        db "LDIr", $B0
        db "LDd",  $A8
        db "LDDr", $B8
        db "CPi",  $A1
        db "CPIr", $B1
        db "CPd",  $A9
        db "CPDr", $B9
        db "INi",  $A2
        db "INIr", $B2
        db "INd",  $AA
        db "INDr", $BA
        db "OUTi", $A3
        db "OTIr", $B3
        db "OUTd", $AB
        db "OTDr", $BB
        form IS_ABSENT,       IS_ABSENT,    $00, LAST + WITH_ED

        db END_OF_SET
