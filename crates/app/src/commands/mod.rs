//! The commands, one to a file. Each has its `Args` and an `execute`.

pub(crate) mod completions;
mod launch;
pub(crate) mod prompt;
pub(crate) mod rom;
pub(crate) mod run;
