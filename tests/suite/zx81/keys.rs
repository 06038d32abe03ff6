//! Keys from a pipe, and from a person at a terminal.

use super::Rom;
use crate::support::Sandbox;

#[test]
fn piped_lines_answer_input() {
    let listing = "10 INPUT A\n20 INPUT B$\n30 PRINT A;B$\n";
    for rom in Rom::each() {
        let outcome = rom.run(listing, "1+\nabs -6*7\nto \"be\"\n");
        assert_eq!(outcome.success(), "42TO \"BE\"\n0/30\n", "{}", rom.name);
        rom.run(listing, "1\n").assert_fails(1, &["input ended"]);
        rom.run(listing, "stop\n").assert_fails(1, &["D/10"]);
    }
}

#[test]
fn piped_keys_answer_every_way_of_waiting_for_one() {
    let ways = [
        "20 LET K$=INKEY$\n30 IF K$=\"\" THEN GOTO 20",
        "20 IF INKEY$=\"\" THEN GOTO 20\n30 LET K$=INKEY$",
        "20 IF INKEY$<>\"\" THEN GOTO 20\n25 IF INKEY$=\"\" THEN GOTO 25\n30 LET K$=INKEY$",
        "20 PAUSE 4E4\n30 LET K$=INKEY$",
        "20 PAUSE 2\n30 LET K$=INKEY$",
    ];
    for rom in Rom::each() {
        for (speed, way) in ways.iter().flat_map(|way| [("SLOW", way), ("FAST", way)]) {
            let listing = format!("5 {speed}\n10 FOR I=1 TO 4\n{way}\n40 PRINT K$;\n50 NEXT I\n");
            let screen = rom.run(&listing, "aa7?").stdout;
            assert_eq!(screen, "AA7?\n0/50\n", "{}:\n{listing}", rom.name);
        }
    }
}

#[test]
fn a_short_pause_takes_no_key() {
    for rom in Rom::each() {
        let text = rom.lomem(&Sandbox::new(), &[], &"FAST\nPAUSE 2\n".repeat(20));
        assert_eq!(text.success(), "FAST\n0/0\nPAUSE 2\n0/0\n".repeat(20));
    }
}

#[test]
fn a_wait_for_a_key_that_cannot_come_ends_the_run() {
    Sandbox::new()
        .write("test.bas", "10 IF INKEY$=\"\" THEN GOTO 10\n")
        .lomem(&["run", "-m", "zx81", "test.bas"])
        .assert_fails(1, &["input ended"]);
}

#[test]
fn the_piped_prompt_echoes_and_answers() {
    let keys = "10 print \"a\"\n20 print (\nrun\nlet total=2\nprint total/0\n";
    let text = "10 print \"a\"\n20 print (\nRefused: 20 PRINT (\nrun\nA\n0/10\n\
                let total=2\n0/0\nprint total/0\n6/0\n";
    for rom in Rom::each() {
        assert_eq!(
            rom.lomem(&Sandbox::new(), &[], keys).success(),
            text,
            "{}",
            rom.name
        );
    }
}

#[test]
fn in_1k_the_listing_gives_way_to_the_line_being_typed() {
    let text = "THE LISTING GIVES WAY";
    let lines = (1..=9).map(|number| format!("{number} LET A=LEN \"{text}\"+{number}+1+2\n"));
    let keys = lines.collect::<String>() + "RUN\nPRINT A\n";
    for rom in Rom::each() {
        let text = rom.lomem(&Sandbox::new(), &["--ram=1k"], &keys).success();
        let is_whole = !text.contains("Refused") && text.ends_with("33\n0/0\n");
        assert!(is_whole, "{}: {text}", rom.name);
    }
}

#[cfg(unix)]
#[test]
fn a_person_types_ordinary_text_edits_it_and_breaks_in() {
    const ESCAPE: &str = "\x1B";
    const EDIT: &str = "\x1BOP";
    const KEYWORD_ENTRY: &str = "\x1BOS";
    for rom in Rom::each() {
        let sandbox = Sandbox::new();
        sandbox.write("zx81.rom", &rom.bytes);
        let mut terminal =
            crate::pseudo_terminal::Terminal::start(&sandbox, &["-m", "zx81", "--rom=zx81.rom"]);
        terminal.expect("K");
        terminal
            .press("10 print sqr 48\r")
            .expect("10>PRINT SQR 48");
        terminal.press(EDIT).expect("10K PRINT SQR 48");
        terminal
            .press(&"\x1B[C".repeat(4))
            .press("\x7F9\r")
            .expect("10>PRINT SQR 49");
        terminal.press("20 goto 20\rrun\r").expect("7\n");
        terminal.press(ESCAPE).expect("D/20");
        terminal.press(KEYWORD_ENTRY).press("p6*7\r").expect("42\n");
        terminal.press("\x04").expect("not saved").press("\x04");
        assert!(terminal.finish().success());
    }
}
