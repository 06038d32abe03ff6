//! TIME, TIME$ and the seed of RND. All come from the T-state count unless a person is present.

use super::{ClockCall, dehl, set_dehl, set_flag, text_at};
use crate::board::{Board, CENTISECOND};
use chrono::{DateTime, Local, NaiveDateTime, TimeDelta};
use lomem_z80::flags;
use serde::{Deserialize, Serialize};
use std::hash::{BuildHasher, RandomState};

const DATE_FORMAT: &str = "%a.%d %b %Y,%H:%M:%S";

/// Where the calendar starts in a repeatable run: 1 January 2000, in Unix time.
const REPEATABLE_START: i64 = 946_684_800;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Clock {
    /// TIME less the centiseconds since power-on.
    time_offset: u32,
    /// Seconds by which the guest has moved its calendar.
    date_offset: i64,
}

impl Clock {
    pub fn call(&mut self, call: ClockCall, board: &mut Board, interactive: bool) {
        let centiseconds = board.t_states / CENTISECOND;
        let registers = &mut board.cpu.registers;
        match call {
            ClockCall::GetTime => set_dehl(registers, self.time(board.t_states)),
            ClockCall::SetTime => self.set_time(dehl(registers), board.t_states),
            ClockCall::GetDate => {
                let text = self
                    .date(centiseconds, interactive)
                    .format(DATE_FORMAT)
                    .to_string();
                board.memory.write_bytes(registers.hl(), text.as_bytes());
                registers.a = text.len() as u8;
            }
            ClockCall::SetDate => {
                let now = self.date(centiseconds, interactive);
                let wanted = parse_date(
                    &String::from_utf8_lossy(&text_at(&board.memory, registers.hl())),
                    now,
                );
                self.date_offset = self
                    .date_offset
                    .wrapping_add(wanted.map_or(0, |date| (date - now).num_seconds()));
                set_flag(registers, flags::CARRY, wanted.is_none());
            }
            ClockCall::RandomSeed => {
                set_dehl(
                    registers,
                    if interactive {
                        RandomState::new().hash_one(()) as u32 | 1
                    } else {
                        0
                    },
                );
            }
        }
    }

    pub fn time(&self, t_states: u64) -> u32 {
        self.time_offset
            .wrapping_add((t_states / CENTISECOND) as u32)
    }

    pub fn set_time(&mut self, time: u32, t_states: u64) {
        self.time_offset = time.wrapping_sub((t_states / CENTISECOND) as u32);
    }

    fn date(&self, centiseconds: u64, interactive: bool) -> NaiveDateTime {
        let base = if interactive {
            Local::now().naive_local()
        } else {
            let seconds = REPEATABLE_START + (centiseconds / 100) as i64;
            DateTime::from_timestamp(seconds, 0)
                .unwrap_or_default()
                .naive_utc()
        };
        TimeDelta::try_seconds(self.date_offset)
            .and_then(|offset| base.checked_add_signed(offset))
            .unwrap_or(base)
    }
}

/// Reads `Fri.31 Dec 1999,23:59:59`, or either half of it, with a comma or a stop as separator.
fn parse_date(text: &str, now: NaiveDateTime) -> Option<NaiveDateTime> {
    let (mut date, mut time, mut understood) = (now.date(), now.time(), false);
    for part in text.split([',', '.']).map(str::trim) {
        if let Ok(parsed) = chrono::NaiveDate::parse_from_str(part, "%d %b %Y") {
            (date, understood) = (parsed, true);
        } else if let Ok(parsed) = chrono::NaiveTime::parse_from_str(part, "%H:%M:%S") {
            (time, understood) = (parsed, true);
        }
    }
    understood.then(|| date.and_time(time))
}
