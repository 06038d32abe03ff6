//! The documented memory maps, byte by byte, in RAM dumps.
//!
//! The checks are in `tests/maps/`. Each starts a machine, types some lines, and looks at the plain
//! RAM image that is written when the input ends. All numbers in an expectation are hex.
//!
//! | Line | Meaning |
//! |---|---|
//! | `= title` | starts a check |
//! | `for z80 v3` | only these machines; `v3` is Russell's own version 3 |
//! | `> text` | is typed, with `VARS` and `GAP` replaced by addresses |
//! | `PAGE+3: bytes` | these bytes are at that address |
//! | `via VARS+EE: bytes` | they are where the word at that address points |
//! | `within 400..4FF: bytes` | they are somewhere in that range |
//! | `prints: bytes` | they are in the output |
//!
//! Bytes are `0D`, `00*10` (a run), `01/01` (a value and a mask), `..` (any), `"text"`, `[PAGE+8]`
//! (a word) and `[8000..FFFF]` (a word in a range).

mod mutants;
mod speed;

use crate::support::{Sandbox, skip};
use std::ops::RangeInclusive;
use std::path::Path;

const RUSSELL: &str = include_str!("../../maps/russell.txt");
const ACORN: &str = include_str!("../../maps/acorn.txt");

/// Some checks end in an endless loop, so that the prompt does not disturb the buffers.
const LIMIT: &str = "--max-t-states=20000000";

/// A machine to be checked, and the addresses that its checks name.
struct Target {
    name: &'static str,
    checks: &'static str,
    arguments: Vec<String>,
    addresses: Vec<(&'static str, usize)>,
}

impl Target {
    fn new(name: &'static str, rom: Option<&Path>) -> Self {
        let machine = if name == "v3" { "cpm" } else { name };
        let mut arguments = vec![LIMIT.into(), format!("--machine={machine}")];
        arguments.extend(rom.map(|rom| format!("--rom={}", rom.display())));
        // Where the documents give no address, BASIC is asked for it.
        let ask = |keyword| {
            let output = Sandbox::new().lomem_with_input(&arguments, format!("PRINT {keyword}\n"));
            output
                .stdout
                .lines()
                .find_map(|line| line.trim().parse().ok())
                .unwrap_or(0x8000)
        };
        let russell = |vars, accumulator, page, himem| {
            let buffers = [("ACCUMULATOR", accumulator), ("INPUT", accumulator + 0x100)];
            let rest = [
                ("VARS", vars),
                ("PAGE", page),
                ("HEAP", page + 3),
                ("HIMEM", himem),
            ];
            (RUSSELL, [&buffers[..], &rest].concat())
        };
        let acorn = |fors, repeats, gap| {
            let stacks = [("FORS", fors), ("REPEATS", repeats), ("GAP", gap)];
            (
                ACORN,
                [&stacks[..], &[("PAGE", 0xE00), ("HEAP", 0xE02)]].concat(),
            )
        };
        let (checks, addresses) = match machine {
            "z80" => russell(0xA000, 0x9E00, 0xA100, 0xFF00),
            "dos86" => russell(0, 0x100, 0x900, ask("HIMEM")),
            "acorn2" => acorn(0x500, 0x5A4, 0x596),
            "acorn4" => acorn(0x528, 0x500, 0x5BE),
            _ => {
                let page = ask("PAGE");
                russell(page - 0x100, page - 0x300, page, ask("HIMEM"))
            }
        };
        Self {
            name,
            checks,
            arguments,
            addresses,
        }
    }

    /// What is wrong, found one check at a time.
    fn failures(&self) -> impl Iterator<Item = String> {
        let applies = |check: &&str| {
            let machines = check.lines().find_map(|line| line.strip_prefix("for "));
            machines.is_none_or(|machines| machines.split(' ').any(|it| it == self.name))
        };
        self.checks
            .split("\n= ")
            .skip(1)
            .filter(applies)
            .flat_map(|check| self.check(check))
    }

    fn check(&self, check: &str) -> Vec<String> {
        let mut lines = check
            .lines()
            .filter(|line| !line.is_empty() && !line.starts_with('#'));
        let title = lines.next().unwrap();
        let (typed, expected): (Vec<_>, Vec<_>) = lines
            .filter(|line| !line.starts_with("for "))
            .partition(|line| line.starts_with('>'));
        assert!(!expected.is_empty(), "`{title}` expects nothing");

        let mut keys: String = typed
            .iter()
            .map(|line| format!("{}\n", &line[2..]))
            .collect();
        for (name, address) in self
            .addresses
            .iter()
            .filter(|it| matches!(it.0, "VARS" | "GAP"))
        {
            keys = keys.replace(name, &format!("&{address:X}"));
        }
        let keys = keys.replace("<Escape>\n", "\x1B").replace("<Space>", " ");
        let sandbox = Sandbox::new();
        let arguments = [&self.arguments[..], &["--dump=ram.bin".into()]].concat();
        let output = sandbox.lomem_with_input(&arguments, keys).stdout;
        let ram = sandbox.read("ram.bin");

        let faults = expected
            .iter()
            .filter_map(|line| Some((line, self.fault(line, &ram, &output)?)));
        faults
            .map(|(line, found)| format!("{}: {title}\n  {line}\n  {found}", self.name))
            .collect()
    }

    /// What was found instead, unless the expectation holds.
    fn fault(&self, expectation: &str, ram: &[u8], output: &str) -> Option<String> {
        let (place, pattern) = expectation.split_once(": ").unwrap();
        let pattern = self.pattern(pattern);
        let size = pattern.iter().map(Expected::size).sum();
        let from = |at: usize| &ram[at..ram.len().min(at + size)];
        let bytes = match place.split_once(' ') {
            Some(("via", cell)) => from(word(&ram[self.address(cell)..])),
            Some(("within", range)) => &ram[self.range(range)],
            _ if place == "prints" => output.as_bytes(),
            _ => from(self.address(place)),
        };
        let holds = bytes.windows(size).any(|mut rest| {
            pattern
                .iter()
                .all(|it| it.matches(rest.split_off(..it.size()).unwrap()))
        });
        (!holds).then(|| format!("found {bytes:02X?}\n  after {output:?}"))
    }

    fn pattern(&self, text: &str) -> Vec<Expected> {
        let byte = |digits| u8::from_str_radix(digits, 16).unwrap();
        let mut pattern = Vec::new();
        for (index, part) in text.split('"').enumerate() {
            if index % 2 == 1 {
                pattern.extend(
                    part.bytes()
                        .map(|value| Expected::Byte { value, mask: 0xFF }),
                );
                continue;
            }
            for item in part.split_whitespace() {
                let (item, count) = item.split_once('*').unwrap_or((item, "1"));
                let expected = match (item.strip_prefix('['), item.split_once('/')) {
                    (Some(word), _) => Expected::Word(self.range(word.trim_end_matches(']'))),
                    (_, Some((value, mask))) => Expected::Byte {
                        value: byte(value),
                        mask: byte(mask),
                    },
                    _ if item == ".." => Expected::Byte { value: 0, mask: 0 },
                    _ => Expected::Byte {
                        value: byte(item),
                        mask: 0xFF,
                    },
                };
                pattern.extend(vec![expected; self.address(count)]);
            }
        }
        pattern
    }

    fn range(&self, text: &str) -> RangeInclusive<usize> {
        let (low, high) = text.split_once("..").unwrap_or((text, text));
        self.address(low)..=self.address(high)
    }

    fn address(&self, text: &str) -> usize {
        match (text.split_once('+'), text.split_once('-')) {
            (Some((base, offset)), _) => self.address(base) + self.address(offset),
            (_, Some((base, offset))) => self.address(base) - self.address(offset),
            _ => match self.addresses.iter().find(|(name, _)| *name == text) {
                Some(&(_, address)) => address,
                None => usize::from_str_radix(text, 16).unwrap(),
            },
        }
    }

    #[track_caller]
    fn assert_as_documented(&self) {
        let failures: Vec<_> = self.failures().collect();
        assert!(failures.is_empty(), "\n{}\n", failures.join("\n"));
    }
}

#[derive(Clone)]
enum Expected {
    Byte { value: u8, mask: u8 },
    Word(RangeInclusive<usize>),
}

impl Expected {
    fn size(&self) -> usize {
        if matches!(self, Self::Word(_)) { 2 } else { 1 }
    }

    fn matches(&self, bytes: &[u8]) -> bool {
        match self {
            Self::Byte { value, mask } => bytes[0] & mask == *value,
            Self::Word(range) => range.contains(&word(bytes)),
        }
    }
}

fn word(bytes: &[u8]) -> usize {
    u16::from_le_bytes([bytes[0], bytes[1]]).into()
}

macro_rules! machines {
    ($($machine:ident),*) => {$(
        #[test]
        fn $machine() {
            Target::new(stringify!($machine), None).assert_as_documented();
        }
    )*};
}
machines!(z80, cpm, dos86, acorn2, acorn4);

/// The checks themselves are checked, against the interpreter that they describe.
#[test]
fn russells_version_3() {
    match std::env::var_os("LOMEM_RUSSELL_V3") {
        Some(path) => Target::new("v3", Some(path.as_ref())).assert_as_documented(),
        None => skip("LOMEM_RUSSELL_V3 does not name BBCBASIC.COM version 3.00"),
    }
}
