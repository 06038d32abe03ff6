//! Shows that the checks can fail: each ROM built here departs from its map in one way.

use super::Target;
use crate::support::{Outcome, Sandbox, have_tool, repository};
use rayon::prelude::*;
use std::process::Command;

/// A machine, its number for the assembler, its workspace file, and RAM that it does not use.
struct Build(&'static str, u8, &'static str, u16);

const BUILDS: [Build; 4] = [
    Build("z80", 0, "layout/russell/workspace.asm", 0x8800),
    Build("dos86", 2, "layout/russell/workspace.asm", 0x7000),
    Build("acorn2", 3, "layout/acorn/workspace.asm", 0xC00),
    Build("acorn4", 4, "layout/acorn/workspace.asm", 0xC00),
];

/// Each of these cells is moved to unused RAM, where BASIC can still work with it.
const SHARED_CELLS: &str = "STATIC_VARIABLES FN_HEAD PROC_HEAD PROGRAM_PAGE PROGRAM_TOP HEAP_BASE HEAP_TOP \
    STACK_BASE TRACE_LIMIT ERROR_HANDLER DATA_POINTER ERROR_LINE CURRENT_STATEMENT RANDOM_STATE \
    PRINT_COUNT PRINT_WIDTH LIST_OPTIONS VARIABLE_HEADS";
const RUSSELL_CELLS: &str = "AUTO_LINE AUTO_STEP REPORT_POINTER ERROR_NUMBER REPLY_BUFFER";
const ACORN_CELLS: &str = "STACK_POINTER PRINT_FIELD_WIDTH PRINT_IN_HEX TRACE_FLAG REPEAT_LEVEL GOSUB_LEVEL \
    FOR_LEVEL ASSEMBLER_OPTIONS STRING_LENGTH ERROR_POINTER ESCAPE_FLAG GOSUB_STACK COMMAND_BUFFER";

/// New values for some constants, for the machines whose names begin so.
const FORMATS: &[(&str, &[(&str, &str)])] = &[
    ("", &[("EXPONENT_OF_ONE", "$82")]),
    ("z80", &[("DIM_ZEROES_BLOCKS", "0")]),
    ("z80", &[("STRING_SIZE", "1"), ("STRING_CAPACITY", "0")]),
    (
        "z80",
        &[("LINE_NUMBER_LOW", "2"), ("LINE_NUMBER_HIGH", "1")],
    ),
    ("z80", &[("TRACE_LIMIT_IS_EXCLUDED", "1")]),
    ("z80", &[("WIDTH_BIAS", "1")]),
    ("dos86", &[("ERROR_STACK", "$7000")]),
    ("dos86", &[("TRACE_LIMIT_IS_EXCLUDED", "0")]),
    ("acorn", &[("DIM_ZEROES_BLOCKS", "1")]),
    ("acorn", &[("STRING_SIZE", "2"), ("STRING_CAPACITY", "3")]),
    ("acorn", &[("FOR_STEP", "8"), ("FOR_LIMIT", "3")]),
    ("acorn", &[("MOST_FORS", "9")]),
    ("acorn", &[("MOST_REPEATS", "19")]),
    ("acorn", &[("MOST_GOSUBS", "25")]),
    ("acorn", &[("WIDTH_BIAS", "0")]),
    ("acorn", &[("SAVED_REAL_SIZE", "6")]),
    ("acorn4", &[("ARITHMETIC_TABLE", "$C00")]),
];

/// What the checks say of a ROM with these constants redefined. `Err` if it does not assemble.
fn first_failure(build: &Build, changes: &[(&str, &str)]) -> Result<Option<String>, String> {
    let &Build(machine, number, file, _) = build;
    let mut source = std::fs::read_to_string(repository("roms-src/basic").join(file)).unwrap();
    for (name, value) in changes {
        let old = source
            .lines()
            .find(|line| line.starts_with(&format!("{name} ")));
        source = source.replace(
            old.unwrap_or_else(|| panic!("no {name}")),
            &format!("{name} equ {value}"),
        );
    }
    let sandbox = Sandbox::new();
    sandbox.write(file, source);
    let (rom, mut pasmo) = (sandbox.path("rom"), Command::new("pasmo"));
    pasmo
        .current_dir(repository(""))
        .arg("-I")
        .arg(sandbox.path(""));
    pasmo.args([
        "--alocal",
        "-I",
        "asm",
        "-I",
        "roms-src/basic",
        "--equ",
        &format!("MACHINE={number}"),
    ]);
    match Outcome::of(pasmo.arg("roms-src/basic/basic.asm").arg(&rom), b"") {
        Outcome { status: 0, .. } => Ok(Target::new(machine, Some(&rom)).failures().next()),
        refused => Err(refused.stderr),
    }
}

#[test]
#[ignore = "assembles and checks over a hundred ROMs"]
fn every_broken_rom_is_caught() {
    if !have_tool("pasmo") {
        return;
    }
    let mut survivors = Vec::new();
    for build in &BUILDS {
        let &Build(machine, .., spare) = build;
        assert_eq!(
            first_failure(build, &[]),
            Ok(None),
            "the sound ROM must pass"
        );

        let spare = spare.to_string();
        let own_cells = if machine.starts_with("acorn") {
            ACORN_CELLS
        } else {
            RUSSELL_CELLS
        };
        let cells = SHARED_CELLS.split(' ').chain(own_cells.split(' '));
        let formats = FORMATS
            .iter()
            .filter(|(prefix, _)| machine.starts_with(prefix));
        let mutants: Vec<Vec<_>> = (cells.map(|cell| vec![(cell, spare.as_str())]))
            .chain(formats.map(|(_, changes)| changes.to_vec()))
            .collect();
        survivors.par_extend(mutants.par_iter().filter_map(|changes| {
            let verdict =
                first_failure(build, changes).unwrap_or(Some("refused by the assembler".into()));
            println!(
                "{machine} {changes:?}: {:?}",
                verdict.as_ref().and_then(|it| it.lines().next())
            );
            verdict.is_none().then(|| format!("{machine} {changes:?}"))
        }));
    }
    assert_eq!(survivors, [""; 0]);
}
