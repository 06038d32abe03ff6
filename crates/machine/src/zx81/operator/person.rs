//! A person at the keyboard, for whom waits take real time.
//!
//! A typed key waits until the program looks at the keyboard, so that typing ahead for INPUT works.

use super::stroke::Stroke;
use super::{AtWork, Operator, Phase, Task};
use crate::zx81::keyboard::Matrix;
use crate::{ESCAPE, Input, Peek};
use lomem_formats::zx81::system::SEED;
use std::time::{Duration, Instant, SystemTime};

const FRAME_TIME: Duration = Duration::from_micros(19_745);
/// For this many frames after a program has read a person's keyboard, it runs in real time.
const PLAYING_FRAMES: u16 = 250;

impl AtWork<'_> {
    /// Shows the screen, takes in keys, and lets real time pass while the machine waits for them.
    pub(super) fn attend_to_person(&mut self) {
        if matches!(self.operator.task, Task::Load(_) | Task::Run) {
            return;
        }
        self.print("");
        let is_idle = match self.operator.phase {
            Phase::Waiting => self.operator.typist.keys.is_empty(),
            Phase::Running => self.surroundings.playing_frames > 0,
            _ => false,
        };
        let due = self
            .surroundings
            .last_frame
            .filter(|_| is_idle)
            .map(|last| last + FRAME_TIME);
        let now = Instant::now();
        if let Some(due) = due {
            std::thread::sleep(due.saturating_duration_since(now));
        }
        self.surroundings.last_frame = Some(due.map_or(now, |due| due.max(now)));
        while let Input::Key(key) = self.host.console.read_key(Some(Duration::ZERO)) {
            self.operator.typist.keys.push_back(key);
        }
    }

    pub(super) fn play_in_person(&mut self) {
        let seen = self.board.ula.signals.seen;
        let is_pausing = self.board.is_pausing();
        let was_read = seen.keyboard_read || self.operator.inkey_read || is_pausing;
        let playing_frames = &mut self.surroundings.playing_frames;
        *playing_frames = if was_read {
            PLAYING_FRAMES
        } else {
            playing_frames.saturating_sub(1)
        };
        let console = &mut *self.host.console;
        let is_window = !console.vdu().has_terminal();
        let held = match is_window && *playing_frames > 0 {
            true => Matrix::held(console),
            false => Matrix::NONE,
        };

        let Operator { typist, stroke, .. } = self.operator;
        *stroke = stroke.advance(was_read);
        if typist.keys.contains(&ESCAPE) || (typist.keys == [b' '] && *playing_frames == 0) {
            typist.keys.clear();
            *stroke = Stroke::press(ESCAPE);
        }
        // A key that repeats is being held.
        if let Stroke::Down {
            key, is_read: true, ..
        } = *stroke
            && typist.keys.len() > 1
            && typist.keys.iter().all(|&other| other == key)
        {
            typist.keys.clear();
            *stroke = Stroke::press(key);
        }
        if was_read
            && stroke.is_over()
            && let Some(key) = typist.keys.pop_front()
        {
            *stroke = Stroke::press(key);
        }
        self.board.press(stroke.keys().with(held));
    }

    /// With a person there, RND does not start from the same place every time.
    pub(super) fn seed_once(&mut self) {
        let is_due = !std::mem::replace(&mut self.surroundings.is_seeded, true);
        if is_due && self.host.console.is_interactive() && self.board.peek_word(SEED) == 0 {
            let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
            self.board
                .ula
                .poke_bytes(SEED, &(now.subsec_micros() as u16).to_le_bytes());
        }
    }
}
