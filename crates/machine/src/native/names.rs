//! What the guest's file names mean in its folder.

use super::text_at;
use super::transfer::MOST_TRANSFERRED;
use crate::board::Memory;
use crate::{FileError, Folder, Host, ProgramFile};
use wildmatch::WildMatch;

/// Russell's interpreters add this to a name, so a name also means the file that has it added.
const USUAL_TYPE: &str = ".BBC";

/// LOAD and CHAIN try this too. SAVE does not, since it would put tokens in place of a listing.
const LISTING_TYPE: &str = ".bas";

/// The drive that is the folder.
const HOME_DRIVE: char = 'A';

/// A CP/M drive's letter, and the rest of the name.
fn split_drive(name: &str) -> Option<(char, &str)> {
    let (letter, rest) = name.split_once(':')?;
    let letter = letter.parse::<char>().ok()?.to_ascii_uppercase();
    ('A'..='P').contains(&letter).then_some((letter, rest))
}

/// The name, or the name with its usual type, whichever is there.
fn existing(name: &str, folder: &Folder) -> Option<String> {
    match folder.find(name) {
        Ok(_) => Some(name.to_owned()),
        Err(FileError::NotFound) => {
            Some(format!("{name}{USUAL_TYPE}")).filter(|typed| folder.find(typed).is_ok())
        }
        Err(_) => None,
    }
}

/// The file to write, delete or rename. Another drive's letter stays in the name, so that a copy
/// from `A:X` to `B:X` does not destroy its own source.
pub(super) fn to_change(name: &str, folder: &Folder) -> String {
    existing(name, folder).unwrap_or_else(|| match split_drive(name) {
        Some((HOME_DRIVE, rest)) => existing(rest, folder).unwrap_or_else(|| rest.to_owned()),
        _ => name.to_owned(),
    })
}

/// The file to read, or `None` for a pattern that nothing matches. A drive with no such file of
/// its own has the folder's.
pub(super) fn to_read(name: &str, folder: &Folder) -> Option<String> {
    let rest = without_drive(name);
    if name.contains(['*', '?']) {
        return [rest.to_owned(), format!("{rest}{USUAL_TYPE}")]
            .iter()
            .find_map(|pattern| matching(folder, pattern).ok()?.into_iter().next());
    }
    let at_home = || existing(split_drive(name)?.1, folder);
    let found = existing(name, folder).or_else(at_home);
    Some(found.unwrap_or_else(|| rest.to_owned()))
}

fn without_drive(name: &str) -> &str {
    split_drive(name).map_or(name, |(_, rest)| rest)
}

/// Renames a file, which keeps a type that neither name mentions.
pub(super) fn rename(old: &str, new: &str, folder: &Folder) -> Result<(), FileError> {
    let source = to_change(old, folder);
    let path = folder.find(&source)?;
    let taken = folder.find(&to_change(new, folder));
    if taken.is_ok_and(|taken| taken != path) {
        return Err(FileError::Exists);
    }
    let target = match split_drive(new) {
        Some((HOME_DRIVE, rest)) => rest,
        _ => new,
    };
    let keeps_type = !old.ends_with(&source) && !new.contains('.');
    let usual_type = if keeps_type { USUAL_TYPE } else { "" };
    folder.rename(&source, &format!("{target}{usual_type}"))
}

/// The program that a name stands for, and the name of its file.
pub(super) fn read_program(name: &str, host: &Host) -> Result<(ProgramFile, String), FileError> {
    let read = |name: &str| {
        let found = to_read(name, &host.folder).ok_or(FileError::NotFound)?;
        Ok((host.folder.read(&found, MOST_TRANSFERRED)?, found))
    };
    let (bytes, found) = match read(name) {
        Err(FileError::NotFound) => read(&format!("{name}{LISTING_TYPE}")),
        file => file,
    }?;
    let program = (host.decode_program)(&bytes)
        .map_err(|cause| FileError::BadProgram(format!("{name}: {cause}")))?;
    Ok((program, found))
}

/// The files that match a pattern, but for hidden ones.
fn matching(folder: &Folder, pattern: &str) -> Result<Vec<String>, FileError> {
    let is_everything = matches!(pattern, "" | "*.*");
    let pattern = WildMatch::new_case_insensitive(if is_everything { "*" } else { pattern });
    let mut names = folder.list()?;
    names.retain(|name| !name.starts_with('.') && pattern.matches(name));
    Ok(names)
}

/// The names that match a pattern, a line each, to be read like a file.
pub(super) fn listing(folder: &Folder, pattern: &str) -> Result<ProgramFile, FileError> {
    let names = matching(folder, without_drive(pattern))?.into_iter();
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
