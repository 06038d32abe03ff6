//! Convex shapes, each drawn a row at a time so that no pixel is painted twice.

use super::brush::Brush;
use super::{PIXEL_HEIGHT, Pixel, lines};
use crate::canvas::HEIGHT;

/// The left and right ends of a shape on one row, if it reaches that row.
type Span = Option<(i32, i32)>;

fn fill(brush: &mut Brush, span: impl Fn(i32) -> Span) {
    for y in brush.rows() {
        if let Some((left, right)) = span(y) {
            brush.span(y, left, right);
        }
    }
}

/// The part of row `y` that is inside the outline: it has the shape on all four sides.
fn interior(span: impl Fn(i32) -> Span, y: i32) -> Span {
    let ((left, right), above, below) = (span(y)?, span(y + 1)?, span(y - 1)?);
    let inside = (
        (left + 1).max(above.0).max(below.0),
        (right - 1).min(above.1).min(below.1),
    );
    (inside.0 <= inside.1).then_some(inside)
}

fn outline(brush: &mut Brush, span: impl Fn(i32) -> Span) {
    for y in brush.rows() {
        let Some((left, right)) = span(y) else {
            continue;
        };
        let (gap_left, gap_right) = interior(&span, y).unwrap_or((right + 1, right));
        brush.span(y, left, gap_left - 1);
        brush.span(y, gap_right + 1, right);
    }
}

/// Fills out to the very pixels that lines between the corners would have.
pub(super) fn polygon(brush: &mut Brush, corners: &[Pixel]) {
    let mut spans: [Span; HEIGHT as usize] = [None; HEIGHT as usize];
    for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        for Pixel { x, y } in lines::pixels(from, to).filter(|at| (0..HEIGHT).contains(&at.y)) {
            let (left, right) = spans[y as usize].get_or_insert((x, x));
            (*left, *right) = (x.min(*left), x.max(*right));
        }
    }
    fill(brush, |y| spans[y as usize]);
}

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

    fn span(&self, y: i32) -> Span {
        let (_, up) = self.offset(Pixel { y, ..self.centre });
        let half = ((self.limit - up * up).checked_isqrt()? / self.pixel_size.0) as i32;
        Some((self.centre.x - half, self.centre.x + half))
    }

    pub fn fill(&self, brush: &mut Brush) {
        fill(brush, |y| self.span(y));
    }

    pub fn outline(&self, brush: &mut Brush) {
        outline(brush, |y| self.span(y));
    }

    /// Draws from `start`, which is on the circle, round to the direction of `towards`.
    pub fn slice(&self, brush: &mut Brush, start: Pixel, towards: Pixel, slice: Slice) {
        let vector = |at| {
            let (x, y) = self.offset(at);
            (x as f64, y as f64)
        };
        let length = |(x, y): (f64, f64)| (x * x + y * y).sqrt();
        let (start, towards) = (vector(start), vector(towards));
        let scale = length(start) / length(towards).max(1.0);
        let end = (towards.0 * scale, towards.1 * scale);
        // Whether `at` is to the left of the line from `a` to `b`, or is one of its own pixels.
        let left_of = |a: (f64, f64), b: (f64, f64), at: (f64, f64)| {
            let (x, y) = (b.0 - a.0, b.1 - a.1);
            let (width, height) = (self.pixel_size.0 as f64, self.pixel_size.1 as f64);
            let half_pixel = (x.abs() * height).max(y.abs() * width) / 2.0;
            x * (at.1 - a.1) - y * (at.0 - a.0) >= -half_pixel
        };
        let centre = (0.0, 0.0);
        let is_minor = start.0 * towards.1 - start.1 * towards.0 >= 0.0;
        let is_acute = start.0 * towards.0 + start.1 * towards.1 > 0.0;
        let included = |at: (f64, f64)| match slice {
            Slice::Segment if length((end.0 - start.0, end.1 - start.1)) >= 1.0 => {
                left_of(end, start, at)
            }
            _ if !is_minor => left_of(centre, start, at) || left_of(end, centre, at),
            // The two edges of a thin wedge also come close together behind the centre.
            _ if is_acute && start.0 * at.0 + start.1 * at.1 < 0.0 => false,
            _ => left_of(centre, start, at) && left_of(end, centre, at),
        };
        for y in brush.rows() {
            let Some((left, right)) = self.span(y) else {
                continue;
            };
            let gap = interior(|y| self.span(y), y).filter(|_| slice == Slice::Arc);
            for x in left.max(brush.window.left)..=right.min(brush.window.right) {
                let in_gap = gap.is_some_and(|(left, right)| (left..=right).contains(&x));
                if !in_gap && included(vector(Pixel { x, y })) {
                    brush.point(Pixel { x, y });
                }
            }
        }
    }
}

/// An upright ellipse, with its top pushed sideways by `shear`.
pub(super) struct Ellipse {
    centre: Pixel,
    half_width: i32,
    half_height: i32,
    shear: i32,
}

impl Ellipse {
    /// `side` gives the width on the centre's row, and `tip` is the highest or lowest point.
    pub fn new(centre: Pixel, side: Pixel, tip: Pixel) -> Self {
        let up = tip.y - centre.y;
        Self {
            centre,
            half_width: (side.x - centre.x).abs(),
            half_height: up.abs(),
            shear: (tip.x - centre.x) * up.signum(),
        }
    }

    /// Where the curve itself crosses a row.
    fn crossings(&self, y: i32) -> Span {
        let up = y - self.centre.y;
        if up.abs() > self.half_height {
            return None;
        }
        let height = f64::from(up.abs()) / f64::from(self.half_height.max(1));
        let middle = f64::from(self.shear) * height;
        let half = f64::from(self.half_width) * (1.0 - height * height).sqrt();
        let [left, right] = [middle - half, middle + half].map(|x| (x + 0.5).floor() as i32);
        let (left, right) = if up < 0 {
            (-right, -left)
        } else {
            (left, right)
        };
        Some((self.centre.x + left, self.centre.x + right))
    }

    /// The crossings, stretched to touch those of the next rows if the shear has parted them.
    fn span(&self, y: i32) -> Span {
        let neighbours = [y - 1, y + 1].into_iter().filter_map(|y| self.crossings(y));
        Some(neighbours.fold(self.crossings(y)?, |(left, right), next| {
            (left.min(next.1 + 1), right.max(next.0 - 1))
        }))
    }

    pub fn fill(&self, brush: &mut Brush) {
        fill(brush, |y| self.span(y));
    }

    pub fn outline(&self, brush: &mut Brush) {
        outline(brush, |y| self.span(y));
    }
}
