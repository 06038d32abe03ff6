//! Arguments, messages and exit statuses.

use crate::support::Sandbox;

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
