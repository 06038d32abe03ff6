//! How lines are laid end to end in a tokenised file.

use crate::{CR, Cause, Error, Line, Place};

/// The bytes of a line that are not its text.
const OVERHEAD: u8 = 4;

/// The most text that a line's length byte allows.
pub(crate) const MOST_TEXT: usize = (u8::MAX - OVERHEAD) as usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Framing {
    /// Length, number (low first), text, CR. Ends with 00 FF FF.
    Russell,
    /// CR, number (high first), length, text. Ends with CR FF.
    Acorn,
}

/// How far a file could be followed.
pub(crate) struct Walk {
    pub lines: Vec<Line>,
    pub end: End,
}

pub(crate) enum End {
    Marker,
    /// What the interpreter would take for the end marker, though it never writes it so.
    LooseMarker,
    Fault(Error),
}

impl Framing {
    pub fn walk(self, mut bytes: &[u8]) -> Walk {
        let mut lines: Vec<Line> = Vec::new();
        let end = loop {
            match self.next_line(&mut bytes) {
                Ok(line) => lines.push(line),
                Err(End::Fault(Error { place: None, cause })) => {
                    let place = lines.last().map(|line| Place::AfterLine(line.number));
                    break End::Fault(Error { place, cause });
                }
                Err(end) => break end,
            }
        };
        Walk { lines, end }
    }

    /// Takes a line from the front of `bytes`.
    fn next_line(self, bytes: &mut &[u8]) -> Result<Line, End> {
        let (number, length) = match (self, *bytes) {
            (Self::Russell, [0, 0xFF, 0xFF, ..]) | (Self::Acorn, [CR, 0xFF, ..]) => {
                return Err(End::Marker);
            }
            (Self::Russell, [0, _, _, ..]) => return Err(End::LooseMarker),
            (Self::Russell, &[length, low, high, ..])
            | (Self::Acorn, &[CR, high, low, length, ..]) => {
                (u16::from_le_bytes([low, high]), length)
            }
            (Self::Acorn, [first, ..]) if *first != CR => {
                return Err(End::Fault(Cause::NotAProgram.into()));
            }
            _ => return Err(End::Fault(Cause::Truncated.into())),
        };
        let fault = |cause: Cause| match self {
            Self::Acorn if number >= 0x8000 && cause == Cause::Damaged => End::LooseMarker,
            _ => End::Fault(cause.at(Place::Line(number))),
        };
        if length < OVERHEAD {
            return Err(fault(Cause::Damaged));
        }
        let (line, rest) = bytes
            .split_at_checked(length.into())
            .ok_or_else(|| fault(Cause::Truncated))?;
        let text = match (self, line, rest) {
            (Self::Russell, [_, _, _, text @ .., CR], _) => text,
            (Self::Acorn, [_, _, _, _, text @ ..], [] | [CR, ..]) => text,
            _ => return Err(fault(Cause::Damaged)),
        };
        *bytes = rest;
        Ok(Line {
            number,
            text: text.to_vec(),
        })
    }

    /// The file that holds `lines`, none of which has more than [`MOST_TEXT`].
    pub fn write(self, lines: &[Line]) -> Vec<u8> {
        let mut bytes = Vec::new();
        for Line { number, text } in lines {
            let [low, high] = number.to_le_bytes();
            let length = text.len() as u8 + OVERHEAD;
            match self {
                Self::Russell => bytes.extend([&[length, low, high], &text[..], &[CR]].concat()),
                Self::Acorn => bytes.extend([&[CR, high, low, length], &text[..]].concat()),
            }
        }
        bytes.extend_from_slice(match self {
            Self::Russell => &[0, 0xFF, 0xFF],
            Self::Acorn => &[CR, 0xFF],
        });
        bytes
    }
}
