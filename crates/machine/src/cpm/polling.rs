//! Telling why a program asks whether a key is ready.
//!
//! It may be waiting for one, or it may be at work and looking for a break key, throwing away any
//! other. Piped input must reach only the first kind, so it acts as a patient typist: a key is
//! ready once the program does little else but ask.

use crate::board::{Board, CENTISECOND};
use serde::{Deserialize, Serialize};

const SECOND: u64 = 100 * CENTISECOND;

/// How closely polls follow one another in a program that is waiting for a key.
#[derive(Clone, Copy)]
pub(super) struct Pace {
    /// The most T-states between two polls.
    gap: u64,
    /// How many such polls in a row it takes.
    polls: u32,
}

/// Interpreters test the status at every statement, so only the tightest loop is waiting.
pub(super) const TESTING: Pace = Pace {
    gap: 500,
    polls: 64,
};

/// A poll that takes the key is rare in a program at work, but its waiting loop may keep time.
pub(super) const TAKING: Pace = Pace {
    gap: 30_000,
    polls: 4,
};

/// A slower loop is waiting if the machine comes back to a state that it has been in. One poll in
/// this many is compared with the last few that were.
const POLLS_PER_SAMPLE: u32 = 256;
const SAMPLES_KEPT: usize = 32;

/// Any program that polls for this long, with nothing to show for it, is waiting too.
const SLOW_WAIT: u64 = 600 * SECOND;

/// A quick loop may be only a delay, until it has passed both of these.
const LONGEST_DELAY: u64 = 30 * SECOND;
const MOST_POLLS_IN_A_DELAY: u32 = 20_000;

/// What a program seems to be doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Activity {
    Working,
    /// It wants a key, but may go on without one.
    Waiting,
    /// It has waited for longer than any delay.
    Blocked,
    /// It is in a loop that only a key could end.
    Circling,
}

/// A series of polls with no input or output between them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Polling {
    first_at: u64,
    pub last_at: u64,
    quick_polls: u32,
    polls: u32,
    samples: Vec<u64>,
}

impl Polling {
    pub fn starting_at(now: u64) -> Self {
        Self {
            first_at: now,
            last_at: now,
            ..Self::default()
        }
    }

    /// Counts a poll, and judges the series so far.
    pub fn judge(&mut self, pace: Pace, board: &Board) -> Activity {
        let since = |time| board.t_states.saturating_sub(time);
        let is_quick = since(self.last_at) <= pace.gap;
        self.quick_polls = if is_quick {
            self.quick_polls.saturating_add(1)
        } else {
            0
        };
        self.polls = self.polls.wrapping_add(1);

        let waited = since(self.first_at);
        if self.quick_polls >= MOST_POLLS_IN_A_DELAY && waited >= LONGEST_DELAY {
            Activity::Blocked
        } else if self.quick_polls >= pace.polls {
            Activity::Waiting
        } else if self.polls.is_multiple_of(POLLS_PER_SAMPLE) && self.has_seen(fingerprint(board)) {
            Activity::Circling
        } else if waited >= SLOW_WAIT {
            Activity::Waiting
        } else {
            Activity::Working
        }
    }

    /// Whether the program has done nothing but poll for a while.
    pub fn is_idle(&self) -> bool {
        self.quick_polls >= TESTING.polls
    }

    /// Whether the latest sample found the machine as an earlier one had.
    pub fn is_circling(&self) -> bool {
        (self.samples.split_first()).is_some_and(|(latest, earlier)| earlier.contains(latest))
    }

    fn has_seen(&mut self, sample: u64) -> bool {
        let is_known = self.samples.contains(&sample);
        self.samples.insert(0, sample);
        self.samples.truncate(SAMPLES_KEPT);
        is_known
    }
}

/// A hash of memory and of every register but R.
pub(super) fn fingerprint(board: &Board) -> u64 {
    let mut cpu = board.cpu;
    cpu.registers.set_r(0);
    let memory = board
        .memory
        .image()
        .as_chunks()
        .0
        .iter()
        .map(|&bytes| u64::from_le_bytes(bytes));
    let words = memory.chain(cpu.to_bytes().map(u64::from));
    words.fold(0, |hash, word| {
        (hash ^ word)
            .wrapping_mul(0x9E37_79B9_7F4A_7C15)
            .rotate_left(29)
    })
}
