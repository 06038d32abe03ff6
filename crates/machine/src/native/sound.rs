//! The timing of the four sound channels. They make no sound, but programs use them as clocks.

use crate::board::CENTISECOND;
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

const CHANNELS: usize = 4;

/// Notes that can wait behind the one that is playing.
const QUEUE_LENGTH: usize = 5;
const BYTES_PER_NOTE: usize = 3;

/// The unit of a note's duration.
const TWENTIETH: u64 = 5 * CENTISECOND;
const FOR_EVER: u8 = 255;

/// The parts of a SOUND statement that affect time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Note {
    /// `&HSFC`: hold, channels to start with, flush, channel.
    control: u16,
    duration: u8,
}

impl Note {
    pub fn new(control: u16, duration: u8) -> Self {
        Self { control, duration }
    }

    fn channel(self) -> usize {
        usize::from(self.control) % CHANNELS
    }

    fn flushes(self) -> bool {
        self.control & 0xF0 != 0
    }

    /// How many other channels must be ready before this note starts.
    fn partners(self) -> usize {
        usize::from(self.control >> 8) % CHANNELS
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Channel {
    /// When the note that is playing ends.
    free_at: u64,
    waiting: VecDeque<Note>,
}

impl Channel {
    fn start_next(&mut self, at: u64) {
        self.free_at = match self.waiting.pop_front() {
            Some(Note {
                duration: FOR_EVER, ..
            }) => u64::MAX,
            Some(note) => at.saturating_add(u64::from(note.duration) * TWENTIETH),
            None => at,
        };
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct SoundQueues([Channel; CHANNELS]);

impl SoundQueues {
    /// Queues a note or, if there is no room, says when its channel's present note ends.
    pub fn offer(&mut self, note: Note, now: u64) -> Result<(), u64> {
        self.advance(now);
        let channel = &mut self.0[note.channel()];
        if note.flushes() {
            *channel = Channel::default();
        }
        if channel.waiting.len() >= QUEUE_LENGTH {
            return Err(channel.free_at);
        }
        if channel.waiting.is_empty() {
            channel.free_at = channel.free_at.max(now);
        }
        channel.waiting.push_back(note);
        Ok(())
    }

    /// What ADVAL says of a channel.
    pub fn free_bytes(&mut self, channel: usize, now: u64) -> u8 {
        self.advance(now);
        (QUEUE_LENGTH.saturating_sub(self.0[channel].waiting.len()) * BYTES_PER_NOTE) as u8
    }

    /// Starts every note whose time has come.
    fn advance(&mut self, now: u64) {
        loop {
            let mut ready: Vec<&mut Channel> = self
                .0
                .iter_mut()
                .filter(|channel| channel.free_at <= now && !channel.waiting.is_empty())
                .collect();
            if let Some(alone) = ready
                .iter_mut()
                .find(|channel| channel.waiting[0].partners() == 0)
            {
                alone.start_next(alone.free_at);
                continue;
            }
            ready.sort_by_key(|channel| channel.free_at);
            let partners = ready.first().map_or(0, |first| first.waiting[0].partners());
            let Some(chord) = ready.get_mut(..=partners) else {
                return;
            };
            let start = chord[partners].free_at;
            chord
                .iter_mut()
                .for_each(|channel| channel.start_next(start));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SECOND: u64 = 20 * TWENTIETH;

    fn with_notes(notes: &[(u16, u8)]) -> SoundQueues {
        let mut queues = SoundQueues::default();
        for &(control, duration) in notes {
            queues.offer(Note::new(control, duration), 0).unwrap();
        }
        queues
    }

    #[test]
    fn the_seventh_note_waits_for_the_first_to_end() {
        let mut queues = with_notes(&[(1, 20); 6]);
        assert_eq!(queues.offer(Note::new(1, 20), SECOND - 1), Err(SECOND));
        assert_eq!(queues.offer(Note::new(2, 20), SECOND - 1), Ok(()));
        assert_eq!(queues.offer(Note::new(1, 20), SECOND), Ok(()));
        assert_eq!(queues.free_bytes(1, 3 * SECOND), 6);
    }

    #[test]
    fn only_a_flush_ends_an_endless_note() {
        let mut queues = with_notes(&[(1, FOR_EVER), (1, 1)]);
        assert_eq!(queues.free_bytes(1, 1000 * SECOND), 12);
        queues.offer(Note::new(0x11, 1), 1000 * SECOND).unwrap();
        assert_eq!(queues.free_bytes(1, 1000 * SECOND), 15);
    }

    #[test]
    fn a_chord_waits_for_its_last_channel() {
        let mut queues = with_notes(&[(0x101, 20), (2, 40), (0x102, 20)]);
        assert_eq!(queues.free_bytes(1, 2 * SECOND - 1), 12);
        assert_eq!(queues.free_bytes(1, 2 * SECOND), 15);
        assert_eq!(queues.0[1].free_at, 3 * SECOND);
    }
}
