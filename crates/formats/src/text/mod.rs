//! Listings, tidied so that a ROM can tokenise them.

mod characters;
mod encoding;
mod numbering;
mod transcript;

pub(crate) use encoding::{END_OF_TEXT, decode, is_utf16, split_lines};

use crate::{CR, Cause, Dialect, Error, Loadable, Place};

/// The most characters after its number that a ROM takes in one line.
const MOST_CHARACTERS: usize = 760;

/// A listing whose lines are numbered, in order, and made of bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Text {
    lines: Vec<TextLine>,
}

/// One line of a listing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TextLine {
    /// Its number, which it was given if it had none.
    pub number: u16,
    /// Everything after the number, in Latin-1.
    pub text: Vec<u8>,
    /// The line of the file, counted from 1.
    pub source_line: u32,
}

/// A line of the file, split after any number.
#[derive(Clone, Copy, Debug)]
struct RawLine<'a> {
    source_line: u32,
    /// Whether it started with `>`.
    prompted: bool,
    digits: Option<&'a str>,
    text: &'a str,
}

impl<'a> RawLine<'a> {
    fn new(source_line: u32, line: &'a str) -> Self {
        let start = line.trim_start_matches(characters::is_blank);
        let rest = start.trim_start_matches(|c| c == '>' || characters::is_blank(c));
        let text = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        let digits = &rest[..rest.len() - text.len()];
        Self {
            source_line,
            prompted: start.starts_with('>'),
            digits: (!digits.is_empty()).then_some(digits),
            text,
        }
    }

    fn place(&self) -> Place {
        Place::FileLine(
            self.source_line,
            self.digits.and_then(|digits| digits.parse().ok()),
        )
    }

    fn has_text(&self) -> bool {
        !self.text.chars().all(characters::is_blank)
    }
}

impl Text {
    pub(crate) fn read(bytes: &[u8]) -> Result<Self, Error> {
        let file = encoding::decode(bytes)?;
        let raw = encoding::split_lines(&file)
            .zip(1..)
            .filter(|&(line, source_line)| !(source_line == 1 && line.starts_with("#!")))
            .map(|(line, source_line)| RawLine::new(source_line, line));
        let raw = transcript::program_lines(raw.collect());
        let style = characters::Style::of(&file, &raw);
        let lines = numbering::number(&raw)?.into_iter().map(|(number, line)| {
            let text = characters::to_bytes(line, style).map_err(|cause| cause.at(line.place()))?;
            if text.len() > MOST_CHARACTERS {
                return Err(Cause::LineTooLong.at(line.place()));
            }
            Ok(TextLine {
                number,
                text,
                source_line: line.source_line,
            })
        });
        Ok(Self {
            lines: lines.collect::<Result<_, _>>()?,
        })
    }

    /// The lines, in the order of their numbers.
    pub fn lines(&self) -> &[TextLine] {
        &self.lines
    }

    /// Refuses what is sure not to suit a dialect.
    pub fn check(&self, dialect: Dialect) -> Result<(), Error> {
        let limit = dialect.highest_line();
        if let Some(line) = self.lines.iter().find(|line| line.number > limit) {
            return Err(Cause::NumberTooBig(limit).at(line.place()));
        }
        match self.first_block() {
            Some((line, keyword)) if dialect.own_token(keyword).is_none() => {
                Err(Cause::MissingKeyword { keyword, dialect }.at(line.place()))
            }
            _ => Ok(()),
        }
    }

    pub(crate) fn for_rom(&self, dialect: Dialect) -> Result<Loadable, Error> {
        self.check(dialect)?;
        let mut bytes = Vec::new();
        for TextLine { number, text, .. } in &self.lines {
            bytes.extend([number.to_string().as_bytes(), text, &[CR]].concat());
        }
        Ok(Loadable {
            bytes,
            source_lines: self.lines.iter().map(|line| line.source_line).collect(),
        })
    }

    /// The first WHILE, CASE or block IF. To an earlier BASIC their words are only names, and a
    /// program that traps errors may be trying them on purpose, so the proof is a closing word that
    /// stands alone in a program with no ON ERROR.
    fn first_block(&self) -> Option<(&TextLine, &'static str)> {
        let statements: Vec<(&TextLine, &[u8])> = self
            .lines
            .iter()
            .flat_map(|line| {
                characters::statements(&line.text)
                    .into_iter()
                    .map(move |statement| (line, statement))
            })
            .collect();
        let find = |test: &dyn Fn(&[u8]) -> bool| {
            statements
                .iter()
                .find(|(_, text)| test(text))
                .map(|&(line, _)| line)
        };
        if find(&|text| {
            text.strip_prefix(b"ON")
                .is_some_and(|rest| rest.trim_ascii().starts_with(b"ERROR"))
        })
        .is_some()
        {
            return None;
        }
        [
            ("WHILE", "ENDWHILE"),
            ("CASE", "ENDCASE"),
            ("ENDIF", "ENDIF"),
        ]
        .into_iter()
        .filter_map(|(opening, closing)| {
            let end = find(&|text| text == closing.as_bytes())?;
            Some(
                find(&|text| text.starts_with(opening.as_bytes()))
                    .map_or((end, closing), |line| (line, opening)),
            )
        })
        .min_by_key(|(line, _)| line.number)
    }
}

impl TextLine {
    /// Where it is, for a message.
    pub fn place(&self) -> Place {
        Place::FileLine(self.source_line, Some(self.number))
    }
}
