//! How INKEY$ uses up piped keys.
//!
//! - In an IF, it only looks. The key stays down for other reads, until the same one comes round
//!   again. If the line was doing nothing but waiting for the key to go up, the key is offered again.
//! - Anywhere else, it takes the key.

use crate::Peek;
use crate::zx81::board::Board;
use lomem_formats::zx81::code;
use lomem_formats::zx81::system::{CH_ADD, PPC};
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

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
