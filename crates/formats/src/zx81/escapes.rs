//! The escapes of zxtext2p, by which a listing in ASCII can hold any code.

use super::code::{self, INVERSE, QUOTES};

/// After a backslash, two characters picture the left and right halves of a graphic.
#[rustfmt::skip]
const PICTURES: [(&str, u8); 22] = [
    ("  ", 0), ("' ", 1), (" '", 2), ("''", 3), (". ", 4), (": ", 5), (".'", 6), (":'", 7),
    ("##", 8), (",,", 9), ("~~", 10),
    ("::", 128), (".:", 129), (":.", 130), ("..", 131), ("':", 132), (" :", 133), ("'.", 134),
    (" .", 135), ("@@", 136), (";;", 137), ("!!", 138),
];

/// If `text` starts with an escape: its code and the text after it.
pub(super) fn read(text: &str) -> Option<Result<(u8, &str), String>> {
    let mut characters = text.chars();
    let escape = match characters.next()? {
        '`' => Some((QUOTES, characters.as_str())),
        '%' => characters
            .next()
            .and_then(code::from_char)
            .map(|code| (code ^ INVERSE, characters.as_str())),
        '\\' => after_backslash(characters.as_str()),
        _ => return None,
    };
    let start = || text.chars().take(3).collect::<String>();
    Some(escape.ok_or_else(|| format!("`{}` is not an escape", start())))
}

fn after_backslash(text: &str) -> Option<(u8, &str)> {
    if let Some(rest) = text.strip_prefix('"') {
        return Some((QUOTES, rest));
    }
    if let Some(braced) = text.strip_prefix('{') {
        let (inside, rest) = braced.split_once('}')?;
        let code = match inside.strip_prefix("0x") {
            Some(hex) => u8::from_str_radix(hex, 16).ok(),
            None => inside.parse().ok(),
        };
        return Some((code.or(code::of_keyword(&inside.to_uppercase()))?, rest));
    }
    let (pair, rest) = text.split_at_checked(2)?;
    let pictured = PICTURES.iter().find(|(picture, _)| *picture == pair);
    let code = pictured.map(|&(_, code)| code);
    Some((code.or(u8::from_str_radix(pair, 16).ok())?, rest))
}

/// The escape for any code.
pub(super) fn write(code: u8) -> String {
    let pictured = PICTURES.iter().find(|&&(_, other)| other == code);
    match (code, pictured, code::keyword(code)) {
        (1.., Some((picture, _)), _) => format!("\\{picture}"),
        (_, _, Some(keyword)) => format!("\\{{{keyword}}}"),
        (QUOTES, ..) => "\\\"".to_owned(),
        (139..192, ..) => format!("%{}", code::to_char(code - INVERSE)),
        _ => format!("\\{code:02X}"),
    }
}
