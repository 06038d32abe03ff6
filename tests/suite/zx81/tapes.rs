//! `.P` files: SAVE, LOAD, and the files that are refused.

use super::Rom;
use crate::support::{LIMIT, Sandbox, repository};
use lomem_formats::zx81::system::{D_FILE, E_LINE, PROGRAM, VARS, VERSN};
use std::fs;

/// It saves itself with a variable of each kind, and goes on from there whenever it is loaded.
const SELF_SAVER: &str = "\
10 LET A=-1000
20 LET SCORE=3/4
30 LET A$=\"TAPE\"
40 DIM N(2,2)
50 LET N(2,1)=21
60 DIM C$(2,3)
70 LET C$(2)=\"XYZW\"
80 PRINT \"KEPT\"
90 FOR I=1 TO 2
100 IF I=1 THEN SAVE \"GAME\"
110 PRINT I;A;\" \";SCORE;A$;N(2,1);C$(2)
120 NEXT I
";
const SELF_SAVERS_SCREEN: &str = "KEPT\n1-1000 0.75TAPE21XYZ\n2-1000 0.75TAPE21XYZ\n0/120\n";

/// `SELF_SAVER`, as Sinclair's ROM saved it.
fn fixture() -> Vec<u8> {
    fs::read(repository("tests/fixtures/self-saver.p")).unwrap()
}

fn with_word(mut file: Vec<u8>, address: u16, value: u16) -> Vec<u8> {
    let at = usize::from(address - VERSN);
    file[at..at + 2].copy_from_slice(&value.to_le_bytes());
    file
}

#[test]
fn a_file_that_sinclairs_rom_saved_starts_by_itself() {
    let sandbox = Sandbox::new();
    let with_tail = [fixture(), vec![0xFF; 100]].concat();
    let outcome = sandbox.write("game.p", with_tail).lomem(&["run", "game.p"]);
    assert_eq!(outcome.success(), SELF_SAVERS_SCREEN);
}

#[test]
fn what_either_rom_saves_runs_on_both() {
    let roms = Rom::each();
    let from_program = |file: &[u8]| file[usize::from(PROGRAM - VERSN)..].to_vec();
    for (saver, ram) in roms
        .iter()
        .flat_map(|rom| [(rom, "--ram=1k"), (rom, "--ram=16k")])
    {
        let sandbox = Sandbox::new();
        sandbox.write("saver.bas", SELF_SAVER);
        saver
            .lomem(&sandbox, &["run", "saver.bas", ram], "")
            .success();
        if ram == "--ram=16k" {
            assert_eq!(
                from_program(&sandbox.read("GAME.P")),
                from_program(&fixture())
            );
        }
        for loader in &roms {
            let context = format!("from {} to {}, {ram}", saver.name, loader.name);
            let run = loader.lomem(&sandbox, &["run", "GAME.P", ram], "");
            assert_eq!(run.success(), SELF_SAVERS_SCREEN, "{context}");
            let typed = loader.lomem(&sandbox, &[ram], "load \"game\"\n").success();
            assert!(typed.ends_with(SELF_SAVERS_SCREEN), "{context}: {typed}");
        }
    }
}

#[test]
fn load_and_save_stay_in_the_folder() {
    for rom in Rom::each() {
        let sandbox = Sandbox::new();
        sandbox.write("tapes/notes.txt", "");
        let keys = "10 PRINT 42\nSAVE \"A\"\nSAVE \"../B\"\nSAVE \"\"\nNEW\n\
                    LOAD \"C\"\nLOAD \"\"\nRUN\n";
        let text = rom.lomem(&sandbox, &["--dir=tapes"], keys).success();
        for answer in [
            "D/0\ncannot save ../B.P",
            "F/0",
            "D/0\ncannot load C.P",
            "42\n0/10",
        ] {
            assert!(text.contains(answer), "{}: no {answer} in {text}", rom.name);
        }
        assert!(sandbox.path("tapes/A.P").exists() && !sandbox.path("B.P").exists());
    }
}

#[test]
fn a_bad_file_is_refused_with_the_cause() {
    let bad_files = [
        (fixture()[..50].to_vec(), "truncated: it has 50 bytes"),
        (fixture()[..600].to_vec(), "its E_LINE needs"),
        (with_word(fixture(), E_LINE, 16400), "E_LINE is 16400"),
        (with_word(fixture(), D_FILE, 100), "D_FILE is 100"),
        (with_word(fixture(), VARS, 16509), "out of order"),
        (with_word(fixture(), PROGRAM + 2, 5000), "line 10, at 16509"),
    ];
    for (bytes, cause) in bad_files {
        let sandbox = Sandbox::new();
        sandbox.write("bad.p", bytes);
        for command in ["run", "list", "inspect", "profile"] {
            sandbox
                .lomem(&[command, "bad.p"])
                .assert_fails(2, &["bad.p", cause]);
        }
        let keys = "10 PRINT 42\nLOAD \"BAD\"\nRUN\n";
        let text = sandbox.type_in("zx81", keys).success();
        assert!(
            text.contains(cause) && text.ends_with("42\n0/10\n"),
            "{text}"
        );
    }
}

#[test]
fn a_file_must_fit_the_ram() {
    Sandbox::new()
        .write("game.p", fixture())
        .lomem(&["run", "--ram=1k", "game.p"])
        .assert_fails(2, &["game.p", "too big"]);
}

#[test]
fn no_damage_to_a_file_makes_the_host_panic_or_hang() {
    let sandbox = Sandbox::new();
    let mut statuses = Vec::new();
    for seed in super::random::seeds(30) {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut file = fixture();
        for _ in 0..random.u8(1..8) {
            let reach = random.choice([60, 400, file.len()]).unwrap();
            file[random.usize(..reach)] = random.u8(..);
        }
        sandbox.write("damaged.p", file).write("whole.p", fixture());
        for arguments in [
            &[
                "run",
                "damaged.p",
                "--max-t-states=5000000",
                "--screenshot=out.png",
            ][..],
            &["list", "damaged.p"],
            &["inspect", "damaged.p"],
            &["diff", "damaged.p", "whole.p"],
        ] {
            let outcome = sandbox.lomem(arguments);
            let is_orderly = [0, 1, 2, 124].contains(&outcome.status);
            assert!(is_orderly, "seed {seed}: {outcome:#?}");
            statuses.push(outcome.status);
        }
    }
    assert!(statuses.contains(&0) && statuses.contains(&2));
    sandbox.lomem(&["run", LIMIT, "whole.p"]).success();
}
