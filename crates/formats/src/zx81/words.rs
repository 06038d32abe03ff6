//! From words spelled out to the keys that type them.

use super::code::{self, DOLLAR, QUOTE, QUOTES, REM, SPACE, THEN};

/// Other spellings that listings use.
const ALIASES: [(&str, u8); 5] = [
    ("GO TO", code::GOTO),
    ("GO SUB", code::GOSUB),
    ("CONTINUE", code::CONT),
    ("RANDOMISE", code::RAND),
    ("RANDOMIZE", code::RAND),
];

/// Whether more of a line may follow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Typing {
    /// The last word may grow, so it is left as it is, and so are spaces between words.
    Unfinished,
    /// Spaces are dropped, but for those in quotes and after REM.
    Finished,
}

/// A code, and whether an escape gave it: then it is part of no keyword, and is never dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Typed {
    Plain(u8),
    Escaped(u8),
}

impl Typed {
    const fn code(self) -> u8 {
        let (Self::Plain(code) | Self::Escaped(code)) = self;
        code
    }
}

/// Replaces each keyword that is spelled out, outside quotes and REM, with its own code.
pub fn fold_keywords(codes: &[u8], typing: Typing) -> Vec<u8> {
    let typed: Vec<_> = codes.iter().copied().map(Typed::Plain).collect();
    fold(&typed, typing)
}

pub(super) fn fold(mut rest: &[Typed], typing: Typing) -> Vec<u8> {
    let mut line = Vec::with_capacity(rest.len());
    // How much of the line is sure to stay, whatever follows.
    let mut kept = 0;
    while let Some(&first) = rest.first() {
        let mut length = 1;
        if first == Typed::Plain(QUOTE) {
            length = copy_string(rest, &mut line);
        } else if let Some((keyword, spelled)) = keyword_at(rest, &line, typing) {
            line.truncate(kept);
            line.push(keyword);
            let has_space = rest.get(spelled) == Some(&Typed::Plain(SPACE));
            length = spelled + usize::from(has_space);
        } else if first == Typed::Plain(SPACE) {
            line.extend((typing == Typing::Unfinished).then_some(SPACE));
            rest = &rest[1..];
            continue;
        } else {
            length = name_length(rest).max(length);
            line.extend(rest[..length].iter().map(|typed| typed.code()));
        }
        kept = line.len();
        rest = &rest[length..];
        if line.last() == Some(&REM) {
            line.extend(rest.iter().map(|typed| typed.code()));
            break;
        }
    }
    line
}

/// Copies a string literal, in which two quotes stand for one. Returns its length as typed.
fn copy_string(typed: &[Typed], line: &mut Vec<u8>) -> usize {
    line.push(QUOTE);
    let mut length = 1;
    loop {
        match typed[length..] {
            [Typed::Plain(QUOTE), Typed::Plain(QUOTE), ..] => {
                line.push(QUOTES);
                length += 2;
            }
            [Typed::Plain(QUOTE), ..] => {
                line.push(QUOTE);
                return length + 1;
            }
            [other, ..] => {
                line.push(other.code());
                length += 1;
            }
            [] => return length,
        }
    }
}

fn name_length(typed: &[Typed]) -> usize {
    let in_name = |typed: &&Typed| code::is_letter(typed.code()) || code::is_digit(typed.code());
    match typed.first() {
        Some(first) if code::is_letter(first.code()) => typed.iter().take_while(in_name).count(),
        _ => 0,
    }
}

/// The keyword that `typed` starts with, and its length. It must be a whole word, except where no
/// name can stand: at the start of a statement, and straight after a number.
fn keyword_at(typed: &[Typed], before: &[u8], typing: Typing) -> Option<(u8, usize)> {
    let mut earlier = before.iter().rev().filter(|&&code| code != SPACE);
    let cannot_be_name = earlier
        .next()
        .is_none_or(|&code| code == THEN || code::is_digit(code));
    let keywords = (0..=255).filter_map(|code| Some((code::keyword(code)?, code)));
    let spelled = keywords.chain(ALIASES).filter(|(spelling, _)| {
        let codes = spelling
            .chars()
            .map(|c| code::from_char(c).map(Typed::Plain));
        codes
            .enumerate()
            .all(|(at, code)| typed.get(at).copied() == code)
    });
    let (spelling, keyword) = spelled.max_by_key(|(spelling, _)| spelling.len())?;
    let length = spelling.len();
    let is_word = code::is_letter(typed[length - 1].code());
    let ends = match typed.get(length).map(|next| next.code()) {
        _ if !is_word => true,
        None => typing == Typing::Finished,
        Some(next) if code::is_letter(next) => cannot_be_name && typing == Typing::Finished,
        Some(next) if code::is_digit(next) => cannot_be_name,
        Some(next) => next != DOLLAR,
    };
    ends.then_some((keyword, length))
}
