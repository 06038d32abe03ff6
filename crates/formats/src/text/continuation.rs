//! Joining lines that `\` continues, as in the BBC BASICs for Windows and SDL.
//!
//! There, a `\` stands where a space could and the rest of its line is a comment; the next line,
//! which may have a number, starts with another. In the assembler `\` only starts a comment.

use super::RawLine;
use super::characters::{Context, contexts, is_blank};
use super::statement::is_statement;
use crate::pieces::is_name_byte;
use std::borrow::Cow;

const MARK: char = '\\';

/// Each whole line, and the line of the file on which it starts.
pub(super) fn joined<'a>(lines: &[RawLine<'a>]) -> Vec<(u32, Cow<'a, str>)> {
    let mut joined = Vec::with_capacity(lines.len());
    let mut lines = lines.iter().peekable();
    let mut scanner = Scanner::default();
    while let Some(first) = lines.next() {
        let mut whole = Cow::Borrowed(first.whole);
        let mut tail = scanner.tail(first.text);
        while let Some(dropped) = tail
            && let Some(next) = lines.peek()
            && let Some(rest) = continuation(first, dropped, next)
        {
            let whole = whole.to_mut();
            whole.truncate(whole.len() - dropped.len());
            // Behind a bracket, a `*` is not taken for the start of a command.
            let behind_bracket = format!("){rest}");
            let tail_length = scanner.tail(&behind_bracket).map(str::len);
            tail = tail_length.map(|length| &rest[rest.len() - length..]);
            append(whole, rest);
            lines.next();
        }
        joined.push((first.source_line, whole));
    }
    joined
}

/// What `next` adds to a line that ends in `tail`. If that is a `\` alone, the second may be left out.
fn continuation<'a>(first: &RawLine, tail: &str, next: &RawLine<'a>) -> Option<&'a str> {
    let marked = next.text.trim_start_matches(is_blank).strip_prefix(MARK);
    let is_own_line = next.prompted
        || first.digits.is_some()
            && next.digits.is_some()
            && next.has_text()
            && is_statement(next.text);
    let is_plain = tail.trim_end_matches(is_blank).len() == 1 && !is_data(first);
    marked.or((is_plain && !is_own_line).then_some(next.whole))
}

fn is_data(line: &RawLine) -> bool {
    line.trimmed().starts_with("DATA")
}

/// Adds text to a line, with one space between if there was any, or if two words would run together.
fn append(line: &mut String, text: &str) {
    let (head, rest) = (
        line.trim_end_matches(is_blank),
        text.trim_start_matches(is_blank),
    );
    let ends = [head.bytes().next_back(), rest.bytes().next()];
    let is_spaced = head.len() < line.len()
        || rest.len() < text.len()
        || ends.iter().all(|end| end.is_some_and(is_name_byte));
    line.truncate(head.len());
    line.extend(is_spaced.then_some(' '));
    line.push_str(rest);
}

/// Reads lines in order, to know which are the assembler's.
#[derive(Default)]
struct Scanner {
    in_assembler: bool,
}

impl Scanner {
    /// The end of a line, from the `\` that may continue it.
    fn tail<'a>(&mut self, text: &'a str) -> Option<&'a str> {
        if !text.contains(['[', ']', MARK]) {
            return None;
        }
        let mut previous = ':';
        for ((index, character), (_, context)) in text.char_indices().zip(contexts(text)) {
            match (character, context) {
                ('[', Context::Code) => self.in_assembler = true,
                (']', Context::Code) if previous == ':' => self.in_assembler = false,
                _ if self.in_assembler => {}
                (MARK, Context::Code) => return Some(&text[index..]),
                (MARK, Context::Remark) if previous == ',' && ends_data(text, index) => {
                    return Some(&text[index..]);
                }
                _ => {}
            }
            if !is_blank(character) {
                previous = character;
            }
        }
        None
    }
}

/// Whether the character at `index` is the last of a line of DATA.
fn ends_data(text: &str, index: usize) -> bool {
    text[index + 1..].chars().all(is_blank) && text.trim_start().starts_with("DATA")
}
