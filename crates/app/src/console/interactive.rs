//! A console with a person at it, in a terminal or a window.

use super::BreakKey;
use super::frontend::{Echo, Frontend};
use super::history::History;
use super::key::{BACKSPACE, Key, Keyboard, RETURN};
use super::line_editor::{LineEditor, Outcome};
use super::options::DRAWING_HINT;
use super::remarks::Remarks;
use crate::signals;
use lomem_machine::{Console, Input, Mouse};
use lomem_vdu::{Picture, RestoreError, Vdu};
use std::collections::VecDeque;
use std::io::{self, ErrorKind, Write};
use std::time::{Duration, Instant};

/// A guest that polls the keyboard gets a real look at it no more often than this.
const POLLING_INTERVAL: Duration = Duration::from_millis(1);

/// So many Ctrl-Cs that the guest has not read mean that it never will.
const INTERRUPTS_TO_LEAVE: usize = 3;

/// What BASIC writes before it reads a command.
const PROMPT: u8 = b'>';

/// The hint that a program is drawing what cannot be seen.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Hint {
    Owed,
    /// Given, in a place where the program can write over it.
    OnScreen,
    Settled,
}

/// A Ctrl-D that the guest has been told of.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Farewell {
    /// The guest ends the run.
    Heard,
    /// A timed read takes it for a timeout, and would go on for ever, so the console closes.
    Unheard,
}

pub(super) struct Interactive<F: Frontend> {
    frontend: F,
    vdu: Vdu,
    keyboard: Keyboard,
    unwritten: String,
    remarks: Remarks,
    typed: VecDeque<Key>,
    editor: Option<LineEditor>,
    history: History,
    is_after_prompt: bool,
    /// Whether the line being edited is a command to BASIC, and not an answer to INPUT.
    is_command: bool,
    /// An edited line, on its way to the guest.
    entered: VecDeque<u8>,
    /// The key of `entered` that was read last. It is on the screen already, so its echo is dropped.
    echo: Option<u8>,
    listened_at: Instant,
    closed: bool,
    farewell: Option<Farewell>,
    failure: Option<io::Error>,
    hint: Hint,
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
            remarks: Remarks::default(),
            typed: VecDeque::new(),
            editor: None,
            history: History::default(),
            is_after_prompt: false,
            is_command: false,
            entered: VecDeque::new(),
            echo: None,
            listened_at: Instant::now(),
            closed: false,
            farewell: None,
            failure: None,
            hint: Hint::Settled,
            break_key: None,
        }
    }

    pub fn with_hint(mut self, owes_hint: bool) -> Self {
        self.hint = if owes_hint { Hint::Owed } else { Hint::Settled };
        self
    }

    pub fn with_fixed_screen(mut self, is_fixed: bool) -> Self {
        if is_fixed {
            self.remarks = Remarks::over_fixed_screen();
        }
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
            self.remarks.follow(&self.unwritten);
            self.unwritten.clear();
        }
    }

    /// Sends the line editor's drawing. What goes to a pipe cannot be taken back, so that gets none.
    fn draw(&mut self, bytes: &[u8]) {
        let printed = self.unwritten.len();
        self.print(bytes);
        if !self.vdu.has_terminal() {
            self.unwritten.truncate(printed);
        }
        if self.frontend.echo() == Echo::AsPlainText {
            self.unwritten.extend(bytes.iter().map(|&code| match code {
                0x80..=0x9F => '?',
                _ => char::from(code),
            }));
        }
    }

    fn give_hint(&mut self) {
        self.note(DRAWING_HINT);
        self.hint = match self.vdu.shows_remark(DRAWING_HINT) {
            true => Hint::OnScreen,
            false => Hint::Settled,
        };
    }

    /// Whether the program that has just ended wiped out the hint, which is then due once more.
    fn take_lost_hint(&mut self) -> bool {
        if self.hint != Hint::OnScreen {
            return false;
        }
        self.hint = Hint::Settled;
        !self.vdu.shows_remark(DRAWING_HINT)
    }

    /// Shows what there is to show, and takes in keys for up to `timeout`.
    fn exchange(&mut self, timeout: Option<Duration>) {
        self.frontend.present(&mut self.vdu, &mut self.unwritten);
        self.flush();
        let already = self.typed.len();
        self.closed = self.closed || !self.frontend.listen(timeout, &mut self.typed);
        self.listened_at = Instant::now();
        if self.typed.len() > already {
            self.remarks.dismiss(&mut self.vdu, &mut self.unwritten);
        }
        if (self.typed.iter().skip(already)).any(|&key| key == Key::INTERRUPT) {
            self.handle_interrupts();
        }
        if let Some(complaint) = self.frontend.take_complaint() {
            self.note(&complaint);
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

    fn is_open(&self) -> bool {
        !self.closed && self.farewell != Some(Farewell::Unheard)
    }

    fn must_stop(&self) -> bool {
        !self.is_open()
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
        self.draw(&editor.draw());
        let is_in_output = self.vdu.has_terminal() || self.frontend.echo() == Echo::AsPlainText;
        if !is_in_output && matches!(outcome, Outcome::Finished(_)) {
            let text = editor.text().iter().map(|&code| char::from(code));
            self.unwritten.extend(text.filter(|it| !it.is_control()));
        }
        if outcome == Outcome::Finished(RETURN) && self.is_command && !self.frontend.is_scripted() {
            self.history.keep(editor.text());
        }
        match outcome {
            Outcome::Finished(code) => self.entered.extend(editor.text().iter().chain([&code])),
            Outcome::Editing | Outcome::EndOfInput => self.editor = Some(editor),
        }
        outcome != Outcome::EndOfInput
    }

    /// The next input for the guest, if there is any without waiting.
    fn next_input(&mut self, is_timed: bool) -> Option<Input> {
        self.farewell.take_if(|it| *it == Farewell::Heard);
        if !self.edit() {
            self.farewell = Some(Farewell::Heard);
            return Some(Input::Ended);
        }
        if let Some(code) = self.entered.pop_front() {
            self.echo = Some(code).filter(|_| !self.entered.is_empty());
            return Some(Input::Key(code));
        }
        loop {
            let key = self.typed.pop_front()?;
            if key == Key::END_OF_INPUT && self.keyboard == Keyboard::Basic {
                self.farewell = Some(if is_timed {
                    Farewell::Unheard
                } else {
                    Farewell::Heard
                });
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
        self.is_after_prompt = byte == PROMPT;
        if byte == BACKSPACE && self.frontend.echo() == Echo::AsPlainText {
            let can_go_back = self.vdu.is_between_commands() && self.vdu.cursor().column > 0;
            self.unwritten
                .extend(can_go_back.then_some(char::from(byte)));
        }
        self.vdu.write(byte, &mut self.unwritten);
        if self.hint == Hint::Owed && self.vdu.has_drawn() {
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
        self.is_command = false;
        self.editor = (self.frontend.echo() != Echo::Unseen).then(|| LineEditor::new(text, limit));
        self.editor.is_some()
    }

    fn edit_command(&mut self, text: &[u8], limit: u8) -> bool {
        let takes_over = self.edit_line(text, limit);
        // INPUT may have been typed as a command, or reached by GOTO.
        self.is_command = self.is_after_prompt && takes_over;
        if self.is_command && !self.frontend.is_scripted() {
            self.history.recall_earlier_runs();
        }
        if self.is_command && self.take_lost_hint() {
            self.note(DRAWING_HINT);
        }
        takes_over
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

    fn note(&mut self, remark: &str) {
        if let Some(bytes) = self.editor.as_mut().map(LineEditor::withdraw) {
            self.draw(&bytes);
        }
        self.flush();
        self.remarks.make(remark, &mut self.vdu);
        self.frontend.show_remark(remark, &self.vdu);
        if let Some(bytes) = self.editor.as_mut().map(LineEditor::draw) {
            self.draw(&bytes);
        }
    }

    fn reopen_input(&mut self) -> bool {
        let is_there = !(self.closed || signals::is_pending() || self.frontend.is_scripted());
        is_there && self.farewell.take().is_some()
    }

    fn release(&mut self) {
        let is_hint_due = self.take_lost_hint();
        self.frontend.give_back(&mut self.typed);
        self.vdu.release_terminal(&mut self.unwritten);
        self.flush();
        if self.frontend.echo() == Echo::AsPlainText && self.remarks.is_line_open() {
            self.unwritten.push('\n');
            self.flush();
        }
        if is_hint_due {
            super::complain(DRAWING_HINT);
        }
    }

    fn linger(&mut self) {
        self.typed.clear();
        if self.frontend.announce_end() {
            while self.typed.is_empty() && self.is_open() {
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
        self.failure.take().map_or(Ok(self.is_open()), Err)
    }
}
