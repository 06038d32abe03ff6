//! Listings, tidied so that a ROM can tokenise them.

mod characters;
mod continuation;
mod encoding;
mod fence;
mod numbering;
mod raw_line;
mod statement;
mod title;
mod transcript;

pub(crate) use encoding::{END_OF_TEXT, decode};
pub use encoding::{from_utf16, is_utf16};
pub(crate) use fence::unfenced;
pub(crate) use raw_line::{RawLine, raw_lines};
pub(crate) use title::starts_with_numbered_title;

use crate::{CR, Cause, Dialect, Error, Loadable, Note, Place, note};

/// The most characters after its number that a ROM takes in one line.
const MOST_CHARACTERS: usize = 760;

/// A listing whose lines are numbered, in order, and made of bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Text {
    lines: Vec<TextLine>,
    notes: Vec<Note>,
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

impl Text {
    pub(crate) fn read(bytes: &[u8]) -> Result<Self, Error> {
        let file = characters::without_zeros(encoding::decode(bytes)?)?;
        let mut notes = Vec::new();
        let lines = unfenced(raw_lines(&file), statement::is_statement, &mut notes);
        let written = title::without_title(lines, &mut notes);
        let joined = continuation::joined(&written);
        let lines = joined.iter().map(|(at, line)| RawLine::new(*at, line));
        let lines = transcript::program_lines(lines.collect());
        let style = characters::Style::of(&written, &lines);
        let lines = numbering::number(lines, &mut notes)?;
        let lines = lines.into_iter().map(|(number, line)| {
            let text =
                characters::to_bytes(&line, style).map_err(|cause| cause.at(line.place()))?;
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
            notes: note::bounded(notes),
        })
    }

    /// What the file has that the program has not.
    pub fn notes(&self) -> &[Note] {
        &self.notes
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
            notes: self.notes.clone(),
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
