//! Ctrl-D at a person's prompt, with a program that is in no file.

use crate::pseudo_terminal::Terminal;
use crate::support::{BASIC_MACHINES, Sandbox};

const CONTROL_D: &str = "\x04";
const WARNING: &str = "not saved";

/// Types lines, and waits until BASIC has dealt with them.
fn enter(terminal: &mut Terminal, lines: &str) {
    let answers = terminal.text().matches("1234").count();
    terminal.press(lines).press("PRINT 617*2\r");
    terminal.wait_until("the answer", |it| {
        it.text().matches("1234").count() > answers
    });
}

/// Whether the first Ctrl-D after some lines is met with the warning. The second always leaves.
fn is_warned(sandbox: &Sandbox, machine: &str, lines: &str) -> bool {
    let mut terminal = Terminal::at_prompt(sandbox, machine);
    enter(&mut terminal, lines);
    assert!(
        terminal
            .press(CONTROL_D)
            .press(CONTROL_D)
            .finish()
            .success()
    );
    terminal.text().contains(WARNING)
}

#[test]
fn only_a_program_that_would_be_lost_is_warned_of() {
    let cases = [
        ("10 REM\r", true),
        ("10 REM\rNEW\r", false),
        ("10 REM\rSAVE \"new\"\r", false),
        ("10 REM\rSAVE \"new.bas\"\r", false),
        ("10 REM\rSAVE \"new\"\r20 REM\r", true),
        ("10 REM\rSAVE \"LOCKED.BBC\"\r", true),
        ("10 REM\r*SAVE BLOCK 100 200\r", true),
        ("10 REM\rLOAD \"old.bas\"\r", false),
        ("CHAIN \"old.bas\"\r", false),
        ("LOAD \"old.bas\"\r20 REM\r", true),
        ("LOAD \"old.bas\"\r20 REM\r20\r", false),
        ("10 REM\rLOAD \"huge.bas\"\r", true),
    ];
    let huge = (1..=200).map(|line| format!("{line} REM {}\n", "x".repeat(200)));
    let sandbox = Sandbox::new();
    (sandbox.write("old.bas", "10 A=1\n"))
        .write("huge.bas", huge.collect::<String>())
        .write_read_only("LOCKED.BBC", "");
    for machine in BASIC_MACHINES {
        for (lines, is_due) in cases {
            let warned = is_warned(&sandbox, machine, lines);
            assert_eq!(warned, is_due, "{machine}: {lines:?}");
        }
    }
}

#[test]
fn the_program_can_be_saved_after_the_warning() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        let mut terminal = Terminal::at_prompt(&sandbox, machine);
        enter(&mut terminal, "10 PRINT \"work\"\r");
        terminal.press(CONTROL_D).expect(WARNING);
        enter(&mut terminal, "SAVE \"WORK.BAS\"\r");
        assert!(terminal.press(CONTROL_D).finish().success());
        let ran = sandbox.lomem(&["run", "-m", machine, "WORK.BAS"]);
        assert_eq!(ran.success(), "work\n");
    }
}

#[test]
fn a_running_program_is_guarded_too_and_each_new_line_renews_the_warning() {
    let sandbox = Sandbox::new();
    let mut terminal = Terminal::at_prompt(&sandbox, "z80");
    let waits = ["INPUT A", "A=GET", "REPEAT UNTIL INKEY(5)>0"];
    for (done, wait) in waits.into_iter().enumerate() {
        terminal
            .press(&format!("10 PRINT 77*{done}+100:{wait}\rRUN\r"))
            .expect(&format!("{}\n", 77 * done + 100))
            .press(CONTROL_D);
        terminal.wait_until("a warning", |it| it.text().matches(WARNING).count() > done);
        terminal.press("\r");
    }
    enter(&mut terminal, "NEW\r");
    assert!(terminal.press(CONTROL_D).finish().success());
}

#[test]
fn a_zx81_is_guarded_until_its_program_is_on_tape() {
    let sandbox = Sandbox::new();
    let mut terminal = Terminal::start(&sandbox, &["-m", "zx81"]);
    terminal.press("10 rem work\r").expect("10>REM WORK");
    terminal.press(CONTROL_D).expect(WARNING);
    terminal.press("save \"w\"\r").expect("0/0");
    assert!(terminal.press(CONTROL_D).finish().success());
    assert_eq!(sandbox.names(), ["W.P"]);
}

#[test]
fn a_piped_prompt_just_ends() {
    assert_eq!(Sandbox::new().type_in("z80", "10 REM\n").stderr, "");
}
