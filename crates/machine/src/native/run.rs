//! The calls that start and end a run.

use super::{Native, RunCall};
use crate::board::Board;
use crate::{Event, Host, Stop};

/// What the ROM does after its cold start.
enum StartupAction {
    Prompt = 0,
    Banner = 1,
    Run = 2,
}

impl Native {
    pub(super) fn run_control(
        &mut self,
        call: RunCall,
        board: &mut Board,
        host: &mut Host,
    ) -> Option<Stop> {
        match call {
            RunCall::Startup => {
                self.is_greeting = self.report.is_none() && host.console.is_interactive();
                board.cpu.registers.a = match self.report {
                    Some(_) => StartupAction::Run,
                    None if self.is_greeting => StartupAction::Banner,
                    None => StartupAction::Prompt,
                } as u8;
                None
            }
            RunCall::ProgramStarted => {
                self.is_greeting = false;
                board.stopwatch.start(board.t_states);
                announce_ready(board, host);
                Some(Stop::Elapsed)
            }
            RunCall::ErrorUntrapped => {
                let report = self.report.as_mut().unwrap_or(&mut self.shown_report);
                report.begin(board.cpu.registers.a);
                None
            }
            RunCall::ProgramEnded => {
                board.stopwatch.stop(board.t_states);
                if let Some(failure) = std::mem::take(&mut self.shown_report).failure() {
                    board.events.raise(Event::Failed(failure));
                }
                let outcome = self
                    .report
                    .take()?
                    .outcome(board.stopwatch, self.files.source_line());
                Some(self.leave(outcome))
            }
            RunCall::Quit => {
                board.stopwatch.stop(board.t_states);
                Some(self.leave(Stop::Exit(board.cpu.registers.a)))
            }
        }
    }

    /// Ends the run, which has not succeeded if data could not be written.
    pub(super) fn leave(&mut self, outcome: Stop) -> Stop {
        match (self.files.take_unreported_error(), outcome) {
            (Some((name, error)), Stop::Exit(_) | Stop::InputEnded) => {
                Stop::Fault(format!("cannot write {name}: {error}"))
            }
            (_, outcome) => outcome,
        }
    }
}

/// A piped run may read thousands of lines, and has nobody to advise.
pub(super) fn announce_ready(board: &mut Board, host: &Host) {
    if host.console.is_interactive() {
        board.events.raise(Event::Ready);
    }
}
