//! BASIC program files: telling their formats apart, listing them and converting between them.
//!
//! Nothing here tokenises. [`Text`] is only tidied, for a ROM to read.
//!
//! ```
//! use lomem_formats::{Dialect, Program};
//!
//! let file = b"\r\x00\x0A\x08\xF1 42\r\xFF";
//! let Program::Tokenised(program) = Program::read(file)? else { unreachable!() };
//! assert_eq!(program.to_text()?, "10PRINT 42\n");
//! assert_eq!(
//!     program.convert(Dialect::Russell5)?.to_bytes(),
//!     b"\x08\x0A\x00\xF1 42\r\x00\xFF\xFF"
//! );
//! # Ok::<(), lomem_formats::Error>(())
//! ```

mod command_hint;
mod convert;
mod detect;
mod dialect;
mod error;
mod framing;
mod hint;
mod keywords;
mod listing;
mod note;
mod pieces;
mod text;
mod tokenised;
pub mod zx81;

pub use dialect::Dialect;
pub use error::{Cause, Error, Place};
pub use note::{MOST_NOTES, Note, Repeat};
pub use text::{Text, TextLine, from_utf16, is_utf16};
pub use tokenised::{Line, Tokenised};

/// No program file is larger.
pub const MOST_FILE_BYTES: usize = 4 << 20;

const CR: u8 = b'\r';

/// A program in any of the formats of the BBC BASIC family.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Program {
    /// A listing.
    Text(Text),
    /// The bytes that an interpreter saved.
    Tokenised(Tokenised),
}

/// A program in one of the two forms that every ROM reads.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Loadable {
    /// Lines in the machine's own tokenised form, or numbered lines of text, each ended by CR.
    pub bytes: Vec<u8>,
    /// For text, the line of the file that each line came from. Otherwise empty.
    pub source_lines: Vec<u32>,
    /// For text, what the file has that the program has not.
    pub notes: Vec<Note>,
}

impl Program {
    /// Reads a file, going by its content alone.
    pub fn read(bytes: &[u8]) -> Result<Self, Error> {
        detect::read(bytes)
    }

    /// Makes the program ready for a machine that speaks `dialect`.
    pub fn for_rom(&self, dialect: Dialect) -> Result<Loadable, Error> {
        match self {
            Self::Text(text) => text.for_rom(dialect),
            Self::Tokenised(program) => {
                let mut bytes = program.convert(dialect)?.to_bytes();
                if dialect.is_acorn() {
                    bytes.extend(&program.appended);
                }
                Ok(Loadable {
                    bytes,
                    source_lines: Vec::new(),
                    notes: Vec::new(),
                })
            }
        }
    }
}
