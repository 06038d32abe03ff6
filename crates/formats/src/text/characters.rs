//! From a line's characters to the bytes that BASIC knows them by.

use super::RawLine;
use crate::pieces::is_name_byte;
use crate::{Cause, Error, Place};

const NO_BREAK_SPACE: char = '\u{A0}';

/// The BBC Micro shows this byte as a pound sign, and allows it in names.
const POUND_IN_NAME: u8 = 0x60;

/// Any kind of space, or a mark that takes none.
pub(super) fn is_blank(character: char) -> bool {
    character.is_whitespace() && character != '\u{85}'
        || matches!(character, '\u{FEFF}' | '\u{200B}')
}

/// What happened to the whole file on its way here.
#[derive(Clone, Copy)]
pub(super) struct Style {
    /// A web page turned spaces into non-breaking ones, so those in strings are not meant either.
    spaces_replaced: bool,
    /// Every line has been padded, so trailing spaces are not meant.
    padded: bool,
}

impl Style {
    /// `written` are the lines before any was joined or dropped, and `lines` the program's.
    pub fn of(written: &[RawLine], lines: &[RawLine]) -> Self {
        let in_code = |line| contexts(line).any(|pair| pair == (NO_BREAK_SPACE, Context::Code));
        Self {
            spaces_replaced: written
                .iter()
                .any(|line| line.whole.contains(NO_BREAK_SPACE) && in_code(line.whole)),
            padded: lines.len() > 1 && lines.iter().all(|line| line.text.ends_with(is_blank)),
        }
    }
}

/// Makes a space of each zero byte in a REM, since no ROM takes one. No text has them elsewhere.
pub(super) fn without_zeros(file: String) -> Result<String, Error> {
    if !file.contains('\0') {
        return Ok(file);
    }
    for (line, source_line) in super::encoding::split_lines(&file).zip(1..) {
        if let Some((before, _)) = line.split_once('\0')
            && !has_rem(before)
        {
            return Err(Cause::ZeroByte.at(Place::FileLine(source_line, None)));
        }
    }
    Ok(file.replace('\0', " "))
}

/// Whether a REM has begun by the end of some text.
fn has_rem(text: &str) -> bool {
    let text = format!("{text} ");
    let mut characters = text.char_indices().zip(contexts(&text));
    let mut last_code = 0;
    let opens_remark = characters.any(|((index, _), (_, context))| {
        if context == Context::Code {
            last_code = index;
        }
        context == Context::Remark
    });
    opens_remark && text[..last_code].ends_with("RE") && text[last_code..].starts_with('M')
}

/// The bytes that follow a line's number.
pub(super) fn to_bytes(line: &RawLine, style: Style) -> Result<Vec<u8>, Cause> {
    let text = line
        .text
        .trim_end_matches(|c| c == '\t' || style.padded && is_blank(c));
    let gap = line.digits.is_none().then_some(Ok(b' '));
    let bytes = contexts(text).map(|(character, context)| match (character, context) {
        (NO_BREAK_SPACE, _) if style.spaces_replaced => Ok(b' '),
        ('\t', Context::Remark) => Ok(b' '),
        (_, Context::Code) if is_blank(character) => Ok(b' '),
        ('£', Context::Code) => Ok(POUND_IN_NAME),
        _ => match u8::try_from(character) {
            Err(_) => Err(Cause::NoByte(character)),
            Ok(..b' ' | 0x7F..) if context == Context::Code => Err(Cause::OutsideString(character)),
            Ok(byte) => Ok(byte),
        },
    });
    gap.into_iter().chain(bytes).collect()
}

/// The statements of a line, trimmed, as far as any remark.
pub(super) fn statements(text: &[u8]) -> Vec<&[u8]> {
    let mut statements = Vec::new();
    let mut start = 0;
    for (index, pair) in contexts(&crate::listing::latin1(text)).enumerate() {
        if pair == (':', Context::Code) {
            statements.push(text[start..index].trim_ascii());
            start = index + 1;
        }
    }
    statements.push(text[start..].trim_ascii());
    statements
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Context {
    Code,
    String,
    /// After REM, DATA or a statement's `*`, and not in quotes.
    Remark,
}

/// Each character of a line, and what kind of text it is in. This only has to find where a byte
/// over 127 is safe, so it looks for a remark wherever one could start.
pub(super) fn contexts(line: &str) -> impl Iterator<Item = (char, Context)> {
    let (mut quoted, mut in_remark) = (false, false);
    let mut before = "";
    line.char_indices().map(move |(index, character)| {
        let context = match (quoted, in_remark) {
            (true, _) => Context::String,
            (false, true) => Context::Remark,
            (false, false) => Context::Code,
        };
        quoted ^= character == '"';
        if context == Context::Code {
            in_remark = ends_with_remark_word(before, &line[..index + character.len_utf8()]);
        }
        if !is_blank(character) {
            before = &line[..index + character.len_utf8()];
        }
        (character, context)
    })
}

/// Whether the last character of `text` opens a remark. `before` is the text up to the character
/// before it that is not a space.
fn ends_with_remark_word(before: &str, text: &str) -> bool {
    let ends_in_keyword = |text: &str| {
        ["THEN", "ELSE", "REPEAT", "ERROR"]
            .iter()
            .any(|word| text.ends_with(word))
    };
    if text.ends_with('*') {
        return before.is_empty() || before.ends_with(':') || ends_in_keyword(before);
    }
    ["REM", "DATA", "DAT.", "DA.", "D."]
        .iter()
        .filter_map(|word| text.strip_suffix(word))
        .any(|lead| {
            let word = lead.trim_end_matches(|c: char| c.is_ascii_digit());
            !word.bytes().next_back().is_some_and(is_name_byte) || ends_in_keyword(word)
        })
}
