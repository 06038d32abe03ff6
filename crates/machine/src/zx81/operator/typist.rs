//! Typing at the ROM's editor.
//!
//! On a ZX81 a keyword is one key, so a word that is spelled out has to be replaced as it ends.
//! Text therefore goes straight into the edit line, as the codes of its keys. NEWLINE and the
//! editing keys are pressed on the keyboard, and so is everything in keyword entry.

use crate::ESCAPE;
use crate::zx81::keyboard::{F4, RETURN, code_of};
use crate::zx81::{board::Board, edit_line::EditLine};
use lomem_formats::zx81::{Typing, code, codes_of, fold_keywords};
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

/// The keys that have been typed and not yet used.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Typist {
    pub keys: VecDeque<u8>,
    /// Whether each key is the ZX81's own, so that P is PRINT.
    keyword_entry: bool,
    /// The code of the key that has put the editor in function or graphics mode.
    mode_key: Option<u8>,
    /// The codes of a piped line that are not yet in the edit line.
    rest_of_line: Option<Vec<u8>>,
}

impl Typist {
    /// Deals with the first keys, and returns the code of the one to press, if any.
    pub fn type_some(&mut self, board: &mut Board) -> Option<u8> {
        let key = self.keys.pop_front()?;
        if key == F4 {
            self.keyword_entry = !self.keyword_entry;
            return None;
        }
        if key == ESCAPE {
            board.set_edit_line(&EditLine::default());
            return Some(code::RIGHT);
        }
        let first = code_of(key)?;
        let as_on_the_keyboard = self.keyword_entry || self.mode_key.is_some();
        self.mode_key = match (self.mode_key, first) {
            (Some(mode), _) if mode == first => None,
            (Some(code::GRAPHICS), code::NEWLINE) => None,
            (Some(code::GRAPHICS), _) => self.mode_key,
            (_, code::FUNCTION | code::GRAPHICS) => Some(first),
            _ => None,
        };
        let mut line = board.edit_line();
        if key == RETURN && !self.keyword_entry {
            let text = fold_keywords(&line.text(), Typing::Finished);
            if text != line.text() {
                board.set_edit_line(&EditLine::ending_with_cursor(text));
            }
        }
        if as_on_the_keyboard || !is_text(first) {
            return Some(first);
        }

        line.before.push(first);
        while let Some(next) = self.keys.front().and_then(|&key| code_of(key)) {
            if !is_text(next) || line.text().len() >= board.edit_line_room() {
                break;
            }
            line.before.push(next);
            self.keys.pop_front();
        }
        line.before = fold_keywords(&line.before, Typing::Unfinished);
        Some(redraw(board, line))
    }

    /// Whether the keys up to the first Return are plain text, which can be entered all at once.
    pub fn has_plain_line(&self) -> bool {
        let mut line = self.keys.iter().take_while(|&&key| key != RETURN);
        let is_plain = |&key: &u8| matches!(key, b'\t' | b' '..=b'~' | 0xA0..);
        !self.keyword_entry
            && self.mode_key.is_none()
            && self.keys.contains(&RETURN)
            && line.all(is_plain)
    }

    /// Takes the keys up to the first Return.
    pub fn take_line(&mut self) -> String {
        let keys = std::iter::from_fn(|| self.keys.pop_front());
        keys.take_while(|&key| key != RETURN)
            .map(char::from)
            .collect()
    }

    /// Starts on a whole line. Between the quotes of a string INPUT, it is just characters.
    pub fn begin_line(&mut self, board: &Board, text: &str) -> Result<(), String> {
        let in_string = |character| match character {
            '"' => code::QUOTES,
            _ => code::from_char(character).unwrap_or(code::QUERY),
        };
        let codes = match board.edit_line().after[..] {
            [] => codes_of(text)?,
            _ => text.chars().map(in_string).collect(),
        };
        let is_marker = |code: &&u8| [code::NEWLINE, code::NUMBER, code::CURSOR].contains(code);
        if let Some(code) = codes.iter().find(is_marker) {
            return Err(format!("code {code} cannot be typed"));
        }
        self.rest_of_line = Some(codes);
        Ok(())
    }

    /// Types as much of that line as fits, and returns the code of the key to press. When memory
    /// is short, each redraw takes some more of it from the screen.
    pub fn continue_line(&mut self, board: &mut Board) -> Option<Result<u8, String>> {
        let mut codes = self.rest_of_line.take()?;
        let mut line = board.edit_line();
        let room = board.edit_line_room().saturating_sub(line.text().len());
        let rest = codes.split_off(room.min(codes.len()));
        line.before.extend(codes);
        if rest.is_empty() {
            board.set_edit_line(&line);
            return Some(Ok(code::NEWLINE));
        }
        if room == 0 {
            return Some(Err("there is no room for the line".into()));
        }
        self.rest_of_line = Some(rest);
        Some(Ok(redraw(board, line)))
    }
}

/// Sets the edit line with its cursor one short, and returns the key that moves it and shows the line.
fn redraw(board: &mut Board, mut line: EditLine) -> u8 {
    line.after.splice(..0, line.before.pop());
    if line.text().len() <= board.edit_line_room() {
        board.set_edit_line(&line);
    }
    code::RIGHT
}

fn is_text(code: u8) -> bool {
    !(code::UP..=code::FUNCTION).contains(&code)
}
