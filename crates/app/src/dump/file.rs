//! The dump file, as `docs/dumps.md` lays it out: a preamble, the memory, a JSON header, the screen.

use super::Snapshot;
use crate::reading::read_file_past;
use anyhow::{Context, Result, bail, ensure};
use std::path::Path;

/// The line end shows a file that a transfer has converted, and the last byte stops `TYPE`.
pub(crate) const MAGIC: &[u8; 16] = b"lomem dump\r\n\x1A\n\0\0";
const VERSION: u32 = 1;
/// The magic, then four words: the version, the checksum and the sizes of header and screen.
const PREAMBLE_SIZE: usize = 32;
pub(crate) const MEMORY_SIZE: usize = 0x1_0000;
pub(super) const MOST_BYTES: usize = 64 << 20;

/// Reads a file that may be a dump, without reading all of one that is far too big.
pub(crate) fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    let bytes = read_file_past(MOST_BYTES, path)?;
    let name = path.display();
    ensure!(
        bytes.len() <= MOST_BYTES,
        "{name}: too big for a dump: the limit is 64 MiB"
    );
    Ok(bytes)
}

impl Snapshot {
    pub fn to_bytes(&self) -> Vec<u8> {
        let header = serde_json::to_vec(&self.header).expect("a header is plain data");
        let body = [&self.memory[..], &header, &self.screen].concat();
        let words = [
            VERSION,
            crc32fast::hash(&body),
            header.len() as u32,
            self.screen.len() as u32,
        ];
        [MAGIC, words.map(u32::to_le_bytes).as_flattened(), &body].concat()
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        ensure!(!bytes.is_empty(), "not a lomem dump: the file is empty");
        if !MAGIC.starts_with(&bytes[..bytes.len().min(MAGIC.len())]) {
            ensure!(
                bytes.len() != MEMORY_SIZE,
                "not a lomem dump: a plain RAM image has no CPU state"
            );
            bail!("not a lomem dump");
        }
        let size = bytes.len();
        let Some((preamble, body)) = bytes.split_first_chunk::<PREAMBLE_SIZE>() else {
            bail!("the dump is truncated: it has only {size} bytes");
        };
        let (words, _) = preamble[MAGIC.len()..].as_chunks();
        let [version, checksum, header_size, screen_size] =
            std::array::from_fn(|index| u32::from_le_bytes(words[index]));
        ensure!(
            version == VERSION,
            "the dump has format version {version}, and this lomem reads only up to {VERSION}"
        );
        let expected =
            (PREAMBLE_SIZE + MEMORY_SIZE) as u64 + u64::from(header_size) + u64::from(screen_size);
        ensure!(
            size as u64 >= expected,
            "the dump is truncated: it has {size} of its {expected} bytes"
        );
        ensure!(
            size as u64 == expected,
            "the dump is damaged: it has {size} bytes, not {expected}"
        );
        ensure!(
            crc32fast::hash(body) == checksum,
            "the dump is damaged: its checksum is wrong"
        );

        let (memory, rest) = body.split_at(MEMORY_SIZE);
        let (header, screen) = rest.split_at(header_size as usize);
        Ok(Self {
            header: serde_json::from_slice(header).context("the dump's header cannot be read")?,
            memory: memory.into(),
            screen: screen.into(),
        })
    }
}
