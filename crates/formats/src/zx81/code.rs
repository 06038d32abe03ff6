//! The character set, in which keywords have codes too.

#![allow(missing_docs)]

pub const SPACE: u8 = 0;
pub const QUOTE: u8 = 11;
pub const DOLLAR: u8 = 13;
pub const QUERY: u8 = 15;
pub const ZERO: u8 = 28;
pub const INKEY: u8 = 65;
pub const UP: u8 = 112;
pub const DOWN: u8 = 113;
pub const LEFT: u8 = 114;
pub const RIGHT: u8 = 115;
pub const GRAPHICS: u8 = 116;
pub const EDIT: u8 = 117;
pub const NEWLINE: u8 = 118;
pub const RUBOUT: u8 = 119;
pub const FUNCTION: u8 = 121;
/// Precedes the five bytes that are hidden after a numeric literal.
pub const NUMBER: u8 = 126;
pub const CURSOR: u8 = 127;
/// Added to a character for inverse video.
pub const INVERSE: u8 = 128;
/// One quote inside a string literal.
pub const QUOTES: u8 = 192;
pub const USR: u8 = 212;
pub const POWER: u8 = 216;
pub const OR: u8 = 217;
pub const THEN: u8 = 222;
/// The first of the keywords that start a statement.
pub(super) const LPRINT: u8 = 225;
pub const STOP: u8 = 227;
pub const FAST: u8 = 229;
pub const CONT: u8 = 232;
pub const REM: u8 = 234;
pub const GOTO: u8 = 236;
pub const GOSUB: u8 = 237;
pub const LOAD: u8 = 239;
pub const PAUSE: u8 = 242;
pub const PRINT: u8 = 245;
pub const RUN: u8 = 247;
pub const RAND: u8 = 249;
pub const IF: u8 = 250;

const PLAIN: &str = " ▘▝▀▖▌▞▛▒🮏🮎\"£$:?()><=+-*/;,.0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const INVERSE_GRAPHICS: &str = "█▟▙▄▜▐▚▗🮐🮑🮒";
const FULL_WIDTH: u32 = 0xFEE0;

const FROM_64: [&str; 3] = ["RND", "INKEY$", "PI"];
#[rustfmt::skip]
const FROM_193: [&str; 63] = [
    "AT", "TAB", "", "CODE", "VAL", "LEN", "SIN",
    "COS", "TAN", "ASN", "ACS", "ATN", "LN", "EXP", "INT",
    "SQR", "SGN", "ABS", "PEEK", "USR", "STR$", "CHR$", "NOT",
    "**", "OR", "AND", "<=", ">=", "<>", "THEN", "TO",
    "STEP", "LPRINT", "LLIST", "STOP", "SLOW", "FAST", "NEW", "SCROLL",
    "CONT", "DIM", "REM", "FOR", "GOTO", "GOSUB", "INPUT", "LOAD",
    "LIST", "LET", "PAUSE", "NEXT", "POKE", "PRINT", "PLOT", "RUN",
    "SAVE", "RAND", "IF", "CLS", "UNPLOT", "CLEAR", "RETURN", "COPY",
];

/// How a keyword is spelled.
pub fn keyword(code: u8) -> Option<&'static str> {
    let spelling = match code {
        64..=66 => FROM_64[usize::from(code - 64)],
        193.. => FROM_193[usize::from(code - 193)],
        _ => "",
    };
    Some(spelling).filter(|spelling| !spelling.is_empty())
}

/// The keyword with this spelling, in capitals.
pub(super) fn of_keyword(spelling: &str) -> Option<u8> {
    (64..=66)
        .chain(193..=255)
        .find(|&code| keyword(code) == Some(spelling))
}

/// The one code point that stands for a cell of the screen. An inverse letter is a small one, and
/// other inverse characters are full-width.
pub fn to_char(code: u8) -> char {
    let plain = PLAIN.chars().nth(usize::from(code & !INVERSE));
    match (code, plain) {
        (..64, _) => plain,
        (128..=138, _) => INVERSE_GRAPHICS.chars().nth(usize::from(code - INVERSE)),
        (_, Some('£')) => Some('￡'),
        (_, Some(letter @ 'A'..='Z')) => Some(letter.to_ascii_lowercase()),
        (_, other) => other.and_then(|plain| char::from_u32(u32::from(plain) + FULL_WIDTH)),
    }
    .unwrap_or(char::REPLACEMENT_CHARACTER)
}

/// The cell that a character types. Small letters are capitals here.
pub fn from_char(character: char) -> Option<u8> {
    let character = character.to_ascii_uppercase();
    let place = |set: &str| set.chars().position(|other| other == character);
    let plain = place(PLAIN).map(|place| place as u8);
    plain.or_else(|| (INVERSE..INVERSE + 38).find(|&code| to_char(code) == character))
}

pub const fn is_cell(code: u8) -> bool {
    code & 0x40 == 0
}

pub const fn is_digit(code: u8) -> bool {
    matches!(code, 28..=37)
}

pub const fn is_letter(code: u8) -> bool {
    matches!(code, 38..=63)
}
