//! Keys for a running program.
//!
//! A typed key waits until the program looks at the keyboard, so that typing ahead for INPUT works.
//! INKEY$ gets piped keys read by read, so that a run does not depend on timing:
//!
//! - In an IF, it only looks. The key stays down for other reads, until the same one comes round
//!   again. If the line was doing nothing but waiting for the key to go up, the key is offered again.
//! - Anywhere else, it takes the key.

use super::board::Board;
use super::keyboard::Matrix;
use crate::Peek;
use lomem_formats::zx81::code;
use lomem_formats::zx81::system::{CH_ADD, E_LINE, PPC, PROGRAM, SEED};
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

/// Frames for which a key is down at least, down at most if nothing reads it, and then up.
const SHORTEST_PRESS: u8 = 5;
const LONGEST_PRESS: u8 = 50;
const RELEASE: u8 = 4;

/// The most reads of INKEY$ in a loop that is recognised as endless.
const LONGEST_LOOP: u64 = 32;

/// A key that is pressed for a time, as machine code needs and a person expects.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Stroke {
    Down { key: u8, frames: u8, is_read: bool },
    Up { frames: u8 },
}

impl Default for Stroke {
    fn default() -> Self {
        Self::Up { frames: RELEASE }
    }
}

impl Stroke {
    pub const fn press(key: u8) -> Self {
        Self::Down {
            key,
            frames: 0,
            is_read: false,
        }
    }

    /// The stroke a frame later, given whether the program has read the keyboard meanwhile.
    pub fn advance(self, was_read: bool) -> Self {
        match self {
            Self::Down {
                frames, is_read, ..
            } if frames >= LONGEST_PRESS || (is_read && frames >= SHORTEST_PRESS) => {
                Self::Up { frames: 0 }
            }
            Self::Down {
                key,
                frames,
                is_read,
            } => Self::Down {
                key,
                frames: frames + 1,
                is_read: is_read || was_read,
            },
            Self::Up { frames } => Self::Up {
                frames: frames.saturating_add(1),
            },
        }
    }

    pub const fn is_over(self) -> bool {
        matches!(self, Self::Up { frames: RELEASE.. })
    }

    pub fn keys(self) -> Matrix {
        match self {
            Self::Down { key, .. } => Matrix::for_program(key).unwrap_or_default(),
            Self::Up { .. } => Matrix::NONE,
        }
    }
}

/// Which reads have seen the first of the piped keys.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Inkey {
    /// The place in the text of each IF that has looked at it.
    looks: Vec<u16>,
    /// The line of the first look, until another runs.
    only_line: Option<u16>,
    /// Whether it has ended a PAUSE.
    ended_pause: bool,
    /// Whether a key has just been taken, so that an IF must see the keyboard clear.
    needs_gap: bool,
}

impl Inkey {
    /// The key that this INKEY$ is to find, given the keys to come.
    pub fn read(&mut self, board: &Board, keys: &mut VecDeque<u8>) -> Option<u8> {
        let key = *keys.front()?;
        if board.statement() != Some(code::IF) {
            self.use_up(keys);
            self.needs_gap = true;
            return Some(key);
        }
        if std::mem::take(&mut self.needs_gap) {
            return None;
        }
        let place = board.peek_word(CH_ADD);
        if !self.looks.contains(&place) {
            self.only_line = self.looks.is_empty().then(|| board.peek_word(PPC));
            self.looks.push(place);
            return Some(key);
        }
        if self.only_line.is_some() {
            *self = Self::default();
        } else {
            self.use_up(keys);
        }
        None
    }

    /// The line whose leaving matters, if any.
    pub fn watched_line(&self) -> Option<u16> {
        self.only_line
    }

    pub fn note_line_left(&mut self) {
        self.only_line = None;
    }

    /// A key that ends a PAUSE is still there for an INKEY$ that follows.
    pub fn note_pause_ended(&mut self) {
        self.ended_pause = true;
    }

    /// Drops the first key if it has had an effect, before something else waits for a new one.
    pub fn finish(&mut self, keys: &mut VecDeque<u8>) {
        if self.ended_pause || !self.looks.is_empty() {
            self.use_up(keys);
        }
    }

    fn use_up(&mut self, keys: &mut VecDeque<u8>) {
        keys.pop_front();
        *self = Self::default();
    }
}

/// Notices a program that reads INKEY$ for ever, with nothing changing.
#[derive(Clone, Debug, Default)]
pub(super) struct Stall {
    reads: u64,
    sample: Vec<u8>,
    is_reported: bool,
}

impl Stall {
    /// Called at each INKEY$ after the input has ended. True, once, if the program is just as it was
    /// at an earlier one and has not looked at the clock.
    pub fn is_found(&mut self, board: &mut Board) -> bool {
        self.reads += 1;
        let since_sample = self.reads - (1 << self.reads.ilog2());
        let place = board.peek_word(CH_ADD).to_le_bytes();
        let is_sampled = since_sample == 0;
        let is_compared = since_sample < LONGEST_LOOP && self.sample.starts_with(&place);
        if self.is_reported || !(is_sampled || is_compared) {
            return false;
        }
        let mut sample = place.to_vec();
        sample.extend(board.ula.peek_bytes(SEED..SEED + 2));
        sample.extend(board.ula.peek_bytes(PROGRAM..board.peek_word(E_LINE)));
        self.is_reported = sample == self.sample && !board.ula.signals.seen.clock_read;
        if is_sampled {
            (self.sample, board.ula.signals.seen.clock_read) = (sample, false);
        }
        self.is_reported
    }
}
