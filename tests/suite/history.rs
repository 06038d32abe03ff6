//! The line editor's history, from one run to the next.

use crate::pseudo_terminal::Terminal;
use crate::support::{BASIC_MACHINES, Outcome, Sandbox};
use std::os::unix::fs::PermissionsExt;
use std::process::Command;

const UP: &str = "\x1B[A";
const HISTORY: &str = "home/.local/state/lomem/history";

/// `lomem`, for a user whose home is in the sandbox.
fn at_home(sandbox: &Sandbox) -> Command {
    let mut command = Terminal::command(sandbox);
    command
        .env("HOME", sandbox.path("home"))
        .env_remove("XDG_STATE_HOME")
        .env_remove("LOMEM_NO_HISTORY");
    command
}

fn prompt(command: &mut Command) -> Terminal {
    let mut terminal = Terminal::of(command);
    terminal.expect("\n>");
    terminal
}

fn history(sandbox: &Sandbox) -> String {
    String::from_utf8(sandbox.read(HISTORY)).unwrap()
}

#[test]
fn a_line_from_an_earlier_run_can_be_recalled() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        for keys in ["PRINT \"£\";6*7", UP] {
            let mut terminal = prompt(at_home(&sandbox).args(["-m", machine]));
            terminal.press(keys).press("\r").expect("\n£42\n>");
            assert!(terminal.press("\x04").finish().success());
        }
        assert_eq!(history(&sandbox), "PRINT \"£\";6*7\n", "{machine}");
        let mode = sandbox
            .path(HISTORY)
            .metadata()
            .unwrap()
            .permissions()
            .mode();
        assert_eq!(mode & 0o077, 0, "others can read it");
    }
}

#[test]
fn answers_to_input_are_not_kept() {
    for machine in ["z80", "cpm"] {
        let sandbox = Sandbox::new();
        prompt(at_home(&sandbox).args(["-m", machine]))
            .press("10 INPUT \">\" A$\rRUN\rsecret\rINPUT B$\rprivate\rPRINT A$;B$\r")
            .expect("secretprivate");
        assert_eq!(
            history(&sandbox),
            "10 INPUT \">\" A$\nRUN\nINPUT B$\nPRINT A$;B$\n"
        );
    }
}

#[test]
fn runs_that_overlap_lose_nothing() {
    let sandbox = Sandbox::new();
    let mut terminals = [(); 2].map(|()| prompt(&mut at_home(&sandbox)));
    for number in 0..4 {
        terminals[number % 2]
            .press(&format!("PRINT {number}\r"))
            .expect(&format!(" {number}\n>"));
    }
    assert_eq!(history(&sandbox), "PRINT 0\nPRINT 1\nPRINT 2\nPRINT 3\n");
}

#[test]
fn the_state_folder_can_be_chosen() {
    let sandbox = Sandbox::new();
    prompt(at_home(&sandbox).env("XDG_STATE_HOME", sandbox.path("state")))
        .press("PRINT 6*7\r")
        .expect("42");
    assert_eq!(sandbox.read("state/lomem/history"), b"PRINT 6*7\n");
    assert!(!sandbox.path("home").exists());
}

#[test]
fn it_is_left_alone_by_a_pipe_and_when_it_is_turned_off() {
    let sandbox = Sandbox::new();
    sandbox.write(HISTORY, "old\n");
    Outcome::of(&mut at_home(&sandbox), b"PRINT 1\n").success();
    prompt(at_home(&sandbox).env("LOMEM_NO_HISTORY", "1"))
        .press(&format!("{UP}PRINT 6*7\r"))
        .expect(">PRINT 6*7\n        42");
    assert_eq!(history(&sandbox), "old\n");
}

#[test]
fn a_history_that_cannot_be_used_is_no_error() {
    let spoilers: [fn(&Sandbox); 4] = [
        |sandbox| _ = sandbox.write("home", "not a folder"),
        |sandbox| _ = sandbox.write(&format!("{HISTORY}/file"), ""),
        |sandbox| _ = sandbox.write(HISTORY, [0xFF, 0x1B, 0].repeat(400_000)),
        |sandbox| {
            sandbox.write(&format!("{HISTORY}.old"), "");
            Outcome::of(Command::new("mkfifo").arg(sandbox.path(HISTORY)), b"").success();
        },
    ];
    for spoil in spoilers {
        let sandbox = Sandbox::new();
        spoil(&sandbox);
        let mut terminal = prompt(&mut at_home(&sandbox));
        terminal
            .press(&format!("{UP}PRINT 6*7\r{UP}\r"))
            .expect("\n>PRINT 6*7\n        42\n>PRINT 6*7\n        42\n>");
        assert!(terminal.press("\x04").finish().success());
    }
}
