//! Where commands come from: a person with a line editor, or a script.

use crate::console;
use lomem_machine::{Console, ESCAPE, Input};
use std::io::{self, BufRead, Read};

pub(super) const PROMPT: &str = "(lomem) ";

/// A longer line of a script is taken in pieces.
const LONGEST_LINE: u64 = 4096;

pub(super) enum Source {
    Keyboard(Box<dyn Console>),
    Script,
}

impl Source {
    pub fn open() -> Self {
        console::open_prompt().map_or(Self::Script, Self::Keyboard)
    }

    /// `None` at the end of input.
    pub fn next_line(&mut self) -> Option<String> {
        let Self::Keyboard(console) = self else {
            let mut line = Vec::new();
            io::stdin()
                .lock()
                .take(LONGEST_LINE)
                .read_until(b'\n', &mut line)
                .ok()
                .filter(|&count| count > 0)?;
            return Some(String::from_utf8_lossy(&line).into_owned());
        };
        let mut line = String::new();
        PROMPT.bytes().for_each(|byte| console.write(byte));
        console.edit_line(b"", u8::MAX);
        let line = loop {
            match console.read_key(None) {
                Input::Key(b'\r') => break Some(line),
                // An abandoned line is as good as a remark.
                Input::Key(ESCAPE) => break Some("#".to_owned()),
                Input::Key(code) => line.push(code.into()),
                Input::TimedOut | Input::Ended => break None,
            }
        };
        b"\r\n".iter().for_each(|&byte| console.write(byte));
        console.release();
        line
    }
}

/// Standard input, for the guest. It gives one line at a time, so that the rest is left for commands.
pub(crate) struct GuestInput;

impl Read for GuestInput {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut line = Vec::new();
        io::stdin()
            .lock()
            .take(buffer.len() as u64)
            .read_until(b'\n', &mut line)?;
        buffer[..line.len()].copy_from_slice(&line);
        Ok(line.len())
    }
}
