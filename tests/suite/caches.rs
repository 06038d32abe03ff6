//! The interpreter's caches change nothing but its speed, even for programs that poke themselves.

use crate::support::{Rom, Sandbox};
use lomem_tools::differences;
use lomem_tools::interpreter::Interpreter;
use lomem_tools::programs::{Dialect, Generator, Pokes};

/// `LOMEM_PROGRAMS` asks for a longer hunt.
fn sessions() -> impl Iterator<Item = std::ops::Range<u64>> {
    const SESSION: u64 = 40;
    let programs = std::env::var("LOMEM_PROGRAMS").map_or(SESSION, |count| count.parse().unwrap());
    (0..programs.div_ceil(SESSION)).map(|index| index * SESSION..(index + 1) * SESSION)
}

fn agrees_with_caches_off(machine: &str, dialect: Dialect) {
    let switch = Rom::of(machine).symbols["CACHES_OFF"];
    let pair = [0, 1].map(|off| Interpreter {
        lomem: env!("CARGO_BIN_EXE_lomem").into(),
        arguments: vec!["--machine".into(), machine.into()],
        first_lines: format!("?{switch}={off}\n"),
    });
    for pokes in [Pokes::Never, Pokes::Often] {
        let generator = Generator::new(dialect, pokes);
        for seeds in sessions() {
            if let Some(difference) = differences::find(&generator, seeds, &pair).unwrap().first() {
                panic!("with the caches on (<) and off (>):\n{difference}");
            }
        }
    }
}

#[test]
fn russells_layout_agrees_with_caches_off() {
    agrees_with_caches_off("z80", Dialect::Version5);
}

#[test]
fn acorns_layout_agrees_with_caches_off() {
    agrees_with_caches_off("acorn4", Dialect::Classic);
}

#[test]
fn the_switch_does_turn_the_caches_off() {
    let switch = Rom::of("z80").symbols["CACHES_OFF"];
    let centiseconds = |off: u8| -> u32 {
        let listing =
            format!("10 ?{switch}={off}:TIME=0:FOR I%=1 TO 2000:x=I%+12345:NEXT:PRINT TIME\n");
        Sandbox::new()
            .run("z80", &listing)
            .success()
            .trim()
            .parse()
            .unwrap()
    };
    assert!(centiseconds(1) > centiseconds(0) * 3 / 2);
}
