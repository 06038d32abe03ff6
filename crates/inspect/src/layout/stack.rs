//! The frames that lomem's own interpreter keeps on BASIC's stack.
//!
//! `roms-src/basic/flow/frames.asm` defines them. Return addresses and operands lie between them,
//! so the stack is searched from its top, and a frame is believed only if what it points to fits.

use std::collections::HashMap;
use std::ops::Range;

use super::heap::RecordFormat;
use crate::address::Address;
use crate::decoder::Decoder;
use crate::image::Image;
use crate::model::{Kind, Value, Variable};
use crate::show;

/// A word, a spare byte and the frame's kind.
const HEADER_SIZE: usize = 4;

const GOSUB: u8 = 1;
const REPEAT: u8 = 2;
const WHILE: u8 = 3;
const FOR: u8 = 4;
const HANDLER: u8 = 5;
const DATA: u8 = 6;
const BLOCK: u8 = 8;
const SAVED: u8 = 11;
const PROC: u8 = 12;
const FN: u8 = 13;

const TYPE_INTEGER: u8 = 4;
const TYPE_REAL: u8 = 5;
const TYPE_ARRAY: u8 = 64;
const TYPE_STRING: u8 = 129;
/// A call's frame in Acorn's ROMs starts with the 6502's stack pointer, which is seldom below this.
const LOWEST_6502_STACK_POINTER: u8 = 0xC0;
const TOKEN_REPEAT: u8 = 0xF5;

/// What differs between the layouts' frames.
pub(super) struct StackFormat {
    pub records: &'static RecordFormat,
    pub saved_real_size: usize,
    /// Whether loops are on this stack, not in tables.
    pub has_loops: bool,
    /// Whether the original interpreter saves parameters and LOCALs in the same form.
    pub saves_are_documented: bool,
}

/// An array that a parameter or a LOCAL of the same name has put out of reach for now.
pub(super) struct HiddenArray {
    pub name: String,
    pub header: usize,
}

/// Only a dump is known to come from lomem's interpreter.
pub(super) fn is_ours(image: &Image) -> bool {
    image.hints.rom.is_some()
}

/// Decodes the frames in `stack`, once the variables are known.
pub(super) fn decode(
    decoder: &mut Decoder,
    format: &StackFormat,
    stack: Range<usize>,
) -> Vec<HiddenArray> {
    let names = names_by_address(&decoder.memory.variables);
    let mut reader = Reader {
        decoder,
        format,
        names,
        hidden: Vec::new(),
    };

    let mut frames = Vec::new();
    let mut at = stack.start;
    while at + HEADER_SIZE <= stack.end {
        match reader.frame(at).filter(|(size, _)| at + size <= stack.end) {
            Some((size, text)) => {
                frames.push((at..at + size, text));
                at += size;
            }
            None => at += 1,
        }
    }
    let hidden = reader.hidden;
    for (range, text) in frames.into_iter().rev() {
        if decoder.image.byte(range.start + 3) == BLOCK {
            let contents = range.start + HEADER_SIZE..range.end;
            decoder.claim(contents, Kind::Block, "LOCAL block", &text);
            decoder.frame(range.start..range.start + HEADER_SIZE, "stack", text);
        } else {
            decoder.frame(range, "stack", text);
        }
    }
    hidden
}

fn names_by_address(variables: &[Variable]) -> HashMap<usize, String> {
    let cells = variables
        .iter()
        .flat_map(Variable::cells)
        .map(|it| (it.range().start, it.name()));
    let arrays = variables
        .iter()
        .map(|it| (it.value_address.index(), it.name.clone()));
    cells.chain(arrays).collect()
}

fn type_of(name: &str) -> u8 {
    match name {
        _ if name.contains('$') => TYPE_STRING,
        _ if name.contains('%') => TYPE_INTEGER,
        _ => TYPE_REAL,
    }
}

/// The size of the LOCAL array or block whose frame is, or was, at this address.
pub(super) fn local_block_size(image: &Image, at: usize) -> Option<usize> {
    (image.array(at + 2) == [0, BLOCK]).then(|| HEADER_SIZE + image.word(at))
}

struct Reader<'a> {
    decoder: &'a Decoder<'a>,
    format: &'a StackFormat,
    /// Each variable and element, by the address of its value.
    names: HashMap<usize, String>,
    hidden: Vec<HiddenArray>,
}

impl Reader<'_> {
    /// The size of the frame at this address and what it says, if there is one.
    fn frame(&mut self, at: usize) -> Option<(usize, String)> {
        let image = self.decoder.image;
        let (word, [spare, kind]) = (image.word(at), image.array(at + 2));
        let rest = at + HEADER_SIZE;
        let line = self.decoder.line_number_at(word);
        // A call may end at a CR, which on Acorn is the start of the next line.
        let caller = self.decoder.line_number_at(word.saturating_sub(1));
        let (size, text) = match (kind, spare) {
            _ if !is_ours(image) => self.saved_by_the_original(at)?,
            (SAVED, _) => self.saved(word, spare, rest)?,
            (PROC, 0 | 1) => (
                0,
                format!("PROC{} called in line {}", callee(image, word), caller?),
            ),
            (FN, 0) => (
                0,
                format!("FN{} called in line {}", callee(image, word), caller?),
            ),
            _ if !self.format.has_loops => return None,
            (GOSUB, _) => (0, format!("GOSUB in line {}", line?)),
            (REPEAT, _) if image.byte(word) == TOKEN_REPEAT => {
                (0, format!("REPEAT in line {}", line?))
            }
            (WHILE, 0) => (0, format!("WHILE in line {}", line?)),
            (FOR, _) => (14, self.for_loop(word, rest)?),
            (HANDLER, 0) if word == 0 || line.is_some() => (2, "ON ERROR LOCAL".into()),
            (DATA, 0) if word == 0 || line.is_some() => (2, "LOCAL DATA".into()),
            (BLOCK, 0) => (word, format!("{} of LOCAL room", show::count(word, "byte"))),
            _ => return None,
        };
        Some((HEADER_SIZE + size, text))
    }

    /// The original leaves a frame's fourth byte to chance, and holds an assignment's target in the
    /// same form with no value. So a saved value must lie just below another, or below a call.
    fn saved_by_the_original(&mut self, at: usize) -> Option<(usize, String)> {
        let (image, rest) = (self.decoder.image, at + HEADER_SIZE);
        if !self.names_a_variable(at) || self.names_a_variable(rest) {
            return None;
        }
        let (size, text) = self.saved(image.word(at), image.byte(at + 2), rest)?;
        let below_a_call = image.byte(rest + size) >= LOWEST_6502_STACK_POINTER;
        (below_a_call || self.names_a_variable(rest + size)).then_some((size, text))
    }

    /// Whether a variable's address and type are here.
    fn names_a_variable(&self, at: usize) -> bool {
        let image = self.decoder.image;
        let name = self.names.get(&image.word(at));
        name.is_some_and(|name| type_of(name) == image.byte(at + 2))
    }

    fn for_loop(&self, variable: usize, rest: usize) -> Option<String> {
        let image = self.decoder.image;
        let line = self.decoder.line_number_at(image.word(rest))?;
        let name = self.names.get(&variable)?;
        let [step, limit] =
            [rest + 2, rest + 8].map(|at| (self.format.records.real)(image.array(at)));
        Some(format!("FOR {name} TO {limit} STEP {step} in line {line}"))
    }

    fn saved(&mut self, variable: usize, kind: u8, at: usize) -> Option<(usize, String)> {
        let (image, name) = (self.decoder.image, self.names.get(&variable)?);
        let (size, value) = match kind {
            1 | TYPE_INTEGER => (4, integer(image, at).to_string()),
            TYPE_REAL => {
                let value = (self.format.records.real)(image.array(at));
                (self.format.saved_real_size, value.to_string())
            }
            TYPE_STRING => {
                let text = image.slice(at + 1..at + 1 + usize::from(image.byte(at)));
                (1 + text.len(), show::quoted(&show::latin1(text)))
            }
            _ if kind & TYPE_ARRAY != 0 && name.ends_with("()") => match image.word(at) {
                0..0x100 => (4, "no array".into()),
                header => {
                    self.hidden.push(HiddenArray {
                        name: name.clone(),
                        header,
                    });
                    (4, format!("the array at {}", Address::of(header)))
                }
            },
            _ => return None,
        };
        Some((size, format!("saved {name} = {value}")))
    }
}

/// The name in the call that ends at this address, read backwards. It is empty if there is none.
fn callee(image: &Image, end: usize) -> String {
    const TOKENS: [u8; 2] = [0xF2, 0xA4];
    let mut text = image.slice(end.saturating_sub(255)..end).trim_ascii_end();
    if text.ends_with(b")") {
        let (mut depth, mut quoted) = (0, false);
        let opening = text.iter().rposition(|&byte| {
            quoted ^= byte == b'"';
            depth += i32::from(!quoted) * (i32::from(byte == b')') - i32::from(byte == b'('));
            depth == 0
        });
        text = &text[..opening.unwrap_or(0)];
    }
    let is_in_name = |byte: &u8| byte.is_ascii_alphanumeric() || b"_`@".contains(byte);
    match text.iter().rposition(|byte| !is_in_name(byte)) {
        Some(token) if TOKENS.contains(&text[token]) => show::latin1(&text[token + 1..]),
        _ => String::new(),
    }
}

pub(super) fn integer(image: &Image, at: usize) -> Value {
    Value::Integer {
        value: i32::from_le_bytes(image.array(at)),
    }
}
