//! Program files on their way into a machine.

use crate::{console::complain, printable::printable, session::Session};
use anyhow::{Context, Result, ensure};
use lomem_formats::{Cause, Dialect, Loadable, MOST_FILE_BYTES, Note, Place, Program, Tokenised};
use lomem_machine::{Failure, Model, ProgramFile};
use std::fmt::Display;
use std::fs::File;
use std::io::Read;
use std::path::Path;

/// The error by which a ROM refuses a line that is too long.
pub(crate) const TOO_LONG: u8 = 19;

/// Reads a program or a ROM, refusing one of over 4 MiB without reading all of it.
pub(crate) fn read_file(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| {
        file.take(MOST_FILE_BYTES as u64 + 1)
            .read_to_end(&mut bytes)
    });
    read.with_context(|| format!("cannot read {}", path.display()))?;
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
pub(crate) fn decode(model: Model, bytes: &[u8]) -> Result<ProgramFile, String> {
    decode_with_notes(model, bytes).map(|noted| noted.program)
}

/// The same, with the notes on a listing.
pub(crate) fn decode_with_notes(model: Model, bytes: &[u8]) -> Result<Noted<ProgramFile>, String> {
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

/// The program at PAGE, if the ROM is ours and the program is sound.
pub(crate) fn in_memory(session: &Session) -> Option<Tokenised> {
    let dialect = dialect(session.setup.model)?;
    let page = word(session, "PROGRAM_PAGE")? << 8;
    let memory: Vec<u8> = (page..=u16::MAX)
        .map(|address| session.machine.peek(address))
        .collect();
    Tokenised::read_as(dialect, &memory).ok()
}

/// Where and why the ROM refused to load a program.
pub(crate) fn refusal(session: &Session, failure: &Failure) -> String {
    let number = word(session, "LOAD_LINE");
    let place = failure
        .source_line
        .map(|line| Place::FileLine(line, number))
        .or(number.map(Place::Line));
    let place = place.map_or_else(String::new, |place| format!("{place}: "));
    match failure.number {
        TOO_LONG => format!("{place}{}", Cause::LineTooLong),
        _ if failure.report.contains("No room") => {
            format!(
                "{place}No room: the program is too big for the memory of {}",
                session.setup.model
            )
        }
        _ => format!("{place}{}", failure.report),
    }
}

/// Advice on an untrapped error, if it may come from how a word was tokenised.
pub(crate) fn hint(session: &Session, failure: &Failure) -> Option<String> {
    in_memory(session)?.hint(word(session, "ERROR_LINE")?, failure.number)
}

fn word(session: &Session, symbol: &str) -> Option<u16> {
    Some(session.machine.peek_word(session.setup.rom.symbol(symbol)?))
}
