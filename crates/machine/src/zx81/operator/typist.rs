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
        // The cursor is left one short, for a press of RIGHT to move it and redraw the line.
        line.after.splice(..0, line.before.pop());
        if line.text().len() <= board.edit_line_room() {
            board.set_edit_line(&line);
        }
        Some(code::RIGHT)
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
}

/// Puts a whole line into the editor. Between the quotes of a string INPUT, it is just characters.
pub(super) fn fill_edit_line(board: &mut Board, text: &str) -> Result<(), String> {
    let mut line = board.edit_line();
    if line.after.is_empty() {
        line.before.extend(codes_of(text)?);
    } else {
        line.before.extend(text.chars().map(|character| {
            match character {
                '"' => code::QUOTES,
                _ => code::from_char(character)
                    .or(code::from_char('?'))
                    .unwrap_or_default(),
            }
        }));
    }
    if line.text().len() > board.edit_line_room() {
        return Err("there is no room for the line".into());
    }
    board.set_edit_line(&line);
    Ok(())
}

fn is_text(code: u8) -> bool {
    !(code::UP..=code::FUNCTION).contains(&code)
}
