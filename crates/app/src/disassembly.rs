//! Z80 instructions as text, with the ROM's names for their addresses.

use crate::whereabouts::RomMap;
use dez80::instruction::{Instruction as Decoded, InstructionType, Operand};
use lomem_machine::Peek;

/// Enough for any instruction, after a few prefixes that it ignores.
const LOOK_AHEAD: u16 = 8;

/// A 16-bit operand below this is far more often a number than an address.
const LOWEST_NAMED: u16 = 0x100;

pub(crate) struct Instruction {
    pub address: u16,
    bytes: Vec<u8>,
    /// `None` for a long run of prefixes.
    decoded: Option<Decoded>,
}

impl Instruction {
    pub fn at(address: u16, memory: &dyn Peek) -> Self {
        let mut bytes: Vec<u8> = (0..LOOK_AHEAD)
            .map(|offset| memory.peek(address.wrapping_add(offset)))
            .collect();
        let decoded = Decoded::decode_one(&mut &bytes[..]).ok();
        bytes.truncate(
            decoded
                .as_ref()
                .map_or(1, |decoded| decoded.to_bytes().len()),
        );
        Self {
            address,
            bytes,
            decoded,
        }
    }

    /// The address that follows it.
    pub fn end(&self) -> u16 {
        self.address.wrapping_add(self.bytes.len() as u16)
    }

    /// Whether it goes away, or round again, before the next instruction is reached.
    pub fn comes_back(&self) -> bool {
        use InstructionType::*;
        let kind = self.decoded.as_ref().map(|decoded| decoded.r#type);
        matches!(
            kind,
            Some(Call(_) | Rst(_) | Ldir | Lddr | Cpir | Cpdr | Inir | Indr | Otir | Otdr)
        )
    }

    /// The address, the bytes and the text, in columns.
    pub fn listing(&self, map: &RomMap) -> String {
        let bytes: Vec<String> = self
            .bytes
            .iter()
            .map(|byte| format!("{byte:02X}"))
            .collect();
        format!(
            "{:04X}  {:<11}  {}",
            self.address,
            bytes.join(" "),
            self.text(map)
        )
    }

    fn text(&self, map: &RomMap) -> String {
        let Some(decoded) = self
            .decoded
            .as_ref()
            .filter(|decoded| decoded.r#type != InstructionType::Inva)
        else {
            return "nop".to_owned();
        };
        let place = |address: u16| {
            map.place(address)
                .unwrap_or_else(|| format!("&{address:04X}"))
        };
        let datum = |value: u16| {
            let label = map
                .routine_at(value)
                .filter(|label| label.value == value)
                .map(|label| label.name);
            let name = label
                .or_else(|| map.constant(value))
                .filter(|_| value >= LOWEST_NAMED);
            name.map_or_else(|| format!("&{value:04X}"), str::to_owned)
        };
        let jumps = matches!(
            decoded.r#type,
            InstructionType::Call(_) | InstructionType::Jp(_)
        );
        let mut text = decoded.to_string().to_lowercase().replace(", ", ",");
        for operand in [decoded.destination, decoded.source].into_iter().flatten() {
            let (old, new) = match operand {
                Operand::DoubletImmediate(word) if jumps => (format!("0x{word:04x}"), place(word)),
                Operand::DoubletImmediate(word) | Operand::MemoryDirect(word) => {
                    (format!("0x{word:04x}"), datum(word))
                }
                Operand::ProgramCounterRelative(step) => (
                    format!("0x{step:02x}"),
                    place(self.end().wrapping_add_signed(step.into())),
                ),
                Operand::MemoryIndexed(_, step)
                | Operand::MemoryIndexedAndRegister(_, step, _)
                | Operand::MemoryIndexedBit(_, step, _)
                | Operand::MemoryIndexedBitAndRegister(_, step, ..) => {
                    (format!(" + 0x{step:02x}"), format!("{step:+}"))
                }
                _ => continue,
            };
            text = text.replacen(&old, &new, 1);
        }
        // What is left is one byte at most, and comes last or before a bracket.
        match text.split_once("0x") {
            Some((before, after)) if after.len() >= 2 => {
                format!("{before}&{}{}", after[..2].to_uppercase(), &after[2..])
            }
            _ => text,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::roms::Rom;
    use lomem_machine::Model;

    struct Code(&'static [u8]);

    impl Peek for Code {
        fn peek(&self, address: u16) -> u8 {
            self.0
                .get(usize::from(address.wrapping_sub(0x8000)))
                .copied()
                .unwrap_or(0)
        }
    }

    #[test]
    fn operands_are_written_as_an_assembler_takes_them() {
        let map = RomMap::new(&Rom::built_in(Model::Z80).unwrap());
        let heap_top = map.symbol("HEAP_TOP").unwrap().value;
        assert_eq!(heap_top, 0xA0E2);
        let cases: [(&[u8], &str); 9] = [
            (&[0x3E, 0xAB], "ld a,&AB"),
            (&[0x20, 0xFC], "jr nz,&7FFE"),
            (&[0xCC, 0x34, 0x82], "call z,&8234"),
            (&[0x2A, 0xE2, 0xA0], "ld hl,(HEAP_TOP)"),
            (&[0xDD, 0x36, 0xFE, 0xFE], "ld (ix-2),&FE"),
            (&[0xFD, 0xCB, 0x05, 0x7E], "bit 7,(iy+5)"),
            (&[0xD3, 0x1F], "out (&1F),a"),
            (&[0xED, 0xB0], "ldir"),
            (&[0xFF], "rst &38"),
        ];
        for (bytes, text) in cases {
            let instruction = Instruction::at(0x8000, &Code(bytes));
            assert_eq!(
                (instruction.text(&map).as_str(), &instruction.bytes[..]),
                (text, bytes)
            );
        }
    }
}
