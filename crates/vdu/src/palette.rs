//! From logical colours to what is seen.

use serde::{Deserialize, Serialize};

use crate::mode::Mode;
use crate::picture::Rgb;

/// VDU 19's physical colour that says "use the three bytes that follow".
const USE_RGB: u8 = 16;

/// A colour that is seen. Of the eight basic colours, bit 0 is red, bit 1 green and bit 2 blue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Physical {
    Steady(u8),
    /// Alternates with its complement.
    Flashing(u8),
    Exact([u8; 3]),
}

/// The two halves of a flash.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Phase {
    First,
    Second,
}

impl Physical {
    pub const BLACK: Self = Self::Steady(0);
    pub const WHITE: Self = Self::Steady(7);

    pub fn numbered(number: u8) -> Self {
        if number & 8 == 0 {
            Self::Steady(number & 7)
        } else {
            Self::Flashing(number & 7)
        }
    }

    pub fn rgb(self, phase: Phase) -> Rgb {
        let basic = |colour: u8| [1, 2, 4].map(|gun| if colour & gun == 0 { 0 } else { 255 });
        Rgb(match (self, phase) {
            (Self::Flashing(colour), Phase::Second) => basic(!colour),
            (Self::Steady(colour) | Self::Flashing(colour), _) => basic(colour),
            (Self::Exact(rgb), _) => rgb,
        })
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Palette([Physical; 16]);

impl Palette {
    pub fn new(mode: Mode) -> Self {
        Self(std::array::from_fn(|logical| {
            Physical::numbered(match mode.colours {
                2 => [0, 7][logical % 2],
                4 => [0, 1, 3, 7][logical % 4],
                _ => logical as u8,
            })
        }))
    }

    pub fn get(&self, logical: u8) -> Physical {
        self.0[usize::from(logical & 15)]
    }

    pub fn set(&mut self, logical: u8, physical: u8, rgb: [u8; 3]) {
        self.0[usize::from(logical & 15)] = if physical == USE_RGB {
            Physical::Exact(rgb)
        } else {
            Physical::numbered(physical)
        };
    }
}
