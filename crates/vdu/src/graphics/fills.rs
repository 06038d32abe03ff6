//! Fills that spread until they meet an edge on the screen.

use super::Pixel;
use super::brush::{Brush, Ink};
use super::convex::Span;
use crate::canvas::HEIGHT;

/// The pixels that a fill may cover.
#[derive(Clone, Copy)]
pub(super) enum Region {
    /// Those of this colour.
    Over(Ink),
    /// Those of any other colour.
    UpTo(Ink),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
    Right,
    BothWays,
}

impl Region {
    fn covers(self, brush: &Brush, at: Pixel) -> bool {
        brush.colour_at(at).is_some_and(|colour| match self {
            Region::Over(ink) => colour == brush.colour_of(ink, at),
            Region::UpTo(ink) => colour != brush.colour_of(ink, at),
        })
    }

    /// The last pixel of the region that is met by stepping from `start`, which is in it.
    fn end(self, brush: &Brush, start: Pixel, step: i32) -> i32 {
        let mut x = start.x;
        while self.covers(brush, Pixel { x, ..start }.plus(step, 0)) {
            x += step;
        }
        x
    }
}

/// Fills along one row, and returns the left and right ends of what was filled, if anything was.
pub(super) fn line(brush: &mut Brush, start: Pixel, region: Region, reach: Reach) -> Span {
    if !region.covers(brush, start) {
        return None;
    }
    let left = if reach == Reach::Right {
        start.x
    } else {
        region.end(brush, start, -1)
    };
    let right = region.end(brush, start, 1);
    brush.span(start.y, left, right);
    Some((left, right))
}

/// Fills all of the region that touches `start`. Each pixel is painted once, whatever the ink.
pub(super) fn flood(brush: &mut Brush, start: Pixel, region: Region) {
    let width = brush.mode.width();
    let index = |at: Pixel| (at.y * width + at.x) as usize;
    let mut painted = vec![false; (width * HEIGHT) as usize];
    let mut seeds = vec![start];
    while let Some(seed) = seeds.pop() {
        if !brush.window.contains(seed) || painted[index(seed)] {
            continue;
        }
        let Some((left, right)) = line(brush, seed, region, Reach::BothWays) else {
            continue;
        };
        for x in left..=right {
            painted[index(Pixel { x, ..seed })] = true;
            seeds.extend([seed.y - 1, seed.y + 1].map(|y| Pixel { x, y }));
        }
    }
}
