//! Text at the graphics cursor, which is the top left of the next character.

use super::brush::Ink;
use super::{Graphics, Pixel};
use crate::canvas::Canvas;
use crate::font::Glyph;

impl Graphics {
    pub fn draw_character(&self, canvas: &mut Canvas, glyph: Glyph) {
        self.brush(canvas, self.foreground)
            .glyph(self.pixel(self.visited[0]), glyph);
    }

    pub fn erase_character(&self, canvas: &mut Canvas) {
        let ink = Ink::plain(self.background.colour);
        self.brush(canvas, ink)
            .glyph(self.pixel(self.visited[0]), [0xFF; 8]);
    }

    /// Moves by whole characters. A cursor that leaves the window comes back at the other side.
    pub fn step(&mut self, right: i32, up: i32) {
        let window = self.window;
        let from = self.pixel(self.visited[0]);
        let mut to = from.plus(8 * right, 8 * up);
        if window.contains(from) {
            if to.x > window.right {
                to = Pixel {
                    x: window.left,
                    y: to.y - 8,
                };
            } else if to.x < window.left {
                to = Pixel {
                    x: window.right - 7,
                    y: to.y + 8,
                };
            }
            if to.y < window.bottom {
                to.y = window.top;
            } else if to.y > window.top {
                to.y = window.bottom + 7;
            }
        }
        self.place_cursor(to);
    }

    pub fn carriage_return(&mut self) {
        self.place_cursor(Pixel {
            x: self.window.left,
            ..self.pixel(self.visited[0])
        });
    }

    pub fn tab(&mut self, column: u8, row: u8) {
        let (right, down) = (i32::from(column) * 8, i32::from(row) * 8);
        self.place_cursor(Pixel {
            x: self.window.left + right,
            y: self.window.top - down,
        });
    }
}
