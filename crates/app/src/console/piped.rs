//! A console with nobody at it: bytes in, plain text out.

use super::piped_keys::PipedKeys;
use lomem_machine::{Console, Input};
use lomem_vdu::Vdu;
use std::io::{self, ErrorKind, Read, Write};
use std::time::Duration;

/// Reads keys from a stream and writes UTF-8 text with LF line ends to another.
pub(crate) struct Piped<R, W> {
    vdu: Vdu,
    keys: PipedKeys<R>,
    output: W,
    unwritten: String,
    /// A failure to write that [`Console::refresh`] has yet to report.
    failure: Option<io::Error>,
}

impl<R: Read, W: Write> Piped<R, W> {
    pub fn new(vdu: Vdu, input: R, output: W) -> Self {
        Self {
            vdu,
            keys: PipedKeys::new(input),
            output,
            unwritten: String::new(),
            failure: None,
        }
    }

    fn flush(&mut self) {
        if self.failure.is_none() && !self.unwritten.is_empty() {
            self.failure = self
                .output
                .write_all(self.unwritten.as_bytes())
                .and_then(|()| self.output.flush())
                .err();
        }
        self.unwritten.clear();
    }
}

impl<R: Read, W: Write> Console for Piped<R, W> {
    fn write(&mut self, byte: u8) {
        self.vdu.write(byte, &mut self.unwritten);
    }

    fn read_key(&mut self, _timeout: Option<Duration>) -> Input {
        // Whoever feeds the pipe may be waiting to see the prompt.
        if self.keys.may_wait() {
            self.flush();
        }
        if self.failure.is_some() {
            Input::Ended
        } else {
            self.keys.next_key().map_or(Input::Ended, Input::Key)
        }
    }

    fn edit_line(&mut self, _text: &[u8], _limit: u8) -> bool {
        self.keys.begin_line();
        false
    }

    fn is_reading_line(&self) -> bool {
        self.keys.is_reading_line()
    }

    fn release(&mut self) {
        self.vdu.release_terminal(&mut self.unwritten);
        self.flush();
    }

    fn vdu(&mut self) -> &mut Vdu {
        &mut self.vdu
    }

    fn refresh(&mut self) -> io::Result<bool> {
        self.flush();
        match self.failure.take() {
            None => Ok(true),
            Some(error) if error.kind() == ErrorKind::BrokenPipe => Ok(false),
            Some(error) => Err(error),
        }
    }
}
