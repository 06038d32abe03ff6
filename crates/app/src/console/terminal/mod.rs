//! The terminal that the process was started in.

mod decode;
mod kind;
mod sequences;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(not(unix), path = "portable.rs")]
mod system;

pub(super) use decode::{Decoder, Event};
pub(super) use kind::{is_ansi, is_dumb};
pub(crate) use system::restore_on_failure;
pub(super) use system::{errors_join_output, has_keyboard};

use super::frontend::{Echo, Frontend};
use super::key::{Key, Keyboard};
use lomem_machine::key_number;
use lomem_vdu::{Position, Size, Vdu};
use std::cell::RefCell;
use std::collections::VecDeque;
use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};
use system::RawMode;

/// A terminal never says that a key was let go, so one counts as held for this long.
const HOLD: Duration = Duration::from_millis(150);

const SIZE_CHECK_INTERVAL: Duration = Duration::from_millis(100);

thread_local! {
    /// Keys that have been read but not used. A program and its debugger share one keyboard.
    static TYPED_AHEAD: RefCell<VecDeque<Key>> = RefCell::default();
}

pub(super) struct Terminal {
    keyboard: Keyboard,
    /// Entered when first needed, so that `lomem run FILE | less` leaves the keys to `less`.
    raw_mode: Option<RawMode>,
    decoder: Decoder,
    /// Whether keys are passed on as the terminal's own sequences.
    is_transparent: bool,
    /// Whether standard output goes to it too.
    is_output: bool,
    /// The terminal's size and when that was read, if it is the machine's screen.
    size: Option<(Size, Instant)>,
    latest_key: Option<(u8, Instant)>,
}

impl Terminal {
    /// Takes over the keyboard and, if it is given one of some size, the screen.
    pub fn open(vdu: &mut Vdu, screen: Option<Size>, keyboard: Keyboard) -> Self {
        let mut terminal = Self {
            keyboard,
            raw_mode: None,
            decoder: Decoder::default(),
            is_transparent: false,
            size: None,
            is_output: io::stdout().is_terminal(),
            latest_key: None,
        };
        if terminal.is_output {
            terminal.enter_raw_mode();
        }
        let Some(size) = screen else {
            return terminal;
        };
        let wants_cursor = keyboard == Keyboard::Basic;
        let asks = kind::is_in_doubt() || (wants_cursor && is_ansi());
        let cursor = asks.then(|| terminal.find_cursor()).flatten();
        kind::settle(cursor.is_some());
        if is_ansi() {
            terminal.size = Some((size, Instant::now()));
            vdu.attach_terminal(size, cursor.filter(|_| wants_cursor));
        }
        terminal
    }

    fn enter_raw_mode(&mut self) {
        let may_suspend = self.keyboard == Keyboard::Basic;
        self.raw_mode
            .get_or_insert_with(|| RawMode::enter(may_suspend));
    }

    /// Asks where the cursor is, so that VPOS and TAB(x,y) agree. Not every terminal answers.
    fn find_cursor(&mut self) -> Option<Position> {
        let is_patient = std::env::var_os("SSH_TTY").is_some() || kind::is_in_doubt();
        let (patience, began) = (
            Duration::from_millis(if is_patient { 1000 } else { 60 }),
            Instant::now(),
        );
        io::stdout()
            .write_all(b"\x1B[6n")
            .and_then(|()| io::stdout().flush())
            .ok()?;
        let mut cursor = None;
        while cursor.is_none() {
            let bytes = system::read(Some(patience.checked_sub(began.elapsed())?))?;
            for event in self.decoder.decode(&bytes) {
                match event {
                    Event::Key(key) => TYPED_AHEAD.with_borrow_mut(|keys| keys.push_back(key)),
                    Event::CursorAt(position) => cursor = Some(position),
                    Event::Other => {}
                }
            }
        }
        cursor
    }

    fn read_keys(&mut self, timeout: Option<Duration>) -> Option<Vec<Key>> {
        let bytes = system::read(timeout)?;
        if self.is_transparent && bytes.is_ascii() {
            return Some(bytes.into_iter().map(Key::Code).collect());
        }
        let mut events = self.decoder.decode(&bytes);
        while let Some(patience) = self.decoder.patience() {
            events.extend(
                self.decoder
                    .decode(&system::read(Some(patience)).unwrap_or_default()),
            );
        }
        Some(events.into_iter().filter_map(Event::key).collect())
    }
}

impl Frontend for Terminal {
    fn listen(&mut self, timeout: Option<Duration>, keys: &mut VecDeque<Key>) -> bool {
        if self.raw_mode.is_none() {
            std::thread::sleep(timeout.unwrap_or_default());
            return true;
        }
        let typed_ahead = TYPED_AHEAD.take();
        if !typed_ahead.is_empty() {
            keys.extend(typed_ahead);
            return true;
        }
        let Some(pressed) = self.read_keys(timeout) else {
            return false;
        };
        if let Some(&last) = pressed.last() {
            self.latest_key = Keyboard::Basic
                .code(last)
                .and_then(key_number)
                .map(|number| (number, Instant::now()));
        }
        keys.extend(pressed);
        true
    }

    fn present(&mut self, vdu: &mut Vdu, text: &mut String) {
        // A CP/M program that sends ANSI expects an ANSI terminal's keys and reports.
        self.is_transparent = self.keyboard == Keyboard::Cpm && vdu.has_had_ansi();
        if system::take_resumption() {
            // The terminal was released when the process was suspended.
            vdu.release_terminal(&mut String::new());
            vdu.reveal_cursor(text);
        }
        let Some((size, checked_at)) = &mut self.size else {
            return;
        };
        if checked_at.elapsed() >= SIZE_CHECK_INTERVAL {
            *checked_at = Instant::now();
            if let Some(new) = screen_size().filter(|new| new != size) {
                *size = new;
                vdu.resize_terminal(new, text);
            }
        }
    }

    fn give_back(&mut self, keys: &mut VecDeque<Key>) {
        keys.append(&mut TYPED_AHEAD.take());
        TYPED_AHEAD.set(std::mem::take(keys));
    }

    fn want_keys(&mut self) {
        self.enter_raw_mode();
    }

    fn key_held(&mut self, number: u8) -> bool {
        self.latest_key
            .is_some_and(|(latest, at)| latest == number && at.elapsed() < HOLD)
    }

    fn echo(&self) -> Echo {
        match (self.size, self.is_output) {
            (Some(_), _) => Echo::OnScreen,
            (None, true) => Echo::AsPlainText,
            (None, false) => Echo::Unseen,
        }
    }
}

/// The size of the terminal that standard output goes to, if it goes to one.
pub(super) fn screen_size() -> Option<Size> {
    let (columns, rows) = io::stdout()
        .is_terminal()
        .then(system::size)?
        .unwrap_or_default();
    Some(if columns == 0 || rows == 0 {
        Size::new(80, 24)
    } else {
        Size::new(columns, rows)
    })
}
