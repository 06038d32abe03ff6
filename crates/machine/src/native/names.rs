//! What the guest's file names mean in its folder.

use super::text_at;
use super::transfer::MOST_TRANSFERRED;
use crate::board::Memory;
use crate::{FileError, Folder, Host, ProgramFile};

const USUAL_TYPE: &str = ".BBC";

/// What LOAD and CHAIN try adding to a name that they cannot find.
const PROGRAM_EXTENSIONS: [&str; 3] = ["", USUAL_TYPE, ".bas"];

/// The name of an existing file. Russell's interpreters add `.BBC` to a name with no dot.
pub(super) fn with_usual_type(name: String, folder: &Folder) -> String {
    let typed = format!("{name}{USUAL_TYPE}");
    let needs_it =
        !name.contains('.') && folder.find(&name).is_err() && folder.find(&typed).is_ok();
    if needs_it { typed } else { name }
}

/// Renames a file, which keeps a type that neither name mentions.
pub(super) fn rename(old: String, mut new: String, folder: &Folder) -> Result<(), FileError> {
    let found = with_usual_type(old.clone(), folder);
    if found != old && !new.contains('.') {
        new += USUAL_TYPE;
    }
    folder.rename(&found, &new)
}

pub(super) fn read_program(name: &str, host: &Host) -> Result<ProgramFile, FileError> {
    let mut attempts = PROGRAM_EXTENSIONS.iter().map(|extension| {
        host.folder
            .read(&format!("{name}{extension}"), MOST_TRANSFERRED)
    });
    let bytes = attempts
        .find(|read| *read != Err(FileError::NotFound))
        .unwrap_or(Err(FileError::NotFound))?;
    (host.decode_program)(&bytes).map_err(|cause| FileError::BadProgram(format!("{name}: {cause}")))
}

/// The names that match a pattern, a line each, to be read like a file.
pub(super) fn listing(folder: &Folder, pattern: &str) -> Result<ProgramFile, FileError> {
    let pattern = wildmatch::WildMatch::new_case_insensitive(if matches!(pattern, "" | "*.*") {
        "*"
    } else {
        pattern
    });
    let names = folder
        .list()?
        .into_iter()
        .filter(|name| !name.starts_with('.') && pattern.matches(name));
    let bytes = names
        .flat_map(|name| to_latin1(&name).chain(*b"\r\n").collect::<Vec<_>>())
        .collect();
    Ok(ProgramFile {
        bytes,
        source_lines: Vec::new(),
    })
}

pub(super) fn name_at(memory: &Memory, address: u16) -> String {
    let name: String = text_at(memory, address)
        .into_iter()
        .map(char::from)
        .collect();
    name.trim_matches(' ').to_owned()
}

pub(super) fn to_latin1(text: &str) -> impl Iterator<Item = u8> {
    text.chars().map(|c| {
        u8::try_from(c)
            .ok()
            .filter(|_| !c.is_control())
            .unwrap_or(b'?')
    })
}
