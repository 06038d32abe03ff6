use crate::{program, read_tokenised, refusal};
use lomem_formats::Dialect::{self, Acorn2, Acorn4, Acorn5, Russell3, Russell5};

const RUSSELL: &[u8] =
    b"\x0A\x0A\x00\xF1 \"\xA3\";\r\x0A\x2C\x01\xE5 \x8D\x54\x4A\x40\r\x00\xFF\xFF";
const ACORN: &[u8] = b"\r\x00\x0A\x0A\xF1 \"\xA3\";\r\x01\x2C\x0A\xE5 \x8D\x54\x4A\x40\r\xFF";

fn converted(from: Dialect, text: &[u8], to: Dialect) -> Result<Vec<u8>, String> {
    let converted = program(from, &[(10, text)])
        .convert(to)
        .map_err(|error| error.to_string())?;
    Ok(converted.lines()[0].text.clone())
}

#[test]
fn both_framings_are_read_and_written_whatever_follows_them() {
    for file in [RUSSELL, ACORN] {
        for junk in [
            &b""[..],
            b"\x1A\x1A\x1A",
            b"\0\0\0\0",
            b"\r\x00\x14\x05\xF1\r\xFF",
        ] {
            let program = read_tokenised(&[file, junk].concat());
            assert_eq!(program.listing(), "   10 PRINT \"£\";\n  300 GOTO 10\n");
            assert_eq!(program.convert(Russell5).unwrap().to_bytes(), RUSSELL);
            assert_eq!(program.convert(Acorn2).unwrap().to_bytes(), ACORN);
        }
    }
}

#[test]
fn empty_programs_are_read() {
    for file in [&b"\x00\xFF\xFF"[..], b"\x00\x0A\x00", b"\r\xFF"] {
        assert_eq!(read_tokenised(file).lines(), []);
    }
}

#[test]
fn a_file_that_is_cut_short_or_damaged_is_refused() {
    for file in [RUSSELL, ACORN] {
        for length in 3..file.len() {
            assert!(
                refusal(&file[..length]).ends_with("the file is truncated"),
                "{length}"
            );
        }
        assert_eq!(refusal(&file[..16]), "line 300: the file is truncated");
        assert_eq!(
            refusal(&file[..21]),
            "after line 300: the file is truncated"
        );
    }
    let mut damaged = RUSSELL.to_vec();
    damaged[10] = 9;
    assert_eq!(
        refusal(damaged),
        "line 300: the file is damaged: the length of the line is wrong"
    );
}

#[test]
fn dialects_are_told_apart_by_how_their_tokens_are_used() {
    let cases: [(Dialect, &[&[u8]], &str); 10] = [
        (Russell3, &[b"\xCE 1,2"], "PUT 1,2"),
        (
            Russell5,
            &[b"\xCE \xF1 1,2", b"\xC7 A"],
            "ENDWHILE PRINT 1,2",
        ),
        (
            Russell5,
            &[b"\xC7 A:\xCE :\xF1 \"\xCE 1\""],
            "WHILE A:ENDWHILE :PRINT \"Î 1\"",
        ),
        (Acorn2, &[b"\xE7 A \x8C \xC9"], "IF A THEN LIST"),
        (Acorn2, &[b"\xEC BY,BY"], "MOVE BY,BY"),
        (Acorn4, &[b"\xCE"], "EDIT"),
        (
            Acorn5,
            &[b"\xC8\x95 \xC6\x8E A():\xCE"],
            "WHILE SUM A():ENDWHILE",
        ),
        (Acorn5, &[b"\x7F"], "OTHERWISE"),
        (Acorn5, &[b"\xEC BY 1,2"], "MOVE BY 1,2"),
        (Acorn5, &[b" \xCD", b"\xE7 A \x8C"], " ENDIF"),
    ];
    for (dialect, texts, listing) in cases {
        let lines: Vec<_> = (1..).zip(texts.iter().copied()).collect();
        let program = read_tokenised(&program(dialect, &lines).to_bytes());
        assert_eq!(
            (program.dialect(), dialect.list(texts[0]).as_str()),
            (dialect, listing)
        );
    }
}

#[test]
fn keywords_are_converted_and_nothing_else() {
    let pairs: [(&[u8], &[u8]); 5] = [
        (b"\xC7 \xC6(a()):\xCE", b"\xC8\x95 \xC6\x8E(a()):\xCE"),
        (
            b" \x8B \xE7 A \x8C B=1 \x8B \x06",
            b" \xCC \xE7 A \x8C B=1 \x8B \xC8\x98",
        ),
        (b"\xCC \xEC \x0F -1,BY", b"\x7F \xEC BY -1,BY"),
        (b"A$=\"\xC7\":\xF4 \xC7\x01", b"A$=\"\xC7\":\xF4 \xC7\x01"),
        (b"\xDC \xC7,\xA3", b"\xDC \xC7,\xA3"),
    ];
    for (russell, acorn) in pairs {
        assert_eq!(converted(Russell5, russell, Acorn5).unwrap(), acorn);
        assert_eq!(converted(Acorn5, acorn, Russell5).unwrap(), russell);
    }
    assert_eq!(
        converted(Russell3, b"\xCE 1,2", Russell5).unwrap(),
        b"\x0E 1,2"
    );
    assert_eq!(
        converted(Acorn2, b"\x8C \xC9", Russell5).unwrap(),
        b"\x8C LIST"
    );
    assert_eq!(
        converted(Russell5, b"\xEA \xDC:\xC7 A", Acorn5).unwrap(),
        b"\xEA \xDC:\xC8\x95 A"
    );
}

#[test]
fn a_conversion_is_refused_with_what_is_lacking() {
    let refused = |from, text: &[u8], to| converted(from, text, to).unwrap_err();
    assert_eq!(
        refused(Russell5, b"\xC7 A", Acorn2),
        "line 10: WHILE is not a keyword of Acorn's BASIC II"
    );
    assert_eq!(
        refused(Russell5, b"\x10 \xE3", Acorn5),
        "line 10: EXIT is not a keyword of Acorn's BASIC V"
    );
    assert_eq!(
        refused(Acorn5, b"\xC8\x9B A$", Russell5),
        "line 10: LIBRARY is not a keyword of Russell's version 5"
    );
    assert_eq!(
        refused(Acorn2, b"\x06", Russell5),
        "line 10: the byte &06 is not a token"
    );
    assert!(refused(Russell5, &[0x08; 200], Acorn5).contains("too long"));
    assert_eq!(
        program(Russell5, &[(40000, b"")])
            .convert(Acorn4)
            .unwrap_err()
            .to_string(),
        "line 40000: the line number is too big: the limit is 32767"
    );
}

#[test]
fn crunched_lines_get_the_spaces_that_typing_needs() {
    let crunched = program(
        Russell5,
        &[(10, b"\xE7A\x80B\x83E\x8C\xE1\x8B\xF1&F\x82\xB8P;\xA4TO")],
    );
    assert_eq!(
        crunched.to_text().unwrap(),
        "10 IFA ANDB MOD E THENENDPROC ELSEPRINT&F EORTOP;FNTO\n"
    );
}

#[test]
fn text_is_written_only_if_it_would_load_back() {
    let text = |lines: &[(u16, &[u8])]| {
        program(Russell5, lines)
            .to_text()
            .map_err(|error| error.to_string())
    };
    assert_eq!(
        text(&[(0, b"A"), (0, b"B"), (50, b"C"), (0, b"D")]).unwrap(),
        "A\nB\n50 C\nD\n"
    );
    assert_eq!(text(&[(0, b"A"), (1, b"")]).unwrap(), "0 A\n1\n");
    assert!(
        text(&[(2, b"A"), (1, b"B")])
            .unwrap_err()
            .starts_with("line 1: the line is out of order")
    );
    assert_eq!(
        text(&[(1, b"\"\n\"")]).unwrap_err(),
        "line 1: the byte &0A cannot be written in a text file"
    );
}
