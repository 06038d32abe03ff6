//! Straight lines, solid and dotted.

use serde::{Deserialize, Serialize};

use super::Pixel;
use super::brush::Brush;

// The bits of a line's PLOT number.
const OMIT_LAST: u8 = 8;
const DOTTED: u8 = 16;
const OMIT_FIRST: u8 = 32;

/// The pattern of dotted lines, and how far through it the last one got.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(super) struct Dots {
    pattern: u8,
    /// The pattern, rotated so that its top bit is the next dot.
    next: u8,
}

impl Dots {
    pub fn new(pattern: u8) -> Self {
        Self {
            pattern,
            next: pattern,
        }
    }

    fn advance(&mut self) -> bool {
        self.next = self.next.rotate_left(1);
        self.next & 1 != 0
    }
}

impl Default for Dots {
    fn default() -> Self {
        Self::new(0b1010_1010)
    }
}

/// The pixels of a line, in order. They are the same whichever end it starts from, because the
/// line is always worked out from its left end, where a tie goes to the step across.
pub(super) fn pixels(from: Pixel, to: Pixel) -> impl Iterator<Item = Pixel> {
    let backwards = to.x < from.x;
    let (left, right) = if backwards { (to, from) } else { (from, to) };
    let (across, up) = (i64::from(right.x - left.x), i64::from(right.y - left.y));
    let steps = across.max(up.abs());
    (0..=steps).map(move |step| {
        let step = if backwards { steps - step } else { step };
        let (x, y) = if steps == 0 {
            (0, 0)
        } else if across >= up.abs() {
            (step, (2 * step * up.abs() + steps - 1) / (2 * steps))
        } else {
            ((2 * step * across + steps) / (2 * steps), step)
        };
        Pixel {
            x: left.x + x as i32,
            y: left.y + (y * up.signum()) as i32,
        }
    })
}

pub(super) fn draw(brush: &mut Brush, from: Pixel, to: Pixel, kind: u8, dots: &mut Dots) {
    let is = |bit| kind & bit != 0;
    if is(DOTTED) && !is(OMIT_FIRST) {
        *dots = Dots::new(dots.pattern);
    }
    for at in pixels(from, to) {
        let omitted = (is(OMIT_FIRST) && at == from) || (is(OMIT_LAST) && at == to);
        if !omitted && (!is(DOTTED) || dots.advance()) {
            brush.point(at);
        }
    }
}
