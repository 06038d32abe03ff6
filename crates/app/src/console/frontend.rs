//! What a terminal and a window have in common.

use super::key::Key;
use lomem_machine::Mouse;
use lomem_vdu::{Picture, Vdu};
use std::collections::VecDeque;
use std::time::Duration;

/// How a person sees a line that is being edited.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Echo {
    /// On the machine's screen.
    OnScreen,
    /// As characters and backspaces, on a terminal that is sent no sequences.
    AsPlainText,
    Unseen,
}

/// Where the person sits.
pub(super) trait Frontend {
    /// Adds the keys that arrive within `timeout` to `keys`. It may return early, with or without
    /// any, and may take back keys that the person has cancelled. Returns false once they have gone.
    fn listen(&mut self, timeout: Option<Duration>, keys: &mut VecDeque<Key>) -> bool;

    /// Brings the display up to date. What it adds to `text` goes to standard output.
    fn present(&mut self, vdu: &mut Vdu, text: &mut String);

    /// Says that the guest is about to read the keyboard.
    fn want_keys(&mut self) {}

    /// Takes back keys that the guest has not read, if someone else may want them.
    fn give_back(&mut self, _keys: &mut VecDeque<Key>) {}

    /// Whether a key is held down, by its negative INKEY number less one.
    fn key_held(&mut self, number: u8) -> bool;

    fn echo(&self) -> Echo {
        Echo::OnScreen
    }

    fn mouse(&mut self) -> Mouse {
        Mouse::default()
    }

    fn offer_picture(&mut self, _picture: &dyn Fn() -> Option<Picture>) {}

    /// Why something that the person asked for was not done.
    fn take_complaint(&mut self) -> Option<String> {
        None
    }

    /// Shows one of lomem's own remarks to a person who may not see standard error.
    fn show_remark(&mut self, _remark: &str, _vdu: &Vdu) {}

    /// Whether keys have come from a pipe, and not only from a person.
    fn is_scripted(&self) -> bool {
        false
    }

    /// Says that the program has ended. Returns whether to wait for a key before closing.
    fn announce_end(&mut self) -> bool {
        false
    }
}
