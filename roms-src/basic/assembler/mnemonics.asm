; The mnemonics. An entry is the letters, the number of the first form, which
; is below any letter, and the opcode. The tokeniser has already taken CALL,
; AND, OR and the DEF of DEFB for keywords if they were in capitals.

FIRST_LETTER    equ 'A'

        assert (end_of_instruction_forms - instruction_forms) / FORM_SIZE <= FIRST_LETTER

mnemonic macro letters, forms, opcode
        db letters, (forms - instruction_forms) / FORM_SIZE, opcode
        endm

mnemonics:
; Loads and exchanges.
        mnemonic "LD",       load_forms,           $00
        mnemonic "PUSH",     stack_forms,          $C5
        mnemonic "POP",      stack_forms,          $C1
        mnemonic "EX",       exchange_forms,       $00
        mnemonic "EXX",      bare_forms,           $D9
; Jumps, calls and returns.
        mnemonic "JR",       relative_forms,       $18
        mnemonic "JP",       jump_forms,           $00
        mnemonic "DJNZ",     loop_forms,           $10
        mnemonic "CALL",     call_forms,           $00
        mnemonic TOKEN_CALL, call_forms,           $00
        mnemonic "RET",      return_forms,         $00
        mnemonic "RETI",     bare_ed_forms,        $4D
        mnemonic "RETN",     bare_ed_forms,        $45
        mnemonic "RST",      restart_forms,        $C7
; Directives.
        mnemonic "OPT",      option_forms,         $00
        db TOKEN_DEF
        mnemonic "B",        byte_forms,           $00
        db TOKEN_DEF
        mnemonic "W",        word_forms,           $00
        db TOKEN_DEF
        mnemonic "M",        string_forms,         $00
; Arithmetic and logic.
        mnemonic "INC",      increment_forms,      $00
        mnemonic "DEC",      decrement_forms,      $00
        mnemonic "ADD",      add_forms,            $00
        mnemonic "ADC",      add_carry_forms,      $00
        mnemonic "SBC",      subtract_carry_forms, $00
        mnemonic "SUB",      accumulator_forms,    $90
        mnemonic "AND",      accumulator_forms,    $A0
        mnemonic TOKEN_AND,  accumulator_forms,    $A0
        mnemonic "XOR",      accumulator_forms,    $A8
        mnemonic "OR",       accumulator_forms,    $B0
        mnemonic TOKEN_OR,   accumulator_forms,    $B0
        mnemonic "CP",       accumulator_forms,    $B8
        mnemonic "DAA",      bare_forms,           $27
        mnemonic "CPL",      bare_forms,           $2F
        mnemonic "NEG",      bare_ed_forms,        $44
        mnemonic "SCF",      bare_forms,           $37
        mnemonic "CCF",      bare_forms,           $3F
; Rotations, shifts and bits.
        mnemonic "RLCA",     bare_forms,           $07
        mnemonic "RRCA",     bare_forms,           $0F
        mnemonic "RLA",      bare_forms,           $17
        mnemonic "RRA",      bare_forms,           $1F
        mnemonic "RLC",      shift_forms,          $00
        mnemonic "RRC",      shift_forms,          $08
        mnemonic "RL",       shift_forms,          $10
        mnemonic "RR",       shift_forms,          $18
        mnemonic "SLA",      shift_forms,          $20
        mnemonic "SRA",      shift_forms,          $28
        mnemonic "SRL",      shift_forms,          $38
        mnemonic "RLD",      bare_ed_forms,        $6F
        mnemonic "RRD",      bare_ed_forms,        $67
        mnemonic "BIT",      bit_forms,            $40
        mnemonic "RES",      bit_forms,            $80
        mnemonic "SET",      bit_forms,            $C0
; Blocks.
        mnemonic "LDI",      bare_ed_forms,        $A0
        mnemonic "LDIR",     bare_ed_forms,        $B0
        mnemonic "LDD",      bare_ed_forms,        $A8
        mnemonic "LDDR",     bare_ed_forms,        $B8
        mnemonic "CPI",      bare_ed_forms,        $A1
        mnemonic "CPIR",     bare_ed_forms,        $B1
        mnemonic "CPD",      bare_ed_forms,        $A9
        mnemonic "CPDR",     bare_ed_forms,        $B9
        mnemonic "INI",      bare_ed_forms,        $A2
        mnemonic "INIR",     bare_ed_forms,        $B2
        mnemonic "IND",      bare_ed_forms,        $AA
        mnemonic "INDR",     bare_ed_forms,        $BA
        mnemonic "OUTI",     bare_ed_forms,        $A3
        mnemonic "OTIR",     bare_ed_forms,        $B3
        mnemonic "OUTD",     bare_ed_forms,        $AB
        mnemonic "OTDR",     bare_ed_forms,        $BB
; Ports and the processor.
        mnemonic "IN",       input_forms,          $00
        mnemonic "OUT",      output_forms,         $00
        mnemonic "NOP",      bare_forms,           $00
        mnemonic "HALT",     bare_forms,           $76
        mnemonic "DI",       bare_forms,           $F3
        mnemonic "EI",       bare_forms,           $FB
        mnemonic "IM",       mode_forms,           $46
        db 0
