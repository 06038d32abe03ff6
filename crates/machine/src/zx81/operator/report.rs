//! The end of a command or a program.

use super::{AtWork, Task};
use crate::{Failure, Peek, Stop};
use lomem_formats::zx81::system::{ERR_NR, PPC};
use lomem_formats::zx81::{Screen, code};

const REPORT_STOP: u8 = 9;

impl AtWork<'_> {
    pub(super) fn command_ended(&mut self) -> Option<Stop> {
        if self.operator.task == Task::Run {
            return None;
        }
        self.stopwatch.stop(self.board.now());
        let screen = self.board.screen();
        // After NEW there is no report, only the cursor.
        let last_row = screen.row_text(Screen::ROWS - 1);
        let report = if last_row == "k" {
            String::new()
        } else {
            last_row
        };
        let ending = if report.is_empty() { "" } else { "\n" };
        self.print(&format!("{}{report}{ending}", screen.upper_text()));
        let tape_failure = self.surroundings.tape_failure.take();
        if std::mem::take(&mut self.operator.task) == Task::None {
            tape_failure.inspect(|message| self.complain(message));
            return None;
        }
        self.surroundings.last_frame = None;
        Some(match self.board.peek(ERR_NR).wrapping_add(1) {
            0 | REPORT_STOP => Stop::Exit(0),
            number => Stop::Failed(Failure {
                number,
                report: describe(number, self.board.peek_word(PPC), tape_failure),
                while_loading: false,
                source_line: None,
            }),
        })
    }
}

/// A report in words.
fn describe(number: u8, line: u16, tape_failure: Option<String>) -> String {
    let meaning = match number {
        1 => "NEXT without FOR",
        2 => "no such variable",
        3 => "subscript out of range",
        4 => "out of memory",
        5 => "no more room on the screen",
        6 => "arithmetic overflow",
        7 => "RETURN without GOSUB",
        8 => "INPUT as a command",
        10 => "invalid argument",
        11 => "integer out of range",
        12 => "not a valid expression",
        13 => tape_failure.as_deref().unwrap_or("interrupted"),
        15 => "SAVE without a name",
        _ => "raised by the program",
    };
    let letter = code::to_char(number.wrapping_add(code::ZERO));
    let line = if line < 0x8000 { line } else { 0 };
    format!("{letter}/{line}: {meaning} at line {line}")
}
