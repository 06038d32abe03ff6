//! The ROM's arithmetic, called routine by routine and checked against models in Rust.

mod arithmetic;
mod functions;
mod model;
mod routines;
mod text;
