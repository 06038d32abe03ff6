//! Telling BASIC from prose. Only a ROM can say that a statement is right; this says whether some
//! text could be the first that a program runs.

use crate::pieces::is_name_byte;
use crate::{Dialect, keywords};

/// The keywords that start a statement or a command.
#[rustfmt::skip]
const STATEMENTS: [&str; 73] = [
    "BPUT", "CALL", "CASE", "CHAIN", "CIRCLE", "CLEAR", "CLG", "CLOSE", "CLS", "COLOR", "COLOUR",
    "DATA", "DEF", "DIM", "DRAW", "ELLIPSE", "ELSE", "END", "ENDCASE", "ENDIF", "ENDPROC",
    "ENDWHILE", "ENVELOPE", "ERROR", "EXIT", "FILL", "FOR", "GCOL", "GOSUB", "GOTO", "IF", "INPUT",
    "INSTALL", "LET", "LIBRARY", "LINE", "LOAD", "LOCAL", "MODE", "MOUSE", "MOVE", "NEXT", "OFF",
    "ON", "ORIGIN", "OSCLI", "OTHERWISE", "PLOT", "POINT", "PRINT", "PROC", "PUT", "QUIT", "READ",
    "RECTANGLE", "REM", "REPEAT", "REPORT", "RESTORE", "RETURN", "RUN", "SAVE", "SOUND", "STOP",
    "SWAP", "SYS", "TINT", "TRACE", "UNTIL", "VDU", "WAIT", "WHILE", "WIDTH",
];

/// Signs that prose seldom has, and BASIC seldom lacks.
const SIGNS_OF_CODE: [char; 7] = ['"', '=', '%', '$', '#', '&', '\\'];

pub(super) fn is_statement(text: &str) -> bool {
    let text = text.trim_start_matches(|c| c == ':' || super::characters::is_blank(c));
    let text = text.trim_end();
    match text.as_bytes() {
        [] => true,
        // Not `*** TITLE ***`, `**Title**` or `* TITLE *`.
        [b'*', b'*' | b' ', .., b'*'] | [b'*', b'*', b'*' | b' ', ..] => false,
        [b'*', ..] => true,
        [b'[', ..] => !text.contains(']') || text.contains(':') || text.contains("OPT"),
        _ => {
            is_assignment(text)
                || first_keywords(text).any(|(keyword, rest)| suits(keyword, rest.trim_start()))
        }
    }
}

fn is_assignment(text: &str) -> bool {
    let Some((target, value)) = text.split_once('=') else {
        return false;
    };
    let variable = target.split(['(', '?', '!']).next().unwrap_or_default();
    let mut words = variable
        .trim_end_matches(['+', '-', '*', '/'])
        .split_whitespace();
    let is_name = |word: &str| {
        word.chars()
            .all(|c| u8::try_from(c).is_ok_and(is_name_byte) || "£$%&#".contains(c))
    };
    !target.is_empty()
        && !value.starts_with('=')
        && words.next().is_none_or(is_name)
        && words.all(|word| starts_with_keyword(word) || word.starts_with(['%', '$']))
}

/// Each statement's keyword that the text may start with, in full or cut short, and what follows.
fn first_keywords(text: &str) -> impl Iterator<Item = (&'static str, &str)> {
    let after_capitals = text.trim_start_matches(|c: char| c.is_ascii_uppercase());
    let capitals = &text[..text.len() - after_capitals.len()];
    let after_stop = after_capitals.strip_prefix('.');
    STATEMENTS.into_iter().filter_map(move |keyword| {
        let in_full = text.strip_prefix(keyword).filter(|rest| {
            !(keywords::must_stand_alone(keyword) && rest.bytes().next().is_some_and(is_name_byte))
        });
        // `R. Smith` is no remark: only a keyword's own initial is followed by more of a statement.
        let cut_short = after_stop.filter(|rest| {
            !capitals.is_empty() && keyword.starts_with(capitals) && !is_surname(rest)
        });
        Some((keyword, in_full.or(cut_short)?))
    })
}

/// Whether what follows an initial is the rest of a person's name.
fn is_surname(text: &str) -> bool {
    text.starts_with(' ')
        && text.trim_start().starts_with(char::is_uppercase)
        && text.contains(char::is_lowercase)
        && !text.contains(SIGNS_OF_CODE)
        && !text.contains(',')
        && !starts_with_keyword(text.trim_start())
}

/// Whether what follows a keyword could be the rest of its statement.
fn suits(keyword: &str, rest: &str) -> bool {
    match keyword {
        _ if rest.contains(SIGNS_OF_CODE) => true,
        "DATA" | "INPUT" | "LOCAL" | "MOUSE" | "READ" | "REM" => true,
        "DEF" => rest.starts_with("FN") || rest.starts_with("PRO"),
        "DIM" => rest.contains(|c: char| c == '(' || c.is_ascii_digit()),
        "FOR" | "LET" => false,
        "PROC" => !names(rest).skip(1).any(is_unknown),
        _ => !names(rest)
            .take_while(|name| !leads_on(name))
            .any(is_unknown),
    }
}

/// The words of a statement that start with a letter.
fn names(text: &str) -> impl Iterator<Item = &str> {
    let statement = text.split(':').next().unwrap_or_default();
    statement
        .split_inclusive('.')
        .flat_map(|part| part.split(|c: char| !c.is_ascii_alphanumeric() && !"_.".contains(c)))
        .filter(|word| word.starts_with(|c: char| c.is_ascii_alphabetic()))
}

/// Whether another statement starts here, which may give names their values.
fn leads_on(word: &str) -> bool {
    ["THEN", "ERROR", "INPUT", "READ", "REM", "DIM"]
        .iter()
        .any(|keyword| word.starts_with(keyword))
}

/// A word in capitals that is no keyword has no value when a program starts, so it is English.
/// One in lower case, after a keyword in capitals, is a variable even so.
fn is_unknown(word: &str) -> bool {
    word.len() > 1 && word.starts_with(char::is_uppercase) && !starts_with_keyword(word)
}

fn starts_with_keyword(word: &str) -> bool {
    let cut_short = word.strip_suffix('.');
    Dialect::Russell5.keywords().any(|keyword| {
        word.starts_with(keyword.trim_end_matches(['(', '$']))
            || cut_short.is_some_and(|start| keyword.starts_with(start))
    })
}
