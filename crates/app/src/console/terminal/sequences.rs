//! The sequences, each beginning with ESC, that xterm, rxvt and the Linux console send for keys.

use super::decode::{Event, Token};
use crate::console::key::{Key, RETURN};
use lomem_machine::ESCAPE;
use lomem_vdu::Position;

const BELL: u8 = 7;

/// What follows ESC to begin a terminal's reply of free text: OSC, DCS, SOS, PM and APC.
pub(super) const STRING_OPENERS: &[u8] = b"]PX^_";

/// The keys that were held with another.
#[derive(Clone, Copy)]
struct Modifiers(u16);

impl Modifiers {
    const NONE: Self = Self(0);
    const ALT_OR_META: u16 = 0b1010;

    /// xterm's parameter is one more than the bits.
    fn of_parameter(number: Option<&u16>) -> Self {
        Self(number.map_or(0, |number| number.saturating_sub(1)))
    }

    fn apply(self, key: Key) -> Option<Key> {
        match key {
            Key::Left if self.0 != 0 => Some(Key::WordLeft),
            Key::Right if self.0 != 0 => Some(Key::WordRight),
            _ => (self.0 & Self::ALT_OR_META == 0).then_some(key),
        }
    }
}

/// `ESC [`, then parameters, intermediates and a final byte, as ECMA-48 has it.
pub(super) fn control_sequence(bytes: &[u8]) -> Token {
    let (parameters, rest) = split_while(&bytes[2..], |byte| matches!(byte, b'0'..=b'?'));
    let numbers = numbers(parameters);
    let (between, rest) = match (&numbers, rest) {
        // Two kinds break the rules: rxvt ends with `$` for Shift, and Linux has `ESC [ [ A` for F1.
        (Some(numbers), [b'$', ..]) if numbers.len() == 1 => (&[][..], rest),
        (_, [b'[', ..]) if parameters.is_empty() => rest.split_at(1),
        _ => split_while(rest, |byte| matches!(byte, b' '..=b'/')),
    };
    ending_with(bytes, rest, |last| {
        match (between, last, numbers?.as_slice()) {
            (b"[", b'A'..=b'E', _) => Some(Event::Key(Key::Function(last - b'@'))),
            ([], b'R', &[row, column]) => Some(cursor_report(row, column)),
            ([], b'~' | b'$' | b'^' | b'@', [number, rest @ ..]) => {
                let key = Modifiers::of_parameter(rest.first()).apply(numbered_key(*number)?);
                key.map(Event::Key)
            }
            ([], _, numbers) => {
                let key = Modifiers::of_parameter(numbers.get(1)).apply(lettered_key(last)?);
                key.map(Event::Key)
            }
            _ => None,
        }
    })
}

/// `ESC O`, then a letter. Older terminals put the modifiers between the two.
pub(super) fn single_shift(bytes: &[u8]) -> Token {
    let (parameters, rest) = split_while(&bytes[2..], |byte| matches!(byte, b'0'..=b'9' | b';'));
    let modifiers = numbers(parameters).map_or(Modifiers::NONE, |numbers| {
        Modifiers::of_parameter(numbers.last())
    });
    ending_with(bytes, rest, |last| {
        let key = lettered_key(last).or_else(|| keypad_key(last))?;
        modifiers.apply(key).map(Event::Key)
    })
}

/// Text that ends with BEL or `ESC \`. If no end comes, it was only Alt with a key.
pub(super) fn control_string(bytes: &[u8]) -> Token {
    let (text, rest) = split_while(&bytes[2..], |byte| !byte.is_ascii_control());
    match rest {
        [BELL, ..] => Token::whole(Event::Other, text.len() + 3),
        [ESCAPE, b'\\', ..] => Token::whole(Event::Other, text.len() + 4),
        [] | [ESCAPE] => Token::unfinished(Event::Other, 2),
        _ => Token::whole(Event::Other, 2),
    }
}

/// The sequence in `bytes` whose last byte should be the first of `rest`.
fn ending_with(bytes: &[u8], rest: &[u8], meaning: impl FnOnce(u8) -> Option<Event>) -> Token {
    let length = bytes.len() - rest.len();
    match *rest {
        [] => Token::unfinished(Event::Other, length),
        [last @ b' '..=b'~', ..] => Token::whole(meaning(last).unwrap_or(Event::Other), length + 1),
        _ => Token::whole(Event::Other, length),
    }
}

fn split_while(bytes: &[u8], is_wanted: impl Fn(u8) -> bool) -> (&[u8], &[u8]) {
    bytes.split_at(bytes.iter().take_while(|&&byte| is_wanted(byte)).count())
}

/// The numbers between semicolons, unless there is anything else there.
fn numbers(parameters: &[u8]) -> Option<Vec<u16>> {
    let text = str::from_utf8(parameters).ok()?;
    let number = |digits: &str| digits.parse().ok().or(digits.is_empty().then_some(0));
    text.split_terminator(';').map(number).collect()
}

fn cursor_report(row: u16, column: u16) -> Event {
    let from_one = |number: u16| u8::try_from(number.saturating_sub(1)).unwrap_or(u8::MAX);
    Event::CursorAt(Position::new(from_one(column), from_one(row)))
}

fn numbered_key(number: u16) -> Option<Key> {
    match number {
        1 | 7 => Some(Key::Home),
        4 | 8 => Some(Key::End),
        3 => Some(Key::Delete),
        11..=15 => Key::function(number as u8 - 10),
        17..=21 => Key::function(number as u8 - 11),
        _ => None,
    }
}

/// The small letters are rxvt's, for the arrows with Shift or Ctrl.
fn lettered_key(letter: u8) -> Option<Key> {
    Some(match letter {
        b'A' | b'a' => Key::Up,
        b'B' | b'b' => Key::Down,
        b'C' => Key::Right,
        b'c' => Key::WordRight,
        b'D' => Key::Left,
        b'd' => Key::WordLeft,
        b'H' => Key::Home,
        b'F' => Key::End,
        b'P'..=b'S' => Key::Function(letter - b'O'),
        _ => return None,
    })
}

/// The keypad, if another program has left it in its application mode.
fn keypad_key(letter: u8) -> Option<Key> {
    Some(Key::Code(match letter {
        b'M' => RETURN,
        b'X' => b'=',
        b'j'..=b'y' => letter - b'j' + b'*',
        _ => return None,
    }))
}
