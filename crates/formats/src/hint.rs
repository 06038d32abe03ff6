//! Advice on errors that come from how words were tokenised.

use crate::listing::{latin1, spell};
use crate::pieces::{Piece, pieces};
use crate::{Dialect, Tokenised};
use std::collections::HashSet;

/// The errors that a misread word leads to: Mistake, Missing `,`, Type mismatch, Bad DIM, Bad use
/// of array, Syntax error, No such variable, Missing `)`, Bad FOR variable, Missing TO, ON syntax
/// and Missing `#`.
const SYMPTOMS: [u8; 12] = [4, 5, 6, 10, 14, 16, 26, 27, 34, 36, 39, 45];

/// The errors that come from not finding a keyword on some other line.
const SOUGHT: [(u8, &str); 5] = [
    (29, "DEF"),
    (42, "DATA"),
    (46, "ENDWHILE"),
    (47, "ENDCASE"),
    (49, "ENDIF"),
];

/// The statements in which no `=` can follow the first name.
const NEVER_ASSIGN: [&str; 6] = ["DIM", "INPUT", "LOCAL", "NEXT", "PROC", "READ"];

const MISSING_TO: u8 = 36;

/// Whether an error may come from a misread word.
pub(crate) fn is_symptom(error: u8) -> bool {
    SYMPTOMS.contains(&error)
}

/// A hint for an error in the statements `failed`: a line of the program, or one typed beside it.
pub(crate) fn hint(program: &Tokenised, failed: &[u8], error: u8) -> Option<String> {
    let dialect = program.dialect;
    let texts = program.lines.iter().map(|line| &line.text[..]);
    let lines: Vec<Vec<Piece>> = (texts.chain([failed]))
        .map(|text| pieces(dialect, text))
        .collect();
    let pieces = lines.last()?;
    if let Some(hint) = words(pieces).find_map(|word| statement_as_name(&word)) {
        return Some(hint);
    }
    if let Some((_, keyword)) = SOUGHT.iter().find(|(number, _)| *number == error) {
        return lines
            .iter()
            .find_map(|pieces| lower_case_statement(pieces, keyword));
    }
    if !is_symptom(error) {
        return None;
    }
    let variables: HashSet<&[u8]> = lines
        .iter()
        .flat_map(|pieces| given_values(pieces))
        .collect();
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
    /// The keyword that touches its front.
    joined_to: Option<&'a str>,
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
            joined_to: match pieces[..index] {
                [.., Piece::Keyword(_, keyword)] => Some(keyword),
                _ => None,
            },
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
                let may_assign = word.starts_statement
                    || matches!(statement, "FOR" | "LET")
                    || statement == "IF" && word.joined_to.is_none();
                let is_whole = word.starts_statement
                    || word
                        .joined_to
                        .is_none_or(|keyword| [statement, "LINE", "RETURN"].contains(&keyword));
                if is_whole && (declared || may_assign && assigns(word.after)) {
                    names.push(name);
                }
            }
            _ => {}
        }
    }
    names
}

/// A hint if a line has a statement that would begin with `keyword`, but for its case.
fn lower_case_statement(pieces: &[Piece], keyword: &str) -> Option<String> {
    words(pieces).find_map(|word| {
        let Piece::Name(name) = word.piece else {
            return None;
        };
        let capitals = latin1(name).to_uppercase();
        let rest = capitals.strip_prefix(keyword)?;
        let is_keyword = rest.is_empty() || rest.starts_with("PROC") || rest.starts_with("FN");
        let is_variable = rest.is_empty()
            && (assigns(word.after) || word.after.first() == Some(&Piece::Other(b'(')));
        (word.starts_statement && is_keyword && !is_variable)
            .then(|| in_capitals(&latin1(&name[..keyword.len()]), keyword))
    })
}

/// A hint for the like of `READY=1`, whatever error it led to.
fn statement_as_name(word: &Word) -> Option<String> {
    match (word.piece, word.after) {
        (Piece::Keyword(_, keyword), [rest @ Piece::Name(_), after @ ..])
            if word.starts_statement && NEVER_ASSIGN.contains(&keyword) && assigns(after) =>
        {
            Some(in_lower_case(keyword, *rest))
        }
        _ => None,
    }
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

pub(crate) fn in_capitals(typed: &str, keyword: &str) -> String {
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
    let is_stray_let = keyword == "LET" && !word.starts_statement;
    (!is_top && !is_variable || is_failed_for || is_stray_let).then(|| in_lower_case(keyword, rest))
}

fn in_lower_case(keyword: &str, rest: Piece) -> String {
    let whole = format!("{keyword}{}", spell(rest));
    format!(
        "`{whole}` starts with the keyword {keyword}, so it is not read as a name; use lower case: {}",
        whole.to_lowercase()
    )
}
