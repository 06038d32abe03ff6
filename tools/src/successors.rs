//! Which opcodes follow which in real Z80 code, as hints for the CPU's threaded dispatch.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt::Write;

/// An opcode gets no hint unless it is at least one fetch in this many.
const RAREST: u64 = 2000;

const HEADER: &str = "\
//! The two opcodes that most often follow each common one. They change only the host's speed.
//!
//! Written by `lomem-tools --bin successors`: see docs/cpu.md.

use super::opcodes::Page::{self, *};

pub(super) const fn usual_successors(page: Page, opcode: u8) -> Option<[u8; 2]> {
    Some(match (page, opcode) {
";

const FOOTER: &str = "        _ => return None,\n    })\n}\n";

/// The CPU's pages of opcodes, under its names for them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Page {
    Main,
    Ix,
    Iy,
    Bits,
    Extended,
}

impl Page {
    /// The page of the next opcode that is fetched.
    fn after(self, opcode: u8) -> Self {
        match (self, opcode) {
            (Self::Main, 0xCB) => Self::Bits,
            (Self::Main | Self::Ix | Self::Iy, 0xDD) => Self::Ix,
            (Self::Main | Self::Ix | Self::Iy, 0xED) => Self::Extended,
            (Self::Main | Self::Ix | Self::Iy, 0xFD) => Self::Iy,
            _ => Self::Main,
        }
    }
}

/// The opcode in a line of `lomem run --trace=bus`, if the line is a fetch.
pub fn fetched_opcode(line: &str) -> Option<u8> {
    match line.split_whitespace().collect::<Vec<_>>()[..] {
        [_, "fetch", _, opcode] => u8::from_str_radix(opcode, 16).ok(),
        _ => None,
    }
}

/// The source of `successors.rs` in `lomem-z80`, for opcodes fetched in this order.
pub fn source(opcodes: &[u8]) -> String {
    let mut followers = BTreeMap::<(Page, u8), [u64; 256]>::new();
    let mut page = Page::Main;
    for pair in opcodes.windows(2) {
        followers.entry((page, pair[0])).or_insert([0; 256])[usize::from(pair[1])] += 1;
        page = page.after(pair[0]);
    }

    let mut source = HEADER.to_owned();
    for ((page, opcode), counts) in followers {
        if counts.iter().sum::<u64>() * RAREST >= opcodes.len() as u64 {
            let mut next: Vec<u8> = (0..=u8::MAX).collect();
            next.sort_by_key(|&next| Reverse(counts[usize::from(next)]));
            let (first, second) = (next[0], next[1]);
            writeln!(
                source,
                "        ({page:?}, {opcode:#04X}) => [{first:#04X}, {second:#04X}],"
            )
            .expect("a String takes any text");
        }
    }
    source + FOOTER
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn followers_are_ranked_for_each_page() {
        let source = source(&[0x23, 0x7E, 0x23, 0x56, 0x23, 0x56, 0xFD, 0x23, 0xC9]);
        assert!(source.contains("(Main, 0x23) => [0x56, 0x7E],"), "{source}");
        assert!(source.contains("(Iy, 0x23) => [0xC9, "), "{source}");
    }

    #[test]
    fn only_fetches_count() {
        assert_eq!(fetched_opcode("   1821529  fetch 082A D9"), Some(0xD9));
        assert_eq!(fetched_opcode("   1821533  read  082B 7A"), None);
    }
}
