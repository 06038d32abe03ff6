//! A Z80 computer that boots BASIC, for use in tests: boot, type, run, dump and assert.
//!
//! ```
//! use lomem::{Computer, Model};
//!
//! let mut computer = Computer::boot(Model::Z80)?;
//! computer.enter("10 FOR i%=1 TO 10: total%+=i%: NEXT")?;
//! computer.enter("20 PRINT \"Total \";total%")?;
//! assert_eq!(computer.enter("RUN")?, "Total 55\n");
//!
//! let dump = computer.dump();
//! let total = dump.memory().value("total%").unwrap();
//! assert_eq!(total.as_number(), Some(55.0));
//! # Ok::<(), lomem::Error>(())
//! ```

mod advice;
mod cli;
mod commands;
mod console;
mod debugger;
mod disassembly;
mod dump;
mod ending;
mod harness;
mod headless;
mod library;
mod options;
mod output;
mod pacer;
mod printable;
mod profile;
mod program;
mod reading;
mod resident;
mod roms;
mod session;
mod setup;
mod signals;
mod status;
mod tokenise;
mod trace;
mod whereabouts;
mod zx81;

#[doc(hidden)]
pub use cli::main;

/// Runs the Rust example in the guide to testing.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/testing.md")]
struct TestingGuide;

pub use library::{Computer, Dump, Error};
pub use lomem_inspect as inspect;
pub use lomem_machine::Model;
