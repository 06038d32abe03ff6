//! Reading what may be far too big, or in an unknown encoding.

use anyhow::{Context, Result};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// Reads to the end, or to one byte past `limit`, which shows that there is too much.
pub(crate) fn read_past(limit: usize, input: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    input.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The same for a file, which an error names.
pub(crate) fn read_file_past(limit: usize, path: &Path) -> Result<Vec<u8>> {
    File::open(path)
        .and_then(|file| read_past(limit, file))
        .with_context(|| format!("cannot read {}", path.display()))
}

/// Text in UTF-8, or failing that in Latin-1.
pub(crate) fn utf8_or_latin1(bytes: &[u8]) -> String {
    let latin1 = |_| bytes.iter().copied().map(char::from).collect();
    str::from_utf8(bytes).map_or_else(latin1, str::to_owned)
}
