//! A decoded memory, for people to read.

mod byte;
mod html;
mod table;
mod text;

pub use byte::Explanation;
pub use html::html;
