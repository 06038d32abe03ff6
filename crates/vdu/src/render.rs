//! The back end for windows and screenshots.

use std::time::Duration;

use crate::mode::Kind;
use crate::palette::{Phase, Physical};
use crate::picture::{Picture, Rgb};
use crate::screen::Screen;
use crate::teletext::{self, CELL_HEIGHT, CELL_WIDTH};

/// Every mode fills the same picture, of two graphics units to the pixel.
const WIDTH: usize = 640;
const HEIGHT: usize = 512;

/// The 25-row modes are 250 scan lines high, and sit in the middle.
const SHORT_MODE_MARGIN: usize = 6;

/// Whether a cycle of `period` milliseconds is still in its first `first`.
fn phase(time: Duration, first: u128, period: u128) -> Phase {
    if time.as_millis() % period < first {
        Phase::First
    } else {
        Phase::Second
    }
}

impl Screen {
    fn margin(&self) -> usize {
        if self.mode.kind == Kind::Graphics {
            0
        } else {
            SHORT_MODE_MARGIN
        }
    }

    /// The screen without its cursor, `time` after things began to flash.
    pub fn picture(&self, time: Duration) -> Picture {
        match self.mode.kind {
            Kind::Teletext => self.teletext_picture(phase(time, 960, 1280)),
            _ => self.canvas_picture(phase(time, 500, 1000)),
        }
    }

    fn canvas_picture(&self, phase: Phase) -> Picture {
        let colours: [Rgb; 16] =
            std::array::from_fn(|logical| self.palette.get(logical as u8).rgb(phase));
        let stretch = (WIDTH / self.mode.width() as usize).ilog2();
        let row_height = self.mode.row_height() as usize;
        let lines = usize::from(self.mode.text.rows) * row_height;
        let mut picture = Picture::from_fn(WIDTH, HEIGHT, |_, _| Rgb::BLACK);
        for (y, pixels) in picture
            .pixels_mut()
            .chunks_mut(WIDTH)
            .skip(self.margin())
            .enumerate()
        {
            if y / 2 < lines && y / 2 % row_height < 8 {
                let line = self.canvas.line(y / 2);
                for (x, pixel) in pixels.iter_mut().enumerate() {
                    *pixel = colours[usize::from(line[x >> stretch] & 15)];
                }
            }
        }
        picture
    }

    fn teletext_picture(&self, phase: Phase) -> Picture {
        let mut picture = Picture::from_fn(WIDTH, HEIGHT, |_, _| Rgb::BLACK);
        let bands =
            picture.pixels_mut()[self.margin() * WIDTH..].chunks_exact_mut(WIDTH * CELL_HEIGHT);
        for (row, band) in (0..self.text.size.rows).zip(bands) {
            for (left, tile) in (0..WIDTH)
                .step_by(CELL_WIDTH)
                .zip(teletext::tiles(&self.text, row))
            {
                let [foreground, background] = [tile.foreground, tile.background]
                    .map(|colour| Physical::Steady(colour).rgb(phase));
                let is_dark = tile.flashing && phase == Phase::Second;
                for (line, pixels) in band.chunks_mut(WIDTH).enumerate() {
                    let bits = if is_dark { 0 } else { tile.scan_line(line) };
                    for (x, pixel) in pixels[left..][..CELL_WIDTH].iter_mut().enumerate() {
                        *pixel = if bits << x & 0x8000 == 0 {
                            background
                        } else {
                            foreground
                        };
                    }
                }
            }
        }
        picture
    }

    /// Underlines the cursor's cell, for half of each blink.
    pub fn add_cursor(&self, picture: &mut Picture, time: Duration) {
        let cursor = self.text.cursor;
        let is_on = self.cursor_shown && !self.text_at_graphics_cursor;
        if !is_on
            || phase(time, 320, 640) == Phase::Second
            || !self.mode.text.area().contains(cursor)
        {
            return;
        }
        let width = WIDTH / usize::from(self.mode.text.columns);
        let bottom =
            self.margin() + (usize::from(cursor.row) + 1) * 2 * self.mode.row_height() as usize;
        for y in bottom - 2..bottom {
            for pixel in
                &mut picture.pixels_mut()[y * WIDTH + usize::from(cursor.column) * width..][..width]
            {
                pixel.0 = pixel.0.map(|level| !level);
            }
        }
    }
}
