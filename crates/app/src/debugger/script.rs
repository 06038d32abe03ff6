//! The lines of a script, or of a program's keys, however the file was saved.

use crate::reading::read_past;
use lomem_formats::{MOST_FILE_BYTES, from_utf16, is_utf16};
use std::io::{self, BufRead, Cursor, ErrorKind, Read};

/// Reads no further than the end of a line, which is LF, CR or CR LF and is given as LF.
pub(crate) struct Script<R> {
    input: R,
    /// All of it as UTF-8, if it came as UTF-16.
    decoded: Option<Cursor<String>>,
    has_begun: bool,
    after_cr: bool,
}

impl<R: BufRead> Script<R> {
    pub fn new(input: R) -> Self {
        Self {
            input,
            decoded: None,
            has_begun: false,
            after_cr: false,
        }
    }

    fn next_byte(&mut self) -> io::Result<Option<u8>> {
        if !std::mem::replace(&mut self.has_begun, true) && is_utf16(self.input.fill_buf()?) {
            // If it cannot be decoded, nothing is left to read.
            self.decoded = Some(Cursor::default());
            self.decoded = Some(Cursor::new(decode(&mut self.input)?));
        }
        let source: &mut dyn BufRead = match &mut self.decoded {
            Some(decoded) => decoded,
            None => &mut self.input,
        };
        source.bytes().next().transpose()
    }
}

fn decode(input: impl Read) -> io::Result<String> {
    let bytes = read_past(MOST_FILE_BYTES, input)?;
    let text = if bytes.len() > MOST_FILE_BYTES {
        Err(lomem_formats::Cause::FileTooBig.into())
    } else {
        from_utf16(&bytes).unwrap_or(Ok(String::new()))
    };
    text.map_err(|error| io::Error::new(ErrorKind::InvalidData, error))
}

impl<R: BufRead> Read for Script<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut count = 0;
        while count < buffer.len() && !buffer[..count].ends_with(b"\n") {
            let Some(byte) = self.next_byte()? else {
                break;
            };
            if !(std::mem::replace(&mut self.after_cr, byte == b'\r') && byte == b'\n') {
                buffer[count] = if byte == b'\r' { b'\n' } else { byte };
                count += 1;
            }
        }
        Ok(count)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    fn lines(bytes: &[u8]) -> Vec<String> {
        let (mut script, mut buffer) = (Script::new(bytes), [0; 100]);
        let next = || {
            let count = script.read(&mut buffer).unwrap();
            (count > 0).then(|| String::from_utf8(buffer[..count].to_vec()).unwrap())
        };
        std::iter::from_fn(next).collect()
    }

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(13), failure_persistence: None, ..Config::with_cases(100) })]

        #[test]
        fn each_read_is_one_line(written in prop::collection::vec(("[a-z £]{1,9}", "\n|\r|\r\n"), 0..6)) {
            let file: String = written.iter().map(|(text, end)| format!("{text}{end}")).collect();
            let expected: Vec<_> = written.iter().map(|(text, _)| format!("{text}\n")).collect();
            let utf16: Vec<u8> = format!("\u{FEFF}{file}").encode_utf16().flat_map(u16::to_be_bytes).collect();
            prop_assert_eq!(&lines(file.as_bytes()), &expected);
            prop_assert_eq!(&lines(&utf16), &expected);
        }
    }
}
