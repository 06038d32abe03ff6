//! Passing on the screen: as text, or cell by cell to a terminal.

use super::{AtWork, Phase};

impl AtWork<'_> {
    /// Writes out the screen of a program that has not ended.
    pub fn print_screen(&mut self) {
        let screen = self.board.screen();
        match self.operator.phase {
            Phase::Running => self.print(&screen.whole_text()),
            _ => self.print(&screen.upper_text()),
        }
    }

    /// Writes text, unless a terminal is showing the screen itself.
    pub(super) fn print(&mut self, text: &str) {
        let console = &mut *self.host.console;
        if console.is_interactive() && console.vdu().has_terminal() {
            self.surroundings.monitor.show(self.board.screen(), console);
        } else {
            console.write_text(text);
        }
    }

    pub(super) fn complain(&mut self, message: &str) {
        let console = &mut *self.host.console;
        if console.is_interactive() && console.vdu().has_terminal() {
            self.surroundings.monitor.remark(message, console);
        } else {
            console.write_text(&format!("{message}\n"));
        }
    }
}
