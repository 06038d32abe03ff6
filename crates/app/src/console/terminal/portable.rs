//! The terminal where there is no Unix: crossterm's events, turned back into a terminal's bytes.

use super::kind::reset_sequence;
use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyModifiers};
use crossterm::terminal;
use std::io::{self, IsTerminal, Write};
use std::sync::Once;
use std::time::Duration;

pub(in crate::console) fn has_keyboard() -> bool {
    io::stdin().is_terminal()
}

/// Whether standard error leads to the same place as standard output.
pub(in crate::console) fn errors_join_output() -> bool {
    io::stdout().is_terminal() && io::stderr().is_terminal()
}

/// There is no suspending here.
pub(super) fn take_resumption() -> bool {
    false
}

/// Columns and rows.
pub(super) fn size() -> Option<(u16, u16)> {
    // On Windows, asking is what turns ANSI on.
    #[cfg(windows)]
    crossterm::ansi_support::supports_ansi();
    terminal::size().ok()
}

/// While this lives, keys arrive one by one and unechoed.
pub(super) struct RawMode {
    was_raw: bool,
}

impl RawMode {
    pub fn enter(_may_suspend: bool) -> Self {
        restore_on_failure();
        let was_raw = terminal::is_raw_mode_enabled().unwrap_or(false);
        let _ = terminal::enable_raw_mode();
        Self { was_raw }
    }
}

impl Drop for RawMode {
    fn drop(&mut self) {
        if !self.was_raw {
            let _ = terminal::disable_raw_mode();
        }
    }
}

/// Waits up to `timeout` for some bytes. `None` means that the terminal has gone.
pub(super) fn read(timeout: Option<Duration>) -> Option<Vec<u8>> {
    let (mut text, mut wait) = (String::new(), timeout.unwrap_or(Duration::from_secs(3600)));
    while event::poll(std::mem::take(&mut wait)).ok()? {
        match event::read().ok()? {
            Event::Key(key) if !key.is_release() => text += &sequence(key),
            _ => {}
        }
    }
    Some(text.into_bytes())
}

fn sequence(key: KeyEvent) -> String {
    match key.code {
        KeyCode::Left if !key.modifiers.is_empty() => "\x1B[1;5D",
        KeyCode::Right if !key.modifiers.is_empty() => "\x1B[1;5C",
        // Alt with Ctrl is AltGr, which types.
        _ if key.modifiers - KeyModifiers::SHIFT == KeyModifiers::ALT => "",
        KeyCode::Char(letter @ 'a'..='z') if key.modifiers == KeyModifiers::CONTROL => {
            return char::from(letter as u8 & 0x1F).into();
        }
        KeyCode::Char(character) => return character.into(),
        KeyCode::F(number @ 1..=10) => {
            return format!("\x1B[{}~", number + if number < 6 { 10 } else { 11 });
        }
        KeyCode::Enter => "\r",
        KeyCode::Tab => "\t",
        KeyCode::Backspace => "\x7F",
        KeyCode::Esc => "\x1B",
        KeyCode::Up => "\x1B[A",
        KeyCode::Down => "\x1B[B",
        KeyCode::Right => "\x1B[C",
        KeyCode::Left => "\x1B[D",
        KeyCode::Home => "\x1B[H",
        KeyCode::End => "\x1B[F",
        KeyCode::Delete => "\x1B[3~",
        _ => "",
    }
    .into()
}

/// Sees that the terminal is put right if the process panics.
pub(crate) fn restore_on_failure() {
    static INSTALL: Once = Once::new();
    INSTALL.call_once(|| {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            let _ = terminal::disable_raw_mode();
            if io::stdout().is_terminal() {
                let _ = io::stdout().write_all(reset_sequence());
            }
            report(panic);
        }));
    });
}
