//! The report of an untrapped error, and the fate of a program that was given at start-up.

use crate::{Failure, Stop, Stopwatch};
use serde::{Deserialize, Serialize};

/// Longer than any report: a message has at most 255 characters.
const MOST_TEXT: usize = 1024;

/// Catches the report of an untrapped error.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Report {
    error: Option<u8>,
    text: Vec<u8>,
}

impl Report {
    /// What the guest prints from now on is the report of this error.
    pub fn begin(&mut self, number: u8) {
        *self = Self {
            error: Some(number),
            text: Vec::new(),
        };
    }

    /// Takes a byte of output if it belongs to a report.
    pub fn takes(&mut self, byte: u8) -> bool {
        if self.error.is_some() && self.text.len() < MOST_TEXT {
            self.text.push(byte);
        }
        self.error.is_some()
    }

    /// The error that has been reported, if one has.
    pub fn failure(&self) -> Option<Failure> {
        let text = self.text.iter().map(|&byte| char::from(byte));
        Some(Failure {
            number: self.error?,
            report: text.filter(|c| !c.is_control()).collect(),
            while_loading: false,
            source_line: None,
        })
    }

    /// How the run ends, now that the program has. `source_line` is where loading had got to.
    pub fn outcome(&self, stopwatch: Stopwatch, source_line: Option<u32>) -> Stop {
        let Some(failure) = self.failure() else {
            return Stop::Exit(0);
        };
        let while_loading = stopwatch.started_at().is_none();
        Stop::Failed(Failure {
            while_loading,
            source_line: source_line.filter(|_| while_loading),
            ..failure
        })
    }
}
