//! A console with a person at it, in a terminal or a window.

use super::BreakKey;
use super::frontend::Frontend;
use super::key::{Key, Keyboard};
use super::line_editor::{History, LineEditor, Outcome};
use super::options::DRAWING_HINT;
use crate::signals;
use lomem_machine::{Console, Input, Mouse};
use lomem_vdu::{Picture, RestoreError, Vdu};
use std::collections::VecDeque;
use std::io::{self, ErrorKind, IsTerminal, Write};
use std::time::{Duration, Instant};

/// A guest that polls the keyboard gets a real look at it no more often than this.
const POLLING_INTERVAL: Duration = Duration::from_millis(1);

/// So many Ctrl-Cs that the guest has not read mean that it never will.
const INTERRUPTS_TO_LEAVE: usize = 3;

pub(super) struct Interactive<F: Frontend> {
    frontend: F,
    vdu: Vdu,
    keyboard: Keyboard,
    unwritten: String,
    typed: VecDeque<Key>,
    editor: Option<LineEditor>,
    history: History,
    /// An edited line, on its way to the guest.
    entered: VecDeque<u8>,
    /// The key of `entered` that was read last. It is on the screen already, so its echo is dropped.
    echo: Option<u8>,
    listened_at: Instant,
    closed: bool,
    failure: Option<io::Error>,
    /// Whether to say so, the first time that the guest draws what cannot be seen.
    owes_hint: bool,
    /// If there is one, Ctrl-C presses it and the guest sees nothing.
    break_key: Option<BreakKey>,
}

impl<F: Frontend> Interactive<F> {
    pub fn new(frontend: F, vdu: Vdu, keyboard: Keyboard) -> Self {
        Self {
            frontend,
            vdu,
            keyboard,
            unwritten: String::new(),
            typed: VecDeque::new(),
            editor: None,
            history: History::default(),
            entered: VecDeque::new(),
            echo: None,
            listened_at: Instant::now(),
            closed: false,
            failure: None,
            owes_hint: false,
            break_key: None,
        }
    }

    pub fn with_hint(mut self, owes_hint: bool) -> Self {
        self.owes_hint = owes_hint;
        self
    }

    pub fn with_break_key(mut self, break_key: Option<BreakKey>) -> Self {
        self.break_key = break_key;
        self
    }

    fn print(&mut self, bytes: &[u8]) {
        bytes
            .iter()
            .for_each(|&byte| self.vdu.write(byte, &mut self.unwritten));
    }

    fn flush(&mut self) {
        if !self.unwritten.is_empty() {
            let mut output = io::stdout().lock();
            if let Err(error) = output
                .write_all(self.unwritten.as_bytes())
                .and_then(|()| output.flush())
            {
                self.failure = Some(error).filter(|error| error.kind() != ErrorKind::BrokenPipe);
                self.closed = true;
            }
            self.unwritten.clear();
        }
    }

    fn give_hint(&mut self) {
        self.owes_hint = false;
        if self.frontend.shows_text() && self.vdu.cursor().column != 0 {
            self.print(b"\r\n");
        }
        self.flush();
        // The line is ended through the VDU, which must know where the cursor is.
        let is_on_screen = self.frontend.shows_text() && io::stderr().is_terminal();
        let _ = write!(
            io::stderr(),
            "{DRAWING_HINT}{}",
            if is_on_screen { '\r' } else { '\n' }
        );
        if is_on_screen {
            self.print(b"\n");
        }
    }

    /// Shows what there is to show, and takes in keys for up to `timeout`.
    fn exchange(&mut self, timeout: Option<Duration>) {
        self.frontend.present(&mut self.vdu, &mut self.unwritten);
        self.flush();
        let already = self.typed.len();
        self.closed = self.closed || !self.frontend.listen(timeout, &mut self.typed);
        self.listened_at = Instant::now();
        if self
            .typed
            .range(already..)
            .any(|&key| key == Key::INTERRUPT)
        {
            self.handle_interrupts();
        }
    }

    fn handle_interrupts(&mut self) {
        if let Some(break_key) = &self.break_key {
            break_key.press();
            self.typed.retain(|&key| key != Key::INTERRUPT);
        }
        self.closed |= self
            .typed
            .iter()
            .filter(|&&key| key == Key::INTERRUPT)
            .count()
            >= INTERRUPTS_TO_LEAVE;
    }

    fn poll(&mut self) {
        self.frontend.want_keys();
        if self.listened_at.elapsed() >= POLLING_INTERVAL {
            self.exchange(Some(Duration::ZERO));
        }
    }

    fn must_stop(&self) -> bool {
        self.closed
            || signals::is_pending()
            || self.break_key.as_ref().is_some_and(BreakKey::is_pressed)
    }

    /// Runs the line editor on the keys that have been typed. Returns false for the end of input.
    fn edit(&mut self) -> bool {
        let Some(mut editor) = self.editor.take() else {
            return true;
        };
        let mut outcome = Outcome::Editing;
        while outcome == Outcome::Editing {
            let Some(key) = self.typed.pop_front() else {
                break;
            };
            outcome = editor.press(key, &mut self.history);
        }
        let printed = self.unwritten.len();
        self.print(&editor.draw());
        // Plain text cannot be taken back, so it gets only the finished line.
        if !self.vdu.has_terminal() {
            self.unwritten.truncate(printed);
            if matches!(outcome, Outcome::Finished(_)) {
                let text = editor.text().iter().map(|&code| char::from(code));
                self.unwritten.extend(text.filter(|it| !it.is_control()));
            }
        }
        match outcome {
            Outcome::Finished(code) => self.entered.extend(editor.text().iter().chain([&code])),
            Outcome::Editing | Outcome::EndOfInput => self.editor = Some(editor),
        }
        outcome != Outcome::EndOfInput
    }

    /// The next input for the guest, if there is any without waiting.
    fn next_input(&mut self, is_timed: bool) -> Option<Input> {
        if !self.edit() {
            return Some(Input::Ended);
        }
        if let Some(code) = self.entered.pop_front() {
            self.echo = Some(code).filter(|_| !self.entered.is_empty());
            return Some(Input::Key(code));
        }
        loop {
            let key = self.typed.pop_front()?;
            if key == Key::END_OF_INPUT && self.keyboard == Keyboard::Basic {
                // A timed read takes the end of input for a timeout, and would go on for ever.
                self.closed |= is_timed;
                return Some(Input::Ended);
            }
            if let Some(code) = self.keyboard.code(key) {
                return Some(Input::Key(code));
            }
        }
    }

    fn escape_position(&self) -> Option<usize> {
        self.typed
            .iter()
            .position(|&key| self.keyboard.is_escape(key))
    }
}

impl<F: Frontend> Console for Interactive<F> {
    fn write(&mut self, byte: u8) {
        if self.echo.take() == Some(byte) {
            return;
        }
        // A guest that prints in mid-line is getting its keys from somewhere else.
        self.editor = None;
        self.vdu.write(byte, &mut self.unwritten);
        if self.owes_hint && self.vdu.has_drawn() {
            self.give_hint();
        }
    }

    fn write_text(&mut self, text: &str) {
        self.unwritten.push_str(text);
    }

    fn read_key(&mut self, timeout: Option<Duration>) -> Input {
        let began = Instant::now();
        self.frontend.want_keys();
        if timeout.is_some() {
            self.editor = None;
            self.poll();
        }
        loop {
            if let Some(input) = self.next_input(timeout.is_some()) {
                return input;
            }
            if self.must_stop() {
                return Input::Ended;
            }
            match timeout.map(|timeout| timeout.saturating_sub(began.elapsed())) {
                Some(Duration::ZERO) => return Input::TimedOut,
                Some(remaining) => self.exchange(Some(
                    signals::longest_wait().map_or(remaining, |most| most.min(remaining)),
                )),
                None => {
                    self.vdu.reveal_cursor(&mut self.unwritten);
                    self.exchange(signals::longest_wait());
                }
            }
        }
    }

    fn is_interactive(&self) -> bool {
        true
    }

    fn take_escape(&mut self) -> bool {
        self.escape_position()
            .and_then(|position| self.typed.remove(position))
            .is_some()
    }

    fn edit_line(&mut self, text: &[u8], limit: u8) -> bool {
        self.entered.clear();
        self.editor = self
            .frontend
            .shows_text()
            .then(|| LineEditor::new(text, limit));
        self.editor.is_some()
    }

    fn is_reading_line(&self) -> bool {
        self.editor.is_some()
    }

    fn key_held(&mut self, key: u8) -> bool {
        self.poll();
        self.frontend.key_held(key)
    }

    fn keys_waiting(&mut self) -> usize {
        self.poll();
        self.typed.len()
    }

    fn discard_keys(&mut self) {
        let keyboard = self.keyboard;
        self.typed
            .retain(|&key| keyboard.is_escape(key) || key == Key::END_OF_INPUT);
    }

    fn offer_picture(&mut self, picture: &dyn Fn() -> Option<Picture>) {
        self.frontend.offer_picture(picture);
    }

    fn release(&mut self) {
        self.frontend.give_back(&mut self.typed);
        self.vdu.release_terminal(&mut self.unwritten);
        self.flush();
    }

    fn linger(&mut self) {
        self.typed.clear();
        if self.frontend.announce_end() {
            while self.typed.is_empty() && !self.closed {
                self.exchange(None);
            }
        }
    }

    fn restore_screen(&mut self, saved: &[u8]) -> Result<(), RestoreError> {
        self.vdu.restore(saved, &mut self.unwritten)
    }

    fn vdu(&mut self) -> &mut Vdu {
        &mut self.vdu
    }

    fn pause(&mut self, duration: Duration) {
        let began = Instant::now();
        while began.elapsed() < duration && self.escape_position().is_none() && !self.must_stop() {
            self.exchange(Some(duration.saturating_sub(began.elapsed())));
        }
    }

    fn mouse(&mut self) -> Mouse {
        self.poll();
        self.frontend.mouse()
    }

    fn refresh(&mut self) -> io::Result<bool> {
        self.exchange(Some(Duration::ZERO));
        self.failure.take().map_or(Ok(!self.closed), Err)
    }
}
