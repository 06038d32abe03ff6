//! A Z80 computer that boots BASIC.

mod cli;
mod commands;
mod console;
mod ending;
mod options;
mod pacer;
mod program;
mod roms;
mod session;
mod setup;
mod status;

#[doc(hidden)]
pub use cli::main;
