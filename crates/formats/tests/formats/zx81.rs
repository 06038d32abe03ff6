//! The ZX81's listings and `.P` files.

use lomem_formats::zx81::{Error, Line, Listing, PFile, Screen, code, codes_of, is_p_file};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn lines(listing: &str) -> Vec<Line> {
    let listing = Listing::read(listing.as_bytes()).unwrap();
    let lines = listing.lines().iter();
    lines.map(|source| source.line.clone()).collect()
}

fn listed(listing: &str) -> Vec<String> {
    lines(listing).iter().map(Line::to_string).collect()
}

fn tape(listing: &str) -> Vec<u8> {
    let file = PFile::from_lines(&lines(listing), 1024).unwrap();
    file.bytes().to_vec()
}

#[test]
fn a_keyword_is_a_whole_word_outside_quotes_and_rem() {
    for (typed, expected) in [
        ("1 for total = 1to 9", "1 FOR TOTAL=1 TO 9"),
        ("1 IF A<>B THEN GO TO10", "1 IF A<>B THEN GOTO 10"),
        ("1 PRINTPI^2", "1 PRINT PI**2"),
        ("1 rem  to be", "1 REM  TO BE"),
    ] {
        assert_eq!(listed(typed), [expected]);
    }
    let keywords = |text| {
        let codes = codes_of(text).unwrap();
        codes
            .into_iter()
            .filter_map(code::keyword)
            .collect::<Vec<_>>()
    };
    assert_eq!(keywords("LET SINE=SIN LEN \"TO\""), ["LET", "SIN", "LEN"]);
    assert_eq!(keywords("REM PRINT"), ["REM"]);
}

#[test]
fn escapes_give_any_code() {
    let codes = codes_of(r#"REM %A%*\::\' \##\"`\7E\{118}\{0x40}\{to}▛"#).unwrap();
    assert_eq!(
        codes[1..],
        [166, 151, 128, 1, 8, 192, 192, 126, 118, 64, 223, 7]
    );
    assert_eq!(codes_of(r"\zz").unwrap_err(), r"`\zz` is not an escape");
}

#[test]
fn lines_are_stored_as_if_typed() {
    let listing = "20 CLS\n10 STOP\n30 NEW\n20 RUN\n30\n0 REM A\n0 REM B";
    assert_eq!(listed(listing), ["0 REM A", "0 REM B", "10 STOP", "20 RUN"]);
    let refusal = Listing::read(b"1 CLS\n16384 CLS").unwrap_err();
    assert_eq!(
        refusal.to_string(),
        "line 2: the line number 16384 is too big"
    );
}

#[test]
fn every_cell_has_a_character_of_its_own() {
    let cells = (0..64).chain(128..192);
    let characters: std::collections::BTreeSet<char> = cells.map(code::to_char).collect();
    assert_eq!(characters.len(), 128);
    let screen = Screen::read([118, 38, 166, 0, 118, 118, 128, 118, 118]);
    assert_eq!(screen.upper_text(), "Aa\n\n█\n");
}

#[test]
fn a_file_that_is_cut_anywhere_is_truncated() {
    let file = tape("10 PRINT \"A\"");
    assert!(is_p_file(&file) && !PFile::read(&file).unwrap().starts_itself());
    for size in 0..file.len() {
        let refusal = PFile::read(&file[..size]);
        assert!(matches!(refusal, Err(Error::Truncated { .. })), "{size}");
    }
}

#[test]
fn machine_code_may_look_like_a_line_that_is_too_long() {
    const SECOND_LENGTH_HIGH: usize = 116 + 8 + 3;
    for (first_line, is_sound) in [("1 RAND USR A", true), ("1 RAND ABS A", false)] {
        let mut file = tape(&format!("{first_line}\n2 CLS"));
        file[SECOND_LENGTH_HIGH] = 0x50;
        assert_eq!(PFile::read(&file).is_ok(), is_sound, "{first_line}");
    }
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(81), failure_persistence: None, ..Config::with_cases(200) })]

    #[test]
    fn any_line_lists_as_text_that_reads_back(codes in prop::collection::vec(any::<u8>(), 1..20)) {
        let text = codes.into_iter().filter(|&code| code != code::NUMBER);
        let line = Line { number: 1, text: [code::PRINT].into_iter().chain(text).collect() };
        prop_assert_eq!(lines(&line.to_string()), [line]);
    }

    #[test]
    fn a_damaged_file_is_refused_or_lists(damage in prop::collection::vec((0..160_usize, any::<u8>()), 1..6)) {
        let mut bytes = tape("10 PRINT \"ABC\"\n20 REM DEF");
        damage.into_iter().for_each(|(at, byte)| bytes[at] = byte);
        if let Ok(file) = PFile::read(&bytes) {
            prop_assert!(bytes.starts_with(file.bytes()));
            let listed = file.lines().iter().all(|line| !line.to_string().is_empty());
            prop_assert!(listed || file.starts_itself());
        }
    }
}
