//! The files of a case, handled with no risk of waiting for ever on one, or of losing one.

use crate::reading::{read_file_past, utf8_or_latin1};
use anyhow::{Context, Result, ensure};
use lomem_formats::from_utf16;
use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::Path;

/// Enough for the most that a case may print, in UTF-16 with CR LF.
const MOST_BYTES: usize = 64 << 20;

/// CP/M and MS-DOS may end a text with this.
const END_OF_TEXT: char = '\x1A';

/// Refuses a FIFO, a device, a folder or a link that leads nowhere.
pub(super) fn ensure_regular(path: &Path) -> Result<()> {
    let context = || format!("cannot read {}", path.display());
    let metadata = fs::metadata(path).with_context(context)?;
    ensure!(
        metadata.is_file(),
        "{}: it is not a regular file",
        context()
    );
    Ok(())
}

pub(super) fn read(path: &Path) -> Result<Vec<u8>> {
    ensure_regular(path)?;
    let bytes = read_file_past(MOST_BYTES, path)?;
    ensure!(
        bytes.len() <= MOST_BYTES,
        "{}: the file is too big: the limit is 64 MiB",
        path.display()
    );
    Ok(bytes)
}

/// Keys as they would be piped in. Any byte may be one, so only UTF-16 is changed.
pub(super) fn read_keys(path: &Path) -> Result<Vec<u8>> {
    let bytes = read(path)?;
    match from_utf16(&bytes) {
        Some(text) => Ok(text.with_context(|| path.display().to_string())?.into()),
        None => Ok(bytes),
    }
}

/// Text in UTF-8 or UTF-16, or failing those in Latin-1.
pub(super) fn read_text(path: &Path) -> Result<String> {
    Ok(utf8_or_latin1(&read_keys(path)?))
}

/// Text without what an editor, git or another system may have done to it: a byte-order mark,
/// other line ends, and ^Z at the end.
pub(super) fn normalised(text: &str) -> String {
    let text = text.trim_start_matches('\u{FEFF}');
    let text = text.trim_end_matches(END_OF_TEXT);
    if text.contains('\n') {
        text.replace("\r\n", "\n")
    } else {
        text.replace('\r', "\n")
    }
}

/// Copies what a folder holds into an empty one.
pub(super) fn copy_folder(from: &Path, to: &Path) -> Result<()> {
    let context = || format!("cannot copy {}", from.display());
    for entry in from.read_dir().with_context(context)? {
        let entry = entry.with_context(context)?;
        let (path, copy) = (entry.path(), to.join(entry.file_name()));
        if entry.file_type().with_context(context)?.is_dir() {
            fs::create_dir(&copy).with_context(context)?;
            copy_folder(&path, &copy)?;
        } else {
            ensure_regular(&path)?;
            // Not `fs::copy`, which would make the copy of a read-only file read-only.
            File::open(&path)
                .and_then(|mut file| std::io::copy(&mut file, &mut File::create(copy)?))
                .with_context(|| format!("cannot copy {}", path.display()))?;
        }
    }
    Ok(())
}

/// Removes an expectation that no longer holds, unless it is read-only.
pub(super) fn remove(path: &Path) -> io::Result<()> {
    if fs::metadata(path)?.permissions().readonly() {
        return Err(io::Error::new(
            ErrorKind::PermissionDenied,
            "it is read-only",
        ));
    }
    fs::remove_file(path)
}
