//! Pausing when BASIC comes to a line.

use crate::{setup::Setup, whereabouts::LineFinder};
use anyhow::{Context, Result};
use lomem_machine::{Access, BusCycle, Flow, Observer, View};

/// Pauses just before the first statement that is run on one line.
pub(super) struct LineWatch {
    line: u16,
    finder: LineFinder,
    statement_started: bool,
}

impl LineWatch {
    pub fn new(setup: &Setup, line: u16) -> Result<Self> {
        let finder = LineFinder::new(setup).context(
            "--dump-at needs one of lomem's own ROMs, to know where BASIC is in the program",
        )?;
        Ok(Self {
            line,
            finder,
            statement_started: false,
        })
    }
}

impl Observer for LineWatch {
    fn cycle(&mut self, cycle: BusCycle) {
        self.statement_started |=
            cycle.access == Access::Write && cycle.address == self.finder.cell.wrapping_add(1);
    }

    fn instruction(&mut self, view: &View<'_>) -> Flow {
        let arrived = std::mem::take(&mut self.statement_started)
            && self
                .finder
                .running(view.memory)
                .is_some_and(|it| it.line == self.line);
        if arrived { Flow::Pause } else { Flow::Continue }
    }
}
