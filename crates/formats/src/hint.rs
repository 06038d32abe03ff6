//! Advice on errors that come from how words were tokenised.

use crate::listing::{latin1, spell};
use crate::pieces::{Piece, pieces};
use crate::{Dialect, Tokenised};
use std::collections::HashSet;

/// The errors that a misread word leads to: Mistake, Missing `,`, Type mismatch, Bad DIM, Bad use
/// of array, Syntax error, No such variable, Missing `)`, Bad FOR variable, Missing TO, ON syntax
/// and Missing `#`.
const SYMPTOMS: [u8; 12] = [4, 5, 6, 10, 14, 16, 26, 27, 34, 36, 39, 45];

const NO_SUCH_ROUTINE: u8 = 29;
const MISSING_TO: u8 = 36;

pub(crate) fn hint(program: &Tokenised, line: u16, error: u8) -> Option<String> {
    let dialect = program.dialect;
    let lines: Vec<Vec<Piece>> = program
        .lines
        .iter()
        .map(|line| pieces(dialect, &line.text))
        .collect();
    if error == NO_SUCH_ROUTINE {
        return lines.iter().find_map(|pieces| lower_case_def(pieces));
    }
    if !SYMPTOMS.contains(&error) {
        return None;
    }
    let variables: HashSet<&[u8]> = lines
        .iter()
        .flat_map(|pieces| given_values(pieces))
        .collect();
    let pieces = &lines[program
        .lines
        .iter()
        .position(|candidate| candidate.number == line)?];
    words(pieces).find_map(|word| match word.piece {
        Piece::Name(name) if !variables.contains(name) && !word.names_routine => {
            lower_case_keyword(dialect, name, word.after).or_else(|| later_keyword(dialect, name))
        }
        Piece::Keyword(_, keyword) => keyword_as_name(keyword, &word, &variables, error),
        _ => None,
    })
}

/// A piece and its surroundings.
struct Word<'a> {
    piece: Piece<'a>,
    after: &'a [Piece<'a>],
    starts_statement: bool,
    names_routine: bool,
}

fn words<'a>(pieces: &'a [Piece<'a>]) -> impl Iterator<Item = Word<'a>> {
    pieces.iter().enumerate().map(|(index, &piece)| {
        let previous = pieces[..index]
            .iter()
            .rfind(|&&piece| piece != Piece::SPACE);
        Word {
            piece,
            after: &pieces[index + 1..],
            starts_statement: previous.is_none_or(|previous| previous.starts_statement()),
            names_routine: matches!(previous, Some(Piece::Keyword(_, "FN" | "PROC"))),
        }
    })
}

/// Whether the pieces start with the `=` of an assignment, after any `%`, `$` or `+`.
fn assigns(after: &[Piece]) -> bool {
    let ignored = |piece: &&Piece| matches!(piece, Piece::Other(b' ' | b'%' | b'$' | b'+' | b'-'));
    after.iter().find(|piece| !ignored(piece)) == Some(&Piece::Other(b'='))
}

/// The names that a line makes into variables.
fn given_values<'a>(pieces: &'a [Piece<'a>]) -> Vec<&'a [u8]> {
    let mut names = Vec::new();
    let mut statement = "";
    for word in words(pieces) {
        match word.piece {
            Piece::Keyword(_, keyword) if word.starts_statement => statement = keyword,
            Piece::Other(b':') => statement = "",
            Piece::Name(name) => {
                let declared = matches!(statement, "DEF" | "DIM" | "INPUT" | "LOCAL" | "READ");
                let may_assign = word.starts_statement || matches!(statement, "FOR" | "LET" | "IF");
                if declared || may_assign && assigns(word.after) {
                    names.push(name);
                }
            }
            _ => {}
        }
    }
    names
}

fn lower_case_def(pieces: &[Piece]) -> Option<String> {
    let first = pieces.iter().find(|&&piece| piece != Piece::SPACE)?;
    let Piece::Name(name) = first else {
        return None;
    };
    let capitals = latin1(name).to_uppercase();
    (capitals == "DEF" || capitals.starts_with("DEFPROC") || capitals.starts_with("DEFFN"))
        .then(|| in_capitals(&latin1(&name[..3]), "DEF"))
}

fn lower_case_keyword(dialect: Dialect, name: &[u8], after: &[Piece]) -> Option<String> {
    let mut word = latin1(name);
    match after.first() {
        Some(Piece::Other(b'$')) => word.push('$'),
        Some(Piece::Other(b'%')) => return None,
        _ => {}
    }
    let capitals = word.to_uppercase();
    let keyword = dialect
        .keywords()
        .map(|keyword| keyword.trim_end_matches('('))
        .find(|&keyword| {
            capitals.strip_prefix(keyword).is_some_and(|rest| {
                matches!(keyword, "FN" | "PROC") || rest.bytes().all(|byte| byte.is_ascii_digit())
            })
        })?;
    let typed = &word[..keyword.len()];
    (typed != keyword).then(|| in_capitals(typed, keyword))
}

fn in_capitals(typed: &str, keyword: &str) -> String {
    format!("`{typed}` is read as a variable; keywords must be in capitals (upper case): {keyword}")
}

fn later_keyword(dialect: Dialect, name: &[u8]) -> Option<String> {
    let keyword = latin1(name);
    (dialect.is_acorn() && Dialect::Russell5.own_token(&keyword).is_some())
        .then(|| format!("{keyword} is not a keyword of {dialect}; the z80 machine has it"))
}

fn keyword_as_name(
    keyword: &str,
    word: &Word,
    variables: &HashSet<&[u8]>,
    error: u8,
) -> Option<String> {
    if matches!(keyword, "FN" | "PROC") || keyword.ends_with(['(', '$']) {
        return None;
    }
    let Some((&rest @ Piece::Name(name), after)) = word.after.split_first() else {
        let may_be_set = matches!(
            keyword,
            "PTR" | "PAGE" | "TIME" | "LOMEM" | "HIMEM" | "THEN" | "ELSE"
        );
        let is_set = word.starts_statement
            && matches!(
                word.after,
                [Piece::Other(b'=' | b'%' | b'$'), ..]
                    | [Piece::Other(b' '), Piece::Other(b'='), ..]
            );
        return (is_set && !may_be_set).then(|| {
            format!(
                "{keyword} is a keyword, so it cannot be a name; use lower case: {}",
                keyword.to_lowercase()
            )
        });
    };
    let is_top = keyword == "TO" && name == b"P";
    let is_variable =
        variables.contains(name) || name.len() == 1 && after.first() == Some(&Piece::Other(b'%'));
    let is_failed_for = keyword == "FOR" && error == MISSING_TO;
    (!is_top && !is_variable || is_failed_for).then(|| {
        let whole = format!("{keyword}{}", spell(rest));
        format!(
            "`{whole}` starts with the keyword {keyword}, so it is not read as a name; use lower case: {}",
            whole.to_lowercase()
        )
    })
}
