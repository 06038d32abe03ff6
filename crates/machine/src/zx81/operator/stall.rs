//! Telling a program that waits for a key from one that only watches for it.

use crate::Peek;
use crate::zx81::board::Board;
use lomem_formats::zx81::system::{CH_ADD, E_LINE, PROGRAM, SEED};

/// The most reads of INKEY$ in a loop that is recognised as endless.
const LONGEST_LOOP: u64 = 32;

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
