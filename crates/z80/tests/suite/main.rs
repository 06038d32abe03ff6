//! The CPU against outside suites, and against our own tests of what those leave out.

mod exercisers;
mod interrupts;
mod single_step;
mod state;
