//! Text listings. They become the codes of the keys that would type them; only a ROM checks the
//! syntax and works out the hidden numbers.

use super::words::{Typed, Typing, fold};
use super::{Error, Line, code, escapes, system::END_OF_PROGRAM};
use crate::text::{self, RawLine};
use crate::{Note, Repeat, note};

const LAST_LINE: u16 = END_OF_PROGRAM as u16 * 256 - 1;

/// The lines of a listing, in the order in which a ZX81 would store them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Listing {
    lines: Vec<SourceLine>,
    notes: Vec<Note>,
}

/// A line as it is typed, without hidden numbers.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SourceLine {
    /// The line of the file on which it starts, from 1.
    pub source_line: u32,
    /// Its number and text.
    pub line: Line,
}

impl Listing {
    /// Reads a listing. As at the keyboard, a line replaces an earlier one of the same number, and
    /// a number alone removes it; but there may be any number of lines 0.
    pub fn read(bytes: &[u8]) -> Result<Self, Error> {
        let file = without_zeros(&text::decode(bytes).map_err(|_| Error::NotText)?)?;
        let mut notes = Vec::new();
        let written = text::unfenced(text::raw_lines(&file), is_statement, &mut notes);
        let mut lines: Vec<SourceLine> = Vec::new();
        for (source_line, text) in logical_lines(without_title(&written, &mut notes)) {
            let line = read_line(&text).map_err(|cause| Error::Listing {
                line: source_line,
                cause,
            })?;
            let place = lines.partition_point(|other| other.line.number <= line.number);
            let replaces =
                line.number != 0 && place > 0 && lines[place - 1].line.number == line.number;
            if replaces {
                let repeat = Repeat {
                    number: line.number,
                    earlier: lines[place - 1].source_line,
                    later: source_line,
                };
                notes.push(repeat.note(!line.text.is_empty()));
            }
            let new = (!line.text.is_empty()).then_some(SourceLine { source_line, line });
            lines.splice(place - usize::from(replaces)..place, new);
        }
        Ok(Self {
            lines,
            notes: note::bounded(notes),
        })
    }

    /// What the file has that the program has not.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// The lines.
    pub fn lines(&self) -> &[SourceLine] {
        &self.lines
    }
}

/// Makes a space of each zero byte in a REM. No text has them elsewhere.
fn without_zeros(file: &str) -> Result<String, Error> {
    let is_sound = |line: &str| {
        line.split_once('\0')
            .is_none_or(|(before, _)| first_code(RawLine::new(0, before).text) == Some(code::REM))
    };
    let is_text = file.split(['\r', '\n']).all(is_sound);
    is_text
        .then(|| file.replace('\0', " "))
        .ok_or(Error::NotText)
}

/// The code of the first word, whatever follows it.
fn first_code(text: &str) -> Option<u8> {
    let mut words = text.split(|c: char| !c.is_ascii_alphabetic() && !matches!(c, ' ' | '\t'));
    codes_of(words.next()?).ok()?.first().copied()
}

/// Whether some text starts with a statement's keyword, and is more than a row of words.
fn is_statement(text: &str) -> bool {
    let is_words = text.split_whitespace().nth(1).is_some()
        && !text.contains(|c: char| c.is_ascii_digit() || "\"=$".contains(c));
    match first_code(text) {
        Some(code::REM) => true,
        Some(code::LPRINT..) => !is_words,
        _ => false,
    }
}

fn is_comment(line: &RawLine) -> bool {
    let start = line.whole.trim_start();
    start.is_empty() || start.starts_with('#')
}

/// Drops the lines above the first number, unless one is a statement or a label.
fn without_title<'a, 'b>(lines: &'a [RawLine<'b>], notes: &mut Vec<Note>) -> &'a [RawLine<'b>] {
    let mut numbered = (0..lines.len()).filter(|&index| lines[index].digits.is_some());
    let start = numbered.nth(text::starts_with_numbered_title(lines, is_statement).into());
    let (above, program) = lines.split_at(start.unwrap_or(0));
    let (remarks, title): (Vec<&RawLine>, Vec<_>) = above
        .iter()
        .filter(|line| !is_comment(line))
        .partition(|line| first_code(line.text) == Some(code::REM));
    let is_code = |line: &&RawLine| is_statement(line.text) || line.text.starts_with('@');
    if title.iter().any(is_code) {
        return lines;
    }
    if let (Some(first), Some(last)) = (title.first(), title.last()) {
        notes.push(Note::Title(first.source_line..=last.source_line));
    }
    notes.extend(
        remarks
            .iter()
            .map(|it| Note::UnnumberedRemark(it.source_line)),
    );
    program
}

/// The lines that hold BASIC, each with its place in the file. A backslash at the end joins the next.
fn logical_lines(written: &[RawLine]) -> Vec<(u32, String)> {
    let mut lines: Vec<(u32, String)> = Vec::new();
    let mut continues = false;
    for line in written {
        let unfinished = line.whole.strip_suffix('\\');
        let text = unfinished.unwrap_or(line.whole);
        match lines.last_mut().filter(|_| continues) {
            Some((_, start)) => start.push_str(without_second_backslash(text)),
            None if is_comment(line) => continue,
            None => lines.push((line.source_line, text.trim_start().to_owned())),
        }
        continues = unfinished.is_some();
    }
    lines
}

/// A line that continues another may start with a backslash too, where that is no escape.
fn without_second_backslash(text: &str) -> &str {
    let start = text.trim_start();
    let is_escape = matches!(escapes::read(start), Some(Ok(_)));
    start
        .strip_prefix('\\')
        .filter(|_| !is_escape)
        .unwrap_or(text)
}

fn read_line(text: &str) -> Result<Line, String> {
    let rest = text.trim_start_matches(|character: char| character.is_ascii_digit());
    let digits = &text[..text.len() - rest.len()];
    if digits.is_empty() {
        return Err("it has no line number".to_owned());
    }
    let number = digits.parse().ok().filter(|&number| number <= LAST_LINE);
    Ok(Line {
        number: number.ok_or_else(|| format!("the line number {digits} is too big"))?,
        text: codes_of(rest)?,
    })
}

/// The codes that type some text: its keywords, characters and escapes.
pub fn codes_of(mut text: &str) -> Result<Vec<u8>, String> {
    let mut typed = Vec::with_capacity(text.len());
    while let Some(character) = text.chars().next() {
        if let Some(escape) = escapes::read(text) {
            let (code, rest) = escape?;
            typed.push(Typed::Escaped(code));
            text = rest;
            continue;
        }
        typed.push(Typed::Plain(match character {
            '\t' => code::SPACE,
            '^' => code::POWER,
            _ => code::from_char(character)
                .ok_or_else(|| format!("the ZX81 has no character {character:?}"))?,
        }));
        text = &text[character.len_utf8()..];
    }
    Ok(fold(&typed, Typing::Finished))
}
