//! The keyboard: forty switches in eight half-rows.

use crate::{Console, ESCAPE, SHIFT_KEY, key_number};
use lomem_formats::zx81::code;
use serde::{Deserialize, Serialize};

/// The host's name for each key, by half-row from A8 and then from D0. `^` is SHIFT.
const PLAIN: &[u8; 40] = b"^zxcvasdfgqwert1234509876poiuy\rlkjh .mnb";

/// What each key gives with SHIFT.
#[rustfmt::skip]
const SHIFTED: [u8; 40] = [
    0, 14, 25, 15, 24,          227, 225, 228, 229, 226,
    192, 217, 224, 219, 221,    117, 218, 222, 223, 114,
    119, 116, 115, 112, 113,    11, 17, 16, 13, 220,
    121, 20, 21, 22, 216,       12, 26, 18, 19, 23,
];

/// Console codes that are not characters.
pub(super) const RETURN: u8 = b'\r';
const BACKSPACE: u8 = 8;
const DELETE: u8 = 127;
const F1: u8 = 129;
const F2: u8 = 130;
const F3: u8 = 131;
pub(super) const F4: u8 = 132;
const LEFT: u8 = 136;
const RIGHT: u8 = 137;
const DOWN: u8 = 138;
const UP: u8 = 139;

/// The keys that are down: one bit for each, in the order of [`PLAIN`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Matrix(u64);

impl Matrix {
    pub const NONE: Self = Self(0);
    const SHIFT: Self = Self(1);

    /// The keys that give a code when the cursor is L. Not every code has any.
    pub fn for_code(code: u8) -> Option<Self> {
        let plain = PLAIN
            .iter()
            .position(|&key| key != b'^' && code_of(key) == Some(code));
        let shifted = || SHIFTED.iter().position(|&other| other == code);
        match plain {
            Some(place) => Some(Self(1 << place)),
            None => shifted().map(|place| Self(1 << place).with(Self::SHIFT)),
        }
    }

    /// The keys that a console's key stands for in a running program. There the arrows are 5 to 8,
    /// as games expect, and Escape is BREAK.
    pub fn for_program(key: u8) -> Option<Self> {
        let key = match key {
            LEFT => b'5',
            DOWN => b'6',
            UP => b'7',
            RIGHT => b'8',
            ESCAPE => b' ',
            _ => key,
        };
        Self::for_code(code_of(key)?)
    }

    /// The keys that a person is holding down.
    pub fn held(console: &mut dyn Console) -> Self {
        let shift = console.key_held(SHIFT_KEY).then_some(Self::SHIFT);
        let keys = PLAIN[1..].iter().chain(&[LEFT, RIGHT, DOWN, UP]);
        keys.filter(|&&key| key_number(key).is_some_and(|number| console.key_held(number)))
            .filter_map(|&key| Self::for_program(key))
            .fold(shift.unwrap_or_default(), Self::with)
    }

    pub const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Bits 0 to 4 of the keyboard port: low for a key in any half-row whose address line is low.
    pub fn read(self, high_address: u8) -> u8 {
        let selected = (0..8).filter(|row| high_address >> row & 1 == 0);
        !selected.fold(0, |down, row| down | (self.0 >> (5 * row)) as u8) & 0x1F
    }
}

/// The ZX81's code for a console's key.
pub(super) fn code_of(key: u8) -> Option<u8> {
    Some(match key {
        RETURN => code::NEWLINE,
        BACKSPACE | DELETE => code::RUBOUT,
        LEFT => code::LEFT,
        RIGHT => code::RIGHT,
        DOWN => code::DOWN,
        UP => code::UP,
        F1 => code::EDIT,
        F2 => code::FUNCTION,
        F3 => code::GRAPHICS,
        b'\t' => code::SPACE,
        b'^' => code::POWER,
        b'`' => code::QUOTES,
        _ => return code::from_char(key.into()),
    })
}
