//! The parts of a tokenised line.

use crate::Dialect;
use crate::keywords::{self, Token};

/// One part of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Piece<'a> {
    Keyword(Token, &'static str),
    /// A line number, with its token.
    Reference(&'a [u8; 4]),
    /// Letters and digits that start with a letter, without any `%`, `$` or `&`.
    Name(&'a [u8]),
    /// `&` and any digits.
    Hex(&'a [u8]),
    /// A string with its quotes, or the text of REM, DATA or a star command.
    Literal(&'a [u8]),
    /// A space, a digit, punctuation, or a byte that means nothing.
    Other(u8),
}

impl Piece<'_> {
    pub const SPACE: Self = Self::Other(b' ');

    pub fn write(self, bytes: &mut Vec<u8>) {
        match self {
            Self::Keyword(token, _) => token.write(bytes),
            Self::Reference(own) => bytes.extend(own),
            Self::Name(own) | Self::Hex(own) | Self::Literal(own) => bytes.extend(own),
            Self::Other(byte) => bytes.push(byte),
        }
    }

    /// Whether a statement starts after this.
    pub fn starts_statement(self) -> bool {
        match self {
            Self::Keyword(_, keyword) => keywords::leads_to_statement(keyword),
            other => other == Self::Other(b':'),
        }
    }
}

/// The number that a [`Piece::Reference`] holds.
pub(crate) fn referred_line(&[_, tops, low, high]: &[u8; 4]) -> u16 {
    let tops = tops ^ 0x54;
    u16::from_le_bytes([
        tops << 2 & 0xC0 | low & 0x3F,
        tops << 4 & 0xC0 | high & 0x3F,
    ])
}

pub(crate) fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'`' | b'@')
}

/// Splits a line's text. Writing the pieces out again gives the same bytes.
pub(crate) fn pieces(dialect: Dialect, mut text: &[u8]) -> Vec<Piece<'_>> {
    let mut pieces = Vec::new();
    let mut at_statement = true;
    while let Some((piece, length)) = first_piece(dialect, text) {
        pieces.push(piece);
        text = &text[length..];
        let rest_is_literal = match piece {
            Piece::Keyword(_, "REM") => true,
            Piece::Keyword(_, "DATA") => at_statement || dialect != Dialect::Russell5,
            Piece::Other(b'*') => at_statement,
            _ => false,
        };
        if rest_is_literal {
            pieces.push(Piece::Literal(text));
            break;
        }
        if piece != Piece::SPACE {
            at_statement = piece.starts_statement();
        }
    }
    pieces
}

fn first_piece(dialect: Dialect, text: &[u8]) -> Option<(Piece<'_>, usize)> {
    let (&first, rest) = text.split_first()?;
    let run = |belongs: fn(u8) -> bool| 1 + rest.iter().take_while(|&&byte| belongs(byte)).count();
    let slice = |piece: fn(_) -> _, length: usize| (piece(&text[..length]), length);
    Some(match first {
        b'"' => slice(Piece::Literal, text.len().min(run(|byte| byte != b'"') + 1)),
        b'&' => slice(
            Piece::Hex,
            run(|byte| matches!(byte, b'0'..=b'9' | b'A'..=b'F')),
        ),
        b'A'..=b'Z' | b'_'..=b'z' => slice(Piece::Name, run(is_name_byte)),
        b' '..=b'~' => (Piece::Other(first), 1),
        keywords::LINE_NUMBER => match text.first_chunk() {
            Some(bytes) => (Piece::Reference(bytes), 4),
            None => (Piece::Other(first), 1),
        },
        _ => {
            let long = rest.first().map(|&second| (Token::Long(first, second), 2));
            [(Token::Short(first), 1)]
                .into_iter()
                .chain(long)
                .find_map(|(token, length)| {
                    Some((Piece::Keyword(token, dialect.spell(token)?), length))
                })
                .unwrap_or((Piece::Other(first), 1))
        }
    })
}

/// The pieces of a line without its spaces.
pub(crate) fn significant(dialect: Dialect, text: &[u8]) -> Vec<Piece<'_>> {
    let mut pieces = pieces(dialect, text);
    pieces.retain(|&piece| piece != Piece::SPACE);
    pieces
}
