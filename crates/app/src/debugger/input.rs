//! Where commands come from: a person with a line editor, or a script.

use super::Script;
use crate::{console, reading::utf8_or_latin1};
use lomem_machine::{Console, ESCAPE, Input};
use std::cell::RefCell;
use std::io::{self, BufReader, Read, Stdin};

pub(super) const PROMPT: &str = "(lomem) ";

/// A longer line of a script is taken in pieces.
const LONGEST_LINE: usize = 4096;

thread_local! {
    /// The commands and the guest take turns at it.
    static STANDARD_INPUT: RefCell<Script<BufReader<Stdin>>> = RefCell::new(Script::new(BufReader::new(io::stdin())));
}

pub(super) enum Source {
    Keyboard(Box<dyn Console>),
    Script,
}

impl Source {
    pub fn open() -> Self {
        console::open_prompt().map_or(Self::Script, Self::Keyboard)
    }

    /// `None` at the end of input.
    pub fn next_line(&mut self) -> io::Result<Option<String>> {
        let Self::Keyboard(console) = self else {
            let mut line = [0; LONGEST_LINE];
            let length = GuestInput.read(&mut line)?;
            return Ok((length > 0).then(|| command_in(&line[..length])));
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
        Ok(line)
    }
}

/// A line of a script, in UTF-8 or else Latin-1, without any byte-order mark or ^Z.
fn command_in(line: &[u8]) -> String {
    let text = utf8_or_latin1(line);
    text.trim_matches(['\u{FEFF}', '\x1A', '\n']).to_owned()
}

/// Standard input, for the guest. It gives one line at a time, so that the rest is left for commands.
pub(crate) struct GuestInput;

impl Read for GuestInput {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        STANDARD_INPUT.with_borrow_mut(|script| script.read(buffer))
    }
}
