//! What the reader of a listing should be told, though the listing loads.

use crate::Place;
use std::fmt;
use std::ops::RangeInclusive;

/// A listing has no more notes than this, and one that counts the rest.
pub const MOST_NOTES: usize = 20;

/// Something in a file that is not in its program. Lines of the file are counted from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Note {
    /// A line has the number of an earlier one, and takes its place.
    Replaced(Repeat),
    /// A number alone removes an earlier line.
    Deleted(Repeat),
    /// These lines stand above the program, and are not BASIC.
    Title(RangeInclusive<u32>),
    /// These lines are outside the Markdown fence that holds the program.
    OutsideFence(RangeInclusive<u32>),
    /// This line is a remark for which no number is free.
    UnnumberedRemark(u32),
    /// So many notes are left out.
    More(usize),
}

/// Two lines of a file that have one number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Repeat {
    /// Their number in BASIC.
    pub number: u16,
    /// The line of the file that is lost.
    pub earlier: u32,
    /// The line of the file that repeats its number.
    pub later: u32,
}

impl Repeat {
    /// The note for a later line that has text, or has none.
    pub(crate) fn note(self, has_text: bool) -> Note {
        if has_text {
            Note::Replaced(self)
        } else {
            Note::Deleted(self)
        }
    }

    fn place(self) -> Place {
        Place::FileLine(self.later, Some(self.number))
    }
}

/// The first [`MOST_NOTES`], and a count of any others.
pub(crate) fn bounded(mut notes: Vec<Note>) -> Vec<Note> {
    if notes.len() > MOST_NOTES {
        let more = notes.drain(MOST_NOTES..).len();
        notes.push(Note::More(more));
    }
    notes
}

impl fmt::Display for Note {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let are = |lines: &RangeInclusive<u32>| match (lines.start(), lines.end()) {
            (first, last) if first == last => format!("line {first} is"),
            (first, last) => format!("lines {first} to {last} are"),
        };
        match self {
            Self::Replaced(repeat) => write!(
                formatter,
                "{} replaces line {}, which has the same number",
                repeat.place(),
                repeat.earlier
            ),
            Self::Deleted(repeat) => write!(
                formatter,
                "{} is a number alone, and deletes line {}",
                repeat.place(),
                repeat.earlier
            ),
            Self::Title(lines) => {
                write!(
                    formatter,
                    "{} not BASIC, and skipped as a title",
                    are(lines)
                )
            }
            Self::OutsideFence(lines) => write!(
                formatter,
                "{} outside the program's code fence, and skipped",
                are(lines)
            ),
            Self::UnnumberedRemark(line) => write!(
                formatter,
                "line {line} is a remark for which no number is free, and is skipped"
            ),
            Self::More(1) => write!(formatter, "and 1 more note"),
            Self::More(count) => write!(formatter, "and {count} more notes"),
        }
    }
}
