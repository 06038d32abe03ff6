//! Round trips and fuzzing, on generated files.

use crate::read_tokenised;
use lomem_formats::Dialect::{self, Acorn2, Acorn4, Acorn5, Russell3, Russell5};
use lomem_formats::{Line, Program, Tokenised};
use proptest::collection::{btree_map, vec};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const DIALECTS: [Dialect; 5] = [Russell3, Russell5, Acorn2, Acorn4, Acorn5];

/// A word of a line in Russell's version 5, and a space.
fn word(keywords: Vec<u8>) -> impl Strategy<Value = Vec<u8>> {
    let string = vec(
        any::<u8>().prop_filter("ends the string", |&byte| byte != b'"'),
        0..8,
    );
    let word = prop_oneof![
        4 => prop::sample::select(keywords).prop_map(|token| vec![token]),
        2 => "[a-z][a-zA-Z0-9]{0,5}[%$]?|[0-9]{1,4}|[-+*/:,;()=]".prop_map(String::into_bytes),
        1 => string.prop_map(|text| [&b"\""[..], &text, b"\""].concat()),
        1 => vec(0x40..0x80u8, 3).prop_map(|number| [&[0x8D][..], &number].concat()),
    ];
    word.prop_map(|word| [word, vec![b' ']].concat())
}

/// A program of the keywords that version 5 shares with `other`.
fn program_within(other: Dialect) -> impl Strategy<Value = Tokenised> {
    // After LOCAL, DATA starts a remark for Acorn but not for Russell.
    let is_shared = |&token: &u8| {
        let alone = Tokenised::new(
            Russell5,
            vec![Line {
                number: 1,
                text: vec![token],
            }],
        )
        .unwrap();
        Russell5
            .keyword(token)
            .is_some_and(|keyword| keyword != "DATA")
            && alone.convert(other).is_ok()
    };
    let text =
        vec(word((0..=255).filter(is_shared).collect()), 0..12).prop_map(|words| words.concat());
    btree_map(0..=32767u16, text, 0..12).prop_map(|lines| {
        let lines = lines
            .into_iter()
            .map(|(number, text)| Line { number, text });
        Tokenised::new(Russell5, lines.collect()).unwrap()
    })
}

fn dialect_and_program() -> impl Strategy<Value = (Dialect, Tokenised)> {
    prop::sample::select(&DIALECTS[..])
        .prop_flat_map(|dialect| (Just(dialect), program_within(dialect)))
}

/// Does everything that can be done with a file.
fn exercise(bytes: &[u8]) {
    let Ok(program) = Program::read(bytes) else {
        return;
    };
    for dialect in DIALECTS {
        if let (Ok(loadable), Program::Tokenised(_)) = (program.for_rom(dialect), &program) {
            assert_eq!(
                Tokenised::read_as(dialect, &loadable.bytes)
                    .unwrap()
                    .to_bytes(),
                loadable.bytes
            );
        }
    }
    match program {
        Program::Text(text) => {
            assert!(text.lines().is_sorted_by(|a, b| a.number < b.number));
            assert!(
                text.lines()
                    .iter()
                    .flat_map(|line| &line.text)
                    .all(|byte| !b"\0\r\n".contains(byte))
            );
        }
        Program::Tokenised(program) => {
            let _ = (program.listing(), program.to_text());
            program
                .lines()
                .iter()
                .for_each(|line| drop(program.hint(line.number, 4)));
        }
    }
}

proptest! {
    #![proptest_config(Config { cases: 200, rng_seed: RngSeed::Fixed(1981), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_hint_at_the_prompt_quotes_the_name_whatever_follows(
        dialect in prop::sample::select(&DIALECTS[..]),
        name in "[a-z][a-z0-9.]{0,9}",
        noise in vec(any::<u8>(), 0..12),
    ) {
        let program = Tokenised::new(dialect, Vec::new()).unwrap();
        let typed = format!("LOAD {name}").into_bytes();
        let hint = program.hint_at_prompt(&typed, &noise, 26).unwrap();
        let meant = format!("LOAD \"{name}\"");
        prop_assert!(hint.ends_with(&meant));
        let _ = program.hint_at_prompt(&[typed, noise.clone()].concat(), &noise, 26);
        let _ = program.hint_at_prompt(&noise, &noise, 4);
    }

    #[test]
    fn a_conversion_can_be_undone((dialect, program) in dialect_and_program(), junk in vec(any::<u8>(), 0..20)) {
        let converted = program.convert(dialect).unwrap();
        let file = [converted.to_bytes(), junk].concat();
        let detected = read_tokenised(&file);
        prop_assert_eq!(detected.lines(), converted.lines());
        prop_assert_eq!(Tokenised::read_as(dialect, &file).unwrap().convert(Russell5).unwrap(), program);
    }

    #[test]
    fn no_part_of_a_tokenised_file_passes_for_the_whole((dialect, program) in dialect_and_program(), cut: prop::sample::Index) {
        let file = program.convert(dialect).unwrap().to_bytes();
        let part = &file[..cut.index(file.len())];
        prop_assert!(!matches!(Program::read(part), Ok(Program::Tokenised(_))));
    }

    #[test]
    fn damaged_files_do_no_harm((dialect, program) in dialect_and_program(), damage in vec(any::<(prop::sample::Index, u8)>(), 1..6)) {
        let mut file = program.convert(dialect).unwrap().to_bytes();
        for (place, byte) in damage {
            *place.get_mut(&mut file) = byte;
        }
        exercise(&file);
    }

    #[test]
    fn any_bytes_do_no_harm(bytes in vec(any::<u8>(), 0..200)) {
        exercise(&bytes);
        DIALECTS.iter().for_each(|dialect| drop(dialect.list(&bytes)));
    }

    #[test]
    fn any_text_does_no_harm(text in "(>?[0-9]{0,5}(RUN|NEW|REM|D\\.|[ \t\u{A0}\u{FEFF}\"£*:a\x1A]){0,6}[\r\n]){0,8}") {
        exercise(text.as_bytes());
    }

    #[test]
    fn any_paste_does_no_harm(text in "([0-9]{0,2}(```|~~~|basic|Title|REM|DATA|PRINT|P\\.|[ \u{A0}é\\\\\\[\\]\",*=:>\0]){0,5}\n){0,8}") {
        exercise(text.as_bytes());
        drop(lomem_formats::zx81::Listing::read(text.as_bytes()));
    }
}
