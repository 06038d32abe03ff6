//! A television. It knows only the signal: pixels, and the syncs that send its beam back.

use lomem_vdu::{Picture, Rgb};

/// The part of the raster that is seen, in pixels and scan lines.
pub(super) const WIDTH: usize = 320;
pub(super) const HEIGHT: usize = 240;
/// Pixels from the start of a horizontal sync to the left edge, and lines from the end of a
/// vertical sync to the top edge.
const LEFT: i64 = 80;
const TOP: usize = 32;

/// A horizontal sync is ignored until the beam is this many T-states into a line.
const SHORTEST_LINE: u64 = 160;
/// A sync of this many T-states is a vertical one.
const SHORTEST_VERTICAL_SYNC: u64 = 500;
/// The lines in a frame between which the vertical hold locks. Without a sync, it runs at the longer.
const SHORTEST_FRAME: usize = 64;
const LONGEST_FRAME: usize = 340;

/// Whether each pixel is black.
type Raster = Box<[[bool; WIDTH]; HEIGHT]>;

#[derive(Clone)]
pub(super) struct Television {
    drawing: Raster,
    shown: Raster,
    line: usize,
    line_start: u64,
    /// Since when the signal has been at sync level.
    sync_since: Option<u64>,
}

impl Default for Television {
    fn default() -> Self {
        let white = Box::new([[false; WIDTH]; HEIGHT]);
        Self {
            drawing: white.clone(),
            shown: white,
            line: 0,
            line_start: 0,
            sync_since: None,
        }
    }
}

impl Television {
    /// The last whole frame.
    pub fn picture(&self) -> Picture {
        Picture::from_fn(WIDTH, HEIGHT, |x, y| match self.shown[y][x] {
            true => Rgb::BLACK,
            false => Rgb::WHITE,
        })
    }

    /// Eight pixels, two to a T-state, top bit first.
    pub fn pixels(&mut self, at: u64, pattern: u8) {
        if pattern == 0 {
            return;
        }
        let left = self.beam(at);
        if let Some(row) = self.row() {
            for (x, bit) in (left..).zip((0..8).rev()) {
                if let Some(pixel) = row.get_mut(x as usize) {
                    *pixel = pattern >> bit & 1 != 0;
                }
            }
        }
    }

    pub fn horizontal_sync(&mut self, at: u64) {
        if at.saturating_sub(self.line_start) < SHORTEST_LINE {
            return;
        }
        self.blacken_until(at);
        self.line_start = at;
        self.line += 1;
        if self.line >= LONGEST_FRAME {
            self.fly_back();
        }
    }

    pub fn sync_starts(&mut self, at: u64) {
        self.sync_since = Some(at);
    }

    pub fn sync_ends(&mut self, at: u64) {
        self.blacken_until(at);
        let length = self.sync_since.take().map_or(0, |since| at - since);
        if length >= SHORTEST_VERTICAL_SYNC && self.line >= SHORTEST_FRAME {
            self.fly_back();
        }
    }

    /// Sync level is blacker than black.
    fn blacken_until(&mut self, at: u64) {
        if let Some(since) = self.sync_since {
            let [from, to] =
                [since, at].map(|time| self.beam(time).clamp(0, WIDTH as i64) as usize);
            if let Some(pixels) = self.row().and_then(|row| row.get_mut(from..to)) {
                pixels.fill(true);
            }
        }
    }

    fn fly_back(&mut self) {
        std::mem::swap(&mut self.drawing, &mut self.shown);
        self.drawing.as_flattened_mut().fill(false);
        self.line = 0;
    }

    fn beam(&self, at: u64) -> i64 {
        (at as i64 - self.line_start as i64) * 2 - LEFT
    }

    fn row(&mut self) -> Option<&mut [bool; WIDTH]> {
        self.drawing.get_mut(self.line.checked_sub(TOP)?)
    }
}
