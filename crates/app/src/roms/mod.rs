//! The ROMs that `build.rs` assembled, with their symbols and source.

mod landmarks;

pub(crate) use landmarks::Landmarks;

use anyhow::{Context, Result};
use lomem_machine::Model;
use std::borrow::Cow;
use std::path::{Path, PathBuf};

#[derive(Debug)]
struct BuiltIn {
    machine: &'static str,
    origin: u16,
    bytes: &'static [u8],
    symbols: &'static str,
    lines: &'static str,
}

include!(concat!(env!("OUT_DIR"), "/roms.rs"));

/// An image to boot. One from another release has only its landmarks, and one that is not ours
/// has no symbols at all.
#[derive(Clone, Debug)]
pub(crate) struct Rom {
    bytes: Cow<'static, [u8]>,
    built_in: Option<&'static BuiltIn>,
    landmarks: Option<Landmarks>,
    file: Option<PathBuf>,
    identity: u32,
}

/// A name in a ROM's source. Local labels are left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Symbol {
    pub name: &'static str,
    pub value: u16,
    /// True for a place in the image, false for an EQU.
    pub is_label: bool,
}

/// The line of source that made the bytes from `address` up to the next line's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SourceLine {
    pub address: u16,
    pub file: &'static str,
    pub number: usize,
}

impl Rom {
    pub fn built_in(model: Model) -> Result<Self> {
        let rom = BUILT_IN.iter().find(|rom| rom.machine == model.name());
        let rom = rom.with_context(|| format!("this build has no ROM for {model}"))?;
        Ok(Self {
            bytes: rom.bytes.into(),
            built_in: Some(rom),
            landmarks: None,
            file: None,
            identity: crc32fast::hash(rom.bytes),
        })
    }

    /// An image from a file. A copy of one of ours is known for what it is.
    pub fn read(path: &Path) -> Result<Self> {
        let bytes = crate::program::read_file(path)?;
        Ok(Self {
            file: Some(path.to_owned()),
            ..Self::identified(crc32fast::hash(&bytes), bytes)
        })
    }

    /// The image that had this CRC-32 when it was loaded. A .COM file's `bytes` are in RAM, and
    /// may have changed since.
    pub fn identified(identity: u32, bytes: Vec<u8>) -> Self {
        let built_in = BUILT_IN
            .iter()
            .find(|rom| rom.bytes.len() == bytes.len() && crc32fast::hash(rom.bytes) == identity);
        Self {
            bytes: built_in.map_or(bytes.into(), |rom| rom.bytes.into()),
            built_in,
            landmarks: built_in.map_or_else(|| Landmarks::released(identity), |_| None),
            file: None,
            identity,
        }
    }

    /// Takes the landmarks that a dump gives, unless the ROM is known already.
    pub fn with_landmarks(self, landmarks: Option<Landmarks>) -> Self {
        if self.is_ours() {
            self
        } else {
            Self { landmarks, ..self }
        }
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The file that it was read from.
    pub fn file(&self) -> Option<&Path> {
        self.file.as_deref()
    }

    /// Whether this is one of our own, from any release.
    pub fn is_ours(&self) -> bool {
        self.built_in.is_some() || self.landmarks.is_some()
    }

    /// The address of the first byte, if the image is built in.
    pub fn origin(&self) -> Option<u16> {
        Some(self.built_in?.origin)
    }

    /// The CRC-32 of the image, as `--version` shows it.
    pub fn identity(&self) -> u32 {
        self.identity
    }

    /// Every symbol. Labels come in order of address.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> {
        let table = self.built_in.map_or("", |rom| rom.symbols);
        let own = records(table).map(|(value, kind, name)| Symbol {
            name,
            value,
            is_label: kind == "L",
        });
        own.chain(self.landmarks.iter().flat_map(Landmarks::symbols))
    }

    /// The value of one symbol.
    pub fn symbol(&self, name: &str) -> Option<u16> {
        self.symbols()
            .find(|symbol| symbol.name == name)
            .map(|symbol| symbol.value)
    }

    /// Every line that made bytes, in order of address.
    pub fn source_lines(&self) -> impl Iterator<Item = SourceLine> + use<> {
        let table = self.built_in.map_or("", |rom| rom.lines);
        records(table).filter_map(|(address, number, file)| {
            Some(SourceLine {
                address,
                file,
                number: number.parse().ok()?,
            })
        })
    }
}

impl SourceLine {
    pub fn text(&self) -> Option<&'static str> {
        let (_, source) = SOURCES.iter().find(|(file, _)| *file == self.file)?;
        source.lines().nth(self.number.checked_sub(1)?)
    }
}

/// The rows of a table from `build.rs`: a hex number and two words.
fn records(table: &'static str) -> impl Iterator<Item = (u16, &'static str, &'static str)> {
    table.lines().filter_map(|row| {
        let mut fields = row.splitn(3, ' ');
        Some((
            u16::from_str_radix(fields.next()?, 16).ok()?,
            fields.next()?,
            fields.next()?,
        ))
    })
}
