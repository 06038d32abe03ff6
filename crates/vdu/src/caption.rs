//! The host's own remarks, laid over a picture.

use crate::font;
use crate::picture::{Picture, Rgb};

const INK: Rgb = Rgb::BLACK;
const PAPER: Rgb = Rgb([255, 236, 160]);

const GLYPH_SIDE: usize = 8;

/// A line of a caption is as tall as a line of a screen that has this many.
const LINES_TO_A_PICTURE: usize = 32;

/// Where a caption goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Edge {
    Top,
    Bottom,
}

impl Picture {
    /// The same picture with a band of text along one edge. Text that does not fit is left out.
    pub fn with_caption(&self, text: &str, edge: Edge) -> Self {
        let line_height = (self.height() / LINES_TO_A_PICTURE).max(GLYPH_SIDE);
        let lines = wrap(text, (self.width() / GLYPH_SIDE).max(1));
        let height = (lines.len() * line_height).min(self.height());
        let top = match edge {
            Edge::Top => 0,
            Edge::Bottom => self.height() - height,
        };
        Self::from_fn(self.width(), self.height(), |x, y| {
            let Some(y) = y.checked_sub(top).filter(|&y| y < height) else {
                return self.pixels()[y * self.width() + x];
            };
            let character = lines[y / line_height].get(x / GLYPH_SIDE).unwrap_or(&' ');
            let row = font::built_in(*character)[y % line_height * GLYPH_SIDE / line_height];
            let is_inked = row & 0x80 >> (x % GLYPH_SIDE) != 0;
            if is_inked { INK } else { PAPER }
        })
    }
}

/// Breaks lines between words, where it can.
fn wrap(text: &str, width: usize) -> Vec<Vec<char>> {
    let mut lines = Vec::new();
    for line in text.lines() {
        let mut rest: Vec<char> = line.chars().collect();
        while rest.len() > width {
            let space = rest[..=width].iter().rposition(|&it| it == ' ');
            let length = space.map_or(width, |space| space + 1);
            lines.push(rest.drain(..length).collect());
        }
        lines.push(rest);
    }
    lines
}
