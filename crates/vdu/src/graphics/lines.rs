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
    /// It is taken up by the next line that starts afresh.
    pub pattern: u8,
    /// The pattern, rotated so that its top bit is the next dot.
    next: u8,
}

impl Dots {
    fn starting(pattern: u8) -> Self {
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
        Self::starting(0b1010_1010)
    }
}

/// The pixels of a line, in order. They are the same whichever end it starts from: it is always
/// worked out from the low end of its longer axis, and a tie puts off the step along the other.
pub(super) fn pixels(from: Pixel, to: Pixel) -> impl Iterator<Item = Pixel> {
    let (across, up) = (to.x - from.x, to.y - from.y);
    let backwards = if across.abs() >= up.abs() {
        across < 0
    } else {
        up < 0
    };
    let (low, high) = if backwards { (to, from) } else { (from, to) };
    let steps = i64::from(across.abs().max(up.abs()));
    (0..=steps).map(move |step| {
        let step = if backwards { steps - step } else { step };
        let along = |low: i32, high: i32| {
            let distance =
                (2 * step * i64::from((high - low).abs()) + steps - 1) / (2 * steps).max(2);
            low + distance as i32 * (high - low).signum()
        };
        Pixel {
            x: along(low.x, high.x),
            y: along(low.y, high.y),
        }
    })
}

pub(super) fn draw(brush: &mut Brush, from: Pixel, to: Pixel, kind: u8, dots: &mut Dots) {
    let is = |bit| kind & bit != 0;
    if is(DOTTED) && !is(OMIT_FIRST) {
        *dots = Dots::starting(dots.pattern);
    }
    let window = brush.window;
    for at in pixels(from, to).filter(|&at| window.contains(at)) {
        let omitted = (is(OMIT_FIRST) && at == from) || (is(OMIT_LAST) && at == to);
        if !omitted && (!is(DOTTED) || dots.advance()) {
            brush.point(at);
        }
    }
}
