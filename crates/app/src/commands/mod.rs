//! The commands, one to a file. Each has its `Args` and an `execute`.

pub(crate) mod completions;
pub(crate) mod convert;
pub(crate) mod debug;
pub(crate) mod diff;
pub(crate) mod inspect;
mod launch;
pub(crate) mod list;
pub(crate) mod profile;
pub(crate) mod prompt;
pub(crate) mod rom;
pub(crate) mod run;
mod source;
pub(crate) mod test;
