use crate::refusal;
use lomem_formats::{Dialect, MOST_FILE_BYTES, Program};

const CLEAN: &str = "10 REM café\n20 PRINT \"£5\"\n30 GOTO 10\n";

/// What the ROM is given, as text with LF line ends.
#[track_caller]
pub fn tidied(bytes: impl AsRef<[u8]>) -> String {
    let loadable = Program::read(bytes.as_ref())
        .unwrap()
        .for_rom(Dialect::Russell5)
        .unwrap();
    loadable
        .bytes
        .into_iter()
        .map(char::from)
        .collect::<String>()
        .replace('\r', "\n")
}

fn latin1(text: &str) -> Vec<u8> {
    text.chars()
        .map(|character| character.try_into().unwrap())
        .collect()
}

#[test]
fn line_ends_and_padding_make_no_difference() {
    for ending in ["\n", "\r\n", "\r", "\n\r", "\r\r\n", "\n \n\n"] {
        let file = CLEAN.replace('\n', ending);
        for variant in [
            file.clone(),
            file.trim_end().into(),
            format!("{ending}{file}\x1A\x1Ajunk\0"),
            file + "\0\0\0",
        ] {
            assert_eq!(tidied(&variant), CLEAN, "{variant:?}");
        }
    }
}

#[test]
fn encodings_make_no_difference() {
    for mark in ["", "\u{FEFF}"] {
        let file = format!("{mark}{CLEAN}");
        assert_eq!(tidied(&file), CLEAN);
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_eq!(
                tidied(file.encode_utf16().flat_map(order).collect::<Vec<_>>()),
                CLEAN
            );
        }
    }
    assert_eq!(tidied(latin1(CLEAN)), CLEAN);
    assert_eq!(tidied(CLEAN.replace('é', "e\u{301}")), CLEAN);
}

#[test]
fn utf16_is_not_taken_for_a_chain_of_lengths() {
    for length in 1..140 {
        let line = format!("10 REM {}", "x".repeat(length));
        for mark in ["", "\u{FEFF}"] {
            let file: Vec<u8> = format!("{mark}{line}\r\n20 END")
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect();
            assert_eq!(tidied(file), format!("{line}\n20 END\n"));
        }
    }
}

#[test]
fn what_surrounds_the_program_is_dropped() {
    let variants = [
        format!("#!/usr/bin/env -S lomem run\n{CLEAN}"),
        format!("{CLEAN}RUN\n"),
        format!("NEW\n{CLEAN}SAVE \"X\"\nRUN\n£5\n  42\n"),
        format!(">{}RUN\n£5\n         3\n>", CLEAN.replace('\n', "\n>")),
        format!("Some BASIC 1.0\n>LIST\n{CLEAN}>PRINT 5\n         5\n>"),
        format!(">40 STOP\n>NEW\n>L.\n{CLEAN}"),
    ];
    for variant in variants {
        assert_eq!(tidied(&variant), CLEAN, "{variant:?}");
    }
}

#[test]
fn spacing_makes_no_difference() {
    for variant in [
        CLEAN.replace(' ', "\u{A0}"),
        CLEAN.replace(' ', "\t"),
        CLEAN.replace('\n', "\n \t\u{A0} "),
        CLEAN.replace('\n', "  \n"),
    ] {
        assert_eq!(tidied(&variant), CLEAN, "{variant:?}");
    }
}

#[test]
fn spaces_that_may_be_meant_are_kept() {
    let file = "10 PRINT \"a\u{A0}b\tc\"\n20 IF 1 THEN \n30 END\n";
    assert_eq!(tidied(file), file);
    assert_eq!(tidied("10\u{A0}PRINT \"a\u{A0}b\""), "10 PRINT \"a b\"\n");
}

#[test]
fn lines_are_ordered_and_replaced_as_at_the_prompt() {
    assert_eq!(
        tidied("30 C\n10 X\n0 Z\n40 D\n10 A\n40\n20\n"),
        "0 Z\n10 A\n20\n30 C\n"
    );
}

#[test]
fn lines_without_numbers_are_given_them() {
    assert_eq!(tidied("A\n\n  B\nRUN\n"), "10 A\n20 B\n30 RUN\n");
    assert_eq!(tidied("AUTO\n>A\n>B\n>RUN\n7\n"), "10 A\n20 B\n");
    assert_eq!(
        tidied("A\nGOTO 100\n100 B\nC\n"),
        "1 A\n2 GOTO 100\n100 B\n101 C\n"
    );
    assert!(tidied("A\n".repeat(4000)).ends_with("\n4000 A\n"));
    assert_eq!(
        refusal("1 A\nB\n2 C\n"),
        "line 2: the line has no number, and none is free before line 2"
    );
    assert_eq!(
        refusal("A\nB\nC\n2 D\n"),
        "line 2: the line has no number, and none is free before line 2"
    );
}

#[test]
fn a_pound_sign_depends_on_where_it_stands() {
    assert_eq!(
        tidied("10 £cost=1:PRINT \"£\":DATA £\n20 xREM=£a*£b:*KEY £\n30 D.£"),
        "10 `cost=1:PRINT \"£\":DATA £\n20 xREM=`a*`b:*KEY £\n30 D.£\n"
    );
}

#[test]
fn refusals_give_the_line_and_the_cause() {
    let curly = "line 3 (BASIC line 20): the character “ (U+201C) has no byte in BASIC; use a straight quote, \"";
    assert_eq!(refusal("10 A\n\n20 PRINT “x”"), curly);
    assert_eq!(refusal(b"10 A\r\n\r\n20 PRINT \x93x\x94"), curly);
    assert_eq!(
        refusal("a=2×3"),
        "line 1: the character × (U+00D7) may stand only in a string, a remark or DATA; use *"
    );
    assert_eq!(
        refusal("10 A\n65536 B"),
        "line 2: the line number is too big: the limit is 65535"
    );
    assert_eq!(
        refusal(format!("10 REM {}", "x".repeat(1000))),
        "line 1 (BASIC line 10): the line is too long: the limit is 251 bytes once tokenised"
    );
    assert_eq!(
        refusal(b"\xEF\xBB\xBF10 A\n20 \xFF\n"),
        "line 2: the text is not valid UTF-8"
    );
    assert_eq!(
        refusal(b"\xFF\xFE1\x000\0\n\x002"),
        "line 2: the file is truncated"
    );
    assert_eq!(
        refusal(b"10 REM \xC2\xA3\n20 REM \xA3\n"),
        "line 2: the text is not valid UTF-8"
    );
    assert_eq!(
        refusal("10 END\n20 END\0x"),
        "line 2: not a BASIC program: it has a zero byte, but is not a tokenised file"
    );
    assert!(refusal("\x1B[1m10 END").starts_with("line 1: the character U+001B may stand only"));
    assert_eq!(
        refusal(b"\x01\x02\x03\x04"),
        "not a BASIC program: it is neither text nor a tokenised file"
    );
    assert_eq!(
        refusal(vec![b'\n'; MOST_FILE_BYTES + 1]),
        "the file is too big: the limit is 4 MiB"
    );
}

#[test]
fn an_acorn_machine_refuses_what_it_surely_cannot_run() {
    let load = |text: &str| {
        Program::read(text.as_bytes())
            .unwrap()
            .for_rom(Dialect::Acorn2)
            .map(drop)
            .map_err(|error| error.to_string())
    };
    assert_eq!(
        load("10 A=1\n20 WHILE A:A=0:ENDWHILE").unwrap_err(),
        "line 2 (BASIC line 20): WHILE is not a keyword of Acorn's BASIC II"
    );
    assert_eq!(
        load("40000 END").unwrap_err(),
        "line 1 (BASIC line 40000): the line number is too big: the limit is 32767"
    );
    assert_eq!(load("10 WHILE=1:ENDWHILE=2:PRINT \":ENDIF:\""), Ok(()));
    assert_eq!(load("10 ON ERROR END\n20 WHILE 1:ENDWHILE"), Ok(()));
}
