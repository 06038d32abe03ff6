//! Programs, data files, dumps and blessed cases as earlier releases saved them. They must always open.

use crate::support::{BASIC_MACHINES, LIMIT, Sandbox, repository};
use std::fs;

#[test]
fn saved_programs_run_and_read_saved_records() {
    let fixtures = repository("tests/fixtures");
    for machine in BASIC_MACHINES {
        let records = match machine {
            "acorn2" | "acorn4" => "acorn-1.dat",
            _ => "russell-1.dat",
        };
        let sandbox = Sandbox::new();
        let records = fs::read(fixtures.join(records)).unwrap();
        sandbox.write("RECORDS.BBC", records);
        for program in ["russell-1.bbc", "acorn-1.bbc", "text-1.bas"] {
            let path = fixtures.join(program);
            let outcome = sandbox.lomem(&["run", "-m", machine, LIMIT, path.to_str().unwrap()]);
            assert_eq!(
                outcome.success(),
                "£ each 70000 -0.75\n",
                "{program} on {machine}"
            );
        }
    }
}

/// A folder with the dump that `running-1/program.bas` left at line 160, and its files as they were.
fn stopped_half_way(machine: &str) -> Sandbox {
    let dump = repository(format!("tests/fixtures/running-1/{machine}.dump"));
    let sandbox = Sandbox::new();
    sandbox
        .write("old.dump", fs::read(dump).unwrap())
        .write("LOG.DAT", [1, 2, 3])
        .write("KEYS.TXT", "ABCDEFGH")
        .write("LAST.BBC", "10 PRINT \"chained\":print");
    sandbox
}

#[test]
fn dumps_go_on_under_their_own_roms() {
    for (machine, random, prompt) in [
        ("z80", 407, "? "),
        ("cpm", 407, "? "),
        ("dos86", 407, "? "),
        ("acorn2", 986, "?"),
        ("acorn4", 606, "?"),
    ] {
        let sandbox = stopped_half_way(machine);
        let outcome = sandbox.lomem_with_input(&["run", "--restore=old.dump", LIMIT], "line\nxy");
        assert_eq!(
            outcome.stdout,
            format!(
                "half way\n2 6 6 0 405\n5 {random} 6\nLOG.DAT\nNEW.DAT\n{prompt}line\nlinexy\nchained\n"
            ),
            "{machine}"
        );
        outcome.assert_fails(1, &["at line 10", "hint: `print`"]);
        assert_eq!(sandbox.read("LOG.DAT")[..6], [1, 2, 3, 4, 5, 6]);
        assert_eq!(sandbox.read("NEW.DAT").len(), 0x100);
        assert!(!sandbox.path("KEYS.TXT").exists());
    }
}

/// The dump is of `running-1/zx81.bas` at line 130.
#[test]
fn a_zx81_dump_goes_on_under_its_own_rom() {
    let sandbox = stopped_half_way("zx81");
    let outcome = sandbox.lomem_with_input(&["run", "--restore=old.dump", LIMIT], "HI\n");
    assert_eq!(outcome.success(), "1\n4\nHALF WAY\n16\nHI9\n9/80\n");
    assert!(
        sandbox
            .lomem(&["list", "COPY.P"])
            .success()
            .contains("HALF")
    );
}

#[test]
fn the_tools_follow_basic_in_an_old_dump() {
    for machine in BASIC_MACHINES {
        let sandbox = stopped_half_way(machine);
        sandbox.lomem(&["run", "--restore=old.dump", "--dump=new", "--dump-at=60"]);
        let dump = lomem::Dump::read(sandbox.path("new")).unwrap();
        assert_eq!(dump.memory().value("T%").unwrap().to_string(), "405");

        let output = sandbox
            .write("KEYS.TXT", "ABCDEFGH")
            .lomem_with_input(&["debug", "--restore=new"], "break 80\ncontinue\n")
            .success();
        assert!(output.contains("line 80: *SAVE"), "{machine}: {output}");
    }
}

#[test]
fn blessed_cases_still_pass() {
    let cases = repository("tests/fixtures/blessed-1");
    let output = Sandbox::new()
        .lomem(&["test", cases.to_str().unwrap()])
        .success();
    assert!(output.ends_with("3 passed, 0 failed\n"), "{output}");
}
