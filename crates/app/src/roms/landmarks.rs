//! The few symbols by which lomem's tools follow a running BASIC.
//!
//! A dump carries them, so that `--dump-at`, the debugger and hints still work when the ROM
//! inside it is no longer the built-in one.

use super::{Rom, Symbol};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Every symbol that the host looks up by name. A layout may lack some.
const NAMES: &[&str] = &[
    "CACHES_OFF",
    "COMMAND_BUFFER",
    "CURRENT_STATEMENT",
    "ERROR_LINE",
    "FIRST_LINE_OFFSET",
    "HEAP_BASE",
    "HEAP_TOP",
    "INPUT_BUFFER",
    "LINE_LENGTH",
    "LINE_NUMBER_HIGH",
    "LINE_NUMBER_LOW",
    "LINE_TEXT",
    "LOAD_LINE",
    "PROGRAM_PAGE",
    "STACK_BASE",
    "STACK_POINTER",
    "call_routine",
    "load_program",
    "note_store",
];

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Landmarks(BTreeMap<String, u16>);

impl Landmarks {
    /// Those of a ROM, if it is ours.
    pub fn of(rom: &Rom) -> Option<Self> {
        let symbols = rom.symbols().filter(|symbol| NAMES.contains(&symbol.name));
        let named = symbols.map(|symbol| (symbol.name.to_owned(), symbol.value));
        rom.is_ours().then(|| Self(named.collect()))
    }

    /// Those of a ROM whose dumps are too old to carry them.
    pub(super) fn released(identity: u32) -> Option<Self> {
        // Only its own section is parsed, since every foreign ROM and .COM file is looked for here.
        let (_, rest) = include_str!("released.toml").split_once(&format!("[{identity:08x}]"))?;
        let section = rest.split("\n[").next()?;
        Some(toml::from_str(section).expect("the table is sound"))
    }

    pub(super) fn symbols(&self) -> impl Iterator<Item = Symbol> {
        NAMES.iter().filter_map(|&name| {
            Some(Symbol {
                name,
                value: *self.0.get(name)?,
                is_label: false,
            })
        })
    }
}
