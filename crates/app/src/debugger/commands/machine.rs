//! The commands that show the CPU, its code and its memory.

use crate::debugger::Debugger;
use crate::debugger::operands::{REGISTER_PAIRS, count, words};
use crate::disassembly::Instruction;
use anyhow::{Result, ensure};
use lomem_inspect::Address;

const BYTES_PER_ROW: usize = 16;
const ADDRESS_SPACE: u64 = 0x10000;

impl Debugger {
    pub(super) fn show_where(&mut self, _: &str) -> Result<()> {
        self.show_position(true);
        Ok(())
    }

    pub(super) fn show_registers(&mut self, _: &str) -> Result<()> {
        let registers = self.session.machine.registers();
        let pairs = REGISTER_PAIRS.map(|(name, get, _)| format!("{name}={:04X}", get(&registers)));
        let flag = |(bit, letter): (usize, char)| {
            if registers.f << bit & 0x80 == 0 {
                '-'
            } else {
                letter
            }
        };
        let flags: String = "SZ5H3PNC".chars().enumerate().map(flag).collect();
        self.say(format_args!("{}  {flags}", pairs[..8].join(" ")));
        self.say(format_args!(
            "{} I={:02X} R={:02X} IM={} IFF1={} IFF2={}",
            pairs[8..].join(" "),
            registers.i,
            registers.r(),
            registers.interrupt_mode as u8,
            u8::from(registers.iff1),
            u8::from(registers.iff2),
        ));
        self.say(format_args!(
            "{} T-states since RUN, {} since power-on",
            self.session.t_states_used(),
            self.session.machine.t_states()
        ));
        Ok(())
    }

    pub(super) fn disassemble(&mut self, text: &str) -> Result<()> {
        let [start, length] = words(text)?;
        let machine = self.session.machine.as_ref();
        let pc = machine.registers().pc;
        let mut address = start.map_or(Ok(pc), |start| self.address(start))?;
        for index in 0..count(length, 10)?.min(ADDRESS_SPACE) {
            let is_labelled = self
                .map
                .routine_at(address)
                .is_some_and(|label| label.value == address);
            if let Some(place) = self
                .map
                .place(address)
                .filter(|_| index == 0 || is_labelled)
            {
                self.say(format_args!("{place}:"));
            }
            let instruction = Instruction::at(address, machine);
            let source = self
                .map
                .source_at(address)
                .filter(|source| source.address == address)
                .map(|source| {
                    let text: Vec<&str> = source
                        .text()
                        .unwrap_or_default()
                        .split_whitespace()
                        .collect();
                    format!("{}:{}  {}", source.file, source.number, text.join(" "))
                });
            let marker = if address == pc { "=>" } else { "  " };
            self.say(
                format!(
                    "{marker} {:<48} {}",
                    instruction.listing(&self.map),
                    source.unwrap_or_default()
                )
                .trim_end(),
            );
            address = instruction.end();
        }
        Ok(())
    }

    pub(super) fn show_memory(&mut self, text: &str) -> Result<()> {
        let [start, length] = words(text)?;
        let start = self.address(start.unwrap_or_default())?;
        let addresses: Vec<u16> = (start..=u16::MAX)
            .take(count(length, 64)?.min(ADDRESS_SPACE) as usize)
            .collect();
        for row in addresses.chunks(BYTES_PER_ROW) {
            let bytes = row
                .iter()
                .map(|&address| self.session.machine.peek(address));
            let hex: String = bytes.clone().map(|byte| format!("{byte:02X} ")).collect();
            let text: String = bytes
                .map(|byte| {
                    if (b' '..=b'~').contains(&byte) {
                        byte.into()
                    } else {
                        '.'
                    }
                })
                .collect();
            self.say(format_args!("{:04X}  {hex:<48} {text}", row[0]));
        }
        Ok(())
    }

    pub(super) fn list_symbols(&mut self, text: &str) -> Result<()> {
        let wanted = text.to_lowercase();
        let mut found = self
            .map
            .symbols()
            .filter(|symbol| symbol.name.to_lowercase().contains(&wanted))
            .peekable();
        ensure!(found.peek().is_some(), "no ROM symbol contains `{text}`");
        found.for_each(|symbol| {
            self.say(format_args!("{}  {}", Address(symbol.value), symbol.name))
        });
        Ok(())
    }
}
