//! Calling the routines of a real ROM by name, on iz80 and flat RAM.

use super::model::{Error, Model, Number, Outcome};
use crate::support::Rom;
use iz80::{Cpu, Machine, PlainMachine, Reg8, Reg16};
use std::collections::HashMap;

/// Free RAM in every layout that is tested.
const CALLER: u16 = 0x7000;
const OPERANDS: u16 = 0x7040;
const TEXT: u16 = 0x7100;
const STACK: u16 = 0x7400;

const HALT: u8 = 0x76;
const RET: u8 = 0xC9;
/// Pops the left operand, EXX, pops the right; a CALL follows.
const LOAD_OPERANDS: [u8; 8] = [0xE1, 0xD1, 0xC1, 0xD9, 0xE1, 0xD1, 0xC1, 0x31];
const CALL: u8 = 0xCD;
const MOST_INSTRUCTIONS: usize = 100_000;

const ERRORS: [(&str, Error); 6] = [
    ("error_division_by_zero", Error::DivisionByZero),
    ("error_too_big", Error::TooBig),
    ("error_negative_root", Error::NegativeRoot),
    ("error_log_range", Error::LogRange),
    ("error_accuracy_lost", Error::AccuracyLost),
    ("error_exponent_range", Error::ExponentRange),
];

/// A ROM whose functions take their argument from the registers, and whose errors halt.
pub struct Routines {
    pub model: Model,
    cpu: Box<Cpu>,
    memory: Box<PlainMachine>,
    symbols: HashMap<String, u16>,
}

impl Routines {
    /// One ROM of each family.
    pub fn of_each_family() -> [Self; 2] {
        [Self::new("z80"), Self::new("acorn2")]
    }

    pub fn new(machine: &str) -> Self {
        let Rom { bytes, symbols } = Rom::of(machine);
        let model = Model {
            exponent_of_one: symbols["EXPONENT_OF_ONE"].into(),
            is_acorn: symbols["IS_ACORN"] != 0,
        };
        let mut rom = Self {
            model,
            cpu: Box::new(Cpu::new()),
            memory: Box::new(PlainMachine::new()),
            symbols,
        };
        rom.write(rom.symbols["ROM_BASE"], &bytes);
        rom.write(rom.symbols["item_number"], &[RET]);
        for (label, _) in ERRORS {
            rom.write(rom.symbols[label], &[HALT]);
        }
        rom
    }

    pub fn unary(&mut self, routine: &str, operand: Number) -> Outcome {
        self.binary(routine, Number::integer(0), operand)
    }

    pub fn binary(&mut self, routine: &str, left: Number, right: Number) -> Outcome {
        self.call(routine, left, right)?;
        let registers = self.cpu.registers();
        assert_eq!(registers.get8(Reg8::B), 0, "{routine} must return a number");
        let [high, low] = [Reg16::DE, Reg16::HL].map(|pair| u32::from(registers.get16(pair)));
        Ok(Number {
            exponent: registers.get8(Reg8::C),
            bits: high << 16 | low,
        })
    }

    /// The carry and zero flags after a comparison.
    pub fn compare(&mut self, left: Number, right: Number) -> (bool, bool) {
        self.call("number_compare", left, right).unwrap();
        let registers = self.cpu.registers();
        (
            registers.get_flag(iz80::Flag::C),
            registers.get_flag(iz80::Flag::Z),
        )
    }

    pub fn parse(&mut self, text: &str) -> Outcome {
        self.write(TEXT, format!("{text}\r").as_bytes());
        self.unary("parse_signed_number", Number::integer(0))
    }

    /// The text of a number, with `format` as the value of @%.
    pub fn format(&mut self, number: Number, format: u32) -> String {
        self.write(TEXT, &format.to_le_bytes());
        self.call("format_number", number, number).unwrap();
        let start = self.symbols["STRING_ACCUMULATOR"];
        let length = u16::from(self.cpu.registers().get8(Reg8::E));
        (start..start + length)
            .map(|address| char::from(self.memory.peek(address)))
            .collect()
    }

    fn call(&mut self, routine: &str, left: Number, right: Number) -> Result<(), Error> {
        let stacked =
            |number: Number| [&number.bits.to_le_bytes()[..], &[number.exponent, 0]].concat();
        self.write(OPERANDS, &[stacked(left), stacked(right)].concat());
        let entry = self.symbols[routine].to_le_bytes();
        let caller = [
            &LOAD_OPERANDS[..],
            &STACK.to_le_bytes(),
            &[CALL],
            &entry,
            &[HALT],
        ]
        .concat();
        self.write(CALLER, &caller);
        let registers = self.cpu.registers();
        registers.set_pc(CALLER);
        registers.set16(Reg16::SP, OPERANDS);
        registers.set16(Reg16::IX, TEXT);
        registers.set16(Reg16::IY, TEXT);
        let end = self.run_to_halt();
        match ERRORS.iter().find(|(label, _)| self.symbols[*label] == end) {
            Some(&(_, error)) => Err(error),
            None => {
                assert_eq!(
                    self.cpu.registers().get16(Reg16::SP),
                    STACK,
                    "{routine}'s stack"
                );
                Ok(())
            }
        }
    }

    fn run_to_halt(&mut self) -> u16 {
        for _ in 0..MOST_INSTRUCTIONS {
            let address = self.cpu.registers().pc();
            if self.memory.peek(address) == HALT {
                return address;
            }
            self.cpu.execute_instruction(&mut *self.memory);
        }
        panic!("the routine did not return");
    }

    fn write(&mut self, start: u16, bytes: &[u8]) {
        for (&byte, address) in bytes.iter().zip(start..) {
            self.memory.poke(address, byte);
        }
    }
}
