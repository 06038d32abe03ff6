//! Telling formats apart by their content.

use crate::framing::{End, Framing, Walk};
use crate::keywords::Token;
use crate::pieces::{Piece, pieces, significant};
use crate::{
    Cause, Dialect, Error, Line, MOST_FILE_BYTES, Program, Text, Tokenised, convert, text,
};

/// A chain of lengths that leads to an end marker does not arise by chance, so tokenised formats
/// are tried first. Anything else is text, unless it starts as no text does.
pub(crate) fn read(bytes: &[u8]) -> Result<Program, Error> {
    if bytes.len() > MOST_FILE_BYTES {
        return Err(Cause::FileTooBig.into());
    }
    let (framing, Walk { lines, end }) = [Framing::Russell, Framing::Acorn]
        .map(|framing| (framing, framing.walk(bytes)))
        .into_iter()
        .max_by_key(|(_, walk)| likelihood(walk))
        .expect("there are two framings");
    match end {
        End::Marker => {}
        _ if looks_like_text(bytes, &lines) => return Text::read(bytes).map(Program::Text),
        End::LooseMarker if !lines.is_empty() || bytes.len() == 3 => {}
        End::Fault(error) if !lines.is_empty() || error.cause == Cause::Truncated => {
            return Err(error);
        }
        _ => return Err(Cause::NotAProgram.into()),
    }
    let dialect = match framing {
        Framing::Russell => russell_dialect(&lines),
        Framing::Acorn => acorn_dialect(&lines),
    };
    let appended = match framing {
        Framing::Russell => Vec::new(),
        Framing::Acorn => bytes
            .iter()
            .skip(framing.write(&lines).len())
            .copied()
            .collect(),
    };
    Ok(Program::Tokenised(Tokenised {
        dialect,
        lines,
        appended,
    }))
}

/// Ranks the ways of reading a file.
fn likelihood(Walk { lines, end }: &Walk) -> (bool, usize, bool) {
    let sound_so_far = match end {
        End::Fault(error) => error.cause == Cause::Truncated,
        End::Marker | End::LooseMarker => true,
    };
    (matches!(end, End::Marker), lines.len(), sound_so_far)
}

/// A line's header nearly always holds a control code. Failing that, its text starts with a token.
fn looks_like_text(bytes: &[u8], lines: &[Line]) -> bool {
    let binary_header = bytes
        .iter()
        .take(4)
        .take_while(|&&byte| byte != text::END_OF_TEXT)
        .any(|&byte| byte < b' ' && !byte.is_ascii_whitespace());
    let binary_number = matches!(
        bytes,
        [text::END_OF_TEXT, _, 0..b' ', ..] | [_, text::END_OF_TEXT, 0, ..]
    ) && bytes.iter().any(|&byte| byte != text::END_OF_TEXT);
    let starts_with_token = lines
        .first()
        .and_then(|line| line.text.first())
        .is_some_and(|byte| !byte.is_ascii());
    text::is_utf16(bytes)
        || bytes.starts_with(b"REM\0")
        || bytes.starts_with(b"\x1B[") && !bytes.contains(&0)
        || !(binary_header || binary_number || starts_with_token && str::from_utf8(bytes).is_err())
}

/// Version 3's PUT has the token of version 5's ENDWHILE, but takes two arguments and no WHILE.
fn russell_dialect(lines: &[Line]) -> Dialect {
    let mut dialect = Dialect::Russell5;
    for line in lines {
        let pieces = significant(Dialect::Russell5, &line.text);
        for (index, piece) in pieces.iter().enumerate() {
            let mut arguments = pieces[index + 1..]
                .iter()
                .take_while(|piece| !piece.starts_statement());
            match piece {
                Piece::Keyword(_, "ENDWHILE")
                    if arguments.any(|&piece| piece == Piece::Other(b',')) =>
                {
                    dialect = Dialect::Russell3;
                }
                Piece::Keyword(_, "ENDWHILE" | "WHILE")
                | Piece::Keyword(Token::Short(..b' '), _) => return Dialect::Russell5,
                _ => {}
            }
        }
    }
    dialect
}

/// BASIC V's tokens are the commands of II and IV, which have no use in a program. Even so, they
/// are taken for BASIC V only when they stand as its keywords would.
fn acorn_dialect(lines: &[Line]) -> Dialect {
    let any_line = |test: fn(&[Piece]) -> bool| {
        lines
            .iter()
            .any(|line| test(&significant(Dialect::Acorn5, &line.text)))
    };
    let has_new_token = any_line(|pieces| {
        pieces.iter().any(|piece| {
            matches!(
                piece,
                Piece::Keyword(Token::Long(..) | Token::Short(0x7F), _)
            )
        })
    });
    let has_block_if = any_line(|pieces| matches!(pieces, [.., Piece::Keyword(_, "THEN")]))
        && any_line(|pieces| match pieces {
            [Piece::Keyword(_, "ENDIF"), rest @ ..] => {
                matches!(rest, [] | [Piece::Other(b':'), ..])
            }
            _ => false,
        });
    let has_by = lines.iter().any(|line| {
        let pieces = pieces(Dialect::Acorn5, &line.text);
        (0..pieces.len()).any(|index| convert::is_surely_by(&pieces, index))
    });
    let has_high_line = lines
        .iter()
        .any(|line| line.number > Dialect::Acorn4.highest_line());
    if has_new_token || has_block_if || has_by || has_high_line {
        return Dialect::Acorn5;
    }
    let has_edit = lines
        .iter()
        .flat_map(|line| pieces(Dialect::Acorn4, &line.text))
        .any(|piece| matches!(piece, Piece::Keyword(_, "EDIT")));
    if has_edit {
        Dialect::Acorn4
    } else {
        Dialect::Acorn2
    }
}
