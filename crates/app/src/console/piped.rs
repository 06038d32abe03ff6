//! A console with nobody at it: bytes in, plain text out.

use super::{piped_keys::PipedKeys, remarks::Remarks};
use lomem_machine::{Console, Input};
use lomem_vdu::{RestoreError, Vdu};
use std::io::{self, ErrorKind, Read, Write};
use std::time::Duration;

const BACKSPACE: u8 = 8;
const DELETE: u8 = 127;

/// Reads keys from a stream and writes UTF-8 text with LF line ends to another.
pub(crate) struct Piped<R, W> {
    vdu: Vdu,
    keys: PipedKeys<R>,
    output: W,
    unwritten: String,
    /// A failure to write that [`Console::refresh`] has yet to report.
    failure: Option<io::Error>,
    /// How many more characters the guest will take, and how many in all, if it is reading a line.
    room: Option<(u8, u8)>,
    /// Kept only if the output is the process's own.
    remarks: Option<Remarks>,
}

impl<R: Read, W: Write> Piped<R, W> {
    pub fn new(vdu: Vdu, input: R, output: W) -> Self {
        Self {
            vdu,
            keys: PipedKeys::new(input),
            output,
            unwritten: String::new(),
            failure: None,
            room: None,
            remarks: None,
        }
    }

    /// Passes notes on to standard error, and says there when the end of a long line is ignored.
    pub fn with_warnings(self) -> Self {
        Self {
            remarks: Some(Remarks::default()),
            ..self
        }
    }

    fn count_towards_line(&mut self, key: u8) {
        self.room = match (self.room.filter(|_| self.keys.is_reading_line()), key) {
            (Some((left, limit)), BACKSPACE | DELETE) => {
                Some((left.saturating_add(1).min(limit), limit))
            }
            (Some((0, limit)), b' '..) => {
                self.note(&format!(
                    "lomem: a line of input is too long: all after {limit} characters is ignored"
                ));
                None
            }
            (Some((left, limit)), b' '..) => Some((left - 1, limit)),
            (room, _) => room,
        };
    }

    fn flush(&mut self) {
        if self.failure.is_none() && !self.unwritten.is_empty() {
            self.failure = self
                .output
                .write_all(self.unwritten.as_bytes())
                .and_then(|()| self.output.flush())
                .err();
            if let Some(remarks) = &mut self.remarks {
                remarks.follow(&self.unwritten);
            }
        }
        self.unwritten.clear();
    }
}

impl<R: Read, W: Write> Console for Piped<R, W> {
    fn write(&mut self, byte: u8) {
        self.vdu.write(byte, &mut self.unwritten);
    }

    fn write_text(&mut self, text: &str) {
        self.unwritten.push_str(text);
    }

    fn read_key(&mut self, _timeout: Option<Duration>) -> Input {
        // Whoever feeds the pipe may be waiting to see the prompt.
        if self.keys.may_wait() {
            self.flush();
        }
        if self.failure.is_some() {
            Input::Ended
        } else {
            let key = self.keys.next_key();
            key.inspect(|&key| self.count_towards_line(key))
                .map_or(Input::Ended, Input::Key)
        }
    }

    fn edit_line(&mut self, _text: &[u8], limit: u8) -> bool {
        self.room = self.remarks.is_some().then_some((limit, limit));
        self.keys.begin_line();
        false
    }

    fn is_reading_line(&self) -> bool {
        self.keys.is_reading_line()
    }

    fn note(&mut self, remark: &str) {
        self.flush();
        if let Some(remarks) = &self.remarks {
            remarks.make(remark, &mut self.vdu);
        }
    }

    fn release(&mut self) {
        self.vdu.release_terminal(&mut self.unwritten);
        self.flush();
    }

    fn restore_screen(&mut self, saved: &[u8]) -> Result<(), RestoreError> {
        self.vdu.restore(saved, &mut self.unwritten)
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
