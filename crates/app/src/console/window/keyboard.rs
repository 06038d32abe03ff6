//! The window's keys: as typed, in the host's own layout, and as held down.

use super::paste::Source;
use crate::console::key::{Key, Keyboard, RETURN, RUB_OUT, control};
use lomem_machine::{CONTROL_KEY, ESCAPE, SHIFT_KEY, key_number};
use minifb::{InputCallback, Key as HostKey};
use std::sync::mpsc::{self, Receiver, Sender};

const PASTE: u8 = control(b'V');

/// What a key asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Request {
    Type(Key),
    Paste(Source),
}

#[derive(Clone, Copy)]
enum Report {
    Down(HostKey),
    Up(HostKey),
    /// It follows the `Down` of the key that typed it.
    Character(char),
}

/// Passes on what minifb reports, in its order.
struct Reporter(Sender<Report>);

impl InputCallback for Reporter {
    fn add_char(&mut self, code: u32) {
        if let Some(character) = char::from_u32(code) {
            let _ = self.0.send(Report::Character(character));
        }
    }

    fn set_key_state(&mut self, key: HostKey, is_down: bool) {
        let report = if is_down { Report::Down } else { Report::Up };
        let _ = self.0.send(report(key));
    }
}

/// Follows what the person does with the keyboard.
pub(super) struct Typist {
    keyboard: Keyboard,
    reports: Receiver<Report>,
    /// Each key that is down, and its number if it is not one of the main block's characters.
    held: Vec<(HostKey, Option<u8>)>,
}

impl Typist {
    pub fn at(window: &mut minifb::Window, keyboard: Keyboard) -> Self {
        let (sender, reports) = mpsc::channel();
        window.set_input_callback(Box::new(Reporter(sender)));
        Self {
            keyboard,
            reports,
            held: Vec::new(),
        }
    }

    /// What has been asked for since the last call.
    pub fn requests(&mut self) -> Vec<Request> {
        let reports: Vec<_> = self.reports.try_iter().collect();
        let mut requests = Vec::new();
        for (index, &report) in reports.iter().enumerate() {
            match (report, reports.get(index + 1)) {
                (Report::Down(key), Some(&Report::Character(typed))) => {
                    requests.extend(self.press(key, Some(typed)));
                }
                (Report::Down(key), _) => requests.extend(self.press(key, None)),
                (Report::Up(key), _) => self.release(key),
                (Report::Character(typed), _) => requests.extend(self.character(typed)),
            }
        }
        requests
    }

    /// A window that has lost the focus is not told when its keys are let go.
    pub fn release_all(&mut self) {
        self.held.clear();
    }

    /// Whether a key is held, by its number, leaving out the [characters](Self::held_characters).
    pub fn holds(&self, number: u8) -> bool {
        self.held.iter().any(|&(_, held)| held == Some(number))
    }

    /// The held keys of the main block, as far as minifb knows them.
    pub fn held_characters(&self) -> Vec<u8> {
        let keys = self.held.iter();
        keys.filter_map(|&(key, _)| character_on(key)).collect()
    }

    fn release(&mut self, key: HostKey) {
        self.held.retain(|&(held, _)| held != key);
    }

    fn press(&mut self, key: HostKey, typed: Option<char>) -> Option<Request> {
        // Num Lock shows only in whether the key has typed anything.
        let meaning = typed.map_or(without_num_lock(key), |_| key);
        let number = match typed.filter(|_| is_on_keypad(key)) {
            Some(typed) => u8::try_from(typed).ok().and_then(key_number),
            None => held_number(meaning),
        };
        self.release(key);
        self.held.push((key, number));
        if meaning == HostKey::Insert && self.holds(SHIFT_KEY) {
            return Some(Request::Paste(Source::Clipboard));
        }
        let key = match (special(meaning)?, self.holds(CONTROL_KEY)) {
            (Key::Left, true) => Key::WordLeft,
            (Key::Right, true) => Key::WordRight,
            (key, false) => key,
            (_, true) => return None,
        };
        Some(Request::Type(key))
    }

    /// Systems differ over which control codes come this way, so only letters with Ctrl are taken.
    fn character(&self, typed: char) -> Option<Request> {
        let is_letter = self.holds(CONTROL_KEY) && typed <= char::from(control(b'Z'));
        if typed.is_control() && !is_letter {
            return None;
        }
        let may_paste = self.keyboard == Keyboard::Basic || self.holds(SHIFT_KEY);
        Some(match Key::typed(typed) {
            Key::Code(PASTE) if may_paste => Request::Paste(Source::Clipboard),
            key => Request::Type(key),
        })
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

fn is_on_keypad(key: HostKey) -> bool {
    (HostKey::NumPad0..=HostKey::NumPadPlus).contains(&key)
}

fn without_num_lock(key: HostKey) -> HostKey {
    match key {
        HostKey::NumPad0 => HostKey::Insert,
        HostKey::NumPad1 => HostKey::End,
        HostKey::NumPad2 => HostKey::Down,
        HostKey::NumPad4 => HostKey::Left,
        HostKey::NumPad6 => HostKey::Right,
        HostKey::NumPad7 => HostKey::Home,
        HostKey::NumPad8 => HostKey::Up,
        HostKey::NumPadDot => HostKey::Delete,
        _ => key,
    }
}

fn function_number(key: HostKey) -> Option<u8> {
    (HostKey::F1..=HostKey::F15)
        .contains(&key)
        .then(|| key as u8 - HostKey::F1 as u8 + 1)
}

/// The number by which negative INKEY knows a key that no layout moves.
fn held_number(key: HostKey) -> Option<u8> {
    const CAPS_LOCK: u8 = 64;
    const COPY: u8 = 105;
    const F8: u8 = 118;
    const F9: u8 = 119;
    match key {
        HostKey::LeftShift | HostKey::RightShift => Some(SHIFT_KEY),
        HostKey::LeftCtrl | HostKey::RightCtrl => Some(CONTROL_KEY),
        HostKey::CapsLock => Some(CAPS_LOCK),
        HostKey::End => Some(COPY),
        HostKey::F8 => Some(F8),
        HostKey::F9 => Some(F9),
        HostKey::Space => key_number(b' '),
        _ => key_number(Keyboard::Basic.code(special(key)?)?),
    }
}

fn character_on(key: HostKey) -> Option<u8> {
    Some(match key {
        _ if key <= HostKey::Key9 => b'0' + key as u8,
        _ if key <= HostKey::Z => b'a' + (key as u8 - HostKey::A as u8),
        HostKey::Apostrophe => b'\'',
        HostKey::Backquote => b'`',
        HostKey::Backslash => b'\\',
        HostKey::Comma => b',',
        HostKey::Equal => b'=',
        HostKey::LeftBracket => b'[',
        HostKey::Minus => b'-',
        HostKey::Period => b'.',
        HostKey::RightBracket => b']',
        HostKey::Semicolon => b';',
        HostKey::Slash => b'/',
        _ => return None,
    })
}

/// The number of a key of the main block. A BBC Micro has `^` where a PC has `=`.
pub(super) fn character_number(character: u8) -> Option<u8> {
    key_number(if character == b'=' { b'^' } else { character })
}
