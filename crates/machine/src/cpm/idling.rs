//! Sparing the host's CPU while a program waits for a person, in a loop that is not a tight one.
//!
//! An interpreter asks for a key at every statement, waiting or not, but always from the same place
//! in its code. INKEY$ asks from another. So a change of caller means that a key is really wanted.

use super::polling::fingerprint;
use crate::Console;
use crate::board::{Board, CENTISECOND};
use std::time::Duration;

/// Changes of caller that are no more T-states apart than this leave little time for other work.
const QUICK_CHANGE: u64 = 30_000;

/// How many quick changes in a row it takes.
const CHANGES_IN_A_WAIT: u32 = 64;

/// A slower loop is waiting if it gets nowhere. The machine's state is noted at one change in this many.
const SLOW_CHANGES_PER_SAMPLE: u32 = 12;

/// The rest that goes with a centisecond of the guest's, which leaves the host time to run that.
const REST: Duration = Duration::from_millis(9);
const MOST_RESTS_AT_ONCE: u64 = 10;

/// A series of polls with no input or output between them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Idling {
    caller: u16,
    changed_at: u64,
    quick_changes: u32,
    slow_changes: u32,
    sample: u64,
    /// When the latest two samples were the same: how long a turn of the loop may take.
    longest_turn: Option<u64>,
    rested_at: u64,
}

impl Idling {
    /// Counts a poll, and holds the program to about its real speed if it is waiting.
    pub fn poll(&mut self, is_circling: bool, board: &Board, console: &mut dyn Console) {
        self.follow_caller(board);
        let centiseconds = board.t_states.saturating_sub(self.rested_at) / CENTISECOND;
        if !(is_circling || self.is_waiting(board)) {
            self.rested_at = board.t_states;
        } else if centiseconds > 0 {
            console.pause(REST * centiseconds.min(MOST_RESTS_AT_ONCE) as u32);
            self.rested_at = board.t_states;
        }
    }

    fn follow_caller(&mut self, board: &Board) {
        let caller = board.return_address();
        if std::mem::replace(&mut self.caller, caller) == caller {
            return;
        }
        let gap = board.t_states.saturating_sub(self.changed_at);
        self.changed_at = board.t_states;
        if gap <= QUICK_CHANGE {
            self.quick_changes = self.quick_changes.saturating_add(1);
            return;
        }
        self.quick_changes = 0;
        self.slow_changes = self.slow_changes.wrapping_add(1);
        if self.slow_changes.is_multiple_of(SLOW_CHANGES_PER_SAMPLE) {
            let earlier = std::mem::replace(&mut self.sample, fingerprint(board));
            self.longest_turn = (earlier == self.sample).then_some(2 * gap);
        }
    }

    fn is_waiting(&self, board: &Board) -> bool {
        let quick_turn = (self.quick_changes >= CHANGES_IN_A_WAIT).then_some(QUICK_CHANGE);
        let gap = board.t_states.saturating_sub(self.changed_at);
        (self.longest_turn.or(quick_turn)).is_some_and(|longest| gap <= longest)
    }
}

#[cfg(test)]
mod tests {
    use super::super::terminal::Terminal;
    use super::*;
    use crate::board::Memory;
    use crate::{Core, Folder, Host, Input};
    use lomem_vdu::{Dialect, Mode, Vdu};
    use std::cell::Cell;
    use std::rc::Rc;

    const STATEMENT: u16 = 0x1000;
    const INKEY: u16 = 0x2000;
    const T_STATES_PER_POLL: u64 = 2000;

    /// Somebody who presses nothing, and adds up the pauses.
    struct Onlooker(Rc<Cell<Duration>>, Vdu);

    impl Console for Onlooker {
        fn write(&mut self, _: u8) {}

        fn read_key(&mut self, _: Option<Duration>) -> Input {
            Input::TimedOut
        }

        fn is_interactive(&self) -> bool {
            true
        }

        fn pause(&mut self, duration: Duration) {
            self.0.set(self.0.get() + duration);
        }

        fn vdu(&mut self) -> &mut Vdu {
            &mut self.1
        }
    }

    /// The seconds of rest in a minute of polls from `callers` in turn, with `work` added to IX at each.
    fn rest_in_a_minute(callers: &[u16], work: u16) -> u64 {
        let (rest, folder) = (Rc::default(), tempfile::tempdir().unwrap());
        let mut host = Host {
            console: Box::new(Onlooker(
                Rc::clone(&rest),
                Vdu::new(Dialect::Adm3a, Mode::ADM3A),
            )),
            folder: Folder::open(folder.path()).unwrap(),
            decode_program: Box::new(|_| Err(String::new())),
        };
        let (mut board, mut terminal) =
            (Board::new(Core::Exact, Memory::new()), Terminal::default());
        board.cpu.registers.sp = 0x8000;
        let polls = (6000 * CENTISECOND / T_STATES_PER_POLL) as usize;
        for (place, caller) in callers.iter().enumerate().cycle().take(polls) {
            let registers = &mut board.cpu.registers;
            (registers.ix, registers.iy) = (registers.ix.wrapping_add(work), place as u16);
            board.memory.write_bytes(0x8000, &caller.to_le_bytes());
            board.t_states += T_STATES_PER_POLL;
            assert_eq!(terminal.status(&mut board, &mut host), Ok(0));
        }
        rest.get().as_secs()
    }

    #[test]
    fn a_program_that_waits_is_held_to_about_its_real_speed() {
        let with_delay = [&[STATEMENT; 100][..], &[INKEY]].concat();
        for (callers, work) in [
            (&[STATEMENT, STATEMENT, INKEY][..], 1),
            (&[INKEY], 0),
            (&with_delay, 0),
        ] {
            let rest = rest_in_a_minute(callers, work);
            assert!((50..60).contains(&rest), "{rest} s for {callers:?}");
        }
    }

    #[test]
    fn a_program_at_work_is_not() {
        let with_break_key = [&[STATEMENT; 100][..], &[INKEY]].concat();
        assert_eq!(rest_in_a_minute(&[STATEMENT], 1), 0);
        assert_eq!(rest_in_a_minute(&with_break_key, 1), 0);
    }
}
