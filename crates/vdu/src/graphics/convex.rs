//! Convex shapes, each drawn a row at a time so that no pixel is painted twice.

use super::brush::Brush;
use super::{Pixel, lines};
use crate::canvas::HEIGHT;

/// The left and right ends of a shape on one row, if it reaches that row.
pub(super) type Span = Option<(i32, i32)>;

pub(super) trait Convex {
    fn span(&self, y: i32) -> Span;

    /// The part of a row that is inside the outline: it has the shape on all four sides.
    fn interior(&self, y: i32) -> Span {
        let ((left, right), above, below) = (self.span(y)?, self.span(y + 1)?, self.span(y - 1)?);
        let inside = (
            (left + 1).max(above.0).max(below.0),
            (right - 1).min(above.1).min(below.1),
        );
        (inside.0 <= inside.1).then_some(inside)
    }

    fn fill(&self, brush: &mut Brush) {
        for y in brush.rows() {
            if let Some((left, right)) = self.span(y) {
                brush.span(y, left, right);
            }
        }
    }

    fn outline(&self, brush: &mut Brush) {
        for y in brush.rows() {
            let Some((left, right)) = self.span(y) else {
                continue;
            };
            let (gap_left, gap_right) = self.interior(y).unwrap_or((right + 1, right));
            brush.span(y, left, gap_left - 1);
            brush.span(y, gap_right + 1, right);
        }
    }
}

/// A polygon's rows on the screen, out to the very pixels that lines between its corners would have.
pub(super) struct Polygon([Span; HEIGHT as usize]);

impl Polygon {
    pub fn new(corners: &[Pixel]) -> Self {
        let mut spans: [Span; HEIGHT as usize] = [None; HEIGHT as usize];
        for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            for Pixel { x, y } in lines::pixels(from, to).filter(|at| (0..HEIGHT).contains(&at.y)) {
                let (left, right) = spans[y as usize].get_or_insert((x, x));
                (*left, *right) = (x.min(*left), x.max(*right));
            }
        }
        Self(spans)
    }
}

impl Convex for Polygon {
    fn span(&self, y: i32) -> Span {
        *self.0.get(usize::try_from(y).ok()?)?
    }
}
