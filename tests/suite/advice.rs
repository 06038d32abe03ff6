//! Hints and notes, which go to standard error and leave the guest's output alone.

use crate::support::{BASIC_MACHINES, Sandbox};

fn said_after(machine: &str, keys: &str) -> String {
    let outcome = Sandbox::new().type_in(machine, keys);
    assert_eq!(outcome.status, 0, "{machine}: {keys}");
    assert!(!outcome.stdout.contains("hint"), "{}", outcome.stdout);
    outcome.stderr
}

#[test]
fn a_name_without_quotes_gets_the_command_that_was_meant() {
    let cases = [
        ("LOAD game.bas", "quotes: LOAD \"game.bas\""),
        ("SAVE PRINTER", "quotes: SAVE \"PRINTER\""),
        ("CH. 'two words'", "quotes: CHAIN \"two words\""),
        ("RUN game", "quotes: CHAIN \"game\""),
        (" load game", "(upper case): LOAD \"game\""),
    ];
    for machine in BASIC_MACHINES {
        for (typed, meant) in cases {
            let said = said_after(machine, &format!("{typed}\n"));
            let is_right = said.starts_with("hint: ") && said.ends_with(&format!("{meant}\n"));
            assert!(is_right, "{machine}: {typed}: {said}");
        }
    }
}

#[test]
fn a_word_in_lower_case_gets_its_capitals() {
    let cases = [
        ("list", "LIST"),
        ("List 10,20", "LIST"),
        ("run", "RUN"),
        ("new", "NEW"),
        ("save \"x\"", "SAVE"),
        ("print 1", "PRINT"),
        ("PRINT sqr(4)", "SQR"),
        ("10 goto 10\nRUN", "GOTO"),
    ];
    for machine in BASIC_MACHINES {
        for (typed, meant) in cases {
            let said = said_after(machine, &format!("{typed}\n"));
            let is_right = said.ends_with(&format!("capitals (upper case): {meant}\n"));
            assert!(is_right, "{machine}: {typed}: {said}");
            assert_eq!(said.lines().count(), 1);
        }
    }
}

#[test]
fn other_errors_get_no_hint() {
    let typed = "PRINT nothing\nlist=nothing\nLOAD name$\nLOAD \"missing\"\nPRINT 1/0\nnonsense\n\
        10 ON ERROR END\n20 print\nRUN\n";
    for machine in BASIC_MACHINES {
        assert_eq!(said_after(machine, typed), "", "{machine}");
    }
}

#[test]
fn a_program_that_lacks_room_is_sent_to_a_machine_where_it_runs() {
    let long = (1..=140).map(|line| format!("{line} REM {}\n", "x".repeat(200)));
    let listings = [
        "10 DIM a 30000\n",
        "10 DIM a%(7500)\n",
        "10 DIM a$(120):FOR i=0 TO 120:a$(i)=STRING$(250,\"x\"):NEXT\n",
        &long.collect::<String>(),
    ];
    for listing in listings {
        for machine in ["z80", "acorn2", "acorn4"] {
            let sandbox = Sandbox::new();
            let ran = sandbox.run(machine, listing);
            let chained = sandbox.type_in(machine, "CHAIN \"test.bas\"\n");
            for said in [ran.stderr, chained.stderr] {
                assert!(said.ends_with("try --machine cpm\n"), "{machine}: {said}");
            }
        }
        Sandbox::new().run("cpm", listing).success();
    }
}

#[test]
fn a_machine_with_the_most_room_names_no_other() {
    for machine in ["cpm", "dos86"] {
        let outcome = Sandbox::new().run(machine, "10 DIM a 50000\n");
        assert_eq!(outcome.stderr, "DIM space at line 10\n");
    }
}

#[test]
fn load_gives_the_notes_on_a_listing_and_a_loop_of_chains_gives_them_once() {
    let note = "lomem: A.BAS: line 3";
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        sandbox.write(
            "A.BAS",
            "10 STOP\n20 N%=N%+1\n10 IF N%=3 END\n30 CHAIN \"A.BAS\"\n",
        );
        let loaded = sandbox.type_in(machine, "LOAD \"A.BAS\"\nLOAD \"A.BAS\"\n");
        assert_eq!(loaded.stderr.matches(note).count(), 2, "{loaded:?}");
        let chained = sandbox.run(machine, "10 N%=0:CHAIN \"A.BAS\"\n");
        assert_eq!(chained.stderr.matches(note).count(), 1, "{chained:?}");
    }
}
