//! Taking turns with the ROM's editor: a key whenever it wants one, and what comes of each line.

use super::stroke::Stroke;
use super::{AtWork, Phase, Task};
use crate::zx81::edit_line::EditLine;
use crate::zx81::keyboard::{Matrix, RETURN};
use crate::{Event, Input, Stop};
use lomem_formats::zx81::{Line, code};

impl AtWork<'_> {
    /// Presses the editor's next key, if it is ready. Returns false if there will never be one.
    pub(super) fn type_at_editor(&mut self) -> bool {
        if !self.board.is_debounced() {
            return true;
        }
        let command = match self.operator.task {
            Task::Load(_) => vec![code::LOAD, code::QUOTE, code::QUOTE],
            Task::Run => vec![code::RUN],
            Task::None | Task::Finish => return self.type_from_console(),
        };
        if self.operator.task == Task::Run {
            self.operator.task = Task::Finish;
        }
        self.board
            .set_edit_line(&EditLine::ending_with_cursor(command));
        self.press_for_editor(code::NEWLINE);
        true
    }

    fn type_from_console(&mut self) -> bool {
        if self.continue_piped_line() {
            return true;
        }
        if self.host.console.is_interactive() {
            if !self.operator.typist.keys.is_empty() {
                self.surroundings
                    .monitor
                    .clear_remark(&mut *self.host.console);
            }
        } else {
            self.read_piped_line();
            if self.operator.typist.keys.is_empty() {
                return false;
            }
            if self.operator.typist.has_plain_line() {
                self.enter_piped_line();
                return true;
            }
        }
        if let Some(code) = self.operator.typist.type_some(self.board) {
            self.press_for_editor(code);
        }
        true
    }

    fn read_piped_line(&mut self) {
        let keys = &mut self.operator.typist.keys;
        while !keys.contains(&RETURN) {
            match self.host.console.read_key(None) {
                Input::Key(key) => keys.push_back(key),
                _ if keys.is_empty() => break,
                _ => keys.push_back(RETURN),
            }
        }
    }

    fn enter_piped_line(&mut self) {
        let text = self.operator.typist.take_line();
        if self.operator.task == Task::None {
            self.print(&format!("{text}\n"));
        }
        match self.operator.typist.begin_line(self.board, &text) {
            Ok(()) => _ = self.continue_piped_line(),
            Err(cause) => self.drop_piped_line(&cause),
        }
    }

    /// Returns false if no line is under way.
    fn continue_piped_line(&mut self) -> bool {
        match self.operator.typist.continue_line(self.board) {
            Some(Ok(code)) => self.press_for_editor(code),
            Some(Err(cause)) => self.drop_piped_line(&cause),
            None => return false,
        }
        true
    }

    /// Empties the edit line, but for the quotes of a string INPUT.
    fn drop_piped_line(&mut self, cause: &str) {
        let quotes = vec![code::QUOTE; self.board.edit_line().after.len().min(1)];
        self.board.set_edit_line(&EditLine {
            before: quotes.clone(),
            after: quotes,
        });
        if self.operator.task == Task::None {
            self.complain(&format!("Refused: {cause}"));
        }
    }

    fn press_for_editor(&mut self, code: u8) {
        self.board.press(Matrix::for_code(code).unwrap_or_default());
        self.operator.phase = Phase::Pressing(code);
    }

    pub(super) fn key_taken(&mut self, code: u8) -> Option<Stop> {
        self.board.press(Matrix::NONE);
        self.board.ula.signals.seen.keyboard_read = false;
        let text = self.board.edit_line().text();
        let first = text.iter().copied().find(|&code| code != code::SPACE);
        self.operator.phase = match first {
            _ if code != code::NEWLINE => Phase::Busy,
            _ if self.board.is_in_input() => Phase::Running,
            None => Phase::Busy,
            Some(first) if code::is_digit(first) => Phase::Storing,
            Some(_) => Phase::Running,
        };
        let starts = matches!(
            first,
            Some(code::RUN | code::GOTO | code::GOSUB | code::CONT)
        );
        (code == code::NEWLINE && starts).then(|| self.start_stopwatch())
    }

    pub(super) fn editor_waits(&mut self) -> Option<Stop> {
        let phase = std::mem::replace(&mut self.operator.phase, Phase::Waiting);
        self.operator.stroke = Stroke::default();
        self.operator.inkey.finish(&mut self.operator.typist.keys);
        self.board.press(Matrix::NONE);
        self.seed_once();
        if phase != Phase::Busy && self.host.console.is_interactive() {
            self.events.raise(Event::Ready);
        }
        let line = self.board.edit_line();
        let is_new_string_input = line.before == [code::QUOTE] && line.after == [code::QUOTE];
        if phase != Phase::Busy && !line.text().is_empty() && !is_new_string_input {
            self.line_refused(&line);
        } else if phase == Phase::Running && !self.board.is_in_input() {
            return self.command_ended();
        }
        None
    }

    /// A person can correct the line. Piped input can only go on to the next.
    fn line_refused(&mut self, line: &EditLine) {
        if !self.board.is_in_input() {
            self.stopwatch.stop(self.board.now());
        }
        if !self.host.console.is_interactive() {
            let text = line.text();
            self.drop_piped_line(&Line { number: 0, text }.listed_text());
        }
    }
}
