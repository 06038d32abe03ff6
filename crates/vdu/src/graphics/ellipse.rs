//! Ellipses. Their sums have eight binary places, which gives a Master's very pixels.

use super::Pixel;
use super::convex::{Convex, Span};

const ONE: i64 = 256;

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

    /// Where the curve crosses a row of the upper half, from the centre.
    fn crossings(&self, up: i32) -> Span {
        if self.half_height == 0 {
            return (up == 0).then_some((-self.half_width, self.half_width));
        }
        let (up, height) = (i64::from(up), i64::from(self.half_height));
        let per_row = |length: i32| i64::from(length) * ONE / height;
        let chord = ((height * height - up * up) * ONE * ONE).checked_isqrt()?;
        let (middle, half) = (
            per_row(self.shear) * up,
            per_row(self.half_width) * chord / ONE,
        );
        let nearest = |x: i64| (x + ONE / 2).div_euclid(ONE) as i32;
        Some((nearest(middle - half), nearest(middle + half)))
    }
}

impl Convex for Ellipse {
    /// The crossings, stretched to touch the next row out if the shear has parted them.
    fn span(&self, y: i32) -> Span {
        let up = y - self.centre.y;
        let (mut left, mut right) = self.crossings(up.abs())?;
        if let Some(next) = self.crossings(up.abs() + 1) {
            (left, right) = (left.min(next.1), right.max(next.0));
        }
        // The lower half is the upper one turned round.
        let (left, right) = match up {
            ..0 => (-right, -left),
            0 => (left.min(-right), right.max(-left)),
            _ => (left, right),
        };
        Some((self.centre.x + left, self.centre.x + right))
    }
}
