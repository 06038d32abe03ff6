//! The CPU against outside suites, and against our own tests of what those leave out.

mod exercisers;
mod interrupts;
mod single_step;
mod state;

use std::io::{self, Write};

/// Says why a test is skipped, past the test runner's capture of output.
fn skip(reason: &str) {
    let message = format!("skipped: {reason}\n");
    io::stderr().write_all(message.as_bytes()).unwrap();
}
