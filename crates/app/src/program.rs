//! Program files on their way into a machine.

use crate::{console::complain, printable::printable, reading::read_file_past};
use anyhow::{Result, ensure};
use lomem_formats::{Cause, Dialect, Loadable, MOST_FILE_BYTES, Note, Program};
use lomem_machine::{Model, ProgramFile};
use std::fmt::Display;
use std::path::Path;

/// The error by which a ROM refuses a line that is too long.
pub(crate) const TOO_LONG: u8 = 19;

/// Reads a program or a ROM, refusing one of over 4 MiB without reading all of it.
pub(crate) fn read_file(path: &Path) -> Result<Vec<u8>> {
    let bytes = read_file_past(MOST_FILE_BYTES, path)?;
    ensure!(
        bytes.len() <= MOST_FILE_BYTES,
        "{}: {}",
        path.display(),
        Cause::FileTooBig
    );
    Ok(bytes)
}

/// The tokens that a machine uses, if it is of the BBC BASIC family.
pub(crate) fn dialect(model: Model) -> Option<Dialect> {
    match model {
        Model::Z80 | Model::Cpm | Model::Dos86 => Some(Dialect::Russell5),
        Model::Acorn2 => Some(Dialect::Acorn2),
        Model::Acorn4 => Some(Dialect::Acorn4),
        Model::Zx81 => None,
    }
}

/// A program, and what its file has that it has not.
pub(crate) struct Noted<T> {
    pub program: T,
    pub notes: Vec<Note>,
}

impl<T> Noted<T> {
    pub fn plain(program: T) -> Self {
        Self {
            program,
            notes: Vec::new(),
        }
    }

    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Noted<U> {
        Noted {
            program: change(self.program),
            notes: self.notes,
        }
    }

    /// The notes as lines for standard error, each naming the file.
    pub fn messages(&self, file: impl Display) -> Vec<String> {
        let message = |note| printable(&format!("lomem: {file}: {note}"));
        self.notes.iter().map(message).collect()
    }

    /// The program, once its notes are on standard error.
    pub fn tell(self, file: &Path) -> T {
        self.messages(file.display()).into_iter().for_each(complain);
        self.program
    }
}

/// Turns a program in any format into what a machine's ROM reads.
pub(crate) fn decode(model: Model, bytes: &[u8]) -> Result<Noted<ProgramFile>, String> {
    let dialect = dialect(model).ok_or_else(|| format!("{model} cannot load it"))?;
    let loadable = Program::read(bytes).and_then(|program| program.for_rom(dialect));
    let Loadable {
        bytes,
        source_lines,
        notes,
        ..
    } = loadable.map_err(|error| error.to_string())?;
    let program = ProgramFile {
        bytes,
        source_lines,
    };
    Ok(Noted { program, notes })
}
