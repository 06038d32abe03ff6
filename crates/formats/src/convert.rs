//! Changing one dialect's tokens for another's. Everything else in a line stays as it is.

use crate::framing::MOST_TEXT;
use crate::keywords::{self, Token};
use crate::pieces::{Piece, pieces};
use crate::{Cause, Dialect, Error, Line, Place, Tokenised};

pub(crate) fn convert(program: &Tokenised, to: Dialect) -> Result<Tokenised, Error> {
    let from = program.dialect;
    let lines = program.lines.iter().map(|line| {
        convert_line(line, from, to).map_err(|cause| cause.at(Place::Line(line.number)))
    });
    Ok(Tokenised {
        dialect: to,
        lines: lines.collect::<Result<_, _>>()?,
        appended: Vec::new(),
    })
}

fn convert_line(line: &Line, from: Dialect, to: Dialect) -> Result<Line, Cause> {
    if from == to {
        return Ok(line.clone());
    }
    if line.number > to.highest_line() {
        return Err(Cause::NumberTooBig(to.highest_line()));
    }
    let pieces = pieces(from, &line.text);
    let mut text = Vec::with_capacity(line.text.len());
    for index in 0..pieces.len() {
        convert_piece(&pieces, index, from, to)?.write(&mut text);
    }
    if text.len() > MOST_TEXT {
        return Err(Cause::LineTooLong);
    }
    Ok(Line {
        number: line.number,
        text,
    })
}

fn convert_piece<'a>(
    pieces: &[Piece<'a>],
    index: usize,
    from: Dialect,
    to: Dialect,
) -> Result<Piece<'a>, Cause> {
    let own = |keyword| {
        to.own_token(keyword)
            .map(|token| Piece::Keyword(token, keyword))
            .ok_or(Cause::MissingKeyword {
                keyword,
                dialect: to,
            })
    };
    let spelt_out = |keyword: &'static str| Piece::Name(keyword.as_bytes());
    Ok(match pieces[index] {
        // BASIC V has a second ELSE, for the start of a line.
        Piece::Keyword(_, "ELSE") if to == Dialect::Acorn5 && previous(pieces, index).is_none() => {
            own("ELSE")?
        }
        Piece::Keyword(_, "ELSE") => Piece::Keyword(Token::Short(keywords::ELSE), "ELSE"),
        piece @ Piece::Keyword(token, _) if keywords::shared(token).is_some() => piece,
        // BASIC V has no token for BY, and version 5 none for the prompt's commands.
        Piece::Keyword(_, "BY") if to == Dialect::Acorn5 && follows_movement(pieces, index) => {
            spelt_out("BY")
        }
        Piece::Name(_) if from == Dialect::Acorn5 && may_be_by(pieces, index) => own("BY")?,
        Piece::Keyword(_, keyword) if to == Dialect::Russell5 && keywords::is_command(keyword) => {
            spelt_out(keyword)
        }
        Piece::Keyword(_, keyword) => own(keyword)?,
        Piece::Other(byte) if to.keyword(byte).is_some() => return Err(Cause::UnknownToken(byte)),
        piece => piece,
    })
}

fn previous<'a>(pieces: &[Piece<'a>], index: usize) -> Option<Piece<'a>> {
    pieces[..index]
        .iter()
        .copied()
        .rfind(|&piece| piece != Piece::SPACE)
}

fn next<'a>(pieces: &[Piece<'a>], index: usize) -> Option<Piece<'a>> {
    pieces[index + 1..]
        .iter()
        .copied()
        .find(|&piece| piece != Piece::SPACE)
}

fn follows_movement(pieces: &[Piece], index: usize) -> bool {
    matches!(
        previous(pieces, index),
        Some(Piece::Keyword(_, "MOVE" | "DRAW" | "FILL" | "POINT"))
    )
}

/// Whether BASIC V would read the piece as the BY of `MOVE BY`.
fn may_be_by(pieces: &[Piece], index: usize) -> bool {
    pieces[index] == Piece::Name(b"BY")
        && follows_movement(pieces, index)
        && !matches!(
            next(pieces, index),
            Some(Piece::Other(b',' | b'%' | b'*' | b'/'))
        )
}

/// Whether, besides, no earlier BASIC could read it as a variable.
pub(crate) fn is_surely_by(pieces: &[Piece], index: usize) -> bool {
    may_be_by(pieces, index)
        && matches!(
            next(pieces, index),
            Some(Piece::Name(_) | Piece::Hex(_) | Piece::Other(b'0'..=b'9'))
        )
}
