//! The prompt and its commands. `tests/cases/*/editor-*` hold what the originals were seen to do.

use crate::cpm::plain_cpm;
use crate::support::{BASIC_MACHINES, LIMIT, Sandbox};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use std::collections::BTreeMap;

/// What is printed after the last line of `keys`.
fn last_answer(machine: &str, keys: &str) -> String {
    let transcript = Sandbox::new()
        .type_in(machine, format!("{keys}\n"))
        .success();
    let echo = format!(">{}\n", keys.lines().last().unwrap());
    transcript
        .rsplit_once(&echo)
        .unwrap()
        .1
        .trim_end_matches('>')
        .to_owned()
}

#[derive(Clone, Debug)]
enum Edit {
    /// A line that jumps to another, and is padded by so many bytes.
    Store(u16, u16, usize),
    Remove(u16),
    Delete(u16, u16),
    Renumber(u16, u16),
    NewAndOld,
}

fn any_edit() -> impl Strategy<Value = Edit> {
    let number = || prop_oneof![1..12u16, 250..262u16, 32760..=32767u16];
    prop_oneof![
        12 => (number(), number(), 0..200usize).prop_map(|(line, target, padding)| Edit::Store(line, target, padding)),
        3 => number().prop_map(Edit::Remove),
        1 => (number(), number()).prop_map(|(first, last)| Edit::Delete(first, last)),
        1 => (1..256u16, 1..4u16).prop_map(|(start, step)| Edit::Renumber(start, step)),
        1 => Just(Edit::NewAndOld),
    ]
}

/// Makes an edit to a model of the program, and gives the keys that make it to the real one.
fn apply(edit: &Edit, program: &mut BTreeMap<u16, (u16, usize)>) -> String {
    match *edit {
        Edit::Store(line, target, padding) => {
            program.insert(line, (target, padding));
            format!("{line}GOTO{target}:{}", "x".repeat(padding))
        }
        Edit::Remove(line) => {
            program.remove(&line);
            line.to_string()
        }
        Edit::Delete(first, last) => {
            program.retain(|line, _| !(first..=last).contains(line));
            format!("DELETE {first},{last}")
        }
        Edit::Renumber(start, step) => {
            let new: BTreeMap<u16, u16> = program
                .keys()
                .copied()
                .zip((start..).step_by(step.into()))
                .collect();
            let moved = |line: u16| new.get(&line).copied().unwrap_or(line);
            *program = program
                .iter()
                .map(|(&line, &(target, padding))| (moved(line), (moved(target), padding)))
                .collect();
            format!("RENUMBER {start},{step}")
        }
        Edit::NewAndOld if program.is_empty() => "NEW".into(),
        Edit::NewAndOld => "NEW\nNEW\nOLD".into(),
    }
}

proptest! {
    #![proptest_config(Config { cases: 6, max_shrink_iters: 50, rng_seed: RngSeed::Fixed(1982), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_run_of_edits_leaves_the_program_that_it_should(edits in prop::collection::vec(any_edit(), 40..80)) {
        let mut program = BTreeMap::new();
        let keys: String = edits.iter().map(|edit| apply(edit, &mut program) + "\n").collect();
        let listing: String = program
            .iter()
            .map(|(line, (target, padding))| format!("{line:5}GOTO{target}:{}\n", "x".repeat(*padding)))
            .collect();
        for machine in ["z80", "acorn2"] {
            prop_assert_eq!(&last_answer(machine, &format!("{keys}LISTO 0\nLIST")), &listing);
        }
    }
}

#[test]
fn a_line_that_does_not_fit_changes_nothing() {
    let long = format!("10 ON X GOTO {}1", "1,".repeat(60));
    let filler = ["20", "30", "40"].map(|line| format!("{line}REM{}", "x".repeat(200)));
    for machine in BASIC_MACHINES {
        assert_eq!(last_answer(machine, &long), "\nLine too long\n");
        assert_eq!(last_answer(machine, &long[3..]), "\nLine too long\n");
        let cramped = format!("10END\nHIMEM=PAGE+620\n{long}\n{}", filler.join("\n"));
        let full = if machine.starts_with("acorn") {
            "\nLINE space\n"
        } else {
            "\nNo room\n"
        };
        assert_eq!(last_answer(machine, &cramped), full, "{machine}");
        let listing = last_answer(machine, &format!("{cramped}\nLISTO 0\nLIST"));
        assert!(
            listing.starts_with(&format!("   10END\n   {}\n", filler[0]))
                && !listing.contains("40")
        );
    }
}

#[test]
fn a_program_that_fills_memory_can_be_saved_and_loaded() {
    let lines: String = (1..100).map(|number| format!("{number}END\n")).collect();
    let keys = format!("HIMEM=PAGE+450\n{lines}SAVE \"FULL\"\nNEW\nLOAD \"FULL\"\nLISTO 0\nLIST 9");
    for machine in BASIC_MACHINES {
        assert_eq!(last_answer(machine, &keys), "    9END\n", "{machine}");
    }
}

#[test]
fn a_broken_program_is_reported_and_new_mends_it() {
    for (machine, length) in [("z80", "?PAGE"), ("acorn2", "?(PAGE+3)")] {
        for command in [
            "LIST",
            "RENUMBER",
            "DELETE 1,2",
            "SAVE \"X\"",
            "20 END",
            "OLD",
        ] {
            assert_eq!(
                last_answer(machine, &format!("10 END\n{length}=2\n{command}")),
                "\nBad program\n",
                "{command}"
            );
        }
        assert_eq!(
            last_answer(machine, &format!("10 END\n{length}=2\nNEW\n5PRINT;5\nRUN")),
            "5\n"
        );
    }
}

#[test]
fn old_refuses_a_program_that_a_variable_has_overwritten() {
    for machine in BASIC_MACHINES {
        let keys = "10 PRINT 1\n20 PRINT 2\nNEW\nname$=\"overwrites the lines\"\nOLD";
        assert_eq!(last_answer(machine, keys), "\nBad program\n", "{machine}");
        assert_eq!(last_answer(machine, &format!("{keys}\nLIST")), "");
    }
}

#[test]
fn edit_offers_a_line_to_be_changed() {
    for machine in ["z80", "acorn4"] {
        let keys = "10 PRINT ;1\n20 PRINT ;2\nEDIT 10\n\x7F34\nRUN";
        assert_eq!(last_answer(machine, keys), "34\n2\n", "{machine}");
    }
}

#[test]
fn auto_keeps_its_next_number_and_step_in_the_workspace() {
    let sandbox = Sandbox::new();
    let cells = |keys: &str| {
        sandbox
            .lomem_with_input(&["--dump", "memory.bin"], keys)
            .success();
        let memory = sandbox.read("memory.bin");
        [0xA0EA, 0xA0EB, 0xA0FF].map(|address| memory[address])
    };
    assert_eq!(cells("AUTO 1000,7\n"), [0xEF, 0x03, 7]);
    assert_eq!(cells("AUTO 1000,7\n\x1B"), [0, 0, 7]);
}

#[test]
fn with_only_the_bdos_the_rom_tidies_files_itself() {
    let listing = "   10 PRINT \"£\"\n   20 GOTO 10\n";
    let files: [&[u8]; 6] = [
        "\u{FEFF}#!basic\r\n>20\tGOTO 10\r\n\r\n10 STOP\r\n10 PRINT \"£\"\r\n>RUN\r\n\x1Ajunk"
            .as_bytes(),
        "PRINT \"£\"\n  GOTO 10".as_bytes(),
        b"10 PRINT \"\xA3\"\n\r20 GOTO 10\r",
        b"\x09\x0A\x00\xF1 \"\xA3\"\r\x0A\x14\x00\xE5 \x8D\x54\x4A\x40\r\x00\xFF\xFF",
        b"\r\x00\x0A\x09\xF1 \"\xA3\"\r\x00\x14\x0A\xE5 \x8D\x54\x4A\x40\r\xFF",
        // A damaged file, which leaves the one before it.
        b"\x09\x0A\x00\xF1 \"\xA3\"\r\x0B\x14\x00\xE5 \x8D\x54\x4A\x40\r\x00\xFF\xFF",
    ];
    let sandbox = plain_cpm();
    let mut keys = String::new();
    for (file, number) in files.iter().zip(1..) {
        sandbox.write(&format!("P{number}.BBC"), file);
        keys += &format!("LOAD \"P{number}\"\nLIST\n");
    }
    let transcript = sandbox
        .lomem_with_input(&["run", LIMIT, "BASIC.COM"], keys + "*BYE\n")
        .success();
    assert_eq!(
        transcript.matches(&format!(">LIST\n{listing}>")).count(),
        files.len(),
        "{transcript}"
    );
    assert_eq!(transcript.matches("Bad program").count(), 1);
}

#[test]
fn a_typed_pound_sign_is_part_of_a_name() {
    let keys = "£%=5\n10 in£=2:£%=in£*3:READ a$:PRINT ;£%;\"£\";a$\n20 DATA £1\nRUN\nPRINT ;EVAL CHR$&A3\nLIST\n";
    for machine in BASIC_MACHINES {
        let output = Sandbox::new().type_in(machine, keys).success();
        assert!(
            output.starts_with(">£%=5\n>10")
                && output.contains(">RUN\n6££1\n")
                && output.contains("&A3\n0\n")
                && output.contains("in`=2:`%=in`*3"),
            "{machine}: {output}"
        );
    }
}

#[test]
fn a_bare_edit_asks_for_a_line_number() {
    for machine in ["z80", "cpm", "dos86", "acorn4"] {
        let keys = "10 PRINT ;1\n20 PRINT ;2\nEDIT \n\nRUN\n";
        let output = Sandbox::new().type_in(machine, keys).success();
        assert!(
            output.ends_with("Missing line number\n>\n>RUN\n1\n2\n>"),
            "{machine}: {output}"
        );
    }
}
