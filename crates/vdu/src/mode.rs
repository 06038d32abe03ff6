//! The screen modes.

use serde::{Deserialize, Serialize};

use crate::geometry::Size;
use crate::text::Pen;

/// A screen mode: its text grid, its pixels and its colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mode {
    number: u8,
    pub(crate) text: Size,
    pub(crate) colours: u8,
    pub(crate) kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Kind {
    Graphics,
    /// Text alone, with two blank scan lines under each row.
    SpacedText,
    Teletext,
}

const fn mode(number: u8, columns: u8, rows: u8, colours: u8, kind: Kind) -> Mode {
    Mode {
        number,
        text: Size { columns, rows },
        colours,
        kind,
    }
}

const MODES: [Mode; 8] = [
    mode(0, 80, 32, 2, Kind::Graphics),
    mode(1, 40, 32, 4, Kind::Graphics),
    mode(2, 20, 32, 16, Kind::Graphics),
    mode(3, 80, 25, 2, Kind::SpacedText),
    mode(4, 40, 32, 2, Kind::Graphics),
    mode(5, 20, 32, 4, Kind::Graphics),
    mode(6, 40, 25, 2, Kind::SpacedText),
    mode(7, 40, 25, 8, Kind::Teletext),
];

impl Mode {
    /// The screen before a program chooses one: MODE 0, but with sixteen colours.
    pub const CONSOLE: Mode = mode(0, 80, 32, 16, Kind::Graphics);
    /// The screen of a CP/M terminal: 80 columns by 24 rows.
    pub const ADM3A: Mode = mode(3, 80, 24, 16, Kind::SpacedText);
    /// MODE 7, in which a BBC Micro starts.
    pub const TELETEXT: Mode = MODES[7];

    /// The mode that `MODE number` selects. As on a BBC Micro, only the low three bits count.
    pub const fn numbered(number: u8) -> Mode {
        MODES[(number & 7) as usize]
    }

    /// What the function `MODE` returns.
    pub const fn number(self) -> u8 {
        self.number
    }

    pub(crate) fn exists(self) -> bool {
        MODES.contains(&self) || [Self::CONSOLE, Self::ADM3A].contains(&self)
    }

    /// Pixels across the screen.
    pub(crate) fn width(self) -> i32 {
        i32::from(self.text.columns) * 8
    }

    /// Scan lines in a row of text.
    pub(crate) fn row_height(self) -> i32 {
        if self.kind == Kind::Graphics { 8 } else { 10 }
    }

    /// White on black.
    pub(crate) fn default_pen(self) -> Pen {
        Pen {
            foreground: (self.colours - 1).min(7),
            background: 0,
        }
    }

    /// The logical colour that a program's colour number stands for.
    pub(crate) fn logical(self, colour: u8) -> u8 {
        colour & (self.colours - 1)
    }
}
