//! A VDU byte stream as text, ANSI or pixels.
//!
//! ```
//! use lomem_vdu::{Dialect, Mode, Position, Vdu};
//!
//! let mut vdu = Vdu::new(Dialect::Acorn, Mode::CONSOLE);
//! let mut text = String::new();
//! // COLOUR 1: PRINT TAB(10,5);"Hello"
//! for &byte in b"\x11\x01\x1F\x0A\x05Hello\r\n" {
//!     vdu.write(byte, &mut text);
//! }
//! assert_eq!(text, "Hello\n");
//! assert_eq!(vdu.cursor(), Position::new(0, 6));
//! ```

mod ansi;
mod canvas;
mod caption;
mod command;
mod driver;
mod font;
mod frame;
mod geometry;
mod graphics;
mod mode;
mod palette;
mod parser;
mod picture;
mod plain;
mod render;
mod saved;
mod screen;
mod sequences;
mod teletext;
mod text;

pub use caption::Edge;
pub use driver::Vdu;
pub use frame::Frame;
pub use geometry::{Position, Size};
pub use mode::Mode;
pub use parser::Dialect;
pub use picture::{Picture, PngError, Rgb};
pub use saved::RestoreError;
