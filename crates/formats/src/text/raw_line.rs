//! The lines of a text file, before any is known to be BASIC.

use super::characters::is_blank;
use super::encoding::split_lines;
use crate::Place;

/// A line of the file, split after any number.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RawLine<'a> {
    /// Counted from 1.
    pub source_line: u32,
    pub whole: &'a str,
    /// Whether it started with `>`.
    pub prompted: bool,
    pub digits: Option<&'a str>,
    pub text: &'a str,
}

/// Every line of a file, but a first one that starts with `#!`.
pub(crate) fn raw_lines(file: &str) -> Vec<RawLine<'_>> {
    split_lines(file)
        .zip(1..)
        .filter(|&(line, source_line)| !(source_line == 1 && line.starts_with("#!")))
        .map(|(line, source_line)| RawLine::new(source_line, line))
        .collect()
}

impl<'a> RawLine<'a> {
    pub fn new(source_line: u32, whole: &'a str) -> Self {
        let start = whole.trim_start_matches(is_blank);
        let rest = start.trim_start_matches(|c| c == '>' || is_blank(c));
        let text = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        let digits = &rest[..rest.len() - text.len()];
        Self {
            source_line,
            whole,
            prompted: start.starts_with('>'),
            digits: (!digits.is_empty()).then_some(digits),
            text,
        }
    }

    pub fn number(&self) -> Option<u16> {
        self.digits?.parse().ok()
    }

    pub fn place(&self) -> Place {
        Place::FileLine(self.source_line, self.number())
    }

    /// The text, without the spaces around it.
    pub fn trimmed(&self) -> &'a str {
        self.text.trim_matches(is_blank)
    }

    pub fn has_text(&self) -> bool {
        !self.trimmed().is_empty()
    }

    pub fn is_blank(&self) -> bool {
        self.digits.is_none() && !self.has_text()
    }

    /// Whether it is a REM and nothing else.
    pub fn is_remark(&self) -> bool {
        self.trimmed().starts_with("REM")
    }
}
