//! Spelling out tokenised lines.

use crate::pieces::{Piece, is_name_byte, pieces, referred_line};
use crate::{Dialect, keywords};

/// A line's text, as LIST shows it.
pub(crate) fn list(dialect: Dialect, text: &[u8]) -> String {
    pieces(dialect, text).into_iter().map(spell).collect()
}

/// A line's text with any spaces that it needs to be tokenised the same way again. Only a program
/// that was crunched, or typed with abbreviations, needs any.
pub(crate) fn list_for_typing(dialect: Dialect, text: &[u8]) -> String {
    let pieces = pieces(dialect, text);
    let mut listing = String::new();
    for (index, &piece) in pieces.iter().enumerate() {
        listing += &spell(piece);
        if pieces
            .get(index + 1)
            .is_some_and(|&next| would_join(dialect, piece, next))
        {
            listing.push(' ');
        }
    }
    listing
}

/// The size of each piece of a line, and what it is.
pub(crate) fn explain(dialect: Dialect, text: &[u8]) -> Vec<(usize, String)> {
    let explain = |piece: Piece| {
        let what = match piece {
            Piece::Keyword(..) => "token for",
            Piece::Reference(_) => "encoded line number",
            Piece::Name(_) => "name",
            Piece::Hex(_) => "hex constant",
            Piece::Literal(_) => "text",
            Piece::SPACE => return (1, "space".to_owned()),
            Piece::Other(_) => "character",
        };
        let mut bytes = Vec::new();
        piece.write(&mut bytes);
        (bytes.len(), format!("{what} {}", spell(piece)))
    };
    pieces(dialect, text).into_iter().map(explain).collect()
}

pub(crate) fn spell(piece: Piece) -> String {
    match piece {
        Piece::Keyword(_, keyword) => keyword.to_owned(),
        Piece::Reference(bytes) => referred_line(bytes).to_string(),
        Piece::Name(bytes) | Piece::Hex(bytes) | Piece::Literal(bytes) => latin1(bytes),
        Piece::Other(byte) => latin1(&[byte]),
    }
}

pub(crate) fn latin1(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

/// Whether the tokeniser would read the end of one piece and the start of the next as one word.
fn would_join(dialect: Dialect, piece: Piece, next: Piece) -> bool {
    match (piece, next) {
        (Piece::Name(_), Piece::Keyword(..)) => true,
        (Piece::Hex(_), Piece::Keyword(_, keyword)) => keyword.as_bytes()[0].is_ascii_hexdigit(),
        (Piece::Keyword(_, "FN" | "PROC"), _) | (_, Piece::Literal(_)) => false,
        (Piece::Keyword(_, keyword), _) => {
            let next = spell(next);
            let joined = format!("{keyword}{next}");
            keywords::must_stand_alone(keyword) && next.bytes().next().is_some_and(is_name_byte)
                || dialect
                    .keywords()
                    .any(|longer| longer.len() > keyword.len() && joined.starts_with(longer))
        }
        _ => false,
    }
}
