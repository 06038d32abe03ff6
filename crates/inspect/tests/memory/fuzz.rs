//! Any bytes decode, compare and report without a panic. The cases are seeded.

use crate::ram::{Ram, Sample, word};
use lomem_inspect::{Address, Image, Memory, decode, diff, diff_with_bytes, html};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, RngSeed, TestRng};

const MACHINES: [&str; 6] = ["z80", "cpm", "dos86", "acorn2", "acorn4", "zx81"];

/// `PROPTEST_CASES` asks for a longer run.
fn seeded(cases: u32) -> Config {
    let mut config = Config {
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..Config::default()
    };
    if std::env::var_os("PROPTEST_CASES").is_none() {
        config.cases = cases;
    }
    config
}

fn exercise(memory: &Memory, other: &Memory) {
    assert_eq!(
        memory
            .regions
            .iter()
            .map(|region| region.size)
            .sum::<usize>(),
        0x10000
    );
    let mut next = 0;
    while next < 0x10000 {
        let span = memory.at(Address(next as u16));
        assert_eq!(usize::from(span.address.0), next);
        next += span.size;
    }
    assert_eq!(diff_with_bytes(memory, memory), []);
    diff(other, memory)
        .iter()
        .for_each(|change| _ = change.to_string());
    serde_json::to_string(memory).unwrap();
    html(memory, "");
}

fn acorn_sample() -> Ram {
    let mut ram = Ram::acorn(&[(10, b"\xDEb%7"), (20, b"\xDD\xF2p")]);
    ram.variable("g$(", &[3, 2, 0, 0, 0, 0, 0, 0x12, 0x0E, 2, 1]);
    ram.variable("go", &[0x81, 0, 0, 0, 0]);
    ram.record(0x4F6, "p", &word(0xE0F));
    ram
}

/// Bytes that make pointers, lengths and terminators more often than chance would.
fn telling_byte() -> impl Strategy<Value = u8> {
    prop_oneof![
        any::<u8>(),
        prop::sample::select(&[0, 1, 3, 13, 0x0E, b'(', b'$', 0xA1, 0xFF][..])
    ]
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn noise(machine in prop::sample::select(&MACHINES[..]), seed: [u8; 32], mask in telling_byte()) {
        let mut bytes = vec![0; 0x10000];
        TestRng::from_seed(RngAlgorithm::ChaCha, &seed).fill_bytes(&mut bytes);
        bytes.iter_mut().for_each(|byte| *byte &= mask | 0x81);
        let Ok(image) = Image::new(machine, &bytes) else { return Ok(()) };
        exercise(&decode(&image), &Sample::new().ram.decode());
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn damaged_russell(pokes in prop::collection::vec((0xA0A4..0xA1F0usize, telling_byte()), 1..12)) {
        let mut ram = Sample::new().ram;
        let sound = ram.decode();
        pokes.iter().for_each(|&(at, byte)| ram.bytes[at] = byte);
        exercise(&ram.decode(), &sound);
    }

    #[test]
    fn frames(frames in prop::collection::vec((0xA100..0xA1F0usize, telling_byte(), 0..15u8, any::<[u8; 2]>()), 1..30)) {
        let mut ram = Sample::new().ram;
        ram.hints.rom = Some("ours".into());
        let sound = ram.decode();
        let frames = frames.iter().flat_map(|&(at, spare, kind, rest)| [word(at), [spare, kind], rest]);
        let stack = frames.flatten().collect::<Vec<_>>();
        ram.put(0xFF00 - stack.len(), &stack).hints.stack_pointer = Some(Address(0xFF00 - stack.len() as u16));
        exercise(&ram.decode(), &sound);
    }

    #[test]
    fn damaged_acorn(pokes in prop::collection::vec((prop_oneof![0..0x28usize, 0xE00..0xE40usize], telling_byte()), 1..8)) {
        let mut ram = acorn_sample();
        let sound = ram.decode();
        pokes.iter().for_each(|&(at, byte)| ram.bytes[at] = byte);
        exercise(&ram.decode(), &sound);
    }
}

#[test]
fn memory_full_of_one_byte() {
    for (machine, byte) in MACHINES
        .iter()
        .flat_map(|it| [0, 0x0D, 0xFF].map(|byte| (it, byte)))
    {
        let Ok(image) = Image::new(machine, &[byte; 0x10000]) else {
            continue;
        };
        let memory = decode(&image);
        assert!(!memory.problems.is_empty(), "{machine} {byte}");
        exercise(&memory, &memory);
    }
}
