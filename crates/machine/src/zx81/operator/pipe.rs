//! Piped keys for a running program. It gets each when it looks, so a run does not depend on timing.

use super::AtWork;
use super::stroke::Stroke;
use crate::zx81::keyboard::{Matrix, RETURN};
use crate::{Input, Peek, Stop};
use lomem_formats::zx81::system::FRAMES;

/// PAUSE waits for ever from this count up.
const ENDLESS: u16 = 0x8000;

impl AtWork<'_> {
    /// Returns false if the program waits for a key that will never come.
    pub(super) fn play_from_pipe(&mut self) -> bool {
        if self.operator.scan_returns_to.is_some() {
            return true;
        }
        // Any PAUSE looks endless for a moment as it ends, so one frame proves nothing.
        let seems_endless = self.board.is_pausing() && self.board.peek_word(FRAMES) >= ENDLESS;
        let did_before = std::mem::replace(&mut self.operator.was_pausing, seems_endless);
        let is_endless_pause = seems_endless && did_before;
        let was_read = self.board.ula.signals.seen.keyboard_read;
        let mut stroke = self.operator.stroke;
        if stroke.is_over() && is_endless_pause && self.board.is_debounced() {
            self.operator.inkey.finish(&mut self.operator.typist.keys);
            let Some(key) = self.next_piped_key() else {
                return false;
            };
            self.operator.inkey.note_pause_ended();
            // SPACE would be BREAK.
            stroke = Stroke::press(if key == b' ' { RETURN } else { key });
        } else if stroke.is_over() && was_read && self.next_piped_key().is_some() {
            stroke = self
                .operator
                .typist
                .keys
                .pop_front()
                .map_or(stroke, Stroke::press);
        }
        self.operator.stroke = stroke.advance(was_read || is_endless_pause);
        self.board.press(self.operator.stroke.keys());
        true
    }

    pub(super) fn scan_starts(&mut self) -> Option<Stop> {
        if self.board.is_called_from_ram() {
            self.board.ula.signals.seen.keyboard_read = true;
            return None;
        }
        if self.operator.scan_returns_to.is_some() || !self.board.is_reading_inkey() {
            return None;
        }
        self.operator.inkey_read = true;
        if self.host.console.is_interactive() {
            return None;
        }
        self.operator.stroke = Stroke::default();
        let has_ended = self.next_piped_key().is_none();
        let key = self
            .operator
            .inkey
            .read(self.board, &mut self.operator.typist.keys);
        self.board
            .press(key.and_then(Matrix::for_program).unwrap_or_default());
        self.operator.scan_returns_to = key.map(|_| self.board.caller());
        (has_ended && self.surroundings.stall.is_found(self.board)).then_some(Stop::Polling)
    }

    /// The first key to come that the ZX81 has. It stays first.
    fn next_piped_key(&mut self) -> Option<u8> {
        let keys = &mut self.operator.typist.keys;
        loop {
            match keys.front() {
                Some(&key) if Matrix::for_program(key).is_some() => return Some(key),
                Some(_) => drop(keys.pop_front()),
                None => match self.host.console.read_key(None) {
                    Input::Key(key) => keys.push_back(key),
                    Input::TimedOut | Input::Ended => return None,
                },
            }
        }
    }
}
