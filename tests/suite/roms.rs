//! The assembled images.

use crate::support::{BASIC_MACHINES, Outcome, Sandbox, have_tool, repository};
use std::process::Command;

/// Each machine, its main source file and the value of `MACHINE`.
fn recipes() -> impl Iterator<Item = (&'static str, &'static str, usize)> {
    let basics = BASIC_MACHINES.into_iter().enumerate();
    basics
        .map(|(variant, machine)| (machine, "basic", variant))
        .chain([("zx81", "zx81", 0)])
}

fn image(sandbox: &Sandbox, machine: &str) -> Vec<u8> {
    sandbox
        .lomem(&[
            "rom",
            "--machine",
            machine,
            "-o",
            "ours.bin",
            "--symbols",
            "ours.sym",
        ])
        .success();
    sandbox.read("ours.bin")
}

#[test]
fn pasmo_gives_the_same_bytes() {
    if !have_tool("pasmo") {
        return;
    }
    let sandbox = Sandbox::new();
    for (machine, folder, variant) in recipes() {
        let mut pasmo = Command::new("pasmo");
        pasmo.current_dir(repository("")).args([
            "--alocal",
            "-I",
            "asm",
            "-I",
            &format!("roms-src/{folder}"),
        ]);
        pasmo.args([
            "--equ",
            &format!("MACHINE={variant}"),
            &format!("roms-src/{folder}/{folder}.asm"),
        ]);
        Outcome::of(pasmo.arg(sandbox.path("pasmo.bin")), b"").success();

        let (ours, theirs) = (image(&sandbox, machine), sandbox.read("pasmo.bin"));
        let first_difference = ours
            .iter()
            .zip(&theirs)
            .position(|(ours, theirs)| ours != theirs);
        assert_eq!(
            (first_difference, ours.len()),
            (None, theirs.len()),
            "{machine}"
        );
    }
}

#[test]
fn version_identifies_every_image() {
    let sandbox = Sandbox::new();
    let version = sandbox.lomem(&["--version"]).success();
    for (machine, ..) in recipes() {
        let image = image(&sandbox, machine);
        let line = format!(
            "{machine:6} ROM {:08x}, {} bytes",
            crc32fast::hash(&image),
            image.len()
        );
        assert!(
            version.lines().any(|shown| shown == line),
            "{line} is not in {version}"
        );
    }
}

#[test]
fn help_gives_the_package_version() {
    let version = concat!(
        env!("CARGO_PKG_VERSION_MAJOR"),
        ".",
        env!("CARGO_PKG_VERSION_MINOR")
    );
    assert_eq!(
        Sandbox::new().run("z80", "10 *HELP").success(),
        format!("lomem BASIC {version}\n")
    );
}

#[test]
fn a_written_image_boots() {
    let sandbox = Sandbox::new();
    sandbox.write("sum.bas", "10 PRINT 6*7");
    for machine in BASIC_MACHINES {
        let mut bytes = image(&sandbox, machine);
        // A different banner, so that it is not recognised as the built-in image.
        let name = bytes
            .windows(11)
            .position(|text| text == b"lomem BASIC")
            .unwrap();
        bytes[name] = b'L';
        sandbox.write("changed.bin", bytes);
        let output = sandbox
            .lomem(&[
                "run",
                "--machine",
                machine,
                "--rom",
                "changed.bin",
                "sum.bas",
            ])
            .success();
        assert_eq!(output.trim(), "42", "{machine}");
    }
}

#[test]
fn symbols_name_the_documented_addresses() {
    let sandbox = Sandbox::new();
    image(&sandbox, "z80");
    let symbols = String::from_utf8(sandbox.read("ours.sym")).unwrap();
    assert!(symbols.lines().any(|line| line.split_whitespace().eq([
        "STRING_ACCUMULATOR",
        "EQU",
        "09E00H"
    ])));
}

#[test]
fn rom_ignores_writes() {
    for (machine, first, last) in [
        ("z80", 0, 0x7FFF),
        ("dos86", 0x9800, 0xFDFF),
        ("acorn2", 0x8000, 0xDFFF),
    ] {
        let listing = format!(
            "10 FOR A%={first} TO {last} STEP {}:B%=?A%:?A%=B% EOR 255:PRINT ;?A%=B%;:NEXT",
            last - first
        );
        assert_eq!(
            Sandbox::new().run(machine, &listing).success(),
            "-1-1",
            "{machine}"
        );
    }
}

#[test]
fn an_image_that_does_not_fit_is_refused() {
    let sandbox = Sandbox::new();
    sandbox.write("big.rom", [0; 0x8001]).write("empty.rom", "");
    sandbox
        .lomem(&["--rom", "big.rom"])
        .assert_fails(2, &["big.rom", "32769", "32768"]);
    sandbox
        .lomem(&["--rom", "empty.rom"])
        .assert_fails(2, &["empty.rom", "0 bytes"]);
}

#[path = "../../crates/app/build/lint.rs"]
mod lint;

#[test]
fn the_build_refuses_what_the_assembler_would_misread() {
    let mistakes_in =
        |source: &str| lint::check(&[("a.asm", format!("twice macro x\n endm\n{source}"))]);
    for line in [
        " rett",
        "start",
        "start nop",
        "x: twise 1",
        " ld a,300",
        " db 1,$100",
        " ld hl,-1+2",
        "N equ -A-1",
    ] {
        let mistakes = mistakes_in(line);
        assert!(
            mistakes.len() == 1 && mistakes[0].starts_with("a.asm:3: "),
            "{line}: {mistakes:?}"
        );
    }
    for line in [
        "start:",
        "_x: twice 1",
        " ld hl,300",
        " ld a,-(1+2)",
        " cp ';'",
        " ex af,af'",
        "N equ 0-1+2 ; rett",
    ] {
        assert_eq!(mistakes_in(line), [""; 0], "{line}");
    }
}
