//! MODE 7: control codes that take up a cell and colour the rest of their row.

use crate::font;
use crate::text::{Cell, TextScreen};

pub(crate) const CELL_WIDTH: usize = 16;
pub(crate) const CELL_HEIGHT: usize = 20;

const DOUBLE_HEIGHT: u8 = 13;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Text(char),
    /// Six blocks: bit 0 is the top left, bit 1 the top right, and so on down.
    Mosaic {
        blocks: u8,
        separated: bool,
    },
}

const BLANK: Shape = Shape::Text(' ');

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Height {
    Normal,
    TopHalf,
    BottomHalf,
}

/// What one cell shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Tile {
    pub shape: Shape,
    pub height: Height,
    pub foreground: u8,
    pub background: u8,
    pub flashing: bool,
}

/// What the control codes so far in a row have chosen.
#[derive(Clone, Copy, Default)]
struct Attributes {
    foreground: u8,
    background: u8,
    mosaics: bool,
    separated: bool,
    flashing: bool,
    double: bool,
    concealed: bool,
    holding: bool,
    /// The latest mosaic, which fills control codes' cells while `holding`.
    held: Option<Shape>,
}

impl Attributes {
    /// Obeys the codes that act in their own cell.
    fn set_at(&mut self, code: u8) {
        match code {
            9 => self.flashing = false,
            12 if self.double => (self.double, self.held) = (false, None),
            DOUBLE_HEIGHT if !self.double => self.held = None,
            24 => self.concealed = true,
            25 => self.separated = false,
            26 => self.separated = true,
            28 => self.background = 0,
            29 => self.background = self.foreground,
            30 => self.holding = true,
            _ => {}
        }
    }

    /// Obeys the codes that act from the next cell.
    fn set_after(&mut self, code: u8) {
        match code {
            1..=7 | 17..=23 => {
                (self.foreground, self.mosaics, self.concealed) = (code & 7, code > 16, false);
            }
            8 => self.flashing = true,
            DOUBLE_HEIGHT => self.double = true,
            31 => self.holding = false,
            _ => {}
        }
    }

    fn shape(&mut self, code: u8) -> Shape {
        if code < 32 {
            // The SAA5050 forgets its mosaic at any control code that it does not fill.
            self.held = self.held.filter(|_| self.holding && self.mosaics);
            self.held.unwrap_or(BLANK)
        } else if self.mosaics && code & 0x20 != 0 {
            let blocks = code & 0x1F | (code & 0x40) >> 1;
            *self.held.insert(Shape::Mosaic {
                blocks,
                separated: self.separated,
            })
        } else {
            Shape::Text(character(code))
        }
    }
}

/// The seven-bit teletext code of a cell. Three ASCII characters have moved.
fn teletext_code(cell: &Cell) -> u8 {
    match cell.code {
        b'#' => 0x5F,
        b'_' => 0x60,
        b'`' => 0x23,
        code => code & 0x7F,
    }
}

fn character(code: u8) -> char {
    match code {
        0x23 => '£',
        0x5B => '←',
        0x5C => '½',
        0x5D => '→',
        0x5E => '↑',
        0x5F => '#',
        0x60 => '—',
        0x7B => '¼',
        0x7C => '‖',
        0x7D => '¾',
        0x7E => '÷',
        0x7F => '■',
        _ => code.into(),
    }
}

/// Decodes one row of the screen.
pub(crate) fn tiles(text: &TextScreen, row: u8) -> impl Iterator<Item = Tile> {
    let has_double = |row| {
        text.row(row)
            .iter()
            .any(|cell| teletext_code(cell) == DOUBLE_HEIGHT)
    };
    let is_lower = (0..row)
        .rev()
        .take_while(|&above| has_double(above))
        .count()
        % 2
        == 1;
    let mut now = Attributes {
        foreground: 7,
        ..Attributes::default()
    };
    text.row(row).iter().map(teletext_code).map(move |code| {
        now.set_at(code);
        let shape = now.shape(code);
        let hidden = now.concealed || (is_lower && !now.double);
        let tile = Tile {
            shape: if hidden { BLANK } else { shape },
            height: match (now.double, is_lower) {
                (false, _) => Height::Normal,
                (true, false) => Height::TopHalf,
                (true, true) => Height::BottomHalf,
            },
            foreground: now.foreground,
            background: now.background,
            flashing: now.flashing,
        };
        now.set_after(code);
        tile
    })
}

impl Tile {
    /// One scan line of the cell, with its leftmost pixel in bit 15.
    pub fn scan_line(&self, line: usize) -> u16 {
        let line = match self.height {
            Height::Normal => line,
            Height::TopHalf => line / 2,
            Height::BottomHalf => (line + CELL_HEIGHT) / 2,
        };
        match self.shape {
            Shape::Text(character) => rounded_line(font::built_in(character), line),
            Shape::Mosaic { blocks, separated } => mosaic_line(blocks, separated, line),
        }
    }
}

/// A glyph at twice its size, with half-pixels filling the steps of its diagonals.
fn rounded_line(glyph: font::Glyph, line: usize) -> u16 {
    let row = |index: usize| {
        let bits = glyph.get(index.wrapping_sub(1)).copied().unwrap_or(0);
        (0..8).fold(0, |wide, bit| {
            wide | (u16::from(bits >> bit & 1) * 3) << (2 * bit)
        }) >> 1
    };
    let this: u16 = row(line / 2);
    let near = row(if line.is_multiple_of(2) {
        (line / 2).wrapping_sub(1)
    } else {
        line / 2 + 1
    });
    this | (this >> 1 & near & !(near >> 1)) | (this << 1 & near & !(near << 1))
}

fn mosaic_line(blocks: u8, separated: bool, line: usize) -> u16 {
    let (pair, last_line) = match line {
        0..6 => (blocks, 5),
        6..14 => (blocks >> 2, 13),
        _ => (blocks >> 4, 19),
    };
    let block = match separated {
        false => 0xFF,
        true if line + 2 > last_line => 0,
        true => 0x3F,
    };
    u16::from_be_bytes([block * (pair & 1), block * (pair >> 1 & 1)])
}
