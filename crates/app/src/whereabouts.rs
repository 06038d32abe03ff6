//! Where a machine is: in its ROM's source, and in its BASIC program.

use crate::roms::{Rom, SourceLine, Symbol};
use crate::setup::Setup;
use lomem_machine::{Model, Peek, View};
use std::ops::Range;

/// The names and source lines of a ROM, by address. A ROM that is not ours has none.
pub(crate) struct RomMap {
    extent: Range<usize>,
    labels: Vec<Symbol>,
    constants: Vec<Symbol>,
    lines: Vec<SourceLine>,
}

impl RomMap {
    pub fn new(rom: &Rom) -> Self {
        let (labels, constants) = rom.symbols().partition(|symbol| symbol.is_label);
        let extent = rom
            .origin()
            .map(usize::from)
            .map_or(0..0, |origin| origin..origin + rom.bytes().len());
        let mut lines: Vec<SourceLine> = rom.source_lines().collect();
        // A ROM with fixed entry points is not assembled in order of address.
        lines.sort_by_key(|line| line.address);
        Self {
            extent,
            labels,
            constants,
            lines,
        }
    }

    fn holds(&self, address: u16) -> bool {
        self.extent.contains(&address.into())
    }

    /// The label of the routine that an address is in.
    pub fn routine_at(&self, address: u16) -> Option<Symbol> {
        let count = self.labels.partition_point(|label| label.value <= address);
        self.labels[..count]
            .last()
            .copied()
            .filter(|_| self.holds(address))
    }

    /// The line of source that made the byte at an address.
    pub fn source_at(&self, address: u16) -> Option<SourceLine> {
        let count = self.lines.partition_point(|line| line.address <= address);
        self.lines[..count]
            .last()
            .copied()
            .filter(|_| self.holds(address))
    }

    /// A place in the ROM as `find_line` or `find_line+7`.
    pub fn place(&self, address: u16) -> Option<String> {
        let Symbol { name, value, .. } = self.routine_at(address)?;
        Some(if value == address {
            name.to_owned()
        } else {
            format!("{name}+{}", address - value)
        })
    }

    /// The constant with this value, if there is just one.
    pub fn constant(&self, value: u16) -> Option<&'static str> {
        let mut matching = self
            .constants
            .iter()
            .filter(|constant| constant.value == value);
        matching
            .next()
            .filter(|_| matching.next().is_none())
            .map(|constant| constant.name)
    }

    pub fn symbols(&self) -> impl Iterator<Item = &Symbol> {
        self.labels.iter().chain(&self.constants)
    }

    pub fn symbol(&self, name: &str) -> Option<Symbol> {
        self.symbols().find(|symbol| symbol.name == name).copied()
    }
}

/// The ZX81's system variable that holds the number of the running line.
const PPC: u16 = 0x4007;
const ZX81_LAST_LINE: u16 = 9999;

/// A statement of the BASIC program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Statement {
    pub line: u16,
    /// How many bytes of the line's text come before it, not counting leading spaces.
    pub offset: u16,
}

/// Finds the BASIC statement that is running.
#[derive(Clone, Copy)]
pub(crate) struct LineFinder {
    /// The word that the interpreter writes as each statement starts.
    pub cell: u16,
    /// How to get from that word to a line, unless it is the line's number.
    program: Option<ProgramLayout>,
}

/// Where a ROM keeps its program, from its symbols.
#[derive(Clone, Copy)]
struct ProgramLayout {
    page_high_byte: u16,
    first_line: u16,
    length: u16,
    number: [u16; 2],
    text: u16,
}

impl LineFinder {
    /// `None` if the machine is not running a BASIC that we know.
    pub fn new(setup: &Setup) -> Option<Self> {
        if setup.model == Model::Zx81 {
            return Some(Self {
                cell: PPC,
                program: None,
            });
        }
        let symbol = |name| setup.rom.symbol(name);
        let program = ProgramLayout {
            page_high_byte: symbol("PROGRAM_PAGE")?,
            first_line: symbol("FIRST_LINE_OFFSET")?,
            length: symbol("LINE_LENGTH")?,
            number: [symbol("LINE_NUMBER_LOW")?, symbol("LINE_NUMBER_HIGH")?],
            text: symbol("LINE_TEXT")?,
        };
        Some(Self {
            cell: symbol("CURRENT_STATEMENT")?,
            program: Some(program),
        })
    }

    /// The statement that is running, unless it was typed at the prompt.
    pub fn running(&self, memory: &dyn Peek) -> Option<Statement> {
        self.statement(memory, memory.peek_word(self.cell))
    }

    /// Where the interpreter is, just after it has written the cell. It also does so when a FN
    /// returns, and then its text pointer has gone further along the line.
    pub fn arriving(&self, view: &View<'_>) -> Option<Statement> {
        let word = view.memory.peek_word(self.cell);
        match view.registers.iy.wrapping_sub(word) {
            ahead @ 2..=255 if self.program.is_some() => {
                self.statement(view.memory, word).map(|start| Statement {
                    offset: start.offset + ahead,
                    ..start
                })
            }
            _ => self.statement(view.memory, word),
        }
    }

    /// The statement that was running when the cell held `word`.
    pub fn statement(&self, memory: &dyn Peek, word: u16) -> Option<Statement> {
        match self.program {
            // The word is the address of the byte before the statement.
            Some(program) => program.statement_at(memory, word.checked_add(1)?),
            None => (1..=ZX81_LAST_LINE).contains(&word).then_some(Statement {
                line: word,
                offset: 0,
            }),
        }
    }
}

impl ProgramLayout {
    fn statement_at(&self, memory: &dyn Peek, address: u16) -> Option<Statement> {
        // PAGE is zero until BASIC has started.
        let page = Some(memory.peek(self.page_high_byte)).filter(|&page| page != 0)?;
        let mut start = u16::from_le_bytes([0, page]).checked_add(self.first_line)?;
        while start <= address {
            let header = |offset| memory.peek(start.wrapping_add(offset));
            let length = Some(header(self.length)).filter(|&length| length > 0)?;
            // Acorn's end marker is in the place of a line number.
            if self.first_line != 0 && header(self.number[1]) >= 0x80 {
                return None;
            }
            let next = start.checked_add(length.into())?;
            if address < next {
                let before = (start.saturating_add(self.text)..address)
                    .skip_while(|&at| memory.peek(at) == b' ');
                return Some(Statement {
                    line: u16::from_le_bytes(self.number.map(header)),
                    offset: before.count() as u16,
                });
            }
            start = next;
        }
        None
    }
}
