//! The kinds of output, and how each is known by its contents.

use crate::dump::{MAGIC, MEMORY_SIZE};
use lomem_formats::{Program, zx81::PFile};
use std::fmt;
use std::path::Path;

const PNG_SIGNATURE: &[u8] = b"\x89PNG\r\n\x1A\n";

/// What REPORT prints before any error, which every build of our BASIC holds.
const BASIC_ROM_MARK: &[u8] = b"\0lomem\0";

/// Our ZX81 ROM has no room for a name. It begins `out ($FD),a` and `jp`, as Sinclair's does not.
const ZX81_ROM_START: &[u8] = b"\xD3\xFD\xC3";
const ZX81_ROM_SIZE: usize = 0x2000;

/// How much of a file is looked at for a heading, and how many lines of a log or a table.
const HEADING_SIZE: usize = 512;
const SAMPLE_LINES: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Output {
    Dump,
    RamImage,
    Trace,
    Screenshot,
    Rom,
    Symbols,
    MemoryPage,
    Junit,
    FoldedStacks,
    FlameGraph,
    Listing,
    RussellProgram,
    AcornProgram,
    Zx81Program,
}

impl Output {
    /// What a snapshot is written as under this name.
    pub fn snapshot(name: &Path) -> Self {
        if crate::setup::has_extension(name, "bin") {
            Self::RamImage
        } else {
            Self::Dump
        }
    }

    /// Whether a file that begins so is empty, or an earlier output of this kind.
    pub fn may_replace(self, old: &[u8]) -> bool {
        let heading = String::from_utf8_lossy(&old[..old.len().min(HEADING_SIZE)]);
        let lines_are = |test: fn(&str) -> bool| {
            let text = String::from_utf8_lossy(old);
            text.lines().take(SAMPLE_LINES).all(test)
        };
        let is_tokenised = |for_acorn| matches!(Program::read(old), Ok(Program::Tokenised(it)) if it.dialect().is_acorn() == for_acorn);
        old.is_empty()
            || match self {
                Self::Dump => old.starts_with(MAGIC),
                Self::RamImage => old.len() == MEMORY_SIZE && old.contains(&0),
                Self::Trace => lines_are(is_traced),
                Self::Screenshot => old.starts_with(PNG_SIGNATURE),
                Self::Rom => is_rom(old),
                Self::Symbols => lines_are(is_symbol),
                Self::MemoryPage => heading.contains(" - lomem inspect</title>"),
                Self::Junit => heading.starts_with("<?xml") && heading.contains("<testsuite"),
                Self::FoldedStacks => lines_are(is_folded_stack),
                Self::FlameGraph => is_flame_graph(&heading),
                Self::Listing => is_plain_listing(old),
                Self::RussellProgram => is_tokenised(false),
                Self::AcornProgram => is_tokenised(true),
                Self::Zx81Program => PFile::read(old).is_ok(),
            }
    }
}

impl fmt::Display for Output {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Dump => "a dump",
            Self::RamImage => "a RAM image",
            Self::Trace => "a trace",
            Self::Screenshot => "a PNG picture",
            Self::Rom => "one of lomem's ROMs",
            Self::Symbols => "a table of symbols",
            Self::MemoryPage => "a page from `lomem inspect`",
            Self::Junit => "a JUnit report",
            Self::FoldedStacks => "a file of folded stacks",
            Self::FlameGraph => "a flame graph",
            Self::Listing => "a listing as `lomem convert` writes them",
            Self::RussellProgram => "a program in Russell's format",
            Self::AcornProgram => "a program in Acorn's format",
            Self::Zx81Program => "a .P file",
        })
    }
}

fn is_number(word: &str) -> bool {
    word.parse::<u64>().is_ok()
}

fn is_hex(word: &str, digits: usize) -> bool {
    word.len() == digits && word.bytes().all(|byte| byte.is_ascii_hexdigit())
}

fn words(line: &str) -> Vec<&str> {
    line.split_whitespace().collect()
}

/// A time, and then an instruction with its registers, or a bus cycle.
fn is_traced(line: &str) -> bool {
    match words(line)[..] {
        [
            time,
            "fetch" | "read" | "write" | "in" | "out",
            address,
            data,
        ] => is_number(time) && is_hex(address, 4) && is_hex(data, 2),
        [time, address, ..] => is_number(time) && is_hex(address, 4) && line.contains(" AF="),
        _ => false,
    }
}

fn is_symbol(line: &str) -> bool {
    let value = match words(line)[..] {
        [_, "EQU", value] => value.strip_suffix('H'),
        _ => None,
    };
    value.is_some_and(|value| is_hex(value, 5))
}

/// A stack starts at BASIC's main program or, for any other program, at an address.
fn is_folded_stack(line: &str) -> bool {
    let has_count = line.rsplit(' ').next().is_some_and(is_number);
    has_count && (line.starts_with("(main)") || line.starts_with('&'))
}

fn is_flame_graph(heading: &str) -> bool {
    let tag = heading.lines().next().unwrap_or_default();
    tag.starts_with("<svg ") && tag.ends_with(r#" font-family="monospace" font-size="12">"#)
}

fn is_rom(old: &[u8]) -> bool {
    let is_basic = || {
        old.windows(BASIC_ROM_MARK.len())
            .any(|it| it == BASIC_ROM_MARK)
    };
    let is_zx81 = old.len() == ZX81_ROM_SIZE && old.starts_with(ZX81_ROM_START);
    // A dump holds a ROM too.
    is_zx81 || old.len() < MEMORY_SIZE && is_basic()
}

/// Numbered lines and nothing else. One that a person has written or pasted usually has more.
fn is_plain_listing(old: &[u8]) -> bool {
    let is_numbered = |line: &str| {
        let line = line.trim_start();
        line.starts_with(|it: char| it.is_ascii_digit()) && !is_traced(line)
    };
    let is_text = !matches!(Program::read(old), Ok(Program::Tokenised(_)));
    is_text && str::from_utf8(old).is_ok_and(|text| text.lines().all(is_numbered))
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(12), failure_persistence: None, ..Default::default() })]

        #[test]
        fn only_a_listing_replaces_a_listing(text in "([1-9][0-9]{0,3} ?(PRINT|GOTO|REM|read|EQU) [ -~£]{0,20}\n){1,5}") {
            use Output::*;
            prop_assert!(Listing.may_replace(text.as_bytes()));
            for kind in [
                Dump, RamImage, Trace, Screenshot, Rom, Symbols, MemoryPage, Junit, FoldedStacks,
                FlameGraph, RussellProgram, AcornProgram, Zx81Program,
            ] {
                prop_assert!(!kind.may_replace(text.as_bytes()), "{kind}");
            }
        }
    }
}
