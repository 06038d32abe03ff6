//! The console, as CP/M programs use it.
//!
//! Programs ask whether a key is ready for two reasons: to wait for one, or to look for a break
//! key while they work, throwing away any other. Piped input must reach only the first kind, so it
//! acts as a patient typist: a key is ready once the program does little else but ask.

use crate::board::{Board, CENTISECOND};
use crate::{Host, Input, Stop};
use serde::{Deserialize, Serialize};

pub(super) const END_OF_TEXT: u8 = 0x1A;

const CONTROL_C: u8 = 0x03;
const BACKSPACE: u8 = 0x08;
const TAB: u8 = 0x09;
const LF: u8 = 0x0A;
const CR: u8 = 0x0D;
const CONTROL_U: u8 = 0x15;
const CONTROL_X: u8 = 0x18;
const DELETE: u8 = 0x7F;

/// Polls that are at most this many T-states apart leave no time for real work.
const WAITING_GAP: u64 = 500;

/// This many such polls in a row mean that the program is waiting.
const WAITING_POLLS: u32 = 64;

/// A program that polls for this long with nothing to show is waiting too, however slowly it asks.
const SLOW_WAIT: u64 = 10 * 60 * 100 * CENTISECOND;

/// How many polls a waiting program may make after the last of the input, in case it is only
/// counting out a delay. Polls between readings of the clock are allowed [`SLOW_WAIT`].
const LAST_POLLS: u32 = 100_000;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Terminal {
    /// A key that has been reported as ready.
    ready: Option<u8>,
    /// For tab stops.
    column: u8,
    /// What function 10 has read so far.
    line: Vec<u8>,
    polling: Option<Polling>,
}

/// A series of polls with no input or output between them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Polling {
    first_at: u64,
    last_at: u64,
    quick_polls: u32,
}

impl Terminal {
    pub fn write(&mut self, byte: u8, host: &mut Host) {
        self.note_progress();
        self.column = match byte {
            CR => 0,
            BACKSPACE => self.column.saturating_sub(1),
            b' '.. => self.column.wrapping_add(1),
            _ => self.column,
        };
        host.console.write(byte);
    }

    /// Writes with tabs expanded.
    pub fn print(&mut self, byte: u8, host: &mut Host) {
        match byte {
            TAB => (self.column % 8..8).for_each(|_| self.write(b' ', host)),
            _ => self.write(byte, host),
        }
    }

    pub fn read_key(&mut self, board: &mut Board, host: &mut Host) -> Result<u8, Stop> {
        self.note_progress();
        match self
            .ready
            .take()
            .map_or_else(|| board.wait_for_key(host, None), Input::Key)
        {
            Input::Key(key) => Ok(key),
            Input::TimedOut | Input::Ended => Err(Stop::InputEnded),
        }
    }

    pub fn read_key_with_echo(&mut self, board: &mut Board, host: &mut Host) -> Result<u8, Stop> {
        let key = self.read_key(board, host)?;
        if matches!(key, BACKSPACE | TAB | LF | CR | b' '..) {
            self.print(key, host);
        }
        Ok(key)
    }

    /// Reads and edits a line. `None` if it begins with Ctrl-C, which asks for a warm boot.
    pub fn read_line(
        &mut self,
        limit: u8,
        board: &mut Board,
        host: &mut Host,
    ) -> Result<Option<Vec<u8>>, Stop> {
        while self.line.len() < limit.into() {
            match self.read_key(board, host)? {
                CR | LF => break,
                CONTROL_C if self.line.is_empty() => return Ok(None),
                BACKSPACE | DELETE => self.rub_out(1, host),
                CONTROL_U | CONTROL_X => self.rub_out(self.line.len(), host),
                key => {
                    self.line.push(key);
                    echo_of(key).for_each(|byte| self.write(byte, host));
                }
            }
        }
        self.write(CR, host);
        Ok(Some(std::mem::take(&mut self.line)))
    }

    fn rub_out(&mut self, keys: usize, host: &mut Host) {
        let removed = self.line.split_off(self.line.len().saturating_sub(keys));
        for _ in removed.into_iter().flat_map(echo_of) {
            [BACKSPACE, b' ', BACKSPACE]
                .into_iter()
                .for_each(|byte| self.write(byte, host));
        }
    }

    /// A key if one is ready, or 0.
    pub fn poll(&mut self, board: &mut Board, host: &mut Host) -> Result<u8, Stop> {
        if self.status(board, host)? == 0 {
            Ok(0)
        } else {
            self.read_key(board, host)
        }
    }

    /// 0xFF if a key is ready, or 0.
    pub fn status(&mut self, board: &mut Board, host: &mut Host) -> Result<u8, Stop> {
        if self.ready.is_none() {
            self.ready = self.look_for_key(board, host)?;
        }
        Ok(if self.ready.is_some() { 0xFF } else { 0 })
    }

    fn look_for_key(&mut self, board: &mut Board, host: &mut Host) -> Result<Option<u8>, Stop> {
        let now = board.t_states;
        let polling = self.polling.get_or_insert(Polling {
            first_at: now,
            last_at: now,
            quick_polls: 0,
        });
        let is_quick = now.saturating_sub(polling.last_at) <= WAITING_GAP;
        polling.quick_polls = if is_quick {
            polling.quick_polls.saturating_add(1)
        } else {
            0
        };
        let has_waited_long = now.saturating_sub(polling.first_at) >= SLOW_WAIT;
        let is_waiting = polling.quick_polls >= WAITING_POLLS;

        let input = if host.console.is_interactive() {
            // Sleeping spares the host's CPU, and keeps the guest's clock in step with the wall's.
            board.wait_for_key(host, Some(if is_waiting { CENTISECOND } else { 0 }))
        } else if is_waiting || has_waited_long {
            board.wait_for_key(host, Some(0))
        } else {
            Input::TimedOut
        };
        polling.last_at = board.t_states;
        match input {
            Input::Key(key) => Ok(Some(key)),
            Input::Ended if polling.quick_polls >= LAST_POLLS || is_waiting && has_waited_long => {
                Err(Stop::InputEnded)
            }
            Input::Ended | Input::TimedOut => Ok(None),
        }
    }

    /// The program has done something other than wait.
    pub fn note_progress(&mut self) {
        self.polling = None;
    }

    /// A wait that watches the clock will end by itself.
    pub fn note_clock_read(&mut self) {
        if let Some(polling) = &mut self.polling {
            polling.quick_polls = polling.quick_polls.min(WAITING_POLLS);
        }
    }
}

/// How a key looks in an input line: control codes show as `^A`.
fn echo_of(key: u8) -> impl Iterator<Item = u8> {
    let is_control = key < b' ';
    is_control
        .then_some(b'^')
        .into_iter()
        .chain([if is_control { key | 0x40 } else { key }])
}
