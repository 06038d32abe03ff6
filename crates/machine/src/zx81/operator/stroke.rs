//! One press of a key, frame by frame.

use crate::zx81::keyboard::Matrix;
use serde::{Deserialize, Serialize};

/// Frames for which a key is down at least, down at most if nothing reads it, and then up.
const SHORTEST_PRESS: u8 = 5;
const LONGEST_PRESS: u8 = 50;
const RELEASE: u8 = 4;

/// A key that is pressed for a time, as machine code needs and a person expects.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Stroke {
    Down { key: u8, frames: u8, is_read: bool },
    Up { frames: u8 },
}

impl Default for Stroke {
    fn default() -> Self {
        Self::Up { frames: RELEASE }
    }
}

impl Stroke {
    pub const fn press(key: u8) -> Self {
        Self::Down {
            key,
            frames: 0,
            is_read: false,
        }
    }

    /// The stroke a frame later, given whether the program has read the keyboard meanwhile.
    pub fn advance(self, was_read: bool) -> Self {
        match self {
            Self::Down {
                frames, is_read, ..
            } if frames >= LONGEST_PRESS || (is_read && frames >= SHORTEST_PRESS) => {
                Self::Up { frames: 0 }
            }
            Self::Down {
                key,
                frames,
                is_read,
            } => Self::Down {
                key,
                frames: frames + 1,
                is_read: is_read || was_read,
            },
            Self::Up { frames } => Self::Up {
                frames: frames.saturating_add(1),
            },
        }
    }

    pub const fn is_over(self) -> bool {
        matches!(self, Self::Up { frames: RELEASE.. })
    }

    pub fn keys(self) -> Matrix {
        match self {
            Self::Down { key, .. } => Matrix::for_program(key).unwrap_or_default(),
            Self::Up { .. } => Matrix::NONE,
        }
    }
}
