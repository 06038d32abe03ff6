//! Character shapes: the public-domain 8 by 8 font of the `font8x8` crate, and the user's own.

use std::collections::BTreeMap;

use font8x8::legacy::{BASIC_LEGACY, LATIN_LEGACY};
use serde::{Deserialize, Serialize};

/// Eight rows from the top, each with its leftmost pixel in bit 7.
pub(crate) type Glyph = [u8; 8];

/// The shape of a character of Latin-1 or teletext. Any other is blank.
pub(crate) fn built_in(character: char) -> Glyph {
    let mirrored = match character {
        ' '..='~' => BASIC_LEGACY[character as usize],
        '\u{A0}'..='ÿ' => LATIN_LEGACY[character as usize - 0xA0],
        '←' => return [0x00, 0x30, 0x60, 0xFE, 0x60, 0x30, 0x00, 0x00],
        '→' => return [0x00, 0x18, 0x0C, 0xFE, 0x0C, 0x18, 0x00, 0x00],
        '↑' => return [0x30, 0x78, 0xFC, 0x30, 0x30, 0x30, 0x30, 0x00],
        '—' => return [0x00, 0x00, 0x00, 0xFE, 0x00, 0x00, 0x00, 0x00],
        '‖' => return [0x6C, 0x6C, 0x6C, 0x6C, 0x6C, 0x6C, 0x6C, 0x00],
        '■' => return [0xFE, 0xFE, 0xFE, 0xFE, 0xFE, 0xFE, 0xFE, 0x00],
        _ => [0; 8],
    };
    mirrored.map(u8::reverse_bits)
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Font {
    /// The characters that VDU 23 has defined.
    defined: BTreeMap<u8, Glyph>,
}

impl Font {
    pub fn define(&mut self, code: u8, glyph: Option<Glyph>) {
        match glyph {
            Some(glyph) => self.defined.insert(code, glyph),
            None => self.defined.remove(&code),
        };
    }

    /// The user's shape for `code`. A BBC Micro keeps 128-159 and 224-255 in the same place, and
    /// programs rely on it, so each of 128-159 falls back on its twin.
    pub fn user_glyph(&self, code: u8) -> Option<Glyph> {
        let twin = || {
            (128..160)
                .contains(&code)
                .then(|| self.defined.get(&(code + 96)))?
        };
        self.defined.get(&code).or_else(twin).copied()
    }

    pub fn glyph(&self, code: u8) -> Glyph {
        self.user_glyph(code)
            .unwrap_or_else(|| built_in(if code == b'`' { '£' } else { code.into() }))
    }
}
