//! The console, as a person at a terminal meets it.

use crate::pseudo_terminal::Terminal;
use crate::support::{BASIC_MACHINES, Sandbox, repository};
use rustix::process::Signal;
use std::os::unix::process::ExitStatusExt;
use vt100::Color;

const UP: &str = "\x1B[A";
const LEFT: &str = "\x1B[D";
const HOME: &str = "\x1B[H";
const END: &str = "\x1B[F";

const DRAWING_HINT: &str =
    "lomem: this program draws; see it with --window or --screenshot FILE.png";

fn running(sandbox: &Sandbox, listing: &str) -> Terminal {
    Terminal::start(sandbox.write("test.bas", listing), &["run", "test.bas"])
}

#[test]
fn the_banner_says_how_to_leave_and_it_is_so() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        let mut terminal = Terminal::at_prompt(&sandbox, machine);
        terminal
            .expect("Ctrl-D")
            .press("PRINT 6*7\r")
            .expect(">PRINT 6*7\n        42\n>");
        assert!(terminal.press("\x04").finish().success(), "{machine}");
    }
}

#[test]
fn a_line_can_be_edited_and_recalled() {
    for machine in ["z80", "cpm"] {
        let sandbox = Sandbox::new();
        Terminal::at_prompt(&sandbox, machine)
            .press(&format!("RINT 13{LEFT}2{HOME}P{END}4\r"))
            .expect(">PRINT 1234\n      1234\n")
            .press(&format!("{UP}\x7F\x7F+1\r"))
            .expect(">PRINT 12+1\n        13\n");
    }
}

#[test]
fn the_keys_of_other_terminals_work_and_alt_does_nothing() {
    for machine in ["z80", "acorn2"] {
        let sandbox = Sandbox::new();
        Terminal::at_prompt(&sandbox, machine)
            .press("*KEY 1 PRINT 111|M\r\x1B[[A")
            .expect(">PRINT 111\n       111\n>")
            .press("RINT 23\x1BOd1\x1Bx\x1B[7$P\x1B[5;9^\x1B\x7F\r")
            .expect(">PRINT 123\n       123\n>")
            .press("PRINT \"key\";:PRINT GET\r")
            .expect("\nkey")
            .press("\x1BxA")
            .expect("65\n>");
    }
}

#[test]
fn a_dumb_terminal_gets_plain_text_and_a_line_editor() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        let mut command = Terminal::command(&sandbox);
        let mut terminal = Terminal::of(command.env("TERM", "dumb").args(["-m", machine]));
        terminal
            .expect("\n>")
            .press("COLOUR 1:CLS:PRINT TAB(3,3);13")
            .expect(";13")
            .press(&format!("{LEFT}2\r"))
            .expect(">COLOUR 1:CLS:PRINT TAB(3,3);123\n123\n>");
        terminal.signal(Signal::TERM);
        terminal.finish();
        assert!(!terminal.received().contains('\x1B'), "{machine}");
    }
}

#[test]
fn on_a_dumb_terminal_the_zx81_takes_whole_lines() {
    let sandbox = Sandbox::new();
    let mut command = Terminal::command(&sandbox);
    let mut terminal = Terminal::of(command.env("TERM", "dumb").args(["-m", "zx81"]));
    terminal.press("print 6*7").expect("print 6*7");
    terminal.press("\r").expect("\n42\n");
    assert!(terminal.press("\x04").finish().success());
    assert!(!terminal.received().contains('\x1B'));
}

#[test]
fn a_terminal_with_no_name_is_plain_unless_it_answers() {
    let sandbox = Sandbox::new();
    sandbox.write("test.bas", "10 COLOUR 1:PRINT \"red\";");
    let start = || {
        let mut command = Terminal::command(&sandbox);
        Terminal::of(command.env_remove("TERM").args(["run", "test.bas"]))
    };
    let mut terminal = start();
    terminal.finish();
    assert!(terminal.received().contains("\x1B[31mred"));
    let mut terminal = start();
    terminal.mute().finish();
    assert_eq!(terminal.received(), "\x1B[6nred\r\n");
}

#[test]
fn edit_puts_a_line_in_the_editor() {
    let sandbox = Sandbox::new();
    Terminal::at_prompt(&sandbox, "z80")
        .press("10 PRINT \"old\"\rEDIT 10\r")
        .press(&format!("{LEFT}er\rRUN\r"))
        .expect(">RUN\nolder\n");
}

#[test]
fn a_line_longer_than_the_screen_is_edited_across_the_wrap() {
    let sandbox = Sandbox::new();
    let letters = "x".repeat(200);
    Terminal::at_prompt(&sandbox, "z80")
        .press(&format!("{}RINT LEN \"{letters}\"", "\r".repeat(30)))
        .expect("xx\"")
        .press(&format!("{HOME}P\r"))
        .expect(&format!(
            "\n>PRINT LEN \"{}\n{}\n{}\"\n       200\n",
            &letters[..68],
            &letters[..80],
            &letters[..52]
        ));
}

#[test]
fn a_pasted_program_loses_nothing() {
    let program: String = (1..=500)
        .map(|n| format!("{n} T%=T%+{n}:REM some padding, é\r"))
        .collect();
    for machine in ["z80", "cpm"] {
        let sandbox = Sandbox::new();
        Terminal::at_prompt(&sandbox, machine)
            .press(&program)
            .press("RUN\rPRINT T%\r")
            .expect("125250");
    }
}

#[test]
fn escape_and_control_c_interrupt_loops_and_waits() {
    let waits = [
        "REPEAT UNTIL FALSE",
        "A=GET",
        "A=INKEY(30000)",
        "WAIT 30000",
        "INPUT A",
        "REPEAT SOUND 1,0,0,200:UNTIL 0",
    ];
    for (machine, key) in [("z80", "\x1B"), ("z80", "\x03"), ("cpm", "\x03")] {
        let sandbox = Sandbox::new();
        let mut terminal = Terminal::at_prompt(&sandbox, machine);
        for (index, wait) in waits.iter().enumerate() {
            terminal
                .press(&format!("10 CLS:PRINT \"wait \";{index}:{wait}\rRUN\r"))
                .expect(&format!("wait {index}\n"));
            terminal.press(key).expect("Escape at line 10\n>");
        }
    }
}

#[test]
fn escape_interrupts_a_listing() {
    let program: String = (1..=900).map(|n| format!("{n} REM\n")).collect();
    let sandbox = Sandbox::new();
    let mut terminal = Terminal::start(sandbox.write("long.bas", program), &["--speed", "2"]);
    terminal
        .expect("\n>")
        .press("LOAD \"long.bas\"\rLIST\r")
        .expect(" REM\n")
        .press("\x1B")
        .expect("Escape\n>");
    assert!(!terminal.text().contains("900 REM"));
}

#[test]
fn looking_for_escape_eats_no_keys() {
    for machine in ["z80", "cpm"] {
        let sandbox = Sandbox::new();
        let mut terminal = Terminal::at_prompt(&sandbox, machine);
        terminal
            .press("PRINT 1+1:REPEAT UNTIL FALSE\r")
            .expect(" 2\n")
            .press("PRINT 6*\x037\r")
            .expect("42");
    }
}

#[test]
fn screen_statements_become_ansi() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        let mut terminal = Terminal::at_prompt(&sandbox, machine);
        terminal.press("CLS:COLOUR 2:PRINT TAB(10,5);\"at \";POS;\",\";VPOS\r");
        terminal.expect("\n\n\n\n\n          at 13,5\n>");
        assert_eq!(
            terminal.screen().cell(5, 10).unwrap().fgcolor(),
            Color::Idx(2),
            "{machine}"
        );
        assert!(!terminal.text().contains("Ctrl-D"), "{machine}");
    }
}

#[test]
fn a_text_window_holds_its_text() {
    let sandbox = Sandbox::new();
    running(
        &sandbox,
        "10 MODE 1:VDU 28,4,2,6,1:PRINT \"abcdefgh\";:A=GET",
    )
    .expect("\n    def\n    gh\n");
}

#[test]
fn a_cpm_program_has_an_adm3a_that_passes_ansi() {
    // LD DE,text: LD C,9: CALL 5: RET
    let program = b"\x11\x09\x01\x0E\x09\xCD\x05\x00\xC9old\x1A\x1B=\x22\x25here \x1B[1mbold$";
    let sandbox = Sandbox::new();
    let mut terminal = Terminal::start(sandbox.write("SHOW.COM", program), &["run", "SHOW.COM"]);
    assert!(terminal.finish().success());
    assert_eq!(terminal.text().trim_end(), "\n\n     here bold");
    assert!(terminal.screen().cell(2, 10).unwrap().bold() && !terminal.screen().bold());
}

#[test]
fn a_cpm_program_gets_the_arrows_of_the_terminal_that_it_speaks_to() {
    // Print the text; read a key with BDOS 1; print it plus 64.
    let code = b"\x11\x18\x01\x0E\x09\xCD\x05\x00\x0E\x01\xCD\x05\x00\xC6\x40\x5F\x0E\x02\xC3\x05\x00\0\0\0";
    for (text, echo) in [("key:$", "key:K"), ("\x1B[1mkey:$", "key:[")] {
        let sandbox = Sandbox::new();
        sandbox.write("KEY.COM", [&code[..], text.as_bytes()].concat());
        Terminal::start(&sandbox, &["run", "KEY.COM"])
            .expect("key:")
            .press(UP)
            .expect(echo);
    }
}

#[test]
fn commands_can_be_typed_ahead_of_the_debugger() {
    let sandbox = Sandbox::new();
    sandbox.write("test.bas", "10 INPUT A%\n20 END");
    let mut terminal = Terminal::start(&sandbox, &["debug", "test.bas"]);
    terminal
        .expect("(lomem)")
        .press("break 20\rcontinue\r21\rprint A%\r")
        .expect("A% = 21");
}

#[test]
fn the_terminal_is_restored_after_an_error_or_a_signal() {
    let sandbox = Sandbox::new();
    let messy = "10 OFF:COLOUR 1:COLOUR 132:PRINT \"ready\";\n";
    let mut terminal = running(&sandbox, &format!("{messy}20 PRINT 1/0"));
    assert_eq!(terminal.finish().code(), Some(1));
    terminal.expect("ready\nDivision by zero at line 20\n");
    for (signal, rest) in [
        (Signal::TERM, "A=GET"),
        (Signal::HUP, "GOTO 20"),
        (Signal::INT, "WAIT 30000"),
    ] {
        let mut terminal = running(&sandbox, &format!("{messy}20 {rest}"));
        terminal.expect("ready").signal(signal);
        assert_eq!(terminal.finish().signal(), Some(signal.as_raw()));
    }
}

#[test]
fn control_c_three_times_leaves_a_program_that_ignores_it() {
    let sandbox = Sandbox::new();
    let mut terminal = running(&sandbox, "10 DIM P% 2:!P%=&FE18:PRINT \"stuck\":CALL P%");
    terminal.expect("stuck").press("\x03\x03\x03").finish();
}

#[test]
fn a_typed_key_counts_as_held_for_a_moment() {
    let sandbox = Sandbox::new();
    running(
        &sandbox,
        "10 PRINT INKEY(-98):REPEAT UNTIL INKEY(-98):REPEAT UNTIL NOT INKEY(-98):PRINT \"let go\"",
    )
    .expect(" 0\n")
    .press("z")
    .expect("let go");
}

#[test]
fn drawing_gets_one_hint_at_once() {
    let sandbox = Sandbox::new();
    let mut terminal = running(&sandbox, "10 DRAW 9,9:DRAW 99,99:PRINT \"drawn\":A=GET");
    terminal.expect("FILE.png\ndrawn\n").press(" ").finish();
    assert_eq!(terminal.text().matches("--window").count(), 1);
}

#[test]
fn a_drawing_hint_that_was_wiped_out_is_given_again_at_the_end() {
    let wipers = [
        "PRINT TAB(0,0);",
        "CLS:PRINT ",
        "MODE 2:PRINT ",
        "PRINT STRING$(40,CHR$10);",
    ];
    for wiper in wipers {
        let sandbox = Sandbox::new();
        let listing = format!("10 MODE 1:DRAW 500,500\n20 {wiper}\"Score: 0\"");
        let mut terminal = running(&sandbox, &listing);
        assert!(terminal.finish().success());
        assert_eq!(terminal.text().trim(), format!("Score: 0\n{DRAWING_HINT}"));
    }
}

#[test]
fn a_drawing_hint_that_was_wiped_out_is_given_again_at_the_prompt() {
    let sandbox = Sandbox::new();
    Terminal::at_prompt(&sandbox, "z80")
        .press("MODE 1:DRAW 500,500:CLS:PRINT \"done\"\r")
        .expect(&format!("done\n{DRAWING_HINT}\n>\n"));
}

#[test]
fn snake_can_be_steered() {
    let sandbox = Sandbox::new();
    let mut terminal = Terminal::start(
        &sandbox,
        &["run", repository("examples/snake.bas").to_str().unwrap()],
    );
    terminal
        .expect("Apples: 0")
        .press(UP)
        .expect("Game over")
        .finish();
    let top_wall = terminal.text().lines().next().unwrap().to_owned();
    assert_eq!(
        top_wall.matches('#').count(),
        39,
        "the snake should have hit {top_wall}"
    );
}

#[test]
fn a_half_typed_line_is_shown_again_after_a_suspension() {
    let mut terminal = Terminal::at_prompt(&Sandbox::new(), "z80");
    terminal.press("PRINT 4").expect(">PRINT 4");
    terminal.signal(Signal::TSTP);
    terminal.wait_until("a fresh line", |it| it.screen().cursor_position().1 == 0);
    // It tidies up before it stops, so the first of these may come too soon.
    terminal.wait_until("the line again", |it| {
        it.signal(Signal::CONT);
        it.text().contains(">PRINT 4\n>PRINT 4")
    });
    terminal.press("2\r");
    terminal.expect(">PRINT 42\n        42");
}

#[test]
fn a_half_typed_line_is_shown_again_after_the_debugger() {
    let sandbox = Sandbox::new();
    sandbox.write("test.bas", "10 INPUT \"Name\",N$:PRINT N$;\"!\"");
    let mut terminal = Terminal::start(&sandbox, &["debug", "test.bas"]);
    terminal.expect("(lomem)").press("c\r").expect("Name?");
    terminal.press("Ad").expect("Name? Ad").press("\x03");
    terminal.expect("Interrupted").press("c\r");
    terminal
        .expect("(lomem) c\nName? Ad")
        .press("a\r")
        .expect("Name? Ada\nAda!");
}

#[test]
fn control_c_breaks_into_the_debugger() {
    let sandbox = Sandbox::new();
    sandbox.write("test.bas", "10 INPUT A%\n20 PRINT A%*2\n30 GOTO 30");
    let mut terminal = Terminal::start(&sandbox, &["debug", "test.bas"]);
    terminal
        .expect("(lomem)")
        .press("continue\r")
        .expect("\n?")
        .press("21\r")
        .expect("42\n");
    terminal
        .press("\x03")
        .expect("Interrupted")
        .expect("line 30: GOTO 30")
        .press("print A%\r")
        .expect("A% = 21");
    assert!(terminal.press("\x04").finish().success());
}
