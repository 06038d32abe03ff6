//! Gathers console bytes into commands.

use serde::{Deserialize, Serialize};

use crate::command::Command;
use crate::geometry::{Area, Position};

pub(crate) const ESCAPE: u8 = 27;

/// An escape sequence longer than this is abandoned.
const LONGEST_ESCAPE: usize = 64;

/// How many parameter bytes follow each of Acorn's control codes.
const PARAMETERS: [u8; 32] = [
    0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, //
    0, 1, 2, 5, 0, 0, 1, 9, 8, 5, 0, 0, 4, 4, 0, 2,
];

/// The meaning of the control codes. ANSI `ESC [` sequences are understood in all of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Dialect {
    /// The VDU codes of the BBC Micro.
    Acorn,
    /// The Lear Siegler ADM-3A that CP/M programs expect, with the Kaypro's editing codes.
    Adm3a,
    /// An ADM-3A that gives Acorn's meaning to the codes that it has no use for.
    Adm3aWithGraphics,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Parser {
    pub dialect: Dialect,
    /// The bytes of a command that is not yet complete.
    pub pending: Vec<u8>,
}

impl Parser {
    pub fn new(dialect: Dialect) -> Self {
        Self {
            dialect,
            pending: Vec::new(),
        }
    }

    /// Takes one byte, and returns the command that it completes.
    pub fn feed(&mut self, byte: u8) -> Option<Command> {
        match self.pending.first() {
            None if byte >= b' ' && byte != 127 => Some(Command::Print(byte)),
            Some(&ESCAPE) => self.continue_escape(byte),
            _ => {
                self.pending.push(byte);
                if self.pending[0] == ESCAPE || self.pending.len() <= self.parameter_count() {
                    return None;
                }
                let command = self.control();
                self.pending.clear();
                command
            }
        }
    }

    /// Whether the pending bytes are the start of a command, and no more than that.
    pub fn is_consistent(&self) -> bool {
        let mut replay = Self::new(self.dialect);
        self.pending.iter().all(|&byte| replay.feed(byte).is_none())
            && replay.pending == self.pending
    }

    fn parameter_count(&self) -> usize {
        match (self.dialect, PARAMETERS.get(usize::from(self.pending[0]))) {
            (Dialect::Adm3a, _) | (_, None) => 0,
            (_, Some(&count)) => count.into(),
        }
    }

    fn control(&self) -> Option<Command> {
        match (self.dialect, self.pending[0]) {
            (Dialect::Acorn, _) => acorn_control(&self.pending),
            (_, 9) => Some(Command::NextTabStop),
            (_, 12) => Some(Command::Right),
            (_, 26) => Some(Command::ClearText),
            (Dialect::Adm3aWithGraphics, _) | (_, 7 | 8 | 10 | 11 | 13 | 30) => {
                acorn_control(&self.pending)
            }
            (_, 23) => Some(Command::ClearToEndOfScreen),
            (_, 24) => Some(Command::ClearToEndOfLine),
            _ => None,
        }
    }

    fn continue_escape(&mut self, byte: u8) -> Option<Command> {
        let introducer = self.pending.get(1).copied().unwrap_or(byte);
        let is_text = (b' '..=b'~').contains(&byte);
        let belongs = match introducer {
            b'[' => is_text && self.pending.len() < LONGEST_ESCAPE,
            // VDU 27 on its own does nothing.
            _ if self.dialect == Dialect::Acorn => false,
            b'=' => true,
            _ => is_text,
        };
        if !belongs {
            self.pending.clear();
            return self.feed(byte);
        }
        self.pending.push(byte);
        let command = match self.pending[1..] {
            [b'['] | [b'[', .., b' '..=b'?'] | [b'='] | [b'=', _] => return None,
            [b'B' | b'C' | b'G' | b' '..=b'/'] => return None,
            [b'=', row, column] => {
                let unbias = |byte: u8| byte.saturating_sub(b' ');
                Some(Command::MoveCursor(Position::new(
                    unbias(column),
                    unbias(row),
                )))
            }
            [b'T'] => Some(Command::ClearToEndOfLine),
            [b'Y'] => Some(Command::ClearToEndOfScreen),
            [b'E'] => Some(Command::InsertLine),
            [b'R'] => Some(Command::DeleteLine),
            [switch @ (b'B' | b'C'), attribute] => kaypro_attribute(attribute, switch == b'B'),
            [b'G', _] => None,
            _ => Some(Command::Ansi(self.pending[1..].to_vec())),
        };
        self.pending.clear();
        command
    }
}

fn kaypro_attribute(attribute: u8, on: bool) -> Option<Command> {
    let (set, reset) = match attribute {
        b'0' => ("[7m", "[27m"),
        b'1' => ("[2m", "[22m"),
        b'2' => ("[5m", "[25m"),
        b'3' => ("[4m", "[24m"),
        b'4' => return Some(Command::ShowCursor(on)),
        _ => return None,
    };
    Some(Command::Ansi(if on { set } else { reset }.into()))
}

/// Decodes a control code that has all its parameters.
fn acorn_control(bytes: &[u8]) -> Option<Command> {
    let word = |index: usize| i16::from_le_bytes([bytes[index], bytes[index + 1]]);
    Some(match *bytes {
        [4] => Command::TextAtGraphicsCursor(false),
        [5] => Command::TextAtGraphicsCursor(true),
        [6] => Command::Enable(true),
        [7] => Command::Bell,
        [8] => Command::Left,
        [9] => Command::Right,
        [10] => Command::Down,
        [11] => Command::Up,
        [12] => Command::ClearText,
        [13] => Command::Return,
        [16] => Command::ClearGraphics,
        [17, colour] => Command::Colour(colour),
        [18, action, colour] => Command::GraphicsColour { action, colour },
        [19, logical, physical, red, green, blue] => Command::Palette {
            logical,
            physical,
            rgb: [red, green, blue],
        },
        [20] => Command::DefaultColours,
        [21] => Command::Enable(false),
        [22, mode] => Command::Mode(mode),
        // Register 10 of the 6845: bits 5 and 6 choose how the cursor blinks, and 01 hides it.
        [23, 0, 10, shape, ..] => Command::ShowCursor(shape & 0x60 != 0x20),
        [23, 1, on, ..] => Command::ShowCursor(on != 0),
        [23, number @ 2..=5, ref rows @ ..] => {
            Command::FillPattern(usize::from(number - 2), rows.try_into().ok()?)
        }
        [23, 6, pattern, ..] => Command::DotPattern(pattern),
        [23, code @ 32..=255, ref rows @ ..] => {
            Command::DefineCharacter(code, rows.try_into().ok()?)
        }
        [24, ..] => Command::GraphicsWindow {
            left: word(1),
            bottom: word(3),
            right: word(5),
            top: word(7),
        },
        [25, kind, ..] => Command::Plot {
            kind,
            x: word(2),
            y: word(4),
        },
        [26] => Command::DefaultWindows,
        [28, left, bottom, right, top] => Command::TextWindow(Area {
            left,
            top,
            right,
            bottom,
        }),
        [29, ..] => Command::Origin(word(1), word(3)),
        [30] => Command::Home,
        [31, column, row] => Command::MoveCursor(Position::new(column, row)),
        [127] => Command::Delete,
        _ => return None,
    })
}
