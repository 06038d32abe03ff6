//! Keys from a stream of UTF-8 text.

use lomem_machine::ESCAPE;
use std::io::{BufRead, BufReader, Read};

const CR: u8 = b'\r';
const LF: u8 = b'\n';
const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// Turns text into keys: LF, CR and CR LF are each one Return, and a character is one byte.
///
/// The keys depend only on the stream's bytes, never on how they are split into reads.
pub(crate) struct PipedKeys<R> {
    input: BufReader<R>,
    /// Bytes that began like UTF-8 but were not, last first. They are taken as Latin-1.
    stray: Vec<u8>,
    after_cr: bool,
    ended: bool,
    line: Line,
}

/// Whether the guest is reading a line.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Line {
    No,
    Empty,
    Begun,
}

impl<R: Read> PipedKeys<R> {
    pub fn new(input: R) -> Self {
        Self {
            input: BufReader::new(input),
            stray: Vec::new(),
            after_cr: false,
            ended: false,
            line: Line::No,
        }
    }

    /// Notes that a line is wanted, so that one cut short by the end of input still gets its Return.
    pub fn begin_line(&mut self) {
        self.line = Line::Empty;
    }

    pub fn is_reading_line(&self) -> bool {
        self.line != Line::No
    }

    /// Whether the next key may have to be waited for.
    pub fn may_wait(&self) -> bool {
        // The most that one key takes: the LF of a CR LF, then four bytes of UTF-8.
        !self.ended && self.input.buffer().len() < 5
    }

    /// Waits for a key. `None` is the end of input.
    pub fn next_key(&mut self) -> Option<u8> {
        let mut key = self.next_character();
        if std::mem::replace(&mut self.after_cr, key == Some(CR)) && key == Some(LF) {
            return self.next_key();
        }
        if key == Some(LF) || (key.is_none() && self.line == Line::Begun) {
            key = Some(CR);
        }
        self.line = match (self.line, key?) {
            (Line::No, _) | (_, CR | ESCAPE) => Line::No,
            _ => Line::Begun,
        };
        key
    }

    fn next_character(&mut self) -> Option<u8> {
        loop {
            if let Some(byte) = self.stray.pop() {
                return Some(byte);
            }
            let mut bytes = vec![self.take_if(|_| true)?];
            let length = bytes[0].leading_ones().min(4) as usize;
            while bytes.len() < length {
                let Some(byte) = self.take_if(|byte| byte.leading_ones() == 1) else {
                    break;
                };
                bytes.push(byte);
            }
            match str::from_utf8(&bytes)
                .ok()
                .and_then(|text| text.chars().next())
            {
                Some(BYTE_ORDER_MARK) => {}
                Some(character) => return Some(u8::try_from(character).unwrap_or(b'?')),
                None => self.stray.extend(bytes.iter().rev()),
            }
        }
    }

    fn take_if(&mut self, wanted: impl Fn(u8) -> bool) -> Option<u8> {
        while !self.ended {
            match self.input.fill_buf() {
                Ok(&[byte, ..]) => {
                    return wanted(byte).then(|| self.input.consume(1)).map(|()| byte);
                }
                Err(error) if error.kind() == std::io::ErrorKind::Interrupted => {}
                Ok([]) => self.ended = true,
                Err(_) => (self.ended, self.line) = (true, Line::No),
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn keys(bytes: &[u8]) -> Vec<u8> {
        let mut keys = PipedKeys::new(bytes);
        std::iter::from_fn(|| keys.next_key()).collect()
    }

    #[test]
    fn every_line_end_is_one_return() {
        assert_eq!(keys(b"a\nb\r\nc\rd\n\n"), b"a\rb\rc\rd\r\r");
    }

    #[test]
    fn a_character_is_one_byte() {
        assert_eq!(keys("\u{FEFF}é£€".as_bytes()), b"\xE9\xA3?");
    }

    #[test]
    fn what_is_not_utf8_is_latin1() {
        assert_eq!(keys(b"\xE9a\xA3\xE2\x82"), b"\xE9a\xA3\xE2\x82");
    }

    #[test]
    fn a_last_line_gets_its_return() {
        let mut keys = PipedKeys::new(&b"a"[..]);
        keys.begin_line();
        assert_eq!(
            [keys.next_key(), keys.next_key(), keys.next_key()],
            [Some(b'a'), Some(CR), None]
        );
    }
}
