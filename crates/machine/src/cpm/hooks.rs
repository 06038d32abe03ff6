//! The patch table of our own BASIC.
//!
//! The .COM uses nothing but CP/M 2.2, which has no clock, exit status or standard error. It
//! reaches such things through a table of jumps near its start, which whoever installs it may
//! patch, and the loader here does. See `roms-src/basic/os/cpm/hooks.asm`.

use super::system::{PROGRAM_AREA, trap};
use crate::board::Memory;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// Follows the jump at the start of the program. Then come a count and the table.
const SIGNATURE: &[u8] = b"lomem hooks";
const SIGNATURE_OFFSET: usize = 3;
const TABLE_OFFSET: usize = SIGNATURE_OFFSET + SIGNATURE.len() + 1;

/// The hook that asks why the last BDOS file function failed. No native machine has it.
pub(super) const DISK_TROUBLE: u8 = 0x3E;

/// A jump, and the port of the host call that can stand in for it.
type Hook = [u8; 4];

fn table(program: &[u8]) -> Option<&[Hook]> {
    let (&count, rest) = program
        .get(SIGNATURE_OFFSET..)?
        .strip_prefix(SIGNATURE)?
        .split_first()?;
    rest.as_chunks().0.get(..count.into())
}

/// The addresses that were patched.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Hooks(Range<u16>);

impl Hooks {
    /// Turns each jump in the table of a loaded program, if it has one, into its host call.
    pub fn attach(program: &[u8], memory: &mut Memory) -> Self {
        let start = PROGRAM_AREA.start + TABLE_OFFSET as u16;
        let mut end = start;
        for &[.., port] in table(program).unwrap_or_default() {
            memory.write_bytes(end, &trap(port));
            end += size_of::<Hook>() as u16;
        }
        Self(start..end)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn contains(&self, address: u16) -> bool {
        self.0.contains(&address)
    }
}
