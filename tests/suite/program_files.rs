//! `run`, `list`, `convert`, LOAD, SAVE and CHAIN on every format of program file.

use crate::support::{BASIC_MACHINES, LIMIT, Outcome, Sandbox, repository};
use lomem_formats::{Dialect, Program};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const TEXT: &str = "10 FOR I%=1 TO 2\n20 PRINT \"£\";I%\n30 NEXT:GOTO 300\n300 END\n";
const OUTPUT: &str = "£1\n£2\n";

fn convert(sandbox: &Sandbox, from: &str, format: &str, to: &str) -> Vec<u8> {
    sandbox
        .lomem(&["convert", from, "--to", format, "-o", to])
        .success();
    sandbox.read(to)
}

fn run(sandbox: &Sandbox, machine: &str, file: &str) -> Outcome {
    sandbox.lomem(&["run", "--machine", machine, LIMIT, file])
}

#[test]
fn every_format_runs_loads_and_chains_on_every_machine() {
    let sandbox = Sandbox::new();
    let utf16: Vec<u8> = format!("\u{FEFF}{TEXT}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    sandbox.write("A.DAT", TEXT).write("B.DAT", utf16);
    for (format, name) in [
        ("russell", "C.DAT"),
        ("acorn", "D.DAT"),
        ("acorn2", "E.DAT"),
    ] {
        let padded = [convert(&sandbox, "A.DAT", format, name), vec![0xE5; 99]].concat();
        sandbox.write(name, padded);
    }
    for name in ["A.DAT", "B.DAT", "C.DAT", "D.DAT", "E.DAT"] {
        assert_eq!(
            sandbox.lomem(&["list", name]).success().lines().nth(1),
            Some("   20 PRINT \"£\";I%")
        );
        for machine in BASIC_MACHINES {
            assert_eq!(
                run(&sandbox, machine, name).success(),
                OUTPUT,
                "{name} on {machine}"
            );
            let typed = sandbox
                .type_in(machine, format!("LOAD \"{name}\"\nRUN\nCHAIN \"{name}\"\n"))
                .success();
            assert_eq!(
                typed.matches(OUTPUT).count(),
                2,
                "{name} on {machine}: {typed}"
            );
        }
    }
}

#[test]
fn a_misleading_name_makes_no_difference() {
    let sandbox = Sandbox::new();
    sandbox.write("text.p", TEXT);
    convert(&sandbox, "text.p", "russell", "tokens.p");
    convert(&sandbox, "tokens.p", "acorn", "tokens.bas");
    convert(&sandbox, "tokens.bas", "text", "text.bbc");
    for name in ["text.p", "tokens.p", "tokens.bas", "text.bbc"] {
        assert_eq!(run(&sandbox, "z80", name).success(), OUTPUT, "{name}");
    }
}

#[test]
fn version_3_and_basic_v_files_are_translated() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "V3",
        b"\x0C\x0A\x00\xCE 200,0:\r\x08\x14\x00\xF1 ;3\r\x00\xFF\xFF",
    );
    sandbox.write("V", b"\r\x00\x0A\x0A \xE7 0 \x8C\r\x00\x14\x06 \xCC\r\x00\x1E\x09\xC8\x98 42\r\x00\x28\x06 \xCD\r\xFF");
    assert_eq!(run(&sandbox, "z80", "V3").success(), "3\n");
    assert_eq!(run(&sandbox, "z80", "V").status, 42);
    run(&sandbox, "acorn4", "V").assert_fails(
        2,
        &["V: line 30: QUIT is not a keyword of Acorn's BASIC IV"],
    );
}

#[test]
fn save_writes_text_for_a_bas_name_and_memory_for_any_other() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        sandbox
            .type_in(
                machine,
                format!("{TEXT}SAVE \"ONE.Bas\"\nSAVE \"TWO.BBC\"\n"),
            )
            .success();
        let (name, format) = match machine {
            "cpm" => ("ONE.BAS", "russell"),
            "acorn2" | "acorn4" => ("ONE.Bas", machine),
            _ => ("ONE.Bas", "russell"),
        };
        let name = [name.to_owned(), name.to_lowercase()]
            .into_iter()
            .find(|name| sandbox.path(name).exists())
            .unwrap();
        let text = String::from_utf8(sandbox.read(&name)).unwrap();
        assert_eq!(
            text.split('\x1A').next().unwrap().replace("\r\n", "\n"),
            TEXT,
            "{machine}"
        );
        let tokenised = convert(&sandbox, &name, format, "three");
        let saved = ["TWO.BBC", "two.bbc"]
            .into_iter()
            .find(|name| sandbox.path(name).exists())
            .unwrap();
        assert!(sandbox.read(saved).starts_with(&tokenised), "{machine}");
    }
}

#[test]
fn a_refusal_names_the_file_the_line_and_the_cause() {
    let sandbox = Sandbox::new();
    let filler: String = (1..300)
        .map(|line| format!("{line} REM {}\n", "x".repeat(200)))
        .collect();
    sandbox
        .write(
            "long.bas",
            format!("10 PRINT 1\n\n20 REM {}\n", "x".repeat(250)),
        )
        .write("big.bas", filler)
        .write("cut.bbc", b"\x07\x0A\x00\xF1 1\r\x09\x14\x00\xF1");
    convert(&sandbox, "big.bas", "russell", "big.bbc");
    let too_long = ["long.bas: line 3 (BASIC line 20): the line is too long"];
    for machine in BASIC_MACHINES {
        let refusals: [(&str, &[&str]); 4] = [
            ("long.bas", &too_long),
            ("big.bas", &["big.bas: line 1", "too big for the memory"]),
            ("big.bbc", &["big.bbc: line 1", "too big for the memory"]),
            ("cut.bbc", &["cut.bbc: line 20: the file is truncated"]),
        ];
        for (name, words) in refusals {
            let outcome = run(&sandbox, machine, name);
            outcome.assert_fails(2, words);
            assert_eq!(outcome.stdout, "");

            let keys = format!("5 PRINT \"old\";v\nv=7\nLOAD \"{name}\"\nGOTO 5\n");
            let typed = sandbox.type_in(machine, keys).success();
            assert!(
                typed.ends_with(">GOTO 5\nold7\n>"),
                "{name} on {machine}: {typed}"
            );
            let typed = sandbox
                .type_in(machine, format!("LOAD \"{name}\"\nLIST\n"))
                .success();
            assert!(typed.ends_with(">LIST\n>"), "{name} on {machine}: {typed}");
        }
    }
    sandbox
        .lomem(&["list", "long.bas"])
        .assert_fails(2, &too_long);
    sandbox
        .lomem(&["convert", "long.bas", "--to", "acorn", "-o", "out"])
        .assert_fails(2, &too_long);
    assert!(!sandbox.path("out").exists());
}

#[test]
fn a_line_may_be_long_as_text_if_its_tokens_fit() {
    let line = format!("10 {}PRINT ;1", "RESTORE:".repeat(90));
    for machine in BASIC_MACHINES {
        assert_eq!(Sandbox::new().run(machine, &line).success(), "1\n");
    }
    let longest = format!("10 PRINT\"{}\"", "x".repeat(248));
    assert_eq!(Sandbox::new().run("z80", &longest).success().len(), 249);
    assert_eq!(Sandbox::new().run("z80", &format!("{longest};")).status, 2);
}

#[test]
fn chain_may_load_over_the_stack_that_called_it() {
    let sandbox = Sandbox::new();
    let filler: String = (1..100)
        .map(|line| format!("{line} REM {}\n", "x".repeat(200)))
        .collect();
    sandbox.write("BIG.BAS", filler + "100 PRINT \"here\"");
    let caller = "10 PROCdeep(60)\n20 DEF PROCdeep(n):LOCAL a$:a$=STRING$(200,\"x\")\n30 IF n PROCdeep(n-1) ELSE CHAIN \"BIG.BAS\"";
    for machine in BASIC_MACHINES {
        assert_eq!(
            sandbox.run(machine, caller).success(),
            "here\n",
            "{machine}"
        );
    }
}

#[test]
fn an_error_from_a_misread_word_gets_a_hint() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        sandbox
            .run(machine, "print 1")
            .assert_fails(1, &["Mistake at line 10\nhint: `print`", "PRINT"]);
        sandbox
            .run(machine, "10 TOTAL=1")
            .assert_fails(1, &["hint: `TOTAL` starts with the keyword TO"]);
        assert_eq!(
            sandbox.run(machine, "10 next%=1:PRINT nothing").stderr,
            "No such variable at line 10\n"
        );
    }
    Sandbox::new()
        .run("acorn2", "10 SWAP a,b")
        .assert_fails(1, &["SWAP is not a keyword of Acorn's BASIC II"]);
}

#[test]
fn the_roms_and_the_formats_crate_agree_on_every_token() {
    for (machine, dialect) in [
        ("z80", Dialect::Russell5),
        ("acorn2", Dialect::Acorn2),
        ("acorn4", Dialect::Acorn4),
    ] {
        let keywords: Vec<(u8, &str)> = (0..=255)
            .filter_map(|token| Some((token, dialect.keyword(token)?)))
            .collect();
        // Five keywords have one token in mid-statement and another at the start.
        let lead = |token| if token < 0xCF { "=" } else { "" };
        let text: String = keywords
            .iter()
            .map(|&(token, word)| format!("{token}{}{word}\n", lead(token)))
            .collect();
        let sandbox = Sandbox::new();
        let listing = sandbox
            .type_in(
                machine,
                format!("{text}SAVE \"all.bas\"\nSAVE \"all.bbc\"\n"),
            )
            .success();
        let Ok(Program::Tokenised(saved)) = Program::read(&sandbox.read("all.bbc")) else {
            panic!("{listing}")
        };
        let stored: Vec<u8> = saved
            .lines()
            .iter()
            .map(|line| *line.text.last().unwrap())
            .collect();
        assert_eq!(
            stored,
            keywords.iter().map(|&(token, _)| token).collect::<Vec<_>>(),
            "{machine}"
        );
        assert_eq!(
            String::from_utf8(sandbox.read("all.bas"))
                .unwrap()
                .replace(' ', ""),
            text,
            "{machine}"
        );
    }
}

#[test]
fn the_keyword_reference_has_every_keyword_with_its_token() {
    let page = std::fs::read_to_string(repository("docs/keywords.md")).unwrap();
    let rows: Vec<Vec<&str>> = page
        .lines()
        .map(|row| row.split('|').map(str::trim).collect())
        .collect();
    for dialect in [Dialect::Russell5, Dialect::Acorn4] {
        for (token, keyword) in (0..=255).filter_map(|token| Some((token, dialect.keyword(token)?)))
        {
            let is_its_row = |row: &Vec<&str>| {
                row.len() > 3
                    && row[1].trim_end_matches(['⁵', '†']) == keyword.trim_end_matches('(')
                    && row[3].contains(&format!("{token:02X}"))
            };
            assert!(rows.iter().any(is_its_row), "{keyword}");
        }
    }
}

/// Keywords, names, numbers and strings, run together as people type them.
fn any_listing() -> impl Strategy<Value = String> {
    let keywords: Vec<&str> = (0..=255)
        .filter_map(|token| Dialect::Russell5.keyword(token))
        .collect();
    let keywords = keywords
        .into_iter()
        .filter(|&word| !matches!(word, "PUT" | "BY" | "EXIT" | "DATA" | "ENDWHILE"));
    let word = prop_oneof![
        prop::sample::select(keywords.collect::<Vec<_>>())
            .prop_map(|keyword| format!(" {keyword}")),
        "[a-z][a-z0-9]{0,3}[%$]?|[1-9][0-9]{0,4}|&[0-9A-F]{1,4}|[-+/:,;()= ]|\"[ !#-~¡-ÿ]{0,9}\"",
    ];
    let line = prop::collection::vec(word, 0..16).prop_map(|words| words.concat());
    prop::collection::btree_map(0..=32767u16, line, 1..100).prop_map(|lines| {
        lines
            .into_iter()
            .map(|(number, text)| format!("{number} SWAP {text}:\n"))
            .collect()
    })
}

proptest! {
    #![proptest_config(Config { cases: 8, max_shrink_iters: 0, rng_seed: RngSeed::Fixed(1987), failure_persistence: None, ..Config::default() })]

    #[test]
    fn conversions_come_back_to_the_same_bytes(listing in any_listing()) {
        let sandbox = Sandbox::new();
        sandbox.write("typed", listing);
        let russell = convert(&sandbox, "typed", "russell", "russell");
        convert(&sandbox, "russell", "acorn", "acorn");
        convert(&sandbox, "acorn", "text", "text");
        prop_assert_eq!(&convert(&sandbox, "acorn", "russell", "direct"), &russell);
        prop_assert_eq!(&convert(&sandbox, "text", "russell", "retyped"), &russell);
    }
}

#[test]
fn acorn_machines_load_the_data_after_a_program_as_far_as_himem() {
    let sandbox = Sandbox::new();
    sandbox.write("A.DAT", "10 PRINT ?TOP:PRINT ?&7BFF:PRINT ?HIMEM\n");
    let program = convert(&sandbox, "A.DAT", "acorn", "B.DAT");
    sandbox.write("B.DAT", [program, vec![7; 0x8000]].concat());
    for machine in ["acorn2", "acorn4"] {
        let printed = run(&sandbox, machine, "B.DAT").success();
        assert_eq!(printed, "         7\n         7\n         0\n");
    }
}

#[test]
fn a_pasted_listing_gives_what_the_clean_one_does() {
    const CLEAN: &str = "0 REM A B\n10 PRINT 1+2\n";
    let pasted = "Try this:\n\n```basic\nSums\nREM by me\n0 REM A\0B\n10 PRINT 1+\\\n\\2\n```\n";
    let notes = "\
        lomem: A.BAS: line 1 is outside the program's code fence, and skipped\n\
        lomem: A.BAS: line 4 is not BASIC, and skipped as a title\n\
        lomem: A.BAS: line 5 is a remark for which no number is free, and is skipped\n";
    let sandboxes = [CLEAN, pasted].map(|text| {
        let sandbox = Sandbox::new();
        sandbox.write("A.BAS", text);
        sandbox
    });
    for machine in BASIC_MACHINES.into_iter().chain(["zx81"]) {
        let commands: [&[&str]; 5] = [
            &["run"],
            &["list"],
            &["convert", "--to=text", "-o-"],
            &["debug"],
            &["profile"],
        ];
        for command in commands {
            let arguments = [command, &["-m", machine, "A.BAS"]].concat();
            let [clean, pasted] = sandboxes.each_ref().map(|it| it.lomem(&arguments));
            assert_eq!(pasted.stderr, notes.to_owned() + &clean.stderr);
            assert_eq!(pasted.success(), clean.success(), "{arguments:?}");
        }
    }
    for machine in BASIC_MACHINES {
        let typed = |sandbox: &Sandbox| sandbox.type_in(machine, "CHAIN \"A.BAS\"\nLIST\n");
        let [clean, pasted] = sandboxes.each_ref().map(typed);
        assert!(clean.stdout.contains("10 PRINT 1+2"));
        assert_eq!(pasted.success(), clean.success(), "{machine}");
    }
}

#[test]
fn a_wrapped_line_that_costs_an_earlier_one_is_reported() {
    let sandbox = Sandbox::new();
    for (text, listed, note) in [
        (
            "10 PRINT 1\n20 GOTO\n10\n",
            "   20 GOTO\n",
            "is a number alone, and deletes line 1",
        ),
        (
            "10 PRINT 1\n20 DATA 5,\n10,15\n",
            "   10 ,15\n   20 DATA 5,\n",
            "replaces line 1, which has the same number",
        ),
    ] {
        let outcome = sandbox.write("a.bas", text).lomem(&["list", "a.bas"]);
        let note = format!("lomem: a.bas: line 3 (BASIC line 10) {note}\n");
        assert_eq!(outcome.stderr, note);
        assert_eq!(outcome.success(), listed);
    }
}
