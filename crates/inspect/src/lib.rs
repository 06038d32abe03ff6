//! BASIC's memory, decoded and compared. This crate works on bytes, and knows no CPU.
//!
//! ```
//! use lomem_inspect::{Image, decode, diff};
//!
//! let mut ram = vec![0; 0x10000];
//! // PAGE, TOP, LOMEM, FREE and HIMEM, and an empty program.
//! ram[0xA0DC..0xA0E6].copy_from_slice(&[0, 0xA1, 3, 0xA1, 3, 0xA1, 3, 0xA1, 0, 0xFF]);
//! ram[0xA100..0xA103].copy_from_slice(&[0, 0xFF, 0xFF]);
//! let before = decode(&Image::new("z80", &ram)?);
//! ram[0xA004] = 5;
//! let after = decode(&Image::new("z80", &ram)?);
//!
//! assert!(after.problems.is_empty());
//! assert_eq!(diff(&before, &after)[0].to_string(), "A%: 0 -> 5");
//! # Ok::<(), lomem_inspect::ImageError>(())
//! ```

mod address;
mod decoder;
mod diff;
mod image;
mod layout;
mod model;
mod report;
mod show;

pub use address::{Address, BadAddress};
pub use decoder::decode;
pub use diff::{Change, Event, Subject, diff, diff_with_bytes};
pub use image::{Hints, Image, ImageError};
pub use model::{
    Array, Block, Chain, Extent, Field, Frame, Kind, Line, Memory, Problem, Real, Region, Routine,
    Span, Text, Usage, Value, Variable,
};
pub use report::{Explanation, html};
