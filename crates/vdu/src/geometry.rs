//! Places on the text screen.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

/// A character cell, counted from 0 at the top left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Position {
    pub column: u8,
    pub row: u8,
}

impl Position {
    pub const fn new(column: u8, row: u8) -> Self {
        Self { column, row }
    }
}

/// The size of a text screen, in character cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Size {
    pub columns: u8,
    pub rows: u8,
}

impl Size {
    /// A size of at least one cell and at most 255 each way.
    pub fn new(columns: u16, rows: u16) -> Self {
        let fit = |count: u16| count.clamp(1, 255) as u8;
        Self {
            columns: fit(columns),
            rows: fit(rows),
        }
    }

    pub(crate) fn area(self) -> Area {
        Area {
            left: 0,
            top: 0,
            right: self.columns.max(1) - 1,
            bottom: self.rows.max(1) - 1,
        }
    }
}

/// A rectangle of cells that includes all four edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Area {
    pub left: u8,
    pub top: u8,
    pub right: u8,
    pub bottom: u8,
}

impl Area {
    pub fn top_left(self) -> Position {
        Position::new(self.left, self.top)
    }

    pub fn columns(self) -> RangeInclusive<u8> {
        self.left..=self.right
    }

    pub fn rows(self) -> RangeInclusive<u8> {
        self.top..=self.bottom
    }

    pub fn contains(self, at: Position) -> bool {
        self.columns().contains(&at.column) && self.rows().contains(&at.row)
    }

    /// Whether this is a proper rectangle that lies within `outer`.
    pub fn fits_in(self, outer: Area) -> bool {
        self.left <= self.right
            && self.top <= self.bottom
            && outer.contains(self.top_left())
            && outer.contains(Position::new(self.right, self.bottom))
    }
}
