//! Editing one line of input, with a history.
//!
//! It draws with nothing but characters and backspaces, through the guest's own VDU driver, so it
//! works alike in a terminal, a window and a text window.

use super::history::History;
use super::key::{BACKSPACE, Key, RETURN, RUB_OUT, control};
use lomem_machine::ESCAPE;

const BELL: u8 = 7;
const TAB: u8 = 9;

/// What a key has led to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Outcome {
    Editing,
    /// The guest is to have the text, and then this code.
    Finished(u8),
    /// Ctrl-D on an empty line.
    EndOfInput,
}

#[derive(Default)]
pub(super) struct LineEditor {
    text: Vec<u8>,
    cursor: usize,
    limit: usize,
    /// How far back in the history the text came from, and what it was before that.
    recalled: Option<(usize, Vec<u8>)>,
    overflowed: bool,
    drawn: Vec<u8>,
    drawn_cursor: usize,
}

impl LineEditor {
    pub fn new(text: &[u8], limit: u8) -> Self {
        let mut editor = Self {
            limit: limit.into(),
            ..Self::default()
        };
        editor.replace(text);
        editor
    }

    pub fn text(&self) -> &[u8] {
        &self.text
    }

    pub fn press(&mut self, key: Key, history: &mut History) -> Outcome {
        let (cursor, length) = (self.cursor, self.text.len());
        match emacs_binding(key) {
            Key::END_OF_INPUT if length == 0 => return Outcome::EndOfInput,
            Key::ESCAPE | Key::INTERRUPT => return self.finish(ESCAPE),
            Key::Code(RETURN) => {
                history.add(&self.text);
                return self.finish(RETURN);
            }
            // Only the guest knows what *KEY has put on it.
            Key::Function(number) => return self.finish(128 + number),
            Key::Left => self.cursor = cursor.saturating_sub(1),
            Key::Right => self.cursor = length.min(cursor + 1),
            Key::WordLeft => self.cursor = self.word_start(),
            Key::WordRight => self.cursor = self.word_end(),
            Key::Home => self.cursor = 0,
            Key::End => self.cursor = length,
            Key::Up => self.recall_older(history),
            Key::Down => self.recall_newer(history),
            Key::Delete | Key::END_OF_INPUT => self.remove(cursor, length.min(cursor + 1)),
            Key::Code(BACKSPACE | RUB_OUT) => self.remove(cursor.saturating_sub(1), cursor),
            Key::Code(code) if code == control(b'U') => self.remove(0, cursor),
            Key::Code(code) if code == control(b'K') => self.remove(cursor, length),
            Key::Code(code) if code == control(b'W') => self.remove(self.word_start(), cursor),
            Key::Code(TAB) => self.insert(b' '),
            Key::Code(code @ b' '..) => self.insert(code),
            Key::Code(_) => {}
        }
        Outcome::Editing
    }

    /// The VDU bytes that bring the screen up to date.
    pub fn draw(&mut self) -> Vec<u8> {
        let mut bytes = Vec::new();
        if self.text != self.drawn {
            let same = self
                .text
                .iter()
                .zip(&self.drawn)
                .take_while(|(new, old)| new == old)
                .count();
            self.move_drawn_cursor(same, &mut bytes);
            let end = self.text.len().max(self.drawn.len());
            bytes.extend(
                (same..end).map(|index| self.text.get(index).map_or(b' ', |&code| visible(code))),
            );
            self.drawn.clone_from(&self.text);
            self.drawn_cursor = end;
        }
        self.move_drawn_cursor(self.cursor, &mut bytes);
        if std::mem::take(&mut self.overflowed) {
            bytes.push(BELL);
        }
        bytes
    }

    /// The VDU bytes that take the text off the screen, until it is next drawn.
    pub fn withdraw(&mut self) -> Vec<u8> {
        let (text, cursor) = (
            std::mem::take(&mut self.text),
            std::mem::take(&mut self.cursor),
        );
        let bytes = self.draw();
        (self.text, self.cursor) = (text, cursor);
        bytes
    }

    fn move_drawn_cursor(&mut self, to: usize, bytes: &mut Vec<u8>) {
        bytes.extend((to..self.drawn_cursor).map(|_| BACKSPACE));
        bytes.extend((self.drawn_cursor..to).map(|index| visible(self.drawn[index])));
        self.drawn_cursor = to;
    }

    fn finish(&mut self, code: u8) -> Outcome {
        self.cursor = self.text.len();
        Outcome::Finished(code)
    }

    fn insert(&mut self, code: u8) {
        if self.text.len() < self.limit {
            self.text.insert(self.cursor, code);
            self.cursor += 1;
        } else {
            self.overflowed = true;
        }
    }

    fn remove(&mut self, from: usize, to: usize) {
        self.text.drain(from..to);
        self.cursor = from;
    }

    fn replace(&mut self, text: &[u8]) {
        self.text = text[..text.len().min(self.limit)].to_vec();
        self.cursor = self.text.len();
    }

    fn word_start(&self) -> usize {
        let before = self.text[..self.cursor].trim_ascii_end();
        before
            .iter()
            .rposition(|&code| code == b' ')
            .map_or(0, |space| space + 1)
    }

    fn word_end(&self) -> usize {
        let after = self.text[self.cursor..].trim_ascii_start();
        self.text.len() - after.len() + after.iter().take_while(|&&code| code != b' ').count()
    }

    fn recall_older(&mut self, history: &History) {
        let age = self.recalled.as_ref().map_or(0, |(age, _)| age + 1);
        if let Some(line) = history.line(age) {
            let draft = self
                .recalled
                .take()
                .map_or_else(|| self.text.clone(), |(_, draft)| draft);
            self.recalled = Some((age, draft));
            self.replace(line);
        }
    }

    fn recall_newer(&mut self, history: &History) {
        match self.recalled.take() {
            None => {}
            Some((0, draft)) => self.replace(&draft),
            Some((age, draft)) => {
                self.replace(history.line(age - 1).unwrap_or_default());
                self.recalled = Some((age - 1, draft));
            }
        }
    }
}

/// The key that a shell's control key stands for.
fn emacs_binding(key: Key) -> Key {
    let bindings = [
        (b'A', Key::Home),
        (b'E', Key::End),
        (b'B', Key::Left),
        (b'F', Key::Right),
        (b'P', Key::Up),
        (b'N', Key::Down),
    ];
    let found = bindings
        .into_iter()
        .find(|&(letter, _)| key == Key::Code(control(letter)));
    found.map_or(key, |(_, meaning)| meaning)
}

/// A control code in a line that is being edited must take up one cell, and do nothing else.
fn visible(code: u8) -> u8 {
    if code.is_ascii_control() { b'?' } else { code }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    /// Types text in which `<`, `>`, `^` and `v` are the arrows, and returns the lines entered.
    fn lines(keys: &str) -> Vec<String> {
        let (mut editor, mut history) = (LineEditor::new(b"", 12), History::default());
        let mut entered = Vec::new();
        for character in keys.chars() {
            let key = match character {
                '<' => Key::Left,
                '>' => Key::Right,
                '^' => Key::Up,
                'v' => Key::Down,
                _ => Key::typed(character),
            };
            if editor.press(key, &mut history) == Outcome::Finished(RETURN) {
                entered.push(String::from_utf8_lossy(editor.text()).into_owned());
                editor = LineEditor::new(b"", 12);
            }
        }
        entered
    }

    #[test]
    fn typing_inserts_at_the_cursor_up_to_the_limit() {
        assert_eq!(
            lines("AC<B>D\x01X\x05Y\r0123456789ABCDEF\r"),
            ["XABCDY", "0123456789AB"]
        );
    }

    #[test]
    fn control_keys_delete() {
        assert_eq!(
            lines("ONE TWO \x17X\x7FY\rABCD<<\x0B\rABCD<\x15\r"),
            ["ONE Y", "AB", "D"]
        );
    }

    #[test]
    fn the_history_gives_back_the_draft() {
        assert_eq!(lines("A\rB\rB\r^^^\rC^^vvv\r"), ["A", "B", "B", "A", "C"]);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn the_screen_shows_the_text_and_the_cursor(codes in prop::collection::vec(0u8..48, 0..80)) {
            let (mut editor, mut history) = (LineEditor::new(b"AN OLD LINE", 20), History::default());
            history.add(b"EARLIER");
            let (mut screen, mut column) = ([b' '; 21], 0);
            for code in codes.into_iter().filter(|&code| code != RETURN) {
                editor.press(Key::Code(code), &mut history);
                for byte in editor.draw() {
                    match byte {
                        BELL => {}
                        BACKSPACE => column -= 1,
                        _ => (screen[column], column) = (byte, column + 1),
                    }
                }
                prop_assert_eq!((screen.trim_ascii_end(), column), (editor.text.trim_ascii_end(), editor.cursor));
            }
        }
    }
}
