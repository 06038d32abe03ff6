//! The nearest that a terminal's cell can come to one of ours.

use std::fmt::Write;

use crate::font::Glyph;
use crate::mode::Kind;
use crate::palette::Physical;
use crate::screen::Screen;
use crate::teletext::{self, Height, Shape, Tile};
use crate::text::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Look {
    pub character: char,
    pub style: Style,
}

impl Look {
    pub const BLANK: Self = Self {
        character: ' ',
        style: Style::DEFAULT,
    };

    pub fn of_cell(screen: &Screen, cell: Cell) -> Self {
        let character = match (cell.code, screen.font.user_glyph(cell.code)) {
            // A redefined letter is still best shown as that letter.
            (128.., Some(glyph)) => nearest_character(glyph),
            (..32 | 127..160, _) => ' ',
            (code, _) => code.into(),
        };
        let Cell { pen, .. } = cell;
        let style = Style::new(
            screen.palette.get(pen.foreground),
            screen.palette.get(pen.background),
        );
        Self { character, style }
    }

    fn of_tile(tile: Tile) -> Self {
        let character = match (tile.shape, tile.height) {
            (Shape::Text(_), Height::BottomHalf) => ' ',
            (Shape::Text(character), _) => character,
            (Shape::Mosaic { blocks, .. }, height) => {
                let [top, middle, bottom] = match height {
                    Height::Normal => [0, 2, 4],
                    Height::TopHalf => [0, 0, 2],
                    Height::BottomHalf => [2, 4, 4],
                }
                .map(|shift| blocks >> shift & 3);
                sextant(top | middle << 2 | bottom << 4)
            }
        };
        let colour = if tile.flashing {
            Physical::Flashing
        } else {
            Physical::Steady
        };
        Self {
            character,
            style: Style::new(colour(tile.foreground), Physical::Steady(tile.background)),
        }
    }

    pub fn of_row(screen: &Screen, row: u8) -> Vec<Self> {
        match screen.mode.kind {
            Kind::Teletext => teletext::tiles(&screen.text, row)
                .map(Self::of_tile)
                .collect(),
            _ => screen
                .text
                .row(row)
                .iter()
                .map(|&cell| Self::of_cell(screen, cell))
                .collect(),
        }
    }

    /// Whether the two cannot be told apart. A space does not show its foreground.
    pub fn matches(self, other: Self) -> bool {
        self == other
            || (self.character == ' '
                && other.character == ' '
                && self.style.background == other.style.background)
    }
}

/// Unicode's sextants are in order of their blocks, less the four that it already had.
fn sextant(blocks: u8) -> char {
    match blocks {
        0 => ' ',
        21 => '▌',
        42 => '▐',
        63 => '█',
        _ => char::from_u32(0x1FB00 + u32::from(blocks - 1 - blocks / 21)).unwrap_or(' '),
    }
}

/// A user-defined character that is made of whole quarters, as the same block character.
fn quadrants(glyph: Glyph) -> Option<char> {
    let half = |rows: &[u8]| {
        [0x00, 0xF0, 0x0F, 0xFF]
            .iter()
            .position(|&bits| rows == [bits; 4])
    };
    " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█"
        .chars()
        .nth(half(&glyph[..4])? + 4 * half(&glyph[4..])?)
}

/// A user-defined character as blocks, or as Braille with a dot for each patch of 4 by 2 pixels.
fn nearest_character(glyph: Glyph) -> char {
    const DOTS: [[u32; 2]; 4] = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];
    if let Some(blocks) = quadrants(glyph) {
        return blocks;
    }
    let mut pattern = 0;
    for (rows, dots) in glyph.chunks(2).zip(DOTS) {
        for (mask, dot) in [0xF0, 0x0F].into_iter().zip(dots) {
            if (rows[0] & mask).count_ones() + (rows[1] & mask).count_ones() >= 2 {
                pattern |= dot;
            }
        }
    }
    char::from_u32(0x2800 + pattern).unwrap_or(' ')
}

/// Colours on the terminal. `None` is the terminal's own, whatever its theme.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Style {
    foreground: Option<Physical>,
    pub background: Option<Physical>,
}

impl Style {
    pub const DEFAULT: Self = Self {
        foreground: None,
        background: None,
    };

    fn new(foreground: Physical, background: Physical) -> Self {
        let background = Some(background).filter(|&colour| colour != Physical::BLACK);
        let is_default = foreground == Physical::WHITE && background.is_none();
        Self {
            foreground: (!is_default).then_some(foreground),
            background,
        }
    }

    /// The style that the terminal has, if the program's own sequences chose the screen's pen.
    pub fn of_ansi_pen(screen: &Screen) -> Self {
        let pen = screen.text.pen;
        if pen == screen.mode.default_pen() {
            return Self::DEFAULT;
        }
        Self::new(
            Physical::numbered(pen.foreground),
            Physical::numbered(pen.background),
        )
    }

    fn blinks(self) -> bool {
        matches!(self.foreground, Some(Physical::Flashing(_)))
    }

    /// Writes the sequences that change the terminal to this style.
    pub fn select(self, from: Self, out: &mut String) {
        if self.blinks() != from.blinks() {
            out.push_str(if self.blinks() { "\x1B[5m" } else { "\x1B[25m" });
        }
        for (layer, new, old) in [
            (3, self.foreground, from.foreground),
            (4, self.background, from.background),
        ] {
            let _ = match new {
                _ if new == old => Ok(()),
                None => write!(out, "\x1B[{layer}9m"),
                Some(Physical::Steady(n) | Physical::Flashing(n)) => {
                    write!(out, "\x1B[{layer}{n}m")
                }
                Some(Physical::Exact([r, g, b])) => write!(out, "\x1B[{layer}8;2;{r};{g};{b}m"),
            };
        }
    }
}
