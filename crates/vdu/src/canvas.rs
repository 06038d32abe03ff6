//! The frame buffer: one logical colour for each pixel.

use serde::{Deserialize, Serialize};

use crate::font::Glyph;
use crate::geometry::{Area, Position};
use crate::mode::Mode;
use crate::text::{Pen, Scroll};

/// Scan lines, in every mode.
pub(crate) const HEIGHT: i32 = 256;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Canvas {
    width: usize,
    row_height: usize,
    /// Line by line from the top.
    pixels: Vec<u8>,
}

impl Canvas {
    pub fn new(mode: Mode) -> Self {
        let width = mode.width() as usize;
        Self {
            width,
            row_height: mode.row_height() as usize,
            pixels: vec![0; width * HEIGHT as usize],
        }
    }

    pub fn suits(&self, mode: Mode) -> bool {
        let shape = |canvas: &Self| (canvas.width, canvas.row_height, canvas.pixels.len());
        shape(self) == shape(&Self::new(mode))
    }

    pub fn line(&self, from_top: usize) -> &[u8] {
        &self.pixels[from_top * self.width..][..self.width]
    }

    pub fn line_mut(&mut self, from_top: usize) -> &mut [u8] {
        &mut self.pixels[from_top * self.width..][..self.width]
    }

    /// Where the top left pixel of a cell is kept.
    fn offset(&self, at: Position) -> usize {
        usize::from(at.row) * self.row_height * self.width + usize::from(at.column) * 8
    }

    pub fn draw_character(&mut self, at: Position, glyph: Glyph, pen: Pen) {
        let start = self.offset(at);
        for (line, bits) in glyph.into_iter().enumerate() {
            let pixels = &mut self.pixels[start + line * self.width..][..8];
            for (x, pixel) in pixels.iter_mut().enumerate() {
                *pixel = if bits << x & 0x80 == 0 {
                    pen.background
                } else {
                    pen.foreground
                };
            }
        }
    }

    pub fn clear(&mut self, area: Area, colour: u8) {
        let length = area.columns().len() * 8;
        for row in area.rows() {
            let start = self.offset(Position::new(area.left, row));
            for line in 0..8 {
                self.pixels[start + line * self.width..][..length].fill(colour);
            }
        }
    }

    pub fn scroll(&mut self, area: Area, way: Scroll, colour: u8) {
        let length = area.columns().len() * 8;
        let top = self.offset(area.top_left());
        let distance = self.row_height * self.width;
        let lines =
            (0..(area.rows().len() - 1) * self.row_height).map(|line| top + line * self.width);
        let mut copy = |from: usize, to| self.pixels.copy_within(from..from + length, to);
        let uncovered = match way {
            Scroll::Up => {
                lines.for_each(|upper| copy(upper + distance, upper));
                area.bottom
            }
            Scroll::Down => {
                lines.rev().for_each(|upper| copy(upper, upper + distance));
                area.top
            }
        };
        self.clear(
            Area {
                top: uncovered,
                bottom: uncovered,
                ..area
            },
            colour,
        );
    }
}
