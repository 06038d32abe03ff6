//! What a person can press, and what the guest makes of it.

use lomem_machine::ESCAPE;

pub(super) const BACKSPACE: u8 = 8;
pub(super) const RETURN: u8 = 13;
pub(super) const RUB_OUT: u8 = 127;

/// The code of Ctrl with a capital letter.
pub(super) const fn control(letter: u8) -> u8 {
    letter & 0x1F
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    /// A character of Latin-1, or a control code.
    Code(u8),
    Left,
    Right,
    Down,
    Up,
    WordLeft,
    WordRight,
    Home,
    End,
    Delete,
    /// The BBC Micro's f0 to f9.
    Function(u8),
}

impl Key {
    pub const ESCAPE: Self = Self::Code(ESCAPE);
    pub const INTERRUPT: Self = Self::Code(control(b'C'));
    pub const END_OF_INPUT: Self = Self::Code(control(b'D'));

    /// A character that is not in Latin-1 becomes a question mark.
    pub fn typed(character: char) -> Self {
        Self::Code(u8::try_from(character).unwrap_or(b'?'))
    }

    /// F10 stands for f0. F8 and F9 are left out, because their codes are the arrows'.
    pub fn function(number: u8) -> Option<Self> {
        matches!(number, 1..=7 | 10).then_some(Self::Function(number % 10))
    }
}

/// Whose conventions the keyboard follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Keyboard {
    /// Ctrl-C is Escape, Ctrl-D leaves, and the arrows have Acorn's codes.
    Basic,
    /// Every control key belongs to the program, and the arrows have the ADM-3A's codes.
    Cpm,
}

impl Keyboard {
    pub fn is_escape(self, key: Key) -> bool {
        self == Self::Basic && matches!(key, Key::ESCAPE | Key::INTERRUPT)
    }

    /// What the guest reads for a key, if anything.
    pub fn code(self, key: Key) -> Option<u8> {
        let by_keyboard = |basic, cpm| {
            if self == Self::Basic {
                basic
            } else {
                control(cpm)
            }
        };
        Some(match key {
            _ if self.is_escape(key) => ESCAPE,
            Key::Code(code) => code,
            Key::Left | Key::WordLeft => by_keyboard(136, b'H'),
            Key::Right | Key::WordRight => by_keyboard(137, b'L'),
            Key::Down => by_keyboard(138, b'J'),
            Key::Up => by_keyboard(139, b'K'),
            Key::Delete => RUB_OUT,
            Key::Function(number) if self == Self::Basic => 128 + number,
            Key::Home | Key::End | Key::Function(_) => return None,
        })
    }
}
