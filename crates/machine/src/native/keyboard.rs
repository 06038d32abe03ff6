//! Keys that the guest types for itself, by `*FX 138` and with function keys.
//!
//! The texts of `*KEY` are kept in the guest's RAM, as a list of records that a zero ends: the key's
//! code, the length of its text, and the text.

use crate::board::{Board, Memory};
use crate::{Host, Input};
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

const FIRST_FUNCTION_KEY: u8 = 128;
const FUNCTION_KEYS: u8 = 16;
const MOST_INSERTED_KEYS: usize = 255;
const DELETE: u8 = 127;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Keyboard {
    /// Keys to be read before the console's.
    inserted: VecDeque<u8>,
    /// What is left of a function key's text, which comes before even those.
    typing: VecDeque<u8>,
    /// Known once a key has been defined.
    table: Option<KeyTable>,
}

/// Where the texts are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct KeyTable {
    pub address: u16,
    /// The offset of its last byte.
    pub last: u8,
}

/// A key's number or text is malformed, or there is no room for it.
pub(super) struct BadKey;

impl Keyboard {
    pub fn has_keys(&self) -> bool {
        !(self.inserted.is_empty() && self.typing.is_empty())
    }

    pub fn insert(&mut self, key: u8) {
        if self.inserted.len() < MOST_INSERTED_KEYS {
            self.inserted.push_back(key);
        }
    }

    pub fn flush(&mut self) {
        self.inserted.clear();
        self.typing.clear();
    }

    /// Waits for a key for at most `timeout` T-states. A function key with no text is itself.
    pub fn next_key(&mut self, board: &mut Board, host: &mut Host, timeout: Option<u64>) -> Input {
        if self.typing.is_empty() {
            let input = self
                .inserted
                .pop_front()
                .map_or_else(|| board.wait_for_key(host, timeout), Input::Key);
            let (Input::Key(key @ FIRST_FUNCTION_KEY..), Some(table)) = (input, self.table) else {
                return input;
            };
            let record = table
                .records(&board.memory)
                .into_iter()
                .find(|record| record[0] == key);
            self.typing
                .extend(record.as_ref().map_or(&[key][..], |record| &record[2..]));
        }
        self.typing.pop_front().map_or(Input::TimedOut, Input::Key)
    }

    /// `*KEY number text`. If it fails, the table is as it was.
    pub fn define(
        &mut self,
        number: u8,
        text: &[u8],
        table: KeyTable,
        memory: &mut Memory,
    ) -> Result<(), BadKey> {
        let text = unescape(text)
            .filter(|_| number < FUNCTION_KEYS)
            .ok_or(BadKey)?;
        let code = FIRST_FUNCTION_KEY + number;
        let mut bytes: Vec<u8> = table
            .records(memory)
            .into_iter()
            .filter(|record| record[0] != code)
            .flatten()
            .collect();
        if !text.is_empty() {
            bytes.extend([code, text.len() as u8].into_iter().chain(text));
        }
        if bytes.len() > table.last.into() {
            return Err(BadKey);
        }
        bytes.resize(usize::from(table.last) + 1, 0);
        memory.write_bytes(table.address, &bytes);
        self.table = Some(table);
        Ok(())
    }
}

impl KeyTable {
    fn records(self, memory: &Memory) -> Vec<Vec<u8>> {
        let bytes: Vec<u8> = memory
            .bytes_from(self.address)
            .take(self.last.into())
            .collect();
        let (mut rest, mut records) = (&bytes[..], Vec::new());
        while let [1..=u8::MAX, length @ 1..=u8::MAX, ..] = *rest
            && let Some((record, after)) = rest.split_at_checked(2 + usize::from(length))
        {
            records.push(record.to_vec());
            rest = after;
        }
        records
    }
}

/// Reads a text that may be in quotes, and in which a bar makes a control code of what follows.
fn unescape(text: &[u8]) -> Option<Vec<u8>> {
    let quoted = text.strip_prefix(b"\"");
    let mut bytes = quoted.unwrap_or(text).iter().copied().peekable();
    let (mut keys, mut top_bit) = (Vec::new(), 0);
    while let Some(byte) = bytes.next() {
        let key = match byte {
            b'"' if quoted.is_some() && bytes.next_if_eq(&b'"').is_none() => break,
            b'|' => match bytes.next()? {
                b'!' => {
                    top_bit = 0x80;
                    continue;
                }
                b'?' => DELETE,
                itself @ (..b'?' | b'|') => itself,
                letter => letter & 0x1F,
            },
            _ => byte,
        };
        keys.push(key | std::mem::take(&mut top_bit));
    }
    Some(keys)
}
