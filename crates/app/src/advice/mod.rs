//! What lomem says to a person, beside what the guest does.

mod edits;
mod room;

pub(crate) use room::room_hint;

use crate::program::{self, Noted};
use crate::resident::Resident;
use edits::Edits;
use lomem_formats::Note;
use lomem_machine::{Event, Folder, Model, ProgramDecoder};
use std::cell::Cell;
use std::collections::HashSet;
use std::rc::Rc;

const UNSAVED: &str = "lomem: the program is not saved. SAVE it, or press Ctrl-D again to leave.";

/// Follows a machine's events.
#[derive(Default)]
pub(crate) struct Adviser {
    /// The notes on the listing that was decoded last.
    notes: Rc<Cell<Vec<Note>>>,
    /// The files whose notes have been given, so that programs that CHAIN each other do not nag.
    noted_files: HashSet<String>,
    /// Present if a person's edits are to be guarded.
    edits: Option<Edits>,
}

impl Adviser {
    /// A decoder for LOAD and CHAIN that leaves its notes here.
    pub fn decoder(&self, model: Model) -> ProgramDecoder {
        let latest = Rc::clone(&self.notes);
        Box::new(move |bytes| {
            let Noted { program, notes } = program::decode(model, bytes)?;
            latest.set(notes);
            Ok(program)
        })
    }

    /// From now on, a change to the program stands in the way of a first Ctrl-D.
    pub fn guard_edits(&mut self, resident: Resident<'_>) {
        self.edits = Some(Edits::new(resident));
    }

    /// The remarks that an event calls for.
    pub fn hear(&mut self, event: &Event, resident: Resident<'_>, folder: &Folder) -> Vec<String> {
        if let Some(edits) = &mut self.edits {
            edits.follow(event, resident, folder);
        }
        match event {
            Event::Loading(file) => self.notes_on(file, resident),
            Event::Failed(failure) => (resident.hint_at_prompt(failure).into_iter())
                .chain(room_hint(resident.setup, failure))
                .map(|hint| format!("hint: {hint}"))
                .collect(),
            _ => Vec::new(),
        }
    }

    /// Why a person who has pressed Ctrl-D should think again, unless that has just been said.
    pub fn objection(&mut self, resident: Resident<'_>) -> Option<&'static str> {
        self.edits.as_mut()?.warn(resident).then_some(UNSAVED)
    }

    fn notes_on(&mut self, file: &str, resident: Resident<'_>) -> Vec<String> {
        let notes = self.notes.take();
        let is_news = !notes.is_empty() && self.noted_files.insert(file.to_owned());
        if !is_news && resident.machine.stopwatch().is_running() {
            return Vec::new();
        }
        Noted { program: (), notes }.messages(file)
    }
}
