//! Why a program is refused.

use crate::Dialect;
use std::fmt;

/// What is wrong with a program, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    /// Where, unless the whole file is at fault.
    pub place: Option<Place>,
    /// What.
    pub cause: Cause,
}

/// A place in a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Place {
    /// A line of a text file, counted from 1, and its own number if it has one.
    FileLine(u32, Option<u16>),
    /// The line with this number.
    Line(u16),
    /// Just after the line with this number.
    AfterLine(u16),
}

/// What is wrong with a program.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Cause {
    /// The file is over [`MOST_FILE_BYTES`](crate::MOST_FILE_BYTES).
    #[error("the file is too big: the limit is 4 MiB")]
    FileTooBig,
    /// The file is in none of the formats.
    #[error("not a BASIC program: it is neither text nor a tokenised file")]
    NotAProgram,
    /// What would otherwise be text has a zero byte in it.
    #[error("not a BASIC program: it has a zero byte, but is not a tokenised file")]
    ZeroByte,
    /// The file stops before its end marker, or in the middle of a character.
    #[error("the file is truncated")]
    Truncated,
    /// A tokenised line's length does not lead to another line.
    #[error("the file is damaged: the length of the line is wrong")]
    Damaged,
    /// The bytes are not text in the encoding that the file declares or mostly uses.
    #[error("the text is not valid {0}")]
    BadEncoding(&'static str),
    /// The character is not in Latin-1.
    #[error("the character {} has no byte in BASIC{}", describe(*.0), suggestion(*.0))]
    NoByte(char),
    /// The character would be taken for a token.
    #[error("the character {} may stand only in a string, a remark or DATA{}", describe(*.0), suggestion(*.0))]
    OutsideString(char),
    /// A line's number is more than the format holds.
    #[error("the line number is too big: the limit is {0}")]
    NumberTooBig(u16),
    /// Numbered lines leave no number free for an unnumbered one between them.
    #[error("the line has no number, and none is free before line {0}")]
    NoFreeNumber(u16),
    /// A line's tokens do not fit its length byte.
    #[error("the line is too long: the limit is 251 bytes once tokenised")]
    LineTooLong,
    /// The program uses a keyword that a dialect lacks.
    #[error("{keyword} is not a keyword of {dialect}")]
    MissingKeyword {
        /// The keyword.
        keyword: &'static str,
        /// The dialect that lacks it.
        dialect: Dialect,
    },
    /// A byte is no token where it comes from, and would be one where it is going.
    #[error("the byte &{0:02X} is not a token")]
    UnknownToken(u8),
    /// The line holds a byte that a listing cannot.
    #[error("the byte &{0:02X} cannot be written in a text file")]
    NotWritable(u8),
    /// As text, the line would move or replace another.
    #[error("the line is out of order, so as text the program would change")]
    OutOfOrder,
}

impl Cause {
    /// This cause at a place.
    pub fn at(self, place: Place) -> Error {
        Error {
            place: Some(place),
            cause: self,
        }
    }
}

impl From<Cause> for Error {
    fn from(cause: Cause) -> Self {
        Self { place: None, cause }
    }
}

impl std::error::Error for Error {}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self.place {
            Some(place) => write!(formatter, "{place}: {}", self.cause),
            None => self.cause.fmt(formatter),
        }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::FileLine(line, None) => write!(formatter, "line {line}"),
            Self::FileLine(line, Some(number)) => {
                write!(formatter, "line {line} (BASIC line {number})")
            }
            Self::Line(number) => write!(formatter, "line {number}"),
            Self::AfterLine(number) => write!(formatter, "after line {number}"),
        }
    }
}

fn describe(character: char) -> String {
    let code = u32::from(character);
    if character.escape_debug().len() == 1 {
        format!("{character} (U+{code:04X})")
    } else {
        format!("U+{code:04X}")
    }
}

/// What a word processor or a typesetter probably replaced.
fn suggestion(character: char) -> &'static str {
    match character {
        '“' | '”' | '„' | '″' => "; use a straight quote, \"",
        '‘' | '’' | '′' => "; use a straight apostrophe, '",
        '–' | '—' | '−' | '‐' | '‑' => "; use a hyphen, -",
        '…' => "; use three full stops",
        '×' => "; use *",
        '÷' => "; use /",
        '↑' => "; use ^",
        '≤' => "; use <=",
        '≥' => "; use >=",
        '≠' => "; use <>",
        'π' => "; use PI",
        _ => "",
    }
}
