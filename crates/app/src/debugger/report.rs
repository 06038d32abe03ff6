//! Saying where the machine is, and what wrote a byte.

use super::Debugger;
use super::monitor::Write;
use crate::disassembly::Instruction;
use lomem_inspect::Address;

impl Debugger {
    pub(super) fn show_position(&self, with_basic: bool) {
        if let Some(line) = self.quote_running_line().filter(|_| with_basic) {
            self.say(line);
        }
        let pc = self.session.machine.registers().pc;
        let listing = Instruction::at(pc, self.session.machine.as_ref()).listing(&self.map);
        let place = self
            .map
            .place(pc)
            .map_or_else(String::new, |place| format!("in {place}"));
        self.say(format!("=> {listing:<48} {place}").trim_end());
    }

    pub(super) fn quote_running_line(&self) -> Option<String> {
        self.quote_line(self.running_line()?)
    }

    fn quote_line(&self, number: u16) -> Option<String> {
        let lines = self.memory().ok()?.lines;
        let line = lines.iter().find(|line| line.number == number)?;
        Some(format!("line {number}: {}", line.text.trim()))
    }

    /// An address, with its routine and its source line if it is in our ROM.
    pub(super) fn describe_code(&self, address: u16) -> String {
        match (self.map.place(address), self.map.source_at(address)) {
            (Some(place), Some(source)) => format!(
                "{} {place} ({}:{})",
                Address(address),
                source.file,
                source.number
            ),
            _ => Address(address).to_string(),
        }
    }

    pub(super) fn show_writer(&self, write: Write) {
        let statement = self
            .monitor
            .lines
            .and_then(|lines| lines.statement(self.session.machine.as_ref(), write.statement));
        if let Some(line) = statement.and_then(|statement| self.quote_line(statement.line)) {
            self.say(format_args!("  written in {line}"));
        }
        self.say(format_args!(
            "  written by {}",
            self.describe_code(write.by)
        ));
    }

    pub(super) fn say_how_many_more(&self, total: usize, shown: usize) {
        if total > shown {
            self.say(format_args!("  and {} more", total - shown));
        }
    }
}
