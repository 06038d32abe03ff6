//! Program lines, and how they are listed.

use super::code::{self, NEWLINE, NUMBER, QUOTE, QUOTES, REM, SPACE, THEN};
use super::{codes_of, escapes, system::END_OF_PROGRAM};
use std::{fmt, ops::Range};

const HEADER: usize = 4;
const HIDDEN_BYTES: usize = 5;

/// A program line. It displays as a line of a listing; with `{:#}`, its number is aligned as by LIST.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    /// Its number.
    pub number: u16,
    /// What lies between its length and its NEWLINE.
    pub text: Vec<u8>,
}

/// A part of a line's text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Piece {
    /// A keyword, outside quotes and REM.
    Keyword(&'static str),
    /// The mark after a literal, and its five bytes.
    HiddenNumber,
    /// Anything else.
    Text,
}

/// Where in a line a code is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Context {
    Statement,
    String,
    Remark,
}

/// The whole lines at the start of `memory`, each with the bytes that it takes.
pub fn lines_in(memory: &[u8]) -> impl Iterator<Item = (Range<usize>, Line)> {
    let mut start = 0;
    std::iter::from_fn(move || {
        let &[high @ ..END_OF_PROGRAM, low, a, b] = memory[start..].first_chunk()? else {
            return None;
        };
        let end = start + HEADER + usize::from(u16::from_le_bytes([a, b]));
        let text = memory.get(start + HEADER..end)?;
        let line = Line {
            number: u16::from_be_bytes([high, low]),
            text: text.strip_suffix(&[NEWLINE]).unwrap_or(text).to_vec(),
        };
        Some((std::mem::replace(&mut start, end)..end, line))
    })
}

impl Line {
    /// The line as it is stored.
    pub fn to_bytes(&self) -> Vec<u8> {
        let length = (self.text.len() + 1) as u16;
        let header = [self.number.to_be_bytes(), length.to_le_bytes()];
        [header.as_flattened(), &self.text, &[NEWLINE]].concat()
    }

    /// The keyword of the statement that the byte at `offset` in the text belongs to.
    pub fn statement_at(&self, offset: usize) -> Option<u8> {
        let mut keyword = None;
        for (_, code, context) in self.visible().take_while(|&(at, ..)| at <= offset) {
            if code == THEN && context == Context::Statement {
                keyword = None;
            } else if code != SPACE {
                keyword.get_or_insert(code);
            }
        }
        keyword
    }

    /// Whether a keyword is in the line, outside quotes and REM.
    pub(super) fn has_keyword(&self, keyword: u8) -> bool {
        let mut visible = self.visible();
        visible.any(|(_, code, context)| (code, context) == (keyword, Context::Statement))
    }

    /// The text in parts, each with its offsets.
    pub fn pieces(&self) -> Vec<(Range<usize>, Piece)> {
        let mut pieces: Vec<(Range<usize>, Piece)> = Vec::new();
        let mut end = 0;
        for (at, code, context) in self.visible() {
            pieces.extend((end < at).then_some((end..at, Piece::HiddenNumber)));
            end = at + 1;
            let keyword = code::keyword(code).filter(|_| context == Context::Statement);
            match (keyword, pieces.last_mut()) {
                (None, Some((text, Piece::Text))) => text.end = end,
                _ => pieces.push((at..end, keyword.map_or(Piece::Text, Piece::Keyword))),
            }
        }
        let last = end..self.text.len();
        pieces.extend((!last.is_empty()).then_some((last, Piece::HiddenNumber)));
        pieces
    }

    /// Where the text of a REM starts, or else the end of the line.
    pub fn remark_start(&self) -> usize {
        let mut visible = self.visible();
        let remark = visible.find(|&(.., context)| context == Context::Remark);
        remark.map_or(self.text.len(), |(at, ..)| at)
    }

    /// The text, spelled so that reading it gives the same codes again.
    pub fn listed_text(&self) -> String {
        let codes: Vec<u8> = self.visible().map(|(_, code, _)| code).collect();
        let usual = self.spell(false);
        if codes_of(&usual).is_ok_and(|again| again == codes) {
            usual
        } else {
            self.spell(true)
        }
    }

    /// Spaces the keywords as LIST does. If `guarded`, nothing else can be taken for a keyword.
    fn spell(&self, guarded: bool) -> String {
        let mut text = String::new();
        let mut previous = SPACE;
        let mut owes_space = false;
        for (_, code, context) in self.visible() {
            let keyword = code::keyword(code).filter(|_| context == Context::Statement);
            let is_word = keyword.is_some_and(|word| word.starts_with(char::is_alphabetic));
            let wants_space = is_word && (code >= code::OR || guarded) && !text.is_empty();
            if std::mem::replace(&mut owes_space, is_word && (code > QUOTES || guarded))
                || wants_space
            {
                text.push(' ');
            }
            let could_join = context == Context::Statement
                && match code::to_char(code) {
                    'A'..='Z' => !code::is_letter(previous),
                    '*' | '=' | '>' => "*<>".contains(code::to_char(previous)),
                    '"' => previous == QUOTE,
                    _ => false,
                };
            match (code, keyword) {
                (_, Some(keyword)) => text.push_str(keyword),
                (QUOTES, _) if context == Context::String => text.push_str("\"\""),
                (SPACE, _) if context != Context::Statement => text.push(' '),
                (QUOTE..64, _) if !(guarded && could_join) => text.push(code::to_char(code)),
                _ => text.push_str(&escapes::write(code)),
            }
            previous = code;
        }
        text
    }

    /// The codes that are not part of a hidden number, each with its offset.
    fn visible(&self) -> impl Iterator<Item = (usize, u8, Context)> {
        let mut context = Context::Statement;
        let mut codes = self.text.iter().copied().enumerate();
        std::iter::from_fn(move || {
            loop {
                let (at, code) = codes.next()?;
                let found_in = context;
                context = match (context, code) {
                    (Context::Statement, NUMBER) => {
                        codes.nth(HIDDEN_BYTES - 1);
                        continue;
                    }
                    (Context::Statement, QUOTE) => Context::String,
                    (Context::Statement, REM) => Context::Remark,
                    (Context::String, QUOTE) => Context::Statement,
                    _ => context,
                };
                return Some((at, code, found_in));
            }
        })
    }
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width = if f.alternate() { 4 } else { 0 };
        write!(f, "{:width$} {}", self.number, self.listed_text())
    }
}
