//! From the bytes that a terminal sends to keys.

use crate::console::key::{Key, RETURN};
use lomem_machine::ESCAPE;
use lomem_vdu::Position;

const LINE_FEED: u8 = 10;

/// No key's sequence is longer than this.
const LONGEST_SEQUENCE: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::console) enum Event {
    Key(Key),
    /// The answer to a question about the cursor.
    CursorAt(Position),
    /// A key that means nothing here.
    Other,
}

impl Event {
    pub fn key(self) -> Option<Key> {
        if let Self::Key(key) = self {
            Some(key)
        } else {
            None
        }
    }
}

#[derive(Default)]
pub(in crate::console) struct Decoder {
    /// The start of something whose end has not arrived.
    unread: Vec<u8>,
    after_return: bool,
}

impl Decoder {
    /// Whether it is holding bytes that might begin a sequence.
    pub fn is_in_doubt(&self) -> bool {
        !self.unread.is_empty()
    }

    /// Decodes more bytes. No bytes at all say that nothing more is coming for now.
    pub fn decode(&mut self, bytes: &[u8]) -> Vec<Event> {
        self.unread.extend(bytes);
        let (mut events, mut rest) = (Vec::new(), &self.unread[..]);
        while let Some(&first) = rest.first() {
            let alone = bytes
                .is_empty()
                .then_some((Event::Key(Key::Code(first)), 1));
            let Some((event, length)) = first_event(rest).or(alone) else {
                break;
            };
            rest = &rest[length..];
            // However pasted text ends its lines, each end is one Return.
            match (
                first,
                std::mem::replace(&mut self.after_return, first == RETURN),
            ) {
                (LINE_FEED, true) => {}
                (LINE_FEED, false) => events.push(Event::Key(Key::Code(RETURN))),
                _ => events.push(event),
            }
        }
        self.unread = rest.to_vec();
        events
    }
}

/// The first event and its length, unless the bytes end too soon to tell.
fn first_event(bytes: &[u8]) -> Option<(Event, usize)> {
    let single = (Event::Key(Key::Code(bytes[0])), 1);
    match *bytes {
        [ESCAPE] | [ESCAPE, b'O'] => None,
        [ESCAPE, b'O', last, ..] => {
            Some(lettered_key(last, false).map_or(single, |key| (Event::Key(key), 3)))
        }
        [ESCAPE, b'[', ref rest @ ..] => {
            let count = rest
                .iter()
                .take_while(|byte| matches!(byte, b'0'..=b'9' | b';'))
                .count();
            match rest.get(count) {
                _ if count > LONGEST_SEQUENCE => Some(single),
                None => None,
                Some(&last @ b'@'..=b'~') => {
                    Some((sequence_event(&rest[..count], last), count + 3))
                }
                Some(_) => Some(single),
            }
        }
        [first, ..] if !first.is_ascii() => {
            let start = &bytes[..bytes.len().min(4)];
            match start.utf8_chunks().next()?.valid().chars().next() {
                Some(character) => Some((Event::Key(Key::typed(character)), character.len_utf8())),
                // What cannot become UTF-8 is taken as Latin-1.
                None => str::from_utf8(start).err()?.error_len().map(|_| single),
            }
        }
        _ => Some(single),
    }
}

fn sequence_event(parameters: &[u8], last: u8) -> Event {
    let numbers: Vec<u16> = String::from_utf8_lossy(parameters)
        .split(';')
        .map(|digits| digits.parse().unwrap_or(0))
        .collect();
    let from_one = |number: u16| u8::try_from(number.saturating_sub(1)).unwrap_or(u8::MAX);
    let key = match (last, &numbers[..]) {
        (b'R', &[row, column]) => {
            return Event::CursorAt(Position::new(from_one(column), from_one(row)));
        }
        (b'~', [1 | 7, ..]) => Some(Key::Home),
        (b'~', [4 | 8, ..]) => Some(Key::End),
        (b'~', [3, ..]) => Some(Key::Delete),
        (b'~', &[number @ 11..=15, ..]) => Key::function(number as u8 - 10),
        (b'~', &[number @ 17..=21, ..]) => Key::function(number as u8 - 11),
        _ => lettered_key(last, numbers.len() > 1),
    };
    key.map_or(Event::Other, Event::Key)
}

fn lettered_key(letter: u8, is_modified: bool) -> Option<Key> {
    Some(match letter {
        b'A' => Key::Up,
        b'B' => Key::Down,
        b'C' if is_modified => Key::WordRight,
        b'C' => Key::Right,
        b'D' if is_modified => Key::WordLeft,
        b'D' => Key::Left,
        b'H' => Key::Home,
        b'F' => Key::End,
        b'P'..=b'S' => Key::Function(letter - b'O'),
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Decodes the pieces as they arrive, and then lets time pass.
    fn events(pieces: &[&[u8]]) -> Vec<Event> {
        let mut decoder = Decoder::default();
        pieces
            .iter()
            .chain([&&b""[..]])
            .flat_map(|piece| decoder.decode(piece))
            .collect()
    }

    fn codes(codes: &[u8]) -> Vec<Event> {
        codes
            .iter()
            .map(|&code| Event::Key(Key::Code(code)))
            .collect()
    }

    #[test]
    fn a_sequence_may_arrive_in_pieces() {
        let keys = [
            Key::Up,
            Key::Home,
            Key::WordLeft,
            Key::Function(5),
            Key::Code(0xE9),
        ];
        assert_eq!(
            events(&[b"\x1B", b"[A\x1BO", b"H\x1B[1;", b"5D\x1B[15~\xC3", b"\xA9"]),
            keys.map(Event::Key)
        );
    }

    #[test]
    fn escape_does_not_eat_the_keys_after_it() {
        assert_eq!(
            events(&[b"\x1BOLD\x1B\x1Bx\x1B"]),
            codes(b"\x1BOLD\x1B\x1Bx\x1B")
        );
    }

    #[test]
    fn every_line_end_is_one_return() {
        assert_eq!(events(&[b"a\r", b"\nb\nc\r\r"]), codes(b"a\rb\rc\r\r"));
    }

    #[test]
    fn what_is_not_utf8_is_latin1() {
        assert_eq!(events(&[b"\xE9a\xE2\x82\xAC\xE9"]), codes(b"\xE9a?\xE9"));
    }

    #[test]
    fn the_cursor_is_reported_from_one() {
        assert_eq!(
            events(&[b"\x1B[12;1R"]),
            [Event::CursorAt(Position::new(0, 11))]
        );
    }
}
