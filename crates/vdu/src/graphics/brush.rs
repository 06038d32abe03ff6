//! Putting colour on pixels: GCOL actions, fill patterns and clipping.

use serde::{Deserialize, Serialize};

use super::{Bounds, Pixel};
use crate::canvas::{Canvas, HEIGHT};
use crate::font::Glyph;
use crate::mode::Mode;

/// The arguments of GCOL. The action's low bits say how the colour is combined with the screen;
/// 16, 32, 48 or 64 added to them puts one of the four patterns in the colour's place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Ink {
    pub action: u8,
    pub colour: u8,
}

impl Ink {
    pub const INVERSE: Self = Self {
        action: 4,
        colour: 0,
    };
    pub const INVISIBLE: Self = Self {
        action: 5,
        colour: 0,
    };

    pub fn plain(colour: u8) -> Self {
        Self { action: 0, colour }
    }

    fn combine(self, old: u8, colour: u8) -> u8 {
        match self.action & 7 {
            0 => colour,
            1 => old | colour,
            2 => old & colour,
            3 => old ^ colour,
            4 => !old,
            5 => old,
            6 => old & !colour,
            _ => old | !colour,
        }
    }
}

/// Four patterns of eight rows, each row packed as a byte of a BBC Micro's screen memory.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Patterns(pub [[u8; 8]; 4]);

impl Patterns {
    pub fn new(mode: Mode) -> Self {
        let rows: [&[u8]; 4] = match (mode.colours, mode.text.columns) {
            (2, 80) => [
                &[0xCC, 0],
                &[0xCC, 0x33],
                &[0xFF, 0x33],
                &[0x03, 0x0C, 0x30, 0xC0],
            ],
            (2, _) => [
                &[0xAA, 0],
                &[0xAA, 0x55],
                &[0xFF, 0x55],
                &[0x11, 0x22, 0x44, 0x88],
            ],
            (4, _) => [&[0xA5, 0x0F], &[0xA5, 0x5A], &[0xF0, 0x5A], &[0xF5, 0xFA]],
            _ => [&[0x0B, 0x07], &[0x23, 0x13], &[0x0E, 0x0D], &[0x1F, 0x2F]],
        };
        Self(rows.map(|rows| std::array::from_fn(|row| rows[row % rows.len()])))
    }
}

/// The logical colour of a pixel, unless it is outside the window.
pub(super) fn colour_at(canvas: &Canvas, window: Bounds, at: Pixel) -> Option<u8> {
    window
        .contains(at)
        .then(|| canvas.line(line_number(at.y))[at.x as usize])
}

fn line_number(y: i32) -> usize {
    (HEIGHT - 1 - y) as usize
}

/// Paints with one ink, inside the graphics window.
pub(super) struct Brush<'a> {
    pub canvas: &'a mut Canvas,
    pub window: Bounds,
    pub mode: Mode,
    pub patterns: &'a Patterns,
    pub ink: Ink,
}

impl Brush<'_> {
    /// The colour that `ink` has at a pixel on the screen.
    pub fn colour_of(&self, ink: Ink, at: Pixel) -> u8 {
        let Some(pattern) = self
            .patterns
            .0
            .get(usize::from(ink.action >> 4).wrapping_sub(1))
        else {
            return ink.colour;
        };
        // A byte holds the top bit of each of its pixels, then the next bit of each, and so on.
        let depth = self.mode.colours.ilog2() as i32;
        let pixels = 8 / depth;
        let byte = pattern[line_number(at.y) % 8] << (at.x % pixels);
        (0..depth).fold(0, |colour, bit| colour << 1 | (byte << (bit * pixels)) >> 7)
    }

    pub fn colour_at(&self, at: Pixel) -> Option<u8> {
        colour_at(self.canvas, self.window, at)
    }

    pub fn point(&mut self, at: Pixel) {
        self.span(at.y, at.x, at.x);
    }

    pub fn span(&mut self, y: i32, left: i32, right: i32) {
        if !self.rows().contains(&y) {
            return;
        }
        for x in left.max(self.window.left)..=right.min(self.window.right) {
            let colour = self.colour_of(self.ink, Pixel { x, y });
            let pixel = &mut self.canvas.line_mut(line_number(y))[x as usize];
            *pixel = self.mode.logical(self.ink.combine(*pixel, colour));
        }
    }

    /// The rows that can be painted.
    pub fn rows(&self) -> std::ops::RangeInclusive<i32> {
        self.window.bottom..=self.window.top
    }

    pub fn rectangle(&mut self, bounds: Bounds) {
        for y in bounds.bottom.max(self.window.bottom)..=bounds.top.min(self.window.top) {
            self.span(y, bounds.left, bounds.right);
        }
    }

    pub fn glyph(&mut self, top_left: Pixel, glyph: Glyph) {
        for (down, bits) in (0..).zip(glyph) {
            for across in (0..8).filter(|across| bits << across & 0x80 != 0) {
                self.point(top_left.plus(across, -down));
            }
        }
    }

    /// Lifts a rectangle, paints where it was, and puts it down with its bottom left at `to`.
    /// Any part that came from outside the window has the colour `outside`.
    pub fn copy(&mut self, source: Bounds, to: Pixel, outside: u8) {
        let (window, mut lifted) = (self.window, Vec::new());
        for y in self.rows() {
            for x in window.left..=window.right {
                let from = Pixel {
                    x: x - to.x + source.left,
                    y: y - to.y + source.bottom,
                };
                if source.contains(from) {
                    lifted.push((Pixel { x, y }, self.colour_at(from).unwrap_or(outside)));
                }
            }
        }
        self.rectangle(source);
        for (at, colour) in lifted {
            self.canvas.line_mut(line_number(at.y))[at.x as usize] = colour;
        }
    }
}
