//! Program files on their way into a machine.

use anyhow::{Context, Result, ensure};
use lomem_machine::{Model, ProgramFile};
use std::fs::File;
use std::io::Read;
use std::path::Path;

/// No program or ROM is larger.
const MOST_BYTES: u64 = 4 << 20;

/// Reads a program or a ROM, refusing one of over 4 MiB without reading all of it.
pub(crate) fn read_file(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(MOST_BYTES + 1).read_to_end(&mut bytes));
    read.with_context(|| format!("cannot read {}", path.display()))?;
    ensure!(
        bytes.len() as u64 <= MOST_BYTES,
        "{}: the file is too big: the limit is 4 MiB",
        path.display()
    );
    Ok(bytes)
}

/// Turns a program in any format into what a machine's ROM reads.
pub(crate) fn decode(_model: Model, bytes: &[u8]) -> Result<ProgramFile, String> {
    let bytes = bytes
        .iter()
        .map(|&byte| if byte == b'\n' { b'\r' } else { byte })
        .collect();
    Ok(ProgramFile {
        bytes,
        source_lines: Vec::new(),
    })
}
