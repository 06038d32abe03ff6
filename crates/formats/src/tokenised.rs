//! Programs as an interpreter saves them.

use crate::framing::{End, MOST_TEXT, Walk};
use crate::listing::list_for_typing;
use crate::{Cause, Dialect, Error, Place, command_hint, convert, hint};
use std::fmt::Write;

/// A tokenised program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tokenised {
    pub(crate) dialect: Dialect,
    pub(crate) lines: Vec<Line>,
    /// What follows the end marker in a file of Acorn's. The program may read it above TOP.
    pub(crate) appended: Vec<u8>,
}

/// One line of a tokenised program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    /// Its number.
    pub number: u16,
    /// Its tokens and characters, without header or CR.
    pub text: Vec<u8>,
}

impl Tokenised {
    /// A program of these lines, if the dialect's format can hold them.
    pub fn new(dialect: Dialect, lines: Vec<Line>) -> Result<Self, Error> {
        for line in &lines {
            if line.number > dialect.highest_line() {
                return Err(
                    Cause::NumberTooBig(dialect.highest_line()).at(Place::Line(line.number))
                );
            }
            if line.text.len() > MOST_TEXT {
                return Err(Cause::LineTooLong.at(Place::Line(line.number)));
            }
        }
        Ok(Self {
            dialect,
            lines,
            appended: Vec::new(),
        })
    }

    /// Reads a program whose dialect is known, such as a machine's memory from PAGE onwards.
    pub fn read_as(dialect: Dialect, bytes: &[u8]) -> Result<Self, Error> {
        match dialect.framing().walk(bytes) {
            Walk {
                end: End::Fault(error),
                ..
            } => Err(error),
            Walk { lines, .. } => Self::new(dialect, lines),
        }
    }

    /// Whose tokens it uses. A file that several could have written is put down to Russell's
    /// version 5, or to the earliest of Acorn's.
    pub fn dialect(&self) -> Dialect {
        self.dialect
    }

    /// The lines, in the order in which they run.
    pub fn lines(&self) -> &[Line] {
        &self.lines
    }

    /// The file, or the memory from PAGE to TOP.
    pub fn to_bytes(&self) -> Vec<u8> {
        self.dialect.framing().write(&self.lines)
    }

    /// The same program in another dialect, which must have all of its keywords.
    pub fn convert(&self, to: Dialect) -> Result<Self, Error> {
        convert::convert(self, to)
    }

    /// The program to be read, with its numbers lined up.
    pub fn listing(&self) -> String {
        let mut listing = String::new();
        for Line { number, text } in &self.lines {
            let text = list_for_typing(self.dialect, text);
            let gap = if text.is_empty() || text.starts_with(' ') {
                ""
            } else {
                " "
            };
            let _ = writeln!(listing, "{number:5}{gap}{text}");
        }
        listing
    }

    /// The program as a text file that loads back. Later versions of Russell's give unnumbered
    /// lines the number 0, and those are written with none.
    pub fn to_text(&self) -> Result<String, Error> {
        let zero_is_none = self.lines.iter().skip(1).any(|line| line.number == 0);
        let mut highest = None;
        let mut file = String::new();
        for &Line { number, ref text } in &self.lines {
            let text = list_for_typing(self.dialect, text);
            if let Some(byte) = text.bytes().find(|byte| b"\0\n\r".contains(byte)) {
                return Err(Cause::NotWritable(byte).at(Place::Line(number)));
            }
            if number != 0 || !zero_is_none {
                if highest.replace(number) >= Some(number) {
                    return Err(Cause::OutOfOrder.at(Place::Line(number)));
                }
                // Acorn's interpreters store the space after the number.
                let stored_gap =
                    self.dialect.is_acorn() && !text.starts_with(|c: char| c.is_ascii_digit());
                let gap = if stored_gap || text.is_empty() {
                    ""
                } else {
                    " "
                };
                let _ = write!(file, "{number}{gap}");
            }
            let _ = writeln!(file, "{text}");
        }
        Ok(file)
    }

    /// Advice on the error with this number in the line with this one, if it may come from a
    /// keyword in lower case, a name that starts with a keyword, or a keyword of a later BASIC.
    pub fn hint(&self, line: u16, error: u8) -> Option<String> {
        let failed = self.lines.iter().find(|it| it.number == line);
        hint::hint(self, failed.map_or(&[], |line| &line.text), error)
    }

    /// The same for a line that was obeyed at the prompt, which may also be a command in lower case
    /// or lack the quotes round a file's name. `typed` is the whole line, tokenised or not, and
    /// `tokens` is what the interpreter ran.
    pub fn hint_at_prompt(&self, typed: &[u8], tokens: &[u8], error: u8) -> Option<String> {
        let for_command = command_hint::hint(&self.dialect.list(typed));
        (for_command.filter(|_| hint::is_symptom(error)))
            .or_else(|| hint::hint(self, tokens, error))
    }
}
