//! lomem's own remarks in the middle of a run, kept apart from what the guest writes.

use super::{complain, terminal};
use lomem_vdu::Vdu;
use std::io::{self, IsTerminal, Write};

/// Of a longer line, only the end is remembered.
const LONGEST_OPEN_LINE: usize = 4096;

/// Follows standard output, so as to know how to interrupt it.
#[derive(Default)]
pub(super) struct Remarks {
    /// What has been written since the last line end.
    open_line: String,
    /// Whether the machine paints a terminal cell by cell, so that nothing on it may be moved.
    is_screen_fixed: bool,
}

impl Remarks {
    pub fn over_fixed_screen() -> Self {
        Self {
            is_screen_fixed: true,
            ..Self::default()
        }
    }

    /// A key has been pressed, so a remark that hides something has been read.
    pub fn dismiss(&self, vdu: &mut Vdu, out: &mut String) {
        if self.is_screen_fixed {
            vdu.lift_remarks(out);
        }
    }

    pub fn is_line_open(&self) -> bool {
        !self.open_line.is_empty()
    }

    pub fn follow(&mut self, written: &str) {
        if let Some((_, rest)) = written.rsplit_once('\n') {
            rest.clone_into(&mut self.open_line);
        } else {
            self.open_line.push_str(written);
        }
        let excess = self.open_line.len().saturating_sub(LONGEST_OPEN_LINE);
        self.open_line
            .drain(..self.open_line.ceil_char_boundary(excess));
    }

    /// Writes a remark to standard error. All the guest's output must have gone before it.
    pub fn make(&self, remark: &str, vdu: &mut Vdu) {
        let remark = printable(remark);
        if !terminal::errors_join_output() {
            return complain(remark);
        }
        let mut text = String::new();
        if vdu.has_terminal() && self.is_screen_fixed {
            vdu.overlay_remark(&remark, &mut text);
        } else if vdu.has_terminal() {
            vdu.insert_remark(&remark, &mut text);
        } else {
            text.extend(self.is_line_open().then_some('\n'));
            text.extend([&remark, "\n"]);
            // A person may be typing on that line.
            text.extend(io::stderr().is_terminal().then_some(&*self.open_line));
        }
        let _ = io::stderr().write_all(text.as_bytes());
    }
}

/// A remark may quote the user's text, which must not command the terminal.
fn printable(remark: &str) -> String {
    remark.replace(|it: char| it.is_control() && it != '\n', "?")
}
