//! File control blocks and the names in them.

use crate::board::Memory;
use serde::{Deserialize, Serialize};

pub(super) const RECORDS_PER_EXTENT: u32 = 128;
const EXTENTS_PER_MODULE: u32 = 32;

/// A file has at most this many records: 8 MiB.
pub(super) const MOST_RECORDS: u32 = 0x1_0000;

pub(super) const WILDCARD: u8 = b'?';

/// What ends a name in a command, and so cannot be part of one.
const DELIMITERS: &[u8] = b" =.:;<>,";

/// Eight characters of name and three of type, in capitals, padded with spaces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct Name(pub [u8; 11]);

impl Name {
    pub const ANY: Self = Self([WILDCARD; 11]);

    /// The top bit of each byte in memory is an attribute, and no part of the name.
    fn read(memory: &Memory, address: u16) -> Self {
        Self(std::array::from_fn(|index| {
            (memory.read(address.wrapping_add(index as u16)) & 0x7F).to_ascii_uppercase()
        }))
    }

    /// How a host file appears to CP/M, unless its name does not fit.
    pub fn of_host_file(host_name: &str) -> Option<Self> {
        let name = CommandWord::parse(&host_name.to_ascii_uppercase()).name;
        name.to_host_file()
            .is_some_and(|text| text.eq_ignore_ascii_case(host_name))
            .then_some(name)
    }

    /// The name as text, unless it is empty or holds a wildcard, a separator or a control code.
    pub fn to_host_file(self) -> Option<String> {
        let (stem, extension) = (self.0[..8].trim_ascii_end(), self.0[8..].trim_ascii_end());
        let is_plain = |byte: &u8| {
            byte.is_ascii_graphic() && !DELIMITERS.contains(byte) && !b"?*/\\".contains(byte)
        };
        if stem.is_empty() || !stem.iter().chain(extension).all(is_plain) {
            return None;
        }
        let dot = if extension.is_empty() { &[][..] } else { b"." };
        String::from_utf8([stem, dot, extension].concat()).ok()
    }

    pub fn has_wildcard(self) -> bool {
        self.0.contains(&WILDCARD)
    }

    pub fn matches(self, name: Self) -> bool {
        self.0
            .into_iter()
            .zip(name.0)
            .all(|(wanted, found)| wanted == WILDCARD || wanted == found)
    }
}

/// A word of a command, as CP/M's command processor reads it.
pub(super) struct CommandWord {
    /// 1 for `A:`, or 0 for the current drive.
    pub drive: u8,
    pub name: Name,
}

impl CommandWord {
    pub fn parse(word: &str) -> Self {
        let (drive, text) = match word.as_bytes() {
            [letter @ b'A'..=b'P', b':', text @ ..] => (letter - b'A' + 1, text),
            text => (0, text),
        };
        let mut name = [b' '; 11];
        if let [b'.', extension @ ..] = fill_field(&mut name[..8], text) {
            fill_field(&mut name[8..], extension);
        }
        Self {
            drive,
            name: Name(name),
        }
    }
}

/// Copies what fits of the text before a delimiter, spreading out `*`. Returns the rest of it.
fn fill_field<'a>(field: &mut [u8], text: &'a [u8]) -> &'a [u8] {
    let (word, rest) = text.split_at(
        text.iter()
            .take_while(|byte| !DELIMITERS.contains(byte))
            .count(),
    );
    for (index, &byte) in word.iter().enumerate().take(field.len()) {
        if byte == b'*' {
            field[index..].fill(WILDCARD);
            break;
        }
        field[index] = byte;
    }
    rest
}

/// The one-byte fields of an FCB, by offset.
#[derive(Clone, Copy)]
pub(super) enum Field {
    Drive = 0,
    Extent = 12,
    Module = 14,
    RecordCount = 15,
    CurrentRecord = 32,
}

const NAME: u16 = 1;
const NEW_NAME: u16 = 17;
const RANDOM_RECORD: u16 = 33;

/// An FCB in the guest's memory. It holds all the state of an open file.
#[derive(Clone, Copy)]
pub(super) struct Fcb(pub u16);

impl Fcb {
    fn at(self, offset: u16) -> u16 {
        self.0.wrapping_add(offset)
    }

    pub fn get(self, memory: &Memory, field: Field) -> u8 {
        memory.read(self.at(field as u16))
    }

    pub fn set(self, memory: &mut Memory, field: Field, value: u8) {
        memory.write(self.at(field as u16), value);
    }

    pub fn name(self, memory: &Memory) -> Name {
        Name::read(memory, self.at(NAME))
    }

    pub fn set_name(self, memory: &mut Memory, name: Name) {
        memory.write_bytes(self.at(NAME), &name.0);
    }

    /// The second name, for a rename.
    pub fn new_name(self, memory: &Memory) -> Name {
        Name::read(memory, self.at(NEW_NAME))
    }

    /// Which 16K of the file is open.
    pub fn extent(self, memory: &Memory) -> u32 {
        u32::from(self.get(memory, Field::Module) & 0x3F) * EXTENTS_PER_MODULE
            + u32::from(self.get(memory, Field::Extent)) % EXTENTS_PER_MODULE
    }

    /// Opens an extent of a file that is `length` records long.
    pub fn set_extent(self, memory: &mut Memory, extent: u32, length: u32) {
        let [low, high, count] = extent_fields(extent, length);
        self.set(memory, Field::Extent, low);
        self.set(memory, Field::Module, high);
        self.set(memory, Field::RecordCount, count);
    }

    /// The record that a sequential read or write comes to next.
    pub fn next_record(self, memory: &Memory) -> u32 {
        self.extent(memory) * RECORDS_PER_EXTENT + u32::from(self.get(memory, Field::CurrentRecord))
    }

    pub fn random_record(self, memory: &Memory) -> u32 {
        let [low, middle, high] =
            [0, 1, 2].map(|offset| memory.read(self.at(RANDOM_RECORD + offset)));
        u32::from_le_bytes([low, middle, high, 0])
    }

    pub fn set_random_record(self, memory: &mut Memory, record: u32) {
        memory.write_bytes(self.at(RANDOM_RECORD), &record.to_le_bytes()[..3]);
    }
}

/// The extent, module and record count bytes for an extent of a file `length` records long.
pub(super) fn extent_fields(extent: u32, length: u32) -> [u8; 3] {
    let count = length
        .saturating_sub(extent * RECORDS_PER_EXTENT)
        .min(RECORDS_PER_EXTENT);
    [
        extent % EXTENTS_PER_MODULE,
        extent / EXTENTS_PER_MODULE,
        count,
    ]
    .map(|field| field as u8)
}
