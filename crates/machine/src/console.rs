//! The keyboard and screen, as a machine sees them.

use lomem_vdu::{Picture, RestoreError, Vdu};
use std::time::Duration;

/// The code of the Escape key.
pub const ESCAPE: u8 = 27;

/// A keyboard and a screen: a pipe, a terminal or a window. One character is one byte.
pub trait Console {
    /// Takes one byte of the VDU stream.
    fn write(&mut self, byte: u8);

    /// Writes text straight to the output, for a machine whose characters are not the VDU's.
    fn write_text(&mut self, _text: &str) {}

    /// Waits for a key, for ever if there is no `timeout`. Return is 13 and Escape is [`ESCAPE`].
    ///
    /// A console that is not interactive ignores the timeout and waits for its next byte, so that a
    /// run does not depend on how fast its input arrives.
    fn read_key(&mut self, timeout: Option<Duration>) -> Input;

    /// Whether a person is at the keyboard. Waits then take real time, and RND has a fresh seed.
    fn is_interactive(&self) -> bool {
        false
    }

    /// Takes a pending Escape, leaving other keys queued.
    fn take_escape(&mut self) -> bool {
        false
    }

    /// Announces that the guest will now read a line of at most `limit` characters, beginning as `text`.
    ///
    /// Returns true if the console edits the line itself and will deliver all of it, `text`
    /// included, as keys. Either way the guest echoes the keys that it reads.
    fn edit_line(&mut self, _text: &[u8], _limit: u8) -> bool {
        false
    }

    /// As [`edit_line`](Console::edit_line), when no program has been RUN or the last has ended.
    fn edit_command(&mut self, text: &[u8], limit: u8) -> bool {
        self.edit_line(text, limit)
    }

    /// Whether the line that was last announced has yet to be ended. A restore announces it again.
    fn is_reading_line(&self) -> bool {
        false
    }

    /// Whether a key is held down, by its negative INKEY number less one: 98 is the space bar.
    fn key_held(&mut self, _key: u8) -> bool {
        false
    }

    /// How many typed keys have yet to be read.
    fn keys_waiting(&mut self) -> usize {
        0
    }

    /// Forgets the keys that a person has typed ahead.
    fn discard_keys(&mut self) {}

    /// Offers the [picture of a machine](crate::Machine::picture) that makes its own. Only a window
    /// asks for it, and only when a frame is due.
    fn offer_picture(&mut self, _picture: &dyn Fn() -> Option<Picture>) {}

    /// Passes on a remark from lomem itself, on a line of its own. It is no part of the guest's output.
    fn note(&mut self, _remark: &str) {}

    /// Undoes a person's Ctrl-D, so that keys can be read again.
    ///
    /// Returns false if input has not ended, or ended in any other way.
    fn reopen_input(&mut self) -> bool {
        false
    }

    /// Leaves a terminal fit for other output: in its own colours, and on a fresh line.
    fn release(&mut self) {}

    /// Keeps a window open, now that its program has ended, until the person has seen it.
    fn linger(&mut self) {}

    /// The screen, for POS, POINT and their like.
    fn vdu(&mut self) -> &mut Vdu;

    /// Takes up a screen that [`Vdu::save`] made. A console that shows a whole screen redraws it.
    fn restore_screen(&mut self, saved: &[u8]) -> Result<(), RestoreError> {
        self.vdu().restore(saved, &mut String::new())
    }

    /// Lets real time pass, ending early if Escape is pressed. Asked only of an interactive console.
    fn pause(&mut self, duration: Duration) {
        std::thread::sleep(duration);
    }

    /// The pointer.
    fn mouse(&mut self) -> Mouse {
        Mouse::default()
    }

    /// Shows what has been written, and polls for events. Called between slices of a run.
    ///
    /// Returns `Ok(false)` when nobody is left to see it: the pipe or the window has closed.
    fn refresh(&mut self) -> std::io::Result<bool> {
        Ok(true)
    }
}

/// The result of waiting for a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    /// A key.
    Key(u8),
    /// The time ran out.
    TimedOut,
    /// No key will ever come.
    Ended,
}

/// Where the pointer is, in graphics units, and what is pressed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Mouse {
    /// From the left.
    pub x: i16,
    /// From the bottom.
    pub y: i16,
    /// Right is 1, middle 2 and left 4.
    pub buttons: u8,
}
