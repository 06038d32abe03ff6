; The patterns that an operand is matched against.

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
