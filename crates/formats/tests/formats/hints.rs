use crate::program;
use lomem_formats::Dialect;

const MISTAKE: u8 = 4;
const SYNTAX_ERROR: u8 = 16;
const NO_SUCH_VARIABLE: u8 = 26;

/// The hint for an error in the last of some lines.
fn hint(dialect: Dialect, texts: &[&[u8]], error: u8) -> Option<String> {
    let lines: Vec<_> = (1..).zip(texts.iter().copied()).collect();
    program(dialect, &lines).hint(lines.len() as u16, error)
}

#[test]
fn misread_words_are_explained() {
    let cases: [(&[&[u8]], u8, &str); 17] = [
        (
            &[b"print \"x\""],
            MISTAKE,
            "`print` is read as a variable; keywords must be in capitals (upper case): PRINT",
        ),
        (&[b"goto10"], MISTAKE, "`goto`"),
        (&[b"a$=Mid$(b$,1)"], NO_SUCH_VARIABLE, "`Mid$`"),
        (&[b"procdraw"], MISTAKE, "`proc`"),
        (&[b"def \xF2a", b"\xF2a"], 29, "`def`"),
        (
            &[b"\xB8TAL=1"],
            SYNTAX_ERROR,
            "`TOTAL` starts with the keyword TO, so it is not read as a name; use lower case: total",
        ),
        (&[b"\xF1 \x9BT"], NO_SUCH_VARIABLE, "`COST`"),
        (&[b"\xE8 \xB8TAL"], SYNTAX_ERROR, "`TOTAL`"),
        (
            &[b"\xE7 \x03ED%=1 \xE0", b"\x03ED%=1"],
            NO_SUCH_VARIABLE,
            "`FILLED`",
        ),
        (&[b"\xF3Y=1"], 42, "`READY`"),
        (&[b"\xF2ESS%=1"], 29, "`PROCESS`"),
        (&[b"\xE7FY=2"], NO_SUCH_VARIABLE, "`IFFY`"),
        (&[b"\xE9TER=1:\xF1 \xE9TER"], SYNTAX_ERROR, "`LETTER`"),
        (&[b"data 1", b"\xF3 a"], 42, "`data`"),
        (&[b"\xC7 0:endwhile"], 46, "`endwhile`"),
        (&[b"\xE3MAT=1"], 36, "`FORMAT`"),
        (&[b"\xC6=1"], SYNTAX_ERROR, "SUM is a keyword"),
    ];
    for (lines, error, start) in cases {
        let hint = hint(Dialect::Russell5, lines, error).unwrap_or_default();
        assert!(hint.starts_with(start), "{hint:?} for {start}");
    }
    assert_eq!(
        hint(Dialect::Acorn2, &[b" WHILE A"], MISTAKE).unwrap(),
        "WHILE is not a keyword of Acorn's BASIC II; the z80 machine has it"
    );
}

#[test]
fn innocent_words_are_not_blamed() {
    let cases: [(&[&[u8]], u8); 7] = [
        (&[b"next%=nothing"], NO_SUCH_VARIABLE),
        (&[b"len=1", b"\xF1 len+nothing"], NO_SUCH_VARIABLE),
        (&[b"\xE3I=1\xB8\x32:\xF1I;\xB8P;nothing"], NO_SUCH_VARIABLE),
        (&[b"\xF2print(nothing)"], NO_SUCH_VARIABLE),
        (&[b"\xF1 \"print\";nothing:\xF4 print"], NO_SUCH_VARIABLE),
        (&[b"data(1)=1:data=2", b"\xF3 a"], 42),
        (&[b"\xF1 1/0:print"], 18),
    ];
    for (lines, error) in cases {
        assert_eq!(hint(Dialect::Russell5, lines, error), None, "{lines:02X?}");
    }
}
