//! Which bytes stand for which keywords.

/// A keyword as it is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Token {
    Short(u8),
    /// BASIC V's prefix and second byte.
    Long(u8, u8),
}

impl Token {
    pub fn write(self, bytes: &mut Vec<u8>) {
        match self {
            Self::Short(byte) => bytes.push(byte),
            Self::Long(prefix, byte) => bytes.extend([prefix, byte]),
        }
    }
}

/// Keywords with consecutive tokens.
pub(crate) struct Run {
    first: Token,
    keywords: &'static [&'static str],
}

impl Run {
    const fn short(first: u8, keywords: &'static [&'static str]) -> Self {
        Self {
            first: Token::Short(first),
            keywords,
        }
    }

    const fn long(prefix: u8, keywords: &'static [&'static str]) -> Self {
        Self {
            first: Token::Long(prefix, 0x8E),
            keywords,
        }
    }

    pub fn entries(&self) -> impl Iterator<Item = (Token, &'static str)> {
        self.keywords
            .iter()
            .zip(0..)
            .map(|(&keyword, index)| match self.first {
                Token::Short(first) => (Token::Short(first + index), keyword),
                Token::Long(prefix, first) => (Token::Long(prefix, first + index), keyword),
            })
    }

    fn get(&self, token: Token) -> Option<&'static str> {
        let (Token::Short(first), Token::Short(byte)) = (self.first, token) else {
            return None;
        };
        self.keywords
            .get(usize::from(byte.checked_sub(first)?))
            .copied()
    }
}

pub(crate) const ELSE: u8 = 0x8B;
pub(crate) const LINE_NUMBER: u8 = 0x8D;

#[rustfmt::skip]
static SHARED: [Run; 3] = [
    Run::short(0x80, &[
        "AND", "DIV", "EOR", "MOD", "OR", "ERROR", "LINE", "OFF", "STEP", "SPC", "TAB(", "ELSE", "THEN",
    ]),
    Run::short(0x8E, &[
        "OPENIN", "PTR", "PAGE", "TIME", "LOMEM", "HIMEM", "ABS", "ACS", "ADVAL", "ASC", "ASN", "ATN",
        "BGET", "COS", "COUNT", "DEG", "ERL", "ERR", "EVAL", "EXP", "EXT", "FALSE", "FN", "GET",
        "INKEY", "INSTR(", "INT", "LEN", "LN", "LOG", "NOT", "OPENUP", "OPENOUT", "PI", "POINT(",
        "POS", "RAD", "RND", "SGN", "SIN", "SQR", "TAN", "TO", "TRUE", "USR", "VAL", "VPOS", "CHR$",
        "GET$", "INKEY$", "LEFT$(", "MID$(", "RIGHT$(", "STR$", "STRING$(", "EOF",
    ]),
    Run::short(0xCF, &[
        "PTR", "PAGE", "TIME", "LOMEM", "HIMEM", "SOUND", "BPUT", "CALL", "CHAIN", "CLEAR", "CLOSE",
        "CLG", "CLS", "DATA", "DEF", "DIM", "DRAW", "END", "ENDPROC", "ENVELOPE", "FOR", "GOSUB",
        "GOTO", "GCOL", "IF", "INPUT", "LET", "LOCAL", "MODE", "MOVE", "NEXT", "ON", "VDU", "PLOT",
        "PRINT", "PROC", "READ", "REM", "REPEAT", "REPORT", "RESTORE", "RETURN", "RUN", "STOP",
        "COLOUR", "TRACE", "UNTIL", "WIDTH", "OSCLI",
    ]),
];

pub(crate) const COMMANDS: Run = Run::short(
    0xC6,
    &[
        "AUTO", "DELETE", "LOAD", "LIST", "NEW", "OLD", "RENUMBER", "SAVE",
    ],
);

pub(crate) const RUSSELL_3: Run = Run::short(0xCE, &["PUT"]);

pub(crate) const ACORN_4: Run = Run::short(0xCE, &["EDIT"]);

#[rustfmt::skip]
pub(crate) const RUSSELL_5: [Run; 3] = [
    Run::short(0x01, &[
        "CIRCLE", "ELLIPSE", "FILL", "MOUSE", "ORIGIN", "QUIT", "RECTANGLE", "SWAP", "SYS", "TINT",
        "WAIT", "INSTALL",
    ]),
    Run::short(0x0E, &["PUT", "BY", "EXIT"]),
    Run::short(0xC6, &[
        "SUM", "WHILE", "CASE", "WHEN", "OF", "ENDCASE", "OTHERWISE", "ENDIF", "ENDWHILE",
    ]),
];

/// The ELSE here is the one that starts a line of a block IF.
#[rustfmt::skip]
pub(crate) const ACORN_5: [Run; 5] = [
    Run::short(0x7F, &["OTHERWISE"]),
    Run::short(0xC9, &["WHEN", "OF", "ENDCASE", "ELSE", "ENDIF", "ENDWHILE"]),
    Run::long(0xC6, &["SUM", "BEAT"]),
    Run::long(0xC8, &[
        "CASE", "CIRCLE", "FILL", "ORIGIN", "POINT", "RECTANGLE", "SWAP", "WHILE", "WAIT", "MOUSE",
        "QUIT", "SYS", "INSTALL", "LIBRARY", "TINT", "ELLIPSE", "BEATS", "TEMPO", "VOICES", "VOICE",
        "STEREO", "OVERLAY",
    ]),
    Run::long(0xC7, &[
        "APPEND", "AUTO", "CRUNCH", "DELETE", "EDIT", "HELP", "LIST", "LOAD", "LVAR", "NEW", "OLD",
        "RENUMBER", "SAVE", "TEXTLOAD", "TEXTSAVE", "TWIN", "TWINO", "INSTALL",
    ]),
];

/// The keyword of a token that is the same in every dialect.
pub(crate) fn shared(token: Token) -> Option<&'static str> {
    SHARED.iter().find_map(|run| run.get(token))
}

pub(crate) fn all_shared() -> impl Iterator<Item = &'static str> {
    SHARED.iter().flat_map(|run| run.keywords).copied()
}

/// Whether the keyword is one of the prompt's, which no program can use.
pub(crate) fn is_command(keyword: &str) -> bool {
    COMMANDS.keywords.contains(&keyword) || keyword == "EDIT"
}

/// Whether the tokeniser passes the keyword over when more of a name follows.
#[rustfmt::skip]
pub(crate) fn must_stand_alone(keyword: &str) -> bool {
    matches!(
        keyword,
        "BGET" | "BPUT" | "BY" | "CLEAR" | "CLG" | "CLOSE" | "CLS" | "COUNT" | "END" | "ENDCASE"
            | "ENDIF" | "ENDPROC" | "ENDWHILE" | "EOF" | "ERL" | "ERR" | "EXIT" | "EXT" | "FALSE"
            | "HIMEM" | "LOMEM" | "NEW" | "OF" | "OFF" | "OLD" | "PAGE" | "PI" | "POS" | "PTR"
            | "QUIT" | "REPORT" | "RETURN" | "RND" | "RUN" | "STOP" | "TIME" | "TRUE" | "VPOS" | "WAIT"
    )
}

/// Whether a statement may follow the keyword with no colon.
pub(crate) fn leads_to_statement(keyword: &str) -> bool {
    matches!(keyword, "THEN" | "ELSE" | "REPEAT" | "ERROR")
}
