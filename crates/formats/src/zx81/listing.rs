//! Text listings. They become the codes of the keys that would type them; only a ROM checks the
//! syntax and works out the hidden numbers.

use super::words::{Typed, Typing, fold};
use super::{Error, Line, code, escapes, system::END_OF_PROGRAM};

const LAST_LINE: u16 = END_OF_PROGRAM as u16 * 256 - 1;

/// The lines of a listing, in the order in which a ZX81 would store them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Listing {
    lines: Vec<SourceLine>,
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
        let text = crate::text::decode(bytes).map_err(|_| Error::NotText)?;
        if text.contains('\0') {
            return Err(Error::NotText);
        }
        let mut lines: Vec<SourceLine> = Vec::new();
        for (source_line, text) in logical_lines(&text) {
            let line = read_line(&text).map_err(|cause| Error::Listing {
                line: source_line,
                cause,
            })?;
            let place = lines.partition_point(|other| other.line.number <= line.number);
            let replaces =
                line.number != 0 && place > 0 && lines[place - 1].line.number == line.number;
            let new = (!line.text.is_empty()).then_some(SourceLine { source_line, line });
            lines.splice(place - usize::from(replaces)..place, new);
        }
        Ok(Self { lines })
    }

    /// The lines.
    pub fn lines(&self) -> &[SourceLine] {
        &self.lines
    }
}

/// The lines that hold BASIC, each with its place in the file. A backslash at the end joins the next.
fn logical_lines(text: &str) -> Vec<(u32, String)> {
    let mut lines: Vec<(u32, String)> = Vec::new();
    let mut continues = false;
    for (line, place) in crate::text::split_lines(text).zip(1..) {
        let start = line.trim_start();
        let unfinished = line.strip_suffix('\\');
        match lines.last_mut().filter(|_| continues) {
            Some((_, text)) => text.push_str(unfinished.unwrap_or(line)),
            None if start.is_empty() || start.starts_with('#') => continue,
            None => lines.push((place, unfinished.unwrap_or(line).trim_start().to_owned())),
        }
        continues = unfinished.is_some();
    }
    lines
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
