//! The console, as CP/M programs use it.

use super::idling::Idling;
use super::polling::{Activity, Pace, Polling, TAKING, TESTING};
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

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Terminal {
    /// A key that has been reported as ready.
    ready: Option<u8>,
    /// For tab stops.
    column: u8,
    /// What function 10 has read so far.
    line: Vec<u8>,
    polling: Option<Box<Polling>>,
    #[serde(skip)]
    idling: Box<Idling>,
    /// The latest poll was part of a loop that no key will ever end.
    #[serde(skip)]
    is_stuck: bool,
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
        let polling = self
            .polling
            .get_or_insert_with(|| Box::new(Polling::starting_at(board.t_states)));
        let activity = polling.judge(pace, board);
        let input = if host.console.is_interactive() {
            if polling.is_idle() {
                // A nap spares the host's CPU, and keeps the guest's clock near to the wall's.
                board.wait_for_key(host, Some(CENTISECOND / 2))
            } else {
                self.idling
                    .poll(polling.is_circling(), board, &mut *host.console);
                board.wait_for_key(host, Some(0))
            }
        } else if activity == Activity::Working {
            Input::TimedOut
        } else {
            board.wait_for_key(host, Some(0))
        };
        polling.last_at = board.t_states;
        match (input, activity) {
            (Input::Key(key), _) => self.ready = Some(key),
            (Input::Ended, Activity::Blocked) => return Err(Stop::InputEnded),
            (Input::Ended, Activity::Circling) => self.is_stuck = true,
            _ => {}
        }
        Ok(self.ready.is_some())
    }

    /// A reason to stop that does not keep the call just made from completing.
    pub fn take_warning(&mut self) -> Option<Stop> {
        std::mem::take(&mut self.is_stuck).then_some(Stop::Polling)
    }

    /// The program has done something other than wait.
    pub fn note_progress(&mut self) {
        if self.polling.take().is_some() {
            *self.idling = Idling::default();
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
