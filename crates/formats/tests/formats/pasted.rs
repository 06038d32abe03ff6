//! Listings as they are copied from chats, pages and other BASICs, and the notes on them.

use crate::refusal;
use crate::text::tidied;
use lomem_formats::zx81::Listing;
use lomem_formats::{Dialect, MOST_NOTES, Note, Program};

const CLEAN: &str = "10 FOR I=1 TO 3\n20 PRINT I\n30 NEXT I\n";
const UNNUMBERED: &str = "MODE 7\nPRINT 1\n";

fn sentences(notes: &[Note]) -> Vec<String> {
    notes.iter().map(Note::to_string).collect()
}

#[track_caller]
fn notes(file: &str) -> Vec<String> {
    let program = Program::read(file.as_bytes()).unwrap();
    sentences(&program.for_rom(Dialect::Russell5).unwrap().notes)
}

#[track_caller]
fn on_zx81(file: &str) -> (String, Vec<String>) {
    let listing = Listing::read(file.as_bytes()).unwrap();
    let lines = listing.lines().iter().map(|it| format!("{}\n", it.line));
    (lines.collect(), sentences(listing.notes()))
}

#[test]
fn a_fence_is_dropped_without_a_word() {
    for (opening, closing) in [
        ("```\n", "```\n"),
        ("```basic\n", "```"),
        ("\n  ~~~~ BBC BASIC\n", "  ~~~~\n\n"),
        ("```vb title=\"a\"\n", "````\n"),
        ("```bas\n", ""),
        ("", "```\n"),
    ] {
        let file = format!("{opening}{CLEAN}{closing}");
        assert_eq!((tidied(&file), notes(&file)), (CLEAN.into(), vec![]));
        assert_eq!(on_zx81(&file), (CLEAN.into(), vec![]), "{file}");
        let file = format!("{opening}{UNNUMBERED}{closing}");
        assert_eq!(tidied(file), tidied(UNNUMBERED));
    }
    assert_eq!(tidied(format!("```{}```", CLEAN.trim_end())), CLEAN);
}

#[test]
fn the_program_is_found_among_prose_and_other_blocks() {
    let file = format!(
        "# Counting — it’s easy\n\n1. Type this:\n\n```sh\nlomem run a.bas\n```\n```\n{CLEAN}```\n\
         10 lines would do.\n```\n1\n2\n```\n"
    );
    let skipped = [
        "lines 1 to 6 are outside the program's code fence, and skipped",
        "lines 13 to 16 are outside the program's code fence, and skipped",
    ];
    assert_eq!(tidied(&file), CLEAN);
    assert_eq!(notes(&file), skipped);
    assert_eq!(on_zx81(&file), (CLEAN.into(), notes(&file)));
    let file = format!("RUN\n```\n5 END\n```\n```basic\n{CLEAN}```\n");
    assert_eq!(tidied(file), CLEAN);
}

#[test]
fn a_later_block_counts_only_if_it_carries_on_the_numbers() {
    let file = format!("```\n{CLEAN}```\nAdd:\n```\n40 END\n```\nOr:\n```\n10 STOP\n```\n");
    assert_eq!(tidied(&file), format!("{CLEAN}40 END\n"));
    assert_eq!(notes(&file).len(), 2);
}

#[test]
fn a_rule_across_a_program_is_no_fence() {
    assert_eq!(tidied("10 END\n~~~\n20 END\n"), "10 END\n11 ~~~\n20 END\n");
    assert_eq!(
        tidied("~~~\n10 REM ~~~\n20 END\n~~~"),
        "10 REM ~~~\n20 END\n"
    );
}

#[test]
fn a_title_is_skipped_with_a_note() {
    for title in [
        "Counting",
        "COUNTING TO THREE",
        "Listing 1: “Counting” — part 2",
        "Listing 2: \"Snake\"",
        "Print a table of squares",
        "For the BBC Micro",
        "FORTUNE TELLER",
        "PRINTER TEST",
        "MODE 7 DEMO",
        "ONE ARMED BANDIT",
        "DEFENDER",
        "ENDLESS RUNNER",
        "TOWERS OF HANOI",
        "*** COUNTING ***",
        "**Counting**",
        "=== Counting ===",
        "[Listing 1]",
        "(c) 1984",
        "A. N. Other",
        "counting.bas",
        "3D Maze",
    ] {
        for gap in ["\n", "\n\n"] {
            let file = format!("{title}{gap}{CLEAN}RUN\n");
            assert_eq!(tidied(&file), CLEAN, "{title}");
            assert_eq!(
                notes(&file),
                ["line 1 is not BASIC, and skipped as a title"]
            );
        }
    }
    for title in [
        "Counting\n========\nby me\n\n",
        "1K COUNTING\nFAST CARS\n-\n",
    ] {
        let noted = vec!["lines 1 to 3 are not BASIC, and skipped as a title".into()];
        assert_eq!(on_zx81(&format!("{title}{CLEAN}")), (CLEAN.into(), noted));
    }
    assert_eq!(tidied(format!("Counting\n~~~~~~~~\n{CLEAN}")), CLEAN);
    assert_eq!(tidied(format!("1984 Olympics\n\n{CLEAN}")), CLEAN);
    assert_eq!(
        tidied("Title\nREM a\nby me\nCLS\n10 END"),
        "1 REM a\n2 CLS\n10 END\n"
    );
    for title in ["# Demo\n", "Demo\n\n", "My demo\n", "Demo\n----\n"] {
        assert_eq!(tidied(format!("{title}{UNNUMBERED}")), tidied(UNNUMBERED));
    }
}

#[test]
fn what_may_be_meant_as_basic_is_no_title() {
    for statement in [
        "CLS",
        "MODE 7:VDU 23;8202;0;0;0;",
        "MO.7",
        "P. TIME",
        "PRINT TOP-PAGE",
        "PRINT total",
        "print \"hello\"",
        "TOTAL=0",
        "A% += 1",
        "?&70=1",
        "DIM code 100",
        "INPUT NAME",
        "ON ERROR GOTO 100",
        "REPEAT UNTIL GET",
        "IF TRUE THEN INPUT NAME",
        "PROCmain",
        "DEF PROCa",
        "DATA ONE,TWO",
        "*FX 4,1",
        "*FLOAT 64",
        "[OPT 2",
        "<pre>5 PRINT 1",
    ] {
        let file = format!("{statement}\n\n{CLEAN}");
        assert_eq!(tidied(&file), format!("1 {statement}\n{CLEAN}"));
        assert!(notes(&file).is_empty());
    }
    for file in [
        "PRNT \"a\"\n\nEND\n",
        "PRNT 1\nEND\n",
        "Only some\nwords here\n",
    ] {
        assert!(notes(file).is_empty(), "{file}");
    }
    let unnumbered = Listing::read(b"PRINT 1\n10 CLS").unwrap_err();
    assert_eq!(unnumbered.to_string(), "line 1: it has no line number");
}

#[test]
fn a_remark_gives_way_to_line_0() {
    let program = "0 PRINT 0\n1 STOP\n";
    let noted = vec!["line 1 is a remark for which no number is free, and is skipped".into()];
    let file = format!("REM About\n{program}");
    assert_eq!(
        (tidied(&file), notes(&file)),
        (program.into(), noted.clone())
    );
    assert_eq!(on_zx81(&file), (program.into(), noted));
    assert_eq!(tidied("REM a\n0 END\nREM b\n"), "0 END\n1 REM b\n");
    assert_eq!(tidied("1 CLS\nREM a\n2 END\n"), "1 CLS\n2 END\n");
    assert!(refusal("REM a\nCLS\n0 END").starts_with("line 2: the line has no number"));
}

#[test]
fn a_backslash_continues_a_line() {
    for file in [
        "10 PRINT 1 * 2,3\n20 END\n",
        "10 PRINT 1 \\\n   \\ * 2,\\\n\\3\n20 END\n",
        "10 PRINT 1 \\ a comment, with a \" in it\n12 \\ * 2,3\n20 END\n",
        "10 PRINT\\\n\\1 * 2,3\n20 END\n",
        "10 PRINT 1 \\ \n  * 2,\\\n3\n20 END\n",
    ] {
        assert_eq!(tidied(file), "10 PRINT 1 * 2,3\n20 END\n", "{file}");
    }
    assert_eq!(
        tidied("DATA 1, \\\n\\ 2, \\\n\\ 3\nEND"),
        "10 DATA 1, 2, 3\n20 END\n"
    );
    assert_eq!(on_zx81("10 PRINT 1+\\\n \\2\n").0, "10 PRINT 1+2\n");
}

#[test]
fn a_backslash_that_means_something_else_stays() {
    for file in [
        "10 PRINT \"\\\"\n20 REM \\\n30 DATA \\\n40 *CD \\\n50 \\\n",
        "10 [OPT 2\n20 LD A,1 \\ a[1]\n30 \\ more \\\n40 \\\n50 ]\n",
        "10 PRINT 7\\2\n20 PRINT \\\n30 END\n",
    ] {
        assert_eq!(tidied(file), file);
    }
    assert_eq!(tidied("[RET:]\nVDU \\\n\\ 7"), "10 [RET:]\n20 VDU 7\n");
}

#[test]
fn a_zero_byte_in_a_remark_is_a_space() {
    assert_eq!(
        tidied("10 CLS:REM\0a\"\0\n20 END"),
        "10 CLS:REM a\" \n20 END\n"
    );
    assert_eq!(tidied("REM\0a\nEND"), "10 REM a\n20 END\n");
    assert_eq!(on_zx81("10 REM A\0B").0, "10 REM A B\n");
    for file in ["10 PRINT \"REM\0\"", "10 DATA REM\0,1", "10 xREM\0=1"] {
        assert!(refusal(file).contains("it has a zero byte"), "{file}");
    }
}

#[test]
fn a_line_that_is_lost_is_noted() {
    let file = "10 PRINT 1\n20 STOP\n\n10 PRINT 2\n20\n";
    let lost = [
        "line 4 (BASIC line 10) replaces line 1, which has the same number",
        "line 5 (BASIC line 20) is a number alone, and deletes line 2",
    ];
    assert_eq!(notes(file), lost);
    assert_eq!(on_zx81(file), ("10 PRINT 2\n".into(), notes(file)));
    assert!(notes("20 END\n10\n").is_empty());

    let file = "10 STOP\n".repeat(MOST_NOTES + 6);
    for notes in [notes(&file), on_zx81(&file).1] {
        assert_eq!(notes[MOST_NOTES..], ["and 5 more notes"]);
    }
}
