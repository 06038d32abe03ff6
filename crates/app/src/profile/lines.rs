//! Which line of BASIC is running, and how often each has.

use crate::setup::Setup;
use crate::whereabouts::LineFinder;
use lomem_inspect::{Image, decode};
use lomem_machine::{Model, Peek, View};
use std::collections::HashMap;

/// A line, by its place in [`Lines::lines`].
pub(super) type LineId = usize;

/// CHAIN may bring in another line with the same number, so the text is part of its identity.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Line {
    pub number: u16,
    pub text: String,
}

pub(super) struct Statement {
    pub line: LineId,
    pub count: u64,
}

pub(super) struct Lines {
    pub lines: Vec<Line>,
    pub statements: Vec<Statement>,
    model: Model,
    finder: LineFinder,
    /// The routine that replaces the program.
    loader: Option<u16>,
    line_ids: HashMap<Line, LineId>,
    statement_ids: HashMap<(LineId, u16), usize>,
    /// What is known of the program now in memory: its text, and what values of the cell mean.
    listing: Option<HashMap<u16, String>>,
    meanings: HashMap<u16, usize>,
    cell_value: u16,
    current: Option<LineId>,
}

impl Lines {
    pub fn new(setup: &Setup) -> Option<Self> {
        Some(Self {
            lines: Vec::new(),
            statements: Vec::new(),
            model: setup.model,
            finder: LineFinder::new(setup)?,
            loader: setup.rom.symbol("load_program"),
            line_ids: HashMap::new(),
            statement_ids: HashMap::new(),
            listing: None,
            meanings: HashMap::new(),
            cell_value: 0,
            current: None,
        })
    }

    /// The cell is a word, whose high byte is written last.
    pub fn last_byte_of_cell(&self) -> u16 {
        self.finder.cell.wrapping_add(1)
    }

    pub fn read_cell(&self, memory: &dyn Peek) -> u16 {
        memory.peek_word(self.finder.cell)
    }

    /// What the cell held for the running statement.
    pub fn cell_value(&self) -> u16 {
        self.cell_value
    }

    pub fn current(&self) -> Option<LineId> {
        self.current
    }

    pub fn watch(&mut self, view: &View<'_>) {
        if Some(view.registers.pc) == self.loader {
            self.listing = None;
            self.meanings.clear();
        }
    }

    /// Moves to a statement, which starts now unless it `is_resumed` after a FN.
    pub fn go_to(&mut self, memory: &dyn Peek, cell_value: u16, is_resumed: bool) {
        let meaning = self
            .meanings
            .get(&cell_value)
            .copied()
            .or_else(|| self.learn(memory, cell_value));
        let statement = meaning.map(|id| &mut self.statements[id]);
        self.cell_value = cell_value;
        self.current = statement.map(|statement| {
            statement.count += u64::from(!is_resumed);
            statement.line
        });
    }

    fn learn(&mut self, memory: &dyn Peek, cell_value: u16) -> Option<usize> {
        let found = self.finder.statement(memory, cell_value)?;
        let listing = self
            .listing
            .get_or_insert_with(|| listing(self.model, memory));
        let line = Line {
            number: found.line,
            text: listing.get(&found.line).cloned().unwrap_or_default(),
        };
        let line = *self.line_ids.entry(line).or_insert_with_key(|line| {
            self.lines.push(line.clone());
            self.lines.len() - 1
        });
        let id = *self
            .statement_ids
            .entry((line, found.offset))
            .or_insert_with(|| {
                self.statements.push(Statement { line, count: 0 });
                self.statements.len() - 1
            });
        self.meanings.insert(cell_value, id);
        Some(id)
    }
}

/// The text of each line in memory.
fn listing(model: Model, memory: &dyn Peek) -> HashMap<u16, String> {
    let bytes: Vec<u8> = (0..=u16::MAX).map(|address| memory.peek(address)).collect();
    let lines = Image::new(model.name(), &bytes)
        .map(|image| decode(&image).lines)
        .unwrap_or_default();
    lines
        .into_iter()
        .map(|line| (line.number, line.text.trim().to_owned()))
        .collect()
}
