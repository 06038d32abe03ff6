//! The ZX81's program files: `.P` images and text listings.
//!
//! ```
//! use lomem_formats::zx81::{Listing, code};
//!
//! let listing = Listing::read(b"10 print \"%H%I\"")?;
//! let line = &listing.lines()[0].line;
//! assert_eq!(line.text, [code::PRINT, code::QUOTE, 173, 174, code::QUOTE]);
//! assert_eq!(line.to_string(), "10 PRINT \"%H%I\"");
//! # Ok::<(), lomem_formats::zx81::Error>(())
//! ```

pub mod code;
mod escapes;
mod line;
mod listing;
mod p_file;
mod screen;
pub mod system;
mod words;

pub use line::{Line, Piece, lines_in};
pub use listing::{Listing, SourceLine, codes_of};
pub use p_file::{PFile, is_p_file};
pub use screen::Screen;
pub use words::{Typing, fold_keywords};

/// Why a file cannot be used.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A `.P` file ends early.
    #[error("the .P file is truncated: it has {size} bytes, but {reason} needs {needed}")]
    Truncated {
        /// The file's size.
        size: usize,
        /// The size that it should have.
        needed: usize,
        /// What says so.
        reason: &'static str,
    },
    /// The parts of a `.P` file do not fit together.
    #[error("the .P file is inconsistent: {0}")]
    Inconsistent(String),
    /// A line of a listing is wrong.
    #[error("line {line}: {cause}")]
    Listing {
        /// The line of the file, from 1.
        line: u32,
        /// What is wrong with it.
        cause: String,
    },
    /// The file is not text.
    #[error("it is neither a .P file nor a listing")]
    NotText,
    /// The program is larger than any ZX81's memory.
    #[error("the program takes {0} bytes, which is too many for a .P file")]
    TooBig(usize),
}
