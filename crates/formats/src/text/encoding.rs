//! From the bytes of a text file to its lines.

use crate::{Cause, Error, Place};
use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use unicode_normalization::UnicodeNormalization;

/// CP/M and MS-DOS end a text with this, and anything may follow.
pub(crate) const END_OF_TEXT: u8 = 0x1A;

/// Whether a file starts as UTF-16 does, with or without a byte-order mark.
pub fn is_utf16(bytes: &[u8]) -> bool {
    declared_encoding(bytes).is_some_and(|(encoding, _)| encoding != UTF_8)
}

/// Every character of a file after any byte-order mark, if the file is in UTF-16.
pub fn from_utf16(bytes: &[u8]) -> Option<Result<String, Error>> {
    let (encoding, mark) = declared_encoding(bytes).filter(|&(encoding, _)| encoding != UTF_8)?;
    Some(decode_utf16(encoding, &bytes[mark..]))
}

fn decode_utf16(encoding: &'static Encoding, body: &[u8]) -> Result<String, Error> {
    let odd_padding = body.len() % 2 == 1 && body.ends_with(&[END_OF_TEXT]);
    decode_strictly(encoding, &body[..body.len() - usize::from(odd_padding)])
}

/// The encoding shown by a byte-order mark or by UTF-16's zeros, and the length of the mark.
fn declared_encoding(bytes: &[u8]) -> Option<(&'static Encoding, usize)> {
    let is_text = |byte: u8| byte >= b' ' || byte.is_ascii_whitespace();
    let starts_with_pairs = |low: usize| {
        // One character and a line end will do.
        (bytes.len() >= 6 || bytes.len() == 4 && bytes[2 + low] == b'\n')
            && bytes
                .chunks_exact(2)
                .take(4)
                .all(|pair| is_text(pair[low]) && pair[1 - low] == 0)
    };
    Encoding::for_bom(bytes)
        .or_else(|| starts_with_pairs(0).then_some((UTF_16LE, 0)))
        .or_else(|| starts_with_pairs(1).then_some((UTF_16BE, 0)))
}

/// The text of a file, without its mark or padding. Unless the file says otherwise it is UTF-8, or
/// failing that Windows-1252.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, Error> {
    let declared = declared_encoding(bytes);
    let body = &bytes[declared.map_or(0, |(_, mark)| mark)..];
    let mut text = match declared {
        Some((encoding, _)) if encoding == UTF_8 => decode_strictly(UTF_8, before_padding(body))?,
        Some((encoding, _)) => decode_utf16(encoding, body)?,
        None => match decode_strictly(UTF_8, before_padding(body)) {
            Err(_) if !is_partly_utf8(body) => decode_strictly(WINDOWS_1252, before_padding(body))?,
            decoded => decoded?,
        },
    };
    text.truncate(before_padding(text.as_bytes()).len());
    // Some systems write an accent apart from its letter.
    Ok(text.nfc().collect())
}

/// Whether Latin-1 or punctuation is there in UTF-8's form, which Windows-1252 would garble.
fn is_partly_utf8(bytes: &[u8]) -> bool {
    let is_sequence = |pair: &[u8]| matches!(pair, [0xC2 | 0xC3, 0xA0..=0xBF] | [0xE2, 0x80]);
    before_padding(bytes).windows(2).any(is_sequence)
}

fn end_of(text: &str) -> Place {
    Place::FileLine(split_lines(text).count() as u32, None)
}

fn decode_strictly(encoding: &'static Encoding, bytes: &[u8]) -> Result<String, Error> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(room.ok_or(Cause::FileTooBig)?);
    let cause = if decoder
        .decode_to_string_without_replacement(bytes, &mut text, false)
        .0
        != DecoderResult::InputEmpty
    {
        Cause::BadEncoding(encoding.name())
    } else if decoder
        .decode_to_string_without_replacement(&[], &mut text, true)
        .0
        != DecoderResult::InputEmpty
    {
        Cause::Truncated
    } else {
        return Ok(text);
    };
    Err(cause.at(end_of(&text)))
}

/// Everything before the first ^Z that is not in a string, less any zeros at the end.
fn before_padding(bytes: &[u8]) -> &[u8] {
    let mut quoted = false;
    let end = bytes.iter().position(|&byte| {
        match byte {
            b'"' => quoted = !quoted,
            b'\r' | b'\n' => quoted = false,
            _ => {}
        }
        byte == END_OF_TEXT && !quoted
    });
    let mut text = &bytes[..end.unwrap_or(bytes.len())];
    while let [before @ .., 0 | END_OF_TEXT] = text {
        text = before;
    }
    text
}

/// Splits at LF, CR, CR LF and LF CR.
pub(crate) fn split_lines(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest?;
        let (line, ending) = text.split_at(text.find(['\r', '\n']).unwrap_or(text.len()));
        rest = ["\r\n", "\n\r", "\n", "\r"]
            .into_iter()
            .find_map(|mark| ending.strip_prefix(mark));
        Some(line)
    })
}
