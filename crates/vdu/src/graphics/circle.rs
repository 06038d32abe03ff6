//! Circles, and their arcs, segments and sectors.

use std::collections::HashSet;

use super::brush::Brush;
use super::convex::{Convex, Span};
use super::{PIXEL_HEIGHT, Pixel, lines};

/// Part of a circle, going anticlockwise.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Slice {
    Arc,
    /// Cut off by the chord.
    Segment,
    /// Cut out by the two radii.
    Sector,
}

/// A circle that is round on the screen. Its sums are done in units of a pixel's shorter side.
pub(super) struct Circle {
    centre: Pixel,
    pixel_size: (i64, i64),
    /// The square of the radius plus half a unit, near enough.
    limit: i64,
}

impl Circle {
    pub fn through(centre: Pixel, edge: Pixel, pixel_width: i32) -> Self {
        let unit = pixel_width.min(PIXEL_HEIGHT);
        let pixel_size = (
            i64::from(pixel_width / unit),
            i64::from(PIXEL_HEIGHT / unit),
        );
        let circle = Self {
            centre,
            pixel_size,
            limit: 0,
        };
        let (x, y) = circle.offset(edge);
        let square = x * x + y * y;
        Self {
            limit: square + square.isqrt(),
            ..circle
        }
    }

    fn offset(&self, at: Pixel) -> (i64, i64) {
        let (width, height) = self.pixel_size;
        (
            i64::from(at.x - self.centre.x) * width,
            i64::from(at.y - self.centre.y) * height,
        )
    }

    fn contains(&self, at: Pixel) -> bool {
        (self.span(at.y)).is_some_and(|(left, right)| (left..=right).contains(&at.x))
    }

    /// The pixels from the centre to the edge, in the direction of a point.
    fn radius_towards(&self, to: Pixel) -> Vec<Pixel> {
        let (x, y) = (to.x - self.centre.x, to.y - self.centre.y);
        let scale = self.limit.isqrt() as i32 / x.abs().max(y.abs()).max(1) + 1;
        let beyond = self.centre.plus(x * scale, y * scale);
        lines::pixels(self.centre, beyond)
            .take_while(|&at| self.contains(at))
            .collect()
    }

    /// Draws from `start`, which is on the circle, round to the direction of `towards`.
    pub fn slice(&self, brush: &mut Brush, start: Pixel, towards: Pixel, slice: Slice) {
        let (centre, radius) = (self.centre, self.radius_towards(towards));
        let end = radius.last().copied().unwrap_or(centre);
        let is_major = turn(centre, start, end) < 0;
        let is_within = |at| match slice {
            Slice::Segment => turn(end, start, at) > 0,
            _ if is_major => turn(centre, start, at) > 0 || turn(end, centre, at) > 0,
            _ => turn(centre, start, at) > 0 && turn(end, centre, at) > 0,
        };
        // The straight edges are those that lines would have.
        let mut edges: HashSet<Pixel> = match slice {
            Slice::Segment => lines::pixels(start, end).collect(),
            _ => (lines::pixels(centre, start).chain(lines::pixels(centre, end))).collect(),
        };
        for y in brush.rows() {
            let Some((left, right)) = self.span(y) else {
                continue;
            };
            let hollow = self.interior(y).filter(|_| slice == Slice::Arc);
            for x in left.max(brush.window.left)..=right.min(brush.window.right) {
                let at = Pixel { x, y };
                let is_hollow = hollow.is_some_and(|(left, right)| (left..=right).contains(&x));
                if (edges.remove(&at) || is_within(at)) && !is_hollow {
                    brush.point(at);
                }
            }
        }
        if slice == Slice::Segment {
            edges.into_iter().for_each(|at| brush.point(at));
        }
    }
}

impl Convex for Circle {
    fn span(&self, y: i32) -> Span {
        let (_, up) = self.offset(Pixel { y, ..self.centre });
        let half = ((self.limit - up * up).checked_isqrt()? / self.pixel_size.0) as i32;
        Some((self.centre.x - half, self.centre.x + half))
    }
}

/// Positive if `at` is to the left of the line from `a` to `b`.
fn turn(a: Pixel, b: Pixel, at: Pixel) -> i64 {
    i64::from(b.x - a.x) * i64::from(at.y - a.y) - i64::from(b.y - a.y) * i64::from(at.x - a.x)
}
