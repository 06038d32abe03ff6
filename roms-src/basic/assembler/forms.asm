; The forms that an instruction's operands can take. A mnemonic has a run of
; forms, and the first that fits is used. A form gives a pattern for each
; operand and a number to add to the mnemonic's opcode.

; Lists of names. The nth name in a list adds n to the opcode, or 8n with
; HIGH_FIELD, or 16n if it is a pair. A name's last byte has NAME_END added,
; and a list ends with 0. Some lists are the tails of others.
NAME_END        equ $80
ANY_HL          equ 1           ; HL, IX or IY
INDEXED_HL      equ 2           ; HL, IX+d or IY+d

operand_names:
pair_names:
        db "B", 'C' + NAME_END, "D", 'E' + NAME_END, ANY_HL + NAME_END
sp_name:
        db "S", 'P' + NAME_END, 0
stacked_pair_names:
        db "B", 'C' + NAME_END, "D", 'E' + NAME_END, ANY_HL + NAME_END
af_name:
        db "A", 'F' + NAME_END, 0
pointer_names:
        db "(BC", ')' + NAME_END, "(DE", ')' + NAME_END, 0
register_names:
        db 'B' + NAME_END, 'C' + NAME_END, 'D' + NAME_END, 'E' + NAME_END
        db 'H' + NAME_END, 'L' + NAME_END, "(", INDEXED_HL, ')' + NAME_END
a_name:
        db 'A' + NAME_END, 0
special_register_names:
        db 'I' + NAME_END, 'R' + NAME_END, 0
condition_names:
        db "N", 'Z' + NAME_END, 'Z' + NAME_END, "N", 'C' + NAME_END, 'C' + NAME_END
long_condition_names:
        db "P", 'O' + NAME_END, "P", 'E' + NAME_END, 'P' + NAME_END, 'M' + NAME_END, 0
any_hl_name:
        db ANY_HL + NAME_END, 0
hl_name:
        db "H", 'L' + NAME_END, 0
de_name:
        db "D", 'E' + NAME_END, 0
other_af_name:
        db "AF", 39 + NAME_END, 0
at_hl_name:
        db "(", ANY_HL, ')' + NAME_END, 0
at_sp_name:
        db "(SP", ')' + NAME_END, 0
at_c_name:
        db "(C", ')' + NAME_END, 0
end_of_operand_names:

; A pattern is where its list of names starts...
HIGH_FIELD      equ $80
IS_PAIR         equ pair_names - operand_names
IS_STACKED_PAIR equ stacked_pair_names - operand_names
IS_POINTER      equ pointer_names - operand_names
IS_SOURCE       equ register_names - operand_names
IS_TARGET       equ IS_SOURCE + HIGH_FIELD
IS_I_OR_R       equ special_register_names - operand_names + HIGH_FIELD
IS_CONDITION    equ condition_names - operand_names + HIGH_FIELD
IS_PARITY_SIGN  equ long_condition_names - operand_names
IS_A            equ a_name - operand_names
IS_AF           equ af_name - operand_names
IS_OTHER_AF     equ other_af_name - operand_names
IS_DE           equ de_name - operand_names
IS_HL           equ hl_name - operand_names
IS_ANY_HL       equ any_hl_name - operand_names
IS_SP           equ sp_name - operand_names
IS_AT_C         equ at_c_name - operand_names
IS_AT_HL        equ at_hl_name - operand_names
IS_AT_SP        equ at_sp_name - operand_names

; ...or one of these, in the order of value_matchers.
FIRST_VALUE     equ end_of_operand_names - operand_names
IS_BYTE         equ FIRST_VALUE
IS_BARE_BYTE    equ FIRST_VALUE + 1     ; which may not start with a bracket
IS_WORD         equ FIRST_VALUE + 2
IS_ADDRESS      equ FIRST_VALUE + 3     ; a word in brackets
IS_NEAR         equ FIRST_VALUE + 4     ; the target of a relative jump
IS_BIT          equ FIRST_VALUE + 5
IS_RESTART      equ FIRST_VALUE + 6
IS_MODE         equ FIRST_VALUE + 7
IS_STRING       equ FIRST_VALUE + 8
IS_OPTIONS      equ FIRST_VALUE + 9
IS_REFUSED      equ FIRST_VALUE + 10    ; the other operand was already wrong
IS_ABSENT       equ FIRST_VALUE + 11

        assert IS_ABSENT < HIGH_FIELD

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

form    macro first, second, opcode, flags
        db flags, opcode, first, second
        endm

instruction_forms:
bare_forms:
        form IS_ABSENT,       IS_ABSENT,    $00, LAST
bare_ed_forms:
        form IS_ABSENT,       IS_ABSENT,    $00, LAST + WITH_ED
load_forms:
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
stack_forms:
        form IS_STACKED_PAIR, IS_ABSENT,    $00, LAST
exchange_forms:
        form IS_DE,           IS_HL,        $EB, MORE
        form IS_AF,           IS_OTHER_AF,  $08, MORE
        form IS_AT_SP,        IS_ANY_HL,    $E3, LAST
add_forms:
        form IS_ANY_HL,       IS_PAIR,      $09, MORE
        form IS_A,            IS_SOURCE,    $80, MORE
        form IS_A,            IS_BYTE,      $C6, LAST
add_carry_forms:
        form IS_HL,           IS_PAIR,      $4A, MORE + WITH_ED
        form IS_A,            IS_SOURCE,    $88, MORE
        form IS_A,            IS_BYTE,      $CE, LAST
subtract_carry_forms:
        form IS_HL,           IS_PAIR,      $42, MORE + WITH_ED
        form IS_A,            IS_SOURCE,    $98, MORE
        form IS_A,            IS_BYTE,      $DE, LAST
accumulator_forms:
        form IS_SOURCE,       IS_ABSENT,    $00, MORE
        form IS_SOURCE,       IS_REFUSED,   $00, MORE
        form IS_BYTE,         IS_ABSENT,    $46, LAST
increment_forms:
        form IS_TARGET,       IS_ABSENT,    $04, MORE
        form IS_PAIR,         IS_ABSENT,    $03, LAST
decrement_forms:
        form IS_TARGET,       IS_ABSENT,    $05, MORE
        form IS_PAIR,         IS_ABSENT,    $0B, LAST
shift_forms:
        form IS_SOURCE,       IS_ABSENT,    $00, LAST + WITH_CB
bit_forms:
        form IS_BIT,          IS_SOURCE,    $00, LAST + WITH_CB
jump_forms:
        form IS_AT_HL,        IS_ABSENT,    $E9, MORE
        form IS_CONDITION,    IS_WORD,      $C2, MORE
        form IS_WORD,         IS_ABSENT,    $C3, LAST
call_forms:
        form IS_CONDITION,    IS_WORD,      $C4, MORE
        form IS_WORD,         IS_ABSENT,    $CD, LAST
return_forms:
        form IS_ABSENT,       IS_ABSENT,    $C9, MORE
        form IS_CONDITION,    IS_ABSENT,    $C0, LAST
relative_forms:
        form IS_PARITY_SIGN,  IS_REFUSED,   $00, MORE
        form IS_CONDITION,    IS_NEAR,      $08, MORE
loop_forms:
        form IS_NEAR,         IS_ABSENT,    $00, LAST
restart_forms:
        form IS_RESTART,      IS_ABSENT,    $00, LAST
mode_forms:
        form IS_MODE,         IS_ABSENT,    $00, LAST + WITH_ED
input_forms:
        form IS_TARGET,       IS_AT_C,      $40, MORE + WITH_ED
        form IS_A,            IS_BYTE,      $DB, LAST
output_forms:
        form IS_AT_C,         IS_TARGET,    $41, MORE + WITH_ED
        form IS_AT_C,         IS_REFUSED,   $00, MORE
        form IS_BYTE,         IS_A,         $D3, LAST
byte_forms:
        form IS_BYTE,         IS_ABSENT,    $00, LAST + NO_OPCODE
word_forms:
        form IS_WORD,         IS_ABSENT,    $00, LAST + NO_OPCODE
string_forms:
        form IS_STRING,       IS_ABSENT,    $00, LAST + ONLY_TEXT
option_forms:
        form IS_OPTIONS,      IS_ABSENT,    $00, LAST + NO_OPCODE
end_of_instruction_forms:
