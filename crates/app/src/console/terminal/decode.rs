//! From the bytes that a terminal sends to keys.

use super::sequences;
use crate::console::key::{Key, RETURN};
use lomem_machine::ESCAPE;
use lomem_vdu::Position;
use std::time::Duration;

const LINE_FEED: u8 = 10;
const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// A sequence that has not ended within so many bytes is taken to end there.
const LONGEST_SEQUENCE: usize = 1024;

/// How long the rest of a key's sequence may take to follow its ESC.
const SEQUENCE_WAIT: Duration = Duration::from_millis(25);

/// Three bytes of a sequence are not a key by themselves, so a slow line is given longer.
const REST_OF_SEQUENCE_WAIT: Duration = Duration::from_millis(250);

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

/// The event with which some bytes begin.
pub(super) struct Token {
    event: Event,
    length: usize,
    /// If not, it is only what they mean should no more follow.
    is_whole: bool,
}

impl Token {
    pub fn whole(event: Event, length: usize) -> Self {
        Self {
            event,
            length,
            is_whole: true,
        }
    }

    pub fn unfinished(event: Event, length: usize) -> Self {
        Self {
            event,
            length,
            is_whole: false,
        }
    }
}

#[derive(Default)]
pub(in crate::console) struct Decoder {
    /// The start of something whose end has not arrived.
    unread: Vec<u8>,
    after_return: bool,
    is_for_script: bool,
}

impl Decoder {
    /// A script has no Alt key and makes no pauses, so its ESC is Escape whatever text follows.
    pub fn for_script() -> Self {
        Self {
            is_for_script: true,
            ..Self::default()
        }
    }

    /// How long to wait for more, if it is holding bytes that might begin a sequence.
    pub fn patience(&self) -> Option<Duration> {
        match self.unread[..] {
            [] => None,
            [ESCAPE, _, _, ..] => Some(REST_OF_SEQUENCE_WAIT),
            _ => Some(SEQUENCE_WAIT),
        }
    }

    /// Decodes more bytes. No bytes at all say that nothing more is coming for now.
    pub fn decode(&mut self, bytes: &[u8]) -> Vec<Event> {
        self.unread.extend(bytes);
        let (mut events, mut rest) = (Vec::new(), &self.unread[..]);
        while let Some(&first) = rest.first() {
            let token = self.first_token(&rest[..rest.len().min(LONGEST_SEQUENCE)]);
            if !token.is_whole && !bytes.is_empty() && rest.len() < LONGEST_SEQUENCE {
                break;
            }
            rest = &rest[token.length..];
            // However pasted text ends its lines, each end is one Return.
            match (
                first,
                std::mem::replace(&mut self.after_return, first == RETURN),
            ) {
                (LINE_FEED, true) => {}
                (LINE_FEED, false) => events.push(Event::Key(Key::Code(RETURN))),
                _ => events.push(token.event),
            }
        }
        self.unread = rest.to_vec();
        events
    }

    fn first_token(&self, bytes: &[u8]) -> Token {
        let escape = Event::Key(Key::ESCAPE);
        let with_alt = |token: Token| Token {
            event: Event::Other,
            length: token.length + 1,
            ..token
        };
        match *bytes {
            [ESCAPE] | [ESCAPE, ESCAPE] => Token::unfinished(escape, 1),
            [ESCAPE, b'[', ..] => sequences::control_sequence(bytes),
            [ESCAPE, b'O', ..] => match sequences::single_shift(bytes) {
                token if self.is_for_script && token.event == Event::Other => Token {
                    event: escape,
                    length: 1,
                    ..token
                },
                token => token,
            },
            [ESCAPE, ..] if self.is_for_script => Token::whole(escape, 1),
            [ESCAPE, ESCAPE, b'[' | b'O', ..] => with_alt(self.first_token(&bytes[1..])),
            [ESCAPE, ESCAPE, ..] => Token::whole(escape, 1),
            [ESCAPE, opener, ..] if sequences::STRING_OPENERS.contains(&opener) => {
                sequences::control_string(bytes)
            }
            [ESCAPE, ..] => with_alt(character(&bytes[1..])),
            _ => character(bytes),
        }
    }
}

/// What cannot become UTF-8 is taken as Latin-1.
fn character(bytes: &[u8]) -> Token {
    let start = &bytes[..bytes.len().min(4)];
    let decoded = start.utf8_chunks().next();
    let latin1 = Event::Key(Key::Code(bytes[0]));
    match decoded.and_then(|chunk| chunk.valid().chars().next()) {
        Some(BYTE_ORDER_MARK) => Token::whole(Event::Other, BYTE_ORDER_MARK.len_utf8()),
        Some(character) => Token::whole(Event::Key(Key::typed(character)), character.len_utf8()),
        None if str::from_utf8(start).is_err_and(|error| error.error_len().is_none()) => {
            Token::unfinished(latin1, 1)
        }
        None => Token::whole(latin1, 1),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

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
    fn each_terminals_keys_are_known() {
        // What follows ESC.
        let keys = [
            (Key::Function(1), "OP [P [11~ [[A [1;2P O2P [11^"),
            (Key::Function(5), "[15~ [[E [15;5~"),
            (Key::Function(0), "[21~ [21^"),
            (Key::Left, "[D OD"),
            (Key::WordLeft, "[1;5D [1;3D O5D O1;5D Od [d"),
            (Key::WordRight, "[1;5C Oc [c"),
            (Key::Up, "[A OA [1;2A Oa [a"),
            (Key::Home, "[H OH [1~ [7~ [7$ [7^ [7@ [1;2H"),
            (Key::End, "[F OF [4~ [8~ [8$ [8^"),
            (Key::Delete, "[3~ [3$ [3^ [3;5~"),
            (Key::Code(RETURN), "OM"),
            (Key::Code(b'*'), "Oj"),
            (Key::Code(b'9'), "Oy"),
        ];
        for (key, sequences) in keys {
            for sequence in sequences.split(' ') {
                let bytes = format!("\x1B{sequence}x");
                let wanted = [key, Key::Code(b'x')].map(Event::Key);
                assert_eq!(events(&[bytes.as_bytes()]), wanted, "{sequence}");
            }
        }
    }

    #[test]
    fn an_unknown_sequence_is_swallowed_whole() {
        let sequences = "[2~ [5$ [6^ [24;2~ [34~ [[F [G [E OE OL [Z [I [200~ [97;5u [27;5;13~ \
                         [57399:1;129u [<0;10;10M [?62;1;2;6;7;8;9;15;18;21;22c [?1;2$y [99999~ \
                         ]11;rgb:0/0/0\x07 P1$r0m\x1B\\ \x1B[A \x1BOP \x1B[3~ [1;3A [3;3~";
        for sequence in sequences.split(' ') {
            let bytes = format!("\x1B{sequence}x");
            let wanted = [Event::Other, Event::Key(Key::Code(b'x'))];
            assert_eq!(events(&[bytes.as_bytes()]), wanted, "{sequence}");
        }
    }

    #[test]
    fn alt_with_any_key_is_ignored() {
        for key in ('\0'..='\u{17F}').filter(|&key| key != '\x1B') {
            let bytes = format!("\x1B{key}");
            assert_eq!(events(&[bytes.as_bytes()]), [Event::Other], "{key:?}");
        }
    }

    #[test]
    fn escape_is_itself_before_a_pause_or_another() {
        assert_eq!(
            events(&[b"\x1B", b"", b"x\x1B\x1B\x1B"]),
            codes(b"\x1Bx\x1B\x1B\x1B")
        );
    }

    #[test]
    fn a_scripts_escape_does_not_eat_the_keys_after_it() {
        let script = b"\x1BOLD\x1B\x1Bx\x1BPRINT\r";
        assert_eq!(Decoder::for_script().decode(script), codes(script));
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn it_does_not_matter_how_the_bytes_are_split(
            bytes in prop::collection::vec(prop::sample::select(&b"\x1B\x1B\x1B[[O]P\\1;$~Ad \x07\r\n\xC3\xA9\xE2"[..]), 0..40),
            size in 1usize..5,
        ) {
            prop_assert_eq!(events(&bytes.chunks(size).collect::<Vec<_>>()), events(&[&bytes]));
        }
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
