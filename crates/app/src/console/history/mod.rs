//! The lines that the line editor can recall.

mod file;

use file::HistoryFile;
use std::collections::VecDeque;

/// How many lines the history keeps.
const LENGTH: usize = 1000;

#[derive(Default)]
pub(super) struct History {
    /// The latest first.
    lines: VecDeque<Vec<u8>>,
    /// Where BASIC's commands last from one run to the next.
    file: Option<HistoryFile>,
    has_looked_for_file: bool,
}

impl History {
    /// The line that was entered `age` lines before the latest.
    pub fn line(&self, age: usize) -> Option<&[u8]> {
        self.lines.get(age).map(Vec::as_slice)
    }

    pub fn add(&mut self, line: &[u8]) {
        if !line.is_empty() && self.line(0) != Some(line) {
            self.lines.push_front(line.to_vec());
            self.lines.truncate(LENGTH);
        }
    }

    /// Takes in the commands of earlier runs, the first time that it is called.
    pub fn recall_earlier_runs(&mut self) {
        if std::mem::replace(&mut self.has_looked_for_file, true) {
            return;
        }
        self.file = HistoryFile::of_user();
        let earlier = self.file.iter().flat_map(HistoryFile::lines);
        let recent = std::mem::take(&mut self.lines).into_iter().rev();
        let lines: Vec<_> = earlier.chain(recent).collect();
        lines.iter().for_each(|line| self.add(line));
    }

    /// Keeps a command for later runs.
    pub fn keep(&self, command: &[u8]) {
        if let Some(file) = &self.file
            && !command.trim_ascii().is_empty()
        {
            // A history is a convenience, and not worth an interruption.
            let _ = file.append(command);
        }
    }
}
