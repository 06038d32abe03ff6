//! The ROM that a dump goes on under.

use super::{Snapshot, identity};
use crate::roms::{Landmarks, Rom};
use anyhow::{Context, Result, ensure};
use lomem_machine::Model;
use std::path::Path;

/// An image is a patched copy of another if no more than one byte in this many differs.
const PATCH_RATIO: usize = 64;

impl Snapshot {
    /// The ROM inside the dump, or else the one in `file`.
    pub(super) fn rom_to_run_under(&self, file: Option<&Path>) -> Result<Rom> {
        let own = self.own_rom()?;
        let Some(file) = file else { return Ok(own) };
        let given = Rom::read(file)?;
        if given.identity() == own.identity() {
            return Ok(given.with_landmarks(Landmarks::of(&own)));
        }
        // The CPU and the stack hold addresses in the ROM, so its code must not have moved.
        ensure!(
            self.header.machine != Model::Cpm && is_patch(own.bytes(), given.bytes()),
            "it was made under a different ROM ({}), and cannot go on under {} ({}). Leave that \
             out, and it runs under the ROM inside it",
            self.header.rom,
            file.display(),
            identity(&given)
        );
        Ok(given)
    }

    fn own_rom(&self) -> Result<Rom> {
        let header = &self.header;
        let identity = u32::from_str_radix(&header.rom, 16).context("its ROM has no identity")?;
        let start = Rom::built_in(header.machine)?.origin().unwrap_or_default();
        let bytes = self.memory[start.into()..].get(..header.rom_size);
        let is_in_ram = header.machine == Model::Cpm;
        let bytes = bytes
            .filter(|bytes| is_in_ram || crc32fast::hash(bytes) == identity)
            .with_context(|| format!("the ROM inside it is not {identity:08x}, as it says"))?;
        Ok(Rom::identified(identity, bytes.into()).with_landmarks(header.rom_symbols.clone()))
    }
}

fn is_patch(old: &[u8], new: &[u8]) -> bool {
    let kept = old.iter().zip(new).filter(|(old, new)| old == new).count();
    old.len() - kept <= old.len() / PATCH_RATIO
}
