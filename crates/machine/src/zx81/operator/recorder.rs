//! Working the cassette recorder.

use super::{AtWork, Task};
use crate::{Event, Stop};
use lomem_formats::zx81::PFile;

impl AtWork<'_> {
    pub(super) fn load(&mut self) -> Option<Stop> {
        let Task::Load(bytes) = &self.operator.task else {
            let loaded = self.board.load_from(&self.host.folder);
            self.note_tape_result(loaded);
            return None;
        };
        let file = PFile::read(bytes).map_err(|error| error.to_string());
        let starts = file.and_then(|file| self.board.load(&file).map(|()| file.starts_itself()));
        self.surroundings.is_seeded = false;
        self.seed_once();
        self.operator.task = if starts == Ok(true) {
            Task::Finish
        } else {
            Task::Run
        };
        match starts {
            Ok(starts) => starts.then(|| self.start_stopwatch()),
            Err(cause) => Some(Stop::Fault(cause)),
        }
    }

    pub(super) fn save(&mut self) {
        let saved = self.board.save_to(&self.host.folder);
        self.note_tape_result(saved);
    }

    fn note_tape_result(&mut self, result: Result<(), String>) {
        match result {
            Ok(()) => self.events.raise(Event::Taped),
            Err(message) => {
                self.surroundings.tape_failure = Some(message);
                self.board.abandon_tape();
            }
        }
    }
}
