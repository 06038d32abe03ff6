//! Exit statuses.

use std::process::ExitCode;

/// What the process returns. A command that fails with an error returns [`Status::UNUSABLE`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Status(pub u8);

impl Status {
    pub const SUCCESS: Self = Self(0);
    /// An untrapped error, a difference or a failed test.
    pub const FAILURE: Self = Self(1);
    /// Bad arguments, or a file that cannot be used.
    pub const UNUSABLE: Self = Self(2);
    /// `--max-t-states` was reached.
    pub const LIMIT: Self = Self(124);
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        status.0.into()
    }
}
