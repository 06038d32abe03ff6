//! The inline assembler, with an independent disassembler as its witness.

use crate::support::{BASIC_MACHINES, Sandbox};
use dez80::Instruction;
use std::collections::BTreeMap;

/// Every documented instruction, and its shortest encoding.
fn instructions() -> BTreeMap<String, Vec<u8>> {
    let prefixes: [&[u8]; 7] = [
        &[],
        &[0xCB],
        &[0xED],
        &[0xDD],
        &[0xFD],
        &[0xDD, 0xCB, 0x05],
        &[0xFD, 0xCB, 0xFB],
    ];
    let mut instructions = BTreeMap::new();
    for prefix in prefixes {
        for opcode in 0..=255 {
            let bytes = [prefix, &[opcode, 0x34, 0x34, 0x34, 0]].concat();
            let instruction = Instruction::decode_one(&mut &bytes[..]).unwrap();
            let (text, bytes) = (instruction.to_string(), instruction.to_bytes());
            let is_repeat_of_im = matches!(bytes[..], [0xED, 0x4E | 0x66 | 0x6E | 0x76 | 0x7E]);
            if instruction.ignored_prefixes.is_empty()
                && is_documented(&text, &bytes)
                && !is_repeat_of_im
            {
                instructions.entry(in_basic(&text)).or_insert(bytes);
            }
        }
    }
    instructions
}

fn is_documented(text: &str, bytes: &[u8]) -> bool {
    let copies_to_register = matches!(bytes, [0xDD | 0xFD, 0xCB, _, opcode] if opcode & 7 != 6);
    let is_odd_port = matches!(bytes, [0xED, 0x70 | 0x71]);
    !(copies_to_register
        || is_odd_port
        || [";", "SLL", "IXH", "IXL", "IYH", "IYL"]
            .iter()
            .any(|word| text.contains(word)))
}

fn in_basic(text: &str) -> String {
    let text = text.to_uppercase().replace("0X", "&");
    let is_relative = text.starts_with("JR") || text.starts_with("DJNZ");
    if is_relative {
        text.replace('&', "P%+2+&")
    } else {
        text
    }
}

#[test]
fn every_documented_instruction_assembles_in_either_case() {
    let instructions: Vec<_> = instructions().into_iter().collect();
    assert_eq!(instructions.len(), 696);
    for (machine, lower_case) in [("z80", false), ("acorn2", true)] {
        let mut program = "DIM C% 3000:P%=C%\n[OPT 3\n".to_owned();
        for (text, _) in &instructions {
            let text = if lower_case {
                lower_case_words(text)
            } else {
                text.clone()
            };
            program += &format!("{text}\n");
        }
        let listing = Sandbox::new().run(machine, &(program + "]")).success();
        let rows: Vec<&str> = listing.lines().skip(1).collect();
        assert_eq!(rows.len(), instructions.len());
        for (row, (text, bytes)) in rows.iter().zip(&instructions) {
            let wanted: String = bytes.iter().map(|byte| format!("{byte:02X} ")).collect();
            assert_eq!(&row[5..17], format!("{wanted:12}"), "{text} on {machine}");
        }
    }
}

/// Hex digits and P% must stay in capitals.
fn lower_case_words(text: &str) -> String {
    let (words, rest) = text.split_at(text.find("P%").or(text.find('&')).unwrap_or(text.len()));
    words.to_lowercase() + rest
}

#[test]
fn operands_that_the_z80_lacks_are_syntax_errors() {
    let wrong = [
        "JR PO,0",
        "JR M,0",
        "ADD IX,HL",
        "ADD HL,IY",
        "ADD IX,IY",
        "ADC IX,BC",
        "SBC HL,IX",
        "EX DE,IX",
        "EX AF,AF",
        "LD (IX),(HL)",
        "LD (IX+1),(IX+1)",
        "LD B,(5)",
        "LD 5,A",
        "PUSH SP",
        "INC AF",
        "CP A,5",
        "IN (IX),(C)",
        "OUT (C),5",
        "RET 5",
        "BIT -1,A",
        "IM 256",
        "LDA #5",
        "DEFB 1,2",
        "DEFS 1",
    ];
    let attempts: String = wrong
        .iter()
        .zip(2..)
        .map(|(text, line)| format!("{line} [OPT 0:{text}:]:PRINT \"took {text}\"\n"))
        .collect();
    let program = format!(
        "1 DIM P% 99:ON ERROR PRINT ;ERR:GOTO (ERL+1)\n{attempts}{} END",
        wrong.len() + 2
    );
    for machine in BASIC_MACHINES {
        assert_eq!(
            Sandbox::new().run(machine, &program).success(),
            "16\n".repeat(wrong.len()),
            "{machine}"
        );
    }
}

#[test]
fn an_operand_is_evaluated_once_and_may_itself_assemble() {
    let program = "\
        DIM C% 20:P%=C%:N%=0
        [OPT 2:LD (FNnext),DE:LD (IY+FNnext),FNnop:NOP:]
        FOR I%=C% TO P%-1:PRINT ;~?I%;\" \";:NEXT
        END
        DEF FNnext:N%=N%+1:=N%
        DEF FNnop:[OPT 0:DEFB 9:]:=7";
    for machine in BASIC_MACHINES {
        assert_eq!(
            Sandbox::new().run(machine, program).success(),
            "ED 53 1 0 9 FD 36 2 7 0 ",
            "{machine}"
        );
    }
}

#[test]
fn an_error_leaves_unknown_names_unknown() {
    let program = "DIM P% 9:ON ERROR ON ERROR OFF:PRINT nothing\n[OPT 0:DEFB later/0:]";
    for machine in BASIC_MACHINES {
        Sandbox::new()
            .run(machine, program)
            .assert_fails(1, &["No such variable at line 10"]);
    }
}

#[test]
fn code_that_changes_the_program_is_noticed() {
    let program = "\
        DIM C% 9:P%=PAGE:REPEAT P%=P%+1:UNTIL ?P%=64:T%=P%-3
        P%=C%:[OPT 2:LD HL,T%:INC (HL):RET:]
        FOR I%=1 TO 3:PRINT ;1001;:@%=10:CALL C%:NEXT";
    for machine in BASIC_MACHINES {
        assert_eq!(
            Sandbox::new().run(machine, program).success(),
            "100110021003",
            "{machine}"
        );
    }
}

#[test]
fn call_describes_variables_whose_subscripts_use_strings() {
    let program = "\
        DIM C% 20,B% 20:P%=C%
        [OPT 2:PUSH IX:POP HL:LD DE,B%:LD BC,7:LDIR:RET:]
        CALL C%,?&1234,?(LEN(STRING$(9,\"x\")+\"y\"))
        FOR I%=0 TO 6:PRINT ;~B%?I%;\" \";:NEXT";
    assert_eq!(
        Sandbox::new().run("z80", program).success(),
        "2 0 34 12 0 A 0 "
    );
    assert_eq!(
        Sandbox::new().run("acorn4", program).success(),
        "2 34 12 0 A 0 0 "
    );
}
