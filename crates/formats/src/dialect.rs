//! The interpreters whose files are understood.

use crate::framing::Framing;
use crate::keywords::{self, Token};
use std::fmt;

/// An interpreter's set of tokens and its way of framing lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// Russell's version 3.
    Russell3,
    /// Russell's version 5: the `z80`, `cpm` and `dos86` machines.
    Russell5,
    /// Acorn's BASIC II.
    Acorn2,
    /// Acorn's BASIC IV.
    Acorn4,
    /// Acorn's BASIC V.
    Acorn5,
}

impl Dialect {
    /// The keyword that a one-byte token stands for.
    pub fn keyword(self, byte: u8) -> Option<&'static str> {
        self.spell(Token::Short(byte))
    }

    /// Spells out the text of one line, given without its header and CR. Any bytes will do.
    pub fn list(self, text: &[u8]) -> String {
        crate::listing::list(self, text)
    }

    /// Splits the text of one line into keywords, names and so on: the size of each, and what it is.
    pub fn explain(self, text: &[u8]) -> Vec<(usize, String)> {
        crate::listing::explain(self, text)
    }

    /// The highest number that a line may have.
    pub fn highest_line(self) -> u16 {
        match self {
            Self::Russell3 | Self::Russell5 => 0xFFFF,
            Self::Acorn2 | Self::Acorn4 => 0x7FFF,
            Self::Acorn5 => 0xFEFF,
        }
    }

    /// Whether this is one of Acorn's.
    pub fn is_acorn(self) -> bool {
        self.framing() == Framing::Acorn
    }

    pub(crate) fn framing(self) -> Framing {
        match self {
            Self::Russell3 | Self::Russell5 => Framing::Russell,
            Self::Acorn2 | Self::Acorn4 | Self::Acorn5 => Framing::Acorn,
        }
    }

    pub(crate) fn spell(self, token: Token) -> Option<&'static str> {
        keywords::shared(token).or_else(|| {
            self.own_keywords()
                .find(|&(own, _)| own == token)
                .map(|(_, keyword)| keyword)
        })
    }

    /// The token of a keyword that not every dialect has.
    pub(crate) fn own_token(self, keyword: &str) -> Option<Token> {
        self.own_keywords()
            .find(|&(_, own)| own == keyword)
            .map(|(token, _)| token)
    }

    /// Every keyword.
    pub(crate) fn keywords(self) -> impl Iterator<Item = &'static str> {
        keywords::all_shared().chain(self.own_keywords().map(|(_, keyword)| keyword))
    }

    fn own_keywords(self) -> impl Iterator<Item = (Token, &'static str)> {
        let runs: &[keywords::Run] = match self {
            Self::Russell3 => &[keywords::COMMANDS, keywords::RUSSELL_3],
            Self::Russell5 => &keywords::RUSSELL_5,
            Self::Acorn2 => &[keywords::COMMANDS],
            Self::Acorn4 => &[keywords::COMMANDS, keywords::ACORN_4],
            Self::Acorn5 => &keywords::ACORN_5,
        };
        runs.iter().flat_map(keywords::Run::entries)
    }
}

impl fmt::Display for Dialect {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Self::Russell3 => "Russell's version 3",
            Self::Russell5 => "Russell's version 5",
            Self::Acorn2 => "Acorn's BASIC II",
            Self::Acorn4 => "Acorn's BASIC IV",
            Self::Acorn5 => "Acorn's BASIC V",
        })
    }
}
