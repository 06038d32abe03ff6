//! Knowing whether the program in memory is in a file too.

use crate::resident::Resident;
use crate::setup::has_extension;
use lomem_formats::MOST_FILE_BYTES;
use lomem_machine::{Event, Folder};

/// A program's bytes, or `None` if there is no program to lose.
type Program = Option<Vec<u8>>;

pub(super) struct Edits {
    /// The program as it was when last loaded or saved.
    kept: Program,
    /// While a file is being loaded, the program that stays if the load fails.
    displaced: Option<Program>,
    /// Whether the person has been warned, and has entered no line since.
    is_warned: bool,
}

impl Edits {
    /// Whatever is in memory at the start came from a dump, which still has it.
    pub fn new(resident: Resident<'_>) -> Self {
        Self {
            kept: resident.program_bytes(),
            displaced: None,
            is_warned: false,
        }
    }

    pub fn follow(&mut self, event: &Event, resident: Resident<'_>, folder: &Folder) {
        match event {
            Event::Loading(_) => self.displaced = Some(resident.program_bytes()),
            Event::Ready => {
                self.is_warned = false;
                if let Some(displaced) = self.displaced.take() {
                    let program = resident.program_bytes();
                    if program != displaced {
                        self.kept = program;
                    }
                }
            }
            Event::Saved(file) => {
                let program = resident.program_bytes();
                if holds(folder, file, &program) {
                    self.kept = program;
                }
            }
            Event::Taped => self.kept = resident.program_bytes(),
            _ => {}
        }
    }

    /// Whether a warning is due. If it is, it counts as given.
    pub fn warn(&mut self, resident: Resident<'_>) -> bool {
        let program = resident.program_bytes();
        let is_due = !self.is_warned && program.is_some() && program != self.kept;
        self.is_warned |= is_due;
        is_due
    }
}

/// Whether a file that has just been saved is the program, and not some other block of memory.
fn holds(folder: &Folder, file: &str, program: &Program) -> bool {
    let Some(program) = program else {
        return false;
    };
    let is_listing = has_extension(file.as_ref(), "bas");
    is_listing
        || (folder.read(file, MOST_FILE_BYTES as u64)).is_ok_and(|saved| saved.starts_with(program))
}
