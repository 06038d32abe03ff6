//! The window's keys: as typed, in the host's own layout, and as held down.

use crate::console::key::{Key, Keyboard, RETURN, RUB_OUT};
use lomem_machine::{CONTROL_KEY, ESCAPE, SHIFT_KEY, key_number};
use minifb::{InputCallback, Key as HostKey};
use std::sync::mpsc::Sender;

/// Passes on keys in the order that they were pressed.
pub(super) struct Typist {
    keys: Sender<Key>,
    control_is_down: bool,
}

impl Typist {
    pub fn new(keys: Sender<Key>) -> Self {
        Self {
            keys,
            control_is_down: false,
        }
    }
}

impl InputCallback for Typist {
    /// Systems differ over which control codes come this way, so only letters with Ctrl are taken.
    fn add_char(&mut self, code: u32) {
        let is_wanted =
            |character: &char| !character.is_control() || (self.control_is_down && code <= 26);
        if let Some(character) = char::from_u32(code).filter(is_wanted) {
            let _ = self.keys.send(Key::typed(character));
        }
    }

    fn set_key_state(&mut self, key: HostKey, is_down: bool) {
        if matches!(key, HostKey::LeftCtrl | HostKey::RightCtrl) {
            self.control_is_down = is_down;
        }
        let typed = match (special(key).filter(|_| is_down), self.control_is_down) {
            (Some(Key::Left), true) => Key::WordLeft,
            (Some(Key::Right), true) => Key::WordRight,
            (Some(typed), false) => typed,
            _ => return,
        };
        let _ = self.keys.send(typed);
    }
}

/// The keys that type no character.
fn special(key: HostKey) -> Option<Key> {
    Some(match key {
        HostKey::Enter | HostKey::NumPadEnter => Key::Code(RETURN),
        HostKey::Backspace => Key::Code(RUB_OUT),
        HostKey::Escape => Key::Code(ESCAPE),
        HostKey::Tab => Key::Code(b'\t'),
        HostKey::Left => Key::Left,
        HostKey::Right => Key::Right,
        HostKey::Up => Key::Up,
        HostKey::Down => Key::Down,
        HostKey::Home => Key::Home,
        HostKey::End => Key::End,
        HostKey::Delete => Key::Delete,
        _ => return function_number(key).and_then(Key::function),
    })
}

fn function_number(key: HostKey) -> Option<u8> {
    (HostKey::F1..=HostKey::F15)
        .contains(&key)
        .then(|| key as u8 - HostKey::F1 as u8 + 1)
}

/// The number by which negative INKEY knows a key.
pub(super) fn held_number(key: HostKey) -> Option<u8> {
    const CAPS_LOCK: u8 = 64;
    const COPY: u8 = 105;
    const F8: u8 = 118;
    const F9: u8 = 119;
    key_number(match key {
        HostKey::LeftShift | HostKey::RightShift => return Some(SHIFT_KEY),
        HostKey::LeftCtrl | HostKey::RightCtrl => return Some(CONTROL_KEY),
        HostKey::CapsLock => return Some(CAPS_LOCK),
        HostKey::End => return Some(COPY),
        HostKey::F8 => return Some(F8),
        HostKey::F9 => return Some(F9),
        _ if key <= HostKey::Key9 => b'0' + key as u8,
        _ if key <= HostKey::Z => b'a' + (key as u8 - HostKey::A as u8),
        HostKey::Space => b' ',
        HostKey::Apostrophe => b'\'',
        HostKey::Backquote => b'`',
        HostKey::Backslash => b'\\',
        HostKey::Comma => b',',
        HostKey::Equal => b'^',
        HostKey::LeftBracket => b'[',
        HostKey::Minus => b'-',
        HostKey::Period => b'.',
        HostKey::RightBracket => b']',
        HostKey::Semicolon => b';',
        HostKey::Slash => b'/',
        _ => Keyboard::Basic.code(special(key)?)?,
    })
}
