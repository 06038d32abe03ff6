//! Fitting a picture to a window.

use crate::picture::{Picture, Rgb};

/// The part of a window that a picture fills: as large as will fit, and in the middle.
pub struct Frame {
    window: (usize, usize),
    left: usize,
    top: usize,
    width: usize,
    height: usize,
}

impl Frame {
    pub fn new(picture: &Picture, window: (usize, usize)) -> Self {
        let window = (window.0.max(1), window.1.max(1));
        let width = (window.1 * picture.width() / picture.height()).clamp(1, window.0);
        let height = (window.0 * picture.height() / picture.width()).clamp(1, window.1);
        Self {
            window,
            left: (window.0 - width) / 2,
            top: (window.1 - height) / 2,
            width,
            height,
        }
    }

    pub fn window_size(&self) -> (usize, usize) {
        self.window
    }

    /// Every pixel of the window, as `0x00RRGGBB`.
    pub fn render(&self, picture: &Picture) -> Vec<u32> {
        let pack = |Rgb([red, green, blue])| u32::from_be_bytes([0, red, green, blue]);
        let columns = (0..self.width).map(|x| x * picture.width() / self.width);
        let columns: Vec<usize> = columns.collect();
        let mut pixels = vec![0; self.window.0 * self.window.1];
        let (mut line, mut line_source) = (Vec::new(), None);
        let rows = pixels.chunks_mut(self.window.0).skip(self.top);
        for (y, row) in rows.take(self.height).enumerate() {
            let source = y * picture.height() / self.height * picture.width();
            if line_source.replace(source) != Some(source) {
                let source = &picture.pixels()[source..];
                line = columns.iter().map(|&x| pack(source[x])).collect();
            }
            row[self.left..][..self.width].copy_from_slice(&line);
        }
        pixels
    }

    /// How far across and up the picture a pixel of the window is, from 0 to 1.
    pub fn locate(&self, (x, y): (f32, f32)) -> (f32, f32) {
        let across = (x - self.left as f32) / self.width as f32;
        let up = ((self.top + self.height - 1) as f32 - y) / self.height as f32;
        (across, up)
    }
}
