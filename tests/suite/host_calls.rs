//! The native machines' ports, as a ROM that is not ours might use them.

use crate::support::Sandbox;
use fastrand::Rng;

const NAMES: [&str; 8] = [
    "one",
    "TWO",
    "sub/three",
    "sub",
    "../out",
    "",
    "\"|M|!|\"",
    "31 Dec 9999,23:59:59",
];
const NAMES_AT: u16 = 0x7000;
const NAME_SIZE: u16 = 32;
const CALLS: usize = 1500;

const PROGRAM_ENDED: u8 = 0x23;
const QUIT: u8 = 0x24;

/// A ROM that makes calls with likely and unlikely arguments, and then quits with status 77.
fn random_rom(rng: &mut Rng) -> Vec<u8> {
    let byte = |rng: &mut Rng| [rng.u8(..5), rng.u8(..20), 255, rng.u8(..)][rng.usize(..4)];
    let word = |rng: &mut Rng| {
        [0, 0xFFFF, NAMES_AT + NAME_SIZE * rng.u16(..8), rng.u16(..)][rng.usize(..4)].to_le_bytes()
    };
    let mut rom = Vec::new();
    for _ in 0..CALLS {
        let port = [
            rng.u8(0x10..=0x22),
            rng.u8(0x30..=0x3D),
            rng.u8(0x30..=0x33),
            rng.u8(0x40..=0x41),
        ][rng.usize(..4)];
        let ([e, d], [l, h]) = (word(rng), word(rng));
        // ld a,n: ld bc,nn: ld de,nn: ld hl,nn: out (port),a
        rom.extend([
            0x3E,
            byte(rng),
            0x01,
            byte(rng),
            byte(rng),
            0x11,
            e,
            d,
            0x21,
            l,
            h,
            0xD3,
            port,
        ]);
    }
    rom.extend([0xD3, PROGRAM_ENDED, 0x3E, 77, 0xD3, QUIT]);
    for (name, at) in NAMES.iter().zip((NAMES_AT..).step_by(NAME_SIZE.into())) {
        rom.resize(at.into(), 0);
        rom.extend(name.bytes().chain([b'\r']));
    }
    rom
}

#[test]
fn random_calls_harm_nothing() {
    for seed in 0..12 {
        let sandbox = Sandbox::new();
        sandbox
            .write("rom", random_rom(&mut Rng::with_seed(seed)))
            .write("home/sub/three", "10 END");
        let outcome =
            sandbox.lomem_with_input(&["--rom", "rom", "--dir", "home"], "k".repeat(CALLS));
        assert_eq!(outcome.status, 77, "seed {seed}: {}", outcome.stderr);
        assert_eq!(std::fs::read_dir(sandbox.path("")).unwrap().count(), 2);
    }
}
