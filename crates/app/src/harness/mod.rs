//! The headless test harness: finding cases, running them, and judging what they did.

mod case;
mod companion;
mod difference;
mod files;
mod junit;
mod run;
mod settings;
mod verdict;

pub(crate) use case::{Case, Found, find_cases};
pub(crate) use junit::junit;
pub(crate) use settings::Settings;
pub(crate) use verdict::{Mode, Verdict, judge};

/// The T-states that a case may take unless told otherwise: over eight minutes at 4 MHz.
pub(crate) const DEFAULT_LIMIT: u64 = 2_000_000_000;
