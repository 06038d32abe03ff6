//! The interpreter's caches change nothing but its speed, even for programs that poke themselves.

use crate::support::{BASIC_MACHINES, LIMIT, NATIVE_MACHINES, Rom, Sandbox, repository};
use lomem_tools::differences;
use lomem_tools::interpreter::Interpreter;
use lomem_tools::programs::{Dialect, Generator, Pokes};
use std::fs;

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
    for generator in [
        Generator::new(dialect, Pokes::Never),
        Generator::new(dialect, Pokes::Often).with_malformed_statements(),
    ] {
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

/// Runs `statements`, in which `GOSUB 100` prints the constant whose four digits are at `q%`.
fn poking(machine: &str, statements: &str, input: &str) -> String {
    let listing = format!(
        "10q%=PAGE:REPEAT q%=q%+1:UNTIL !q%=&31313131\n20{statements}\n90END\n100PRINT;1111 :RETURN\n"
    );
    let sandbox = Sandbox::new();
    sandbox.write("test.bas", listing).write("TWOS", "22");
    let arguments = ["run", "--machine", machine, LIMIT, "test.bas"];
    sandbox.lomem_with_input(&arguments, input).success()
}

/// The conformance cases of this kind that keep to the language that Acorn's BASIC has too.
#[test]
fn acorns_layouts_see_the_stores_that_version_5_sees() {
    for case in [
        "for-without-a-variable",
        "stale-after-stores",
        "stale-loop-variables",
        "usr-changes-a-waiting-string",
        "waiting-strings",
    ] {
        let path = repository("tests/conformance/z80").join(case);
        let read = |extension| fs::read_to_string(path.with_extension(extension)).unwrap();
        for machine in ["acorn2", "acorn4"] {
            let output = Sandbox::new().run(machine, &read("bas")).success();
            assert_eq!(output, read("out"), "{case} on {machine}");
        }
    }
}

#[test]
fn acorns_next_is_seen_to_step_a_byte() {
    // It steps four bytes, so the limit is soon passed; but the first digit has changed by then.
    let statements = "FOR ?q%=ASC\"5\" TO 0:GOSUB 100:NEXT:GOSUB 100";
    for machine in ["acorn2", "acorn4"] {
        assert_eq!(poking(machine, statements, ""), "5111\n6111\n", "{machine}");
    }
}

#[test]
fn input_into_the_program_is_seen() {
    let statements = "GOSUB 100:INPUT \"\"?q%:GOSUB 100:INPUT LINE \"\"$q%:q%?4=32:GOSUB 100";
    for machine in BASIC_MACHINES {
        let output = poking(machine, statements, "50\n3456\n");
        assert_eq!(output, "1111\n50\n2111\n3456\n3456\n", "{machine}");
    }
}

#[test]
fn a_file_loaded_into_the_program_is_seen() {
    let statements = "GOSUB 100:OSCLI \"LOAD TWOS \"+STR$~q%:GOSUB 100";
    // CP/M would load a whole record of 128 bytes.
    for machine in NATIVE_MACHINES {
        assert_eq!(poking(machine, statements, ""), "1111\n2211\n", "{machine}");
    }
}

#[test]
fn a_store_by_machine_code_that_ends_in_an_error_is_seen() {
    let statements = "DIM c% 19,t% 9:$t%=\"NONSENSE\":P%=c%:[OPT 0:LD HL,q%:INC (HL):LD HL,t%:JP &FFF7:]\n\
        30ON ERROR PRINT;ERR:GOSUB 100:END\n40GOSUB 100:CALL c%";
    for machine in NATIVE_MACHINES {
        assert_eq!(
            poking(machine, statements, ""),
            "1111\n254\n2111\n",
            "{machine}"
        );
    }
}
