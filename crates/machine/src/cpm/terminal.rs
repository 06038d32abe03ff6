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

const SECOND: u64 = 100 * CENTISECOND;

/// How closely polls follow one another in a program that is waiting for a key.
#[derive(Clone, Copy)]
struct Pace {
    /// The most T-states between two polls.
    gap: u64,
    /// How many such polls in a row it takes.
    polls: u32,
}

/// Interpreters test the status at every statement, so only the tightest loop is waiting.
const TESTING: Pace = Pace {
    gap: 500,
    polls: 64,
};

/// A poll that takes the key is rare in a program at work, but its waiting loop may keep time.
const TAKING: Pace = Pace {
    gap: 30_000,
    polls: 4,
};

/// A program that polls for this long with nothing to show gets a key, however slowly it asks.
const SLOW_WAIT: u64 = 600 * SECOND;

/// After the last of the input a wait may be only a delay. It ends the run once it has passed both.
const LAST_WAIT: u64 = 30 * SECOND;
const LAST_POLLS: u32 = 20_000;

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
        if self.has_key(TAKING, board, host)? {
            self.read_key(board, host)
        } else {
            Ok(0)
        }
    }

    /// 0xFF if a key is ready, or 0.
    pub fn status(&mut self, board: &mut Board, host: &mut Host) -> Result<u8, Stop> {
        Ok(if self.has_key(TESTING, board, host)? {
            0xFF
        } else {
            0
        })
    }

    fn has_key(&mut self, pace: Pace, board: &mut Board, host: &mut Host) -> Result<bool, Stop> {
        if self.ready.is_some() {
            return Ok(true);
        }
        let now = board.t_states;
        let polling = self.polling.get_or_insert(Polling {
            first_at: now,
            last_at: now,
            quick_polls: 0,
        });
        let (waited, gap) = (
            now.saturating_sub(polling.first_at),
            now.saturating_sub(polling.last_at),
        );
        polling.quick_polls = if gap <= pace.gap {
            polling.quick_polls.saturating_add(1)
        } else {
            0
        };

        let input = if host.console.is_interactive() {
            // A nap spares the host's CPU, and keeps the guest's clock near to the wall's.
            let is_idle = polling.quick_polls >= TESTING.polls;
            board.wait_for_key(host, Some(if is_idle { CENTISECOND / 2 } else { 0 }))
        } else if polling.quick_polls >= pace.polls || waited >= SLOW_WAIT {
            board.wait_for_key(host, Some(0))
        } else {
            Input::TimedOut
        };
        polling.last_at = board.t_states;
        match input {
            Input::Key(key) => self.ready = Some(key),
            Input::Ended if polling.quick_polls >= LAST_POLLS && waited >= LAST_WAIT => {
                return Err(Stop::InputEnded);
            }
            Input::Ended | Input::TimedOut => {}
        }
        Ok(self.ready.is_some())
    }

    /// The program has done something other than wait.
    pub fn note_progress(&mut self) {
        self.polling = None;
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
