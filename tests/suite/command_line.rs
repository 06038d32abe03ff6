//! Arguments, messages and exit statuses.

use crate::support::{Sandbox, repository};

#[test]
fn bad_arguments_are_status_2() {
    let sandbox = Sandbox::new();
    sandbox
        .lomem(&["--machine", "vic20"])
        .assert_fails(2, &["vic20", "acorn2"]);
    sandbox.lomem(&["--speed", "0"]).assert_fails(2, &["MHz"]);
    sandbox
        .lomem(&["--ram", "1k"])
        .assert_fails(2, &["--ram", "zx81"]);
    sandbox
        .lomem(&["run", "absent.bas"])
        .assert_fails(2, &["absent.bas"]);
}

#[test]
fn a_rom_of_ones_own_boots_on_both_cores() {
    // ld a,'A': out (HOST_WRITE),a: ld a,7: out (HOST_QUIT),a
    let sandbox = Sandbox::new();
    sandbox.write("own.rom", [0x3E, b'A', 0xD3, 0x10, 0x3E, 7, 0xD3, 0x24]);
    for (machine, core, t_states) in [
        ("z80", "exact", 36),
        ("z80", "iz80", 36),
        ("acorn2", "exact", 46),
        ("dos86", "iz80", 46),
    ] {
        let outcome = sandbox.lomem(&[
            "--rom",
            "own.rom",
            "--machine",
            machine,
            "--core",
            core,
            "--stats",
        ]);
        assert_eq!(outcome.stdout, "A");
        outcome.assert_fails(7, &[&format!("t_states {t_states}\n")]);
    }
}

#[test]
fn options_that_do_not_suit_the_file_are_refused() {
    let sandbox = Sandbox::new();
    sandbox.write("a.bas", "10 END").write("a.com", [0xC9]);
    sandbox
        .lomem(&["run", "a.bas", "--", "x"])
        .assert_fails(2, &["a.bas", "arguments"]);
    sandbox
        .lomem(&["run", "--machine", "z80", "a.com"])
        .assert_fails(2, &["a.com", "cpm"]);
    sandbox
        .lomem(&["run", "--dir", "absent", "a.bas"])
        .assert_fails(2, &["absent"]);
    sandbox
        .lomem(&["run", "."])
        .assert_fails(2, &["cannot read ."]);
}

#[test]
fn every_command_has_examples_and_completions() {
    let sandbox = Sandbox::new();
    let help = sandbox.lomem(&["--help"]).success();
    let table = help
        .lines()
        .skip_while(|&line| line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let commands: Vec<&str> = table
        .filter_map(|line| line.split_whitespace().next())
        .filter(|&name| name != "help")
        .collect();
    assert!(commands.contains(&"run"), "{help}");

    let manual = std::fs::read_to_string(repository("docs/commands.md")).unwrap();
    let scripts =
        ["bash", "zsh", "fish"].map(|shell| sandbox.lomem(&["completions", shell]).success());
    for command in commands {
        let help = sandbox.lomem(&[command, "--help"]).success();
        assert!(help.contains("Examples:"), "{command} has no examples");
        assert!(
            scripts.iter().all(|script| script.contains(command)),
            "{command} is not completed"
        );
        assert!(
            manual.contains(&format!("lomem {command}")),
            "{command} is not in docs/commands.md"
        );
    }
}

#[test]
fn options_may_come_before_the_command() {
    let sandbox = Sandbox::new();
    sandbox.write("page.bas", "10 PRINT ;~PAGE");
    assert_eq!(
        sandbox
            .lomem(&["--machine", "acorn2", "run", "page.bas"])
            .success(),
        "E00\n"
    );
    sandbox
        .lomem(&["page.bas"])
        .assert_fails(2, &["lomem run page.bas"]);
}
