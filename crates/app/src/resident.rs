//! The program in a machine's memory, and what its BASIC remembers of an error.

use crate::program::{TOO_LONG, dialect};
use crate::setup::Setup;
use lomem_formats::zx81::system::{D_FILE, PROGRAM};
use lomem_formats::{Cause, Place, Tokenised};
use lomem_machine::{Failure, Machine, Model};

const CR: u8 = 13;

/// No typed line is longer.
const LINE_BUFFER_SIZE: usize = 256;

/// A view of a running BASIC. But for the ZX81's, its ROM must be one of ours.
#[derive(Clone, Copy)]
pub(crate) struct Resident<'a> {
    pub setup: &'a Setup,
    pub machine: &'a dyn Machine,
}

impl<'a> Resident<'a> {
    pub fn new(setup: &'a Setup, machine: &'a dyn Machine) -> Self {
        Self { setup, machine }
    }

    /// The program at PAGE, if it is sound.
    pub fn program(self) -> Option<Tokenised> {
        let page = self.word("PROGRAM_PAGE")? << 8;
        let memory: Vec<u8> = self.bytes_from(page).collect();
        Tokenised::read_as(dialect(self.setup.model)?, &memory).ok()
    }

    /// The bytes of the program, if it has any lines.
    pub fn program_bytes(self) -> Option<Vec<u8>> {
        if self.setup.model == Model::Zx81 {
            let length = self.machine.peek_word(D_FILE).saturating_sub(PROGRAM);
            return (length > 0).then(|| self.bytes_from(PROGRAM).take(length.into()).collect());
        }
        let program = self.program()?;
        (!program.lines().is_empty()).then(|| program.to_bytes())
    }

    /// Where and why the ROM refused to load a program.
    pub fn refusal(self, failure: &Failure) -> String {
        let number = self.word("LOAD_LINE");
        let place = failure
            .source_line
            .map(|line| Place::FileLine(line, number))
            .or(number.map(Place::Line));
        let place = place.map_or_else(String::new, |place| format!("{place}: "));
        match failure.number {
            TOO_LONG => format!("{place}{}", Cause::LineTooLong),
            _ if failure.report.contains("No room") => {
                format!(
                    "{place}No room: the program is too big for the memory of {}",
                    self.setup.model
                )
            }
            _ => format!("{place}{}", failure.report),
        }
    }

    /// Advice on an untrapped error in a program, if it may come from how a word was tokenised.
    pub fn hint(self, failure: &Failure) -> Option<String> {
        self.program()?
            .hint(self.word("ERROR_LINE")?, failure.number)
    }

    /// The same for an error at the prompt, where it may be in the line that was typed.
    pub fn hint_at_prompt(self, failure: &Failure) -> Option<String> {
        if self.word("ERROR_LINE")? != 0 {
            return self.hint(failure);
        }
        let typed = self.line("INPUT_BUFFER")?;
        let tokens = self.line("COMMAND_BUFFER")?;
        self.program()?
            .hint_at_prompt(&typed, &tokens, failure.number)
    }

    fn word(self, symbol: &str) -> Option<u16> {
        Some(self.machine.peek_word(self.setup.rom.symbol(symbol)?))
    }

    fn line(self, symbol: &str) -> Option<Vec<u8>> {
        let buffer = self.bytes_from(self.setup.rom.symbol(symbol)?);
        let text = buffer.take(LINE_BUFFER_SIZE).take_while(|&byte| byte != CR);
        Some(text.collect())
    }

    fn bytes_from(self, start: u16) -> impl Iterator<Item = u8> {
        (start..=u16::MAX).map(move |address| self.machine.peek(address))
    }
}
