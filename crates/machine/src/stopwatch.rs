//! Timing a program from RUN to its end.

use serde::{Deserialize, Serialize};

/// When programs started and ended, in T-states since power-on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stopwatch {
    started: Option<u64>,
    ended: Option<u64>,
}

impl Stopwatch {
    /// When the latest run began.
    pub const fn started_at(&self) -> Option<u64> {
        self.started
    }

    /// Whether a program has started and not yet ended.
    pub const fn is_running(&self) -> bool {
        self.started.is_some() && self.ended.is_none()
    }

    /// The length of the latest run. With no run, the time since power-on.
    pub fn elapsed(&self, now: u64) -> u64 {
        self.ended
            .unwrap_or(now)
            .saturating_sub(self.started.unwrap_or(0))
    }

    /// Starts timing. CHAIN and RUN inside a program belong to the run that is under way.
    pub(crate) fn start(&mut self, now: u64) {
        if !self.is_running() {
            *self = Self {
                started: Some(now),
                ended: None,
            };
        }
    }

    pub(crate) fn stop(&mut self, now: u64) {
        if self.is_running() {
            self.ended = Some(now);
        }
    }
}
