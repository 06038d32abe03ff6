//! The ZX81's program files on their way into a machine, a listing or another file.

use crate::program::Noted;
use crate::roms::Rom;
use crate::setup::{Setup, has_extension};
use anyhow::Result;
use lomem_formats::Program;
use lomem_formats::zx81::{Line, Listing, PFile, is_p_file};
use lomem_machine::{Model, ProgramFile, RamSize, enter_zx81_listing};
use std::path::Path;

/// Whether a file is a `.P` file. Its name counts only if its content is no other program, so
/// that a damaged one gets the right complaint.
pub(crate) fn is_tape(path: &Path, bytes: &[u8]) -> bool {
    let named = has_extension(path, "p");
    let has_lines = match Program::read(bytes) {
        Ok(Program::Text(text)) => !text.lines().is_empty(),
        Ok(Program::Tokenised(program)) => !program.lines().is_empty(),
        Err(_) => return named || is_p_file(bytes),
    };
    named && !has_lines
}

/// Whether a file is for the ZX81 if no machine is named: a `.P` file, or a listing named as one.
pub(crate) fn is_implied(path: &Path, bytes: &[u8]) -> bool {
    is_tape(path, bytes)
        || has_extension(path, "p") && matches!(Program::read(bytes), Ok(Program::Text(_)))
}

/// A `.P` file as it is, or a listing as `rom` would store it.
fn read(path: &Path, bytes: &[u8], rom: &Rom, ram: RamSize) -> Result<Noted<PFile>> {
    if is_tape(path, bytes) {
        return Ok(Noted::plain(PFile::read(bytes)?));
    }
    let listing = Listing::read(bytes)?;
    Ok(Noted {
        program: enter_zx81_listing(rom.bytes(), ram, &listing)?,
        notes: listing.notes().to_vec(),
    })
}

/// What a machine is to load as it starts.
pub(crate) fn program(
    path: &Path,
    bytes: &[u8],
    setup: &Setup,
) -> Result<Noted<ProgramFile>, String> {
    let file = read(path, bytes, &setup.rom, setup.ram).map_err(|error| error.to_string())?;
    Ok(file.map(|file| ProgramFile {
        bytes: file.bytes().to_vec(),
        source_lines: Vec::new(),
    }))
}

/// A `.P` file as it is, or a listing as our own ROM would store it. Its display file is then
/// collapsed, which suits every size of RAM.
pub(crate) fn p_file(path: &Path, bytes: &[u8]) -> Result<Noted<PFile>> {
    read(path, bytes, &Rom::built_in(Model::Zx81)?, RamSize::OneK)
}

/// A program as text, with each line written by `spell`.
pub(crate) fn listing(file: &PFile, spell: impl Fn(&Line) -> String) -> String {
    file.lines().iter().map(|line| spell(line) + "\n").collect()
}
