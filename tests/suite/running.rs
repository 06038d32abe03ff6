//! `lomem` and `lomem run`: output, exit statuses, limits and repeatability.

use crate::support::{BASIC_MACHINES, NATIVE_MACHINES, Outcome, Sandbox};
use std::io::{Read, Write};
use std::process::Stdio;
use std::time::Duration;

fn t_states(outcome: &Outcome) -> u64 {
    let figure = outcome
        .stderr
        .lines()
        .find_map(|line| line.strip_prefix("t_states "));
    figure
        .unwrap_or_else(|| panic!("no t_states in {outcome:#?}"))
        .parse()
        .unwrap()
}

#[test]
fn an_untrapped_error_goes_to_standard_error() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        let outcome = sandbox.run(machine, "10 PRINT \"so far\";\n20 PRINT 1/0");
        assert_eq!(
            (outcome.status, &*outcome.stdout, &*outcome.stderr),
            (1, "so far", "Division by zero at line 20\n"),
            "{machine}"
        );
        sandbox
            .run(machine, "10 STOP")
            .assert_fails(1, &["STOP at line 10"]);
    }
}

#[test]
fn quit_gives_the_status() {
    for machine in ["z80", "cpm", "dos86"] {
        assert_eq!(Sandbox::new().run(machine, "10 QUIT 42").status, 42);
        assert_eq!(
            Sandbox::new().type_in(machine, "QUIT 3\nPRINT 1\n").status,
            3
        );
    }
}

#[test]
fn the_end_of_input_is_a_failure_only_inside_a_program() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        sandbox
            .run(machine, "10 INPUT A")
            .assert_fails(1, &["test.bas", "input ended"]);
        sandbox
            .run(machine, "10 ON ERROR RUN\n20 A=GET")
            .assert_fails(1, &["input ended"]);
        sandbox
            .type_in(machine, "10 INPUT A\nRUN\n")
            .assert_fails(1, &["input ended"]);
        assert_eq!(
            sandbox.type_in(machine, "PRINT ;1").success(),
            ">PRINT ;1\n1\n>"
        );
    }
}

#[test]
fn the_limit_counts_from_run() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "loop.bas",
        "10 FOR I%=1 TO 100:NEXT\n".to_owned() + &"20 REM loading is free\n".repeat(100),
    );
    for machine in BASIC_MACHINES {
        let run = |limit: u64| {
            sandbox.lomem(&[
                "run",
                "-m",
                machine,
                "--stats",
                &format!("--max-t-states={limit}"),
                "loop.bas",
            ])
        };
        let needed = t_states(&run(u64::MAX));
        assert_eq!(run(needed).status, 0);
        let stopped = run(needed / 2);
        stopped.assert_fails(124, &["loop.bas", "limit"]);
        assert!(t_states(&stopped).abs_diff(needed / 2) < 30, "{stopped:#?}");
    }
}

#[test]
fn a_halt_ends_the_run() {
    let sandbox = Sandbox::new();
    sandbox.write("halt.bas", "10 ?&8000=&76:CALL &8000");
    sandbox
        .lomem(&["run", "halt.bas"])
        .assert_fails(1, &["halted at &8000"]);
    sandbox
        .lomem(&["run", "--max-t-states=99999", "halt.bas"])
        .assert_fails(124, &["halted"]);
}

#[test]
fn time_comes_from_the_t_states() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "wait.bas",
        "10 TIME=1000:REPEAT UNTIL TIME>=1050:K=INKEY(200):PRINT ;K;\" \";TIME",
    );
    for machine in BASIC_MACHINES {
        let outcome = sandbox.lomem(&["run", "-m", machine, "--stats", "wait.bas"]);
        assert_eq!(outcome.stdout, "-1 1250\n", "{machine}");
        assert!(
            (249..=251).contains(&(t_states(&outcome) / 40_000)),
            "{outcome:#?}"
        );
    }
}

#[test]
fn the_calendar_is_repeatable_and_can_be_set() {
    let listing = "10 PRINT TIME$\n20 TIME$=\"Fri.31 Dec 1999,23:59:59\":K=INKEY(100):PRINT TIME$\n30 TIME$=\"soon\"";
    let outcome = Sandbox::new().run("z80", listing);
    assert_eq!(
        outcome.stdout,
        "Sat.01 Jan 2000,00:00:00\nSat.01 Jan 2000,00:00:00\n"
    );
    outcome.assert_fails(1, &["Bad date at line 30"]);
}

#[test]
fn text_is_utf8_outside_and_one_byte_inside() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        sandbox.write(
            "text.bas",
            "10 INPUT \"? \" A$:PRINT ;LEN A$;\" \";ASC A$;\" \";CHR$233",
        );
        let output = sandbox
            .lomem_with_input(&["run", "-m", machine, "text.bas"], "ñu\r\n")
            .success();
        assert_eq!(output, "? ñu\n2 241 é\n", "{machine}");
    }
}

#[test]
fn a_run_does_not_depend_on_how_its_input_arrives() {
    const INPUT: &str = "é1\r\nxyz";
    let sandbox = Sandbox::new();
    sandbox.write(
        "keys.bas",
        "10 INPUT A$:REPEAT K%=INKEY(1):T=T+K%*RND(9)+TIME:UNTIL K%<0:PRINT T",
    );
    for machine in BASIC_MACHINES {
        let at_once = sandbox
            .lomem_with_input(
                &["run", "-m", machine, "--dump", "fast.bin", "keys.bas"],
                INPUT,
            )
            .success();

        let mut command = sandbox.command();
        command.args(["run", "-m", machine, "--dump", "slow.bin", "keys.bas"]);
        let mut child = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        for byte in INPUT.bytes() {
            std::thread::sleep(Duration::from_millis(15));
            child.stdin.as_mut().unwrap().write_all(&[byte]).unwrap();
        }
        assert_eq!(child.wait_with_output().unwrap().stdout, at_once.as_bytes());
        assert!(
            sandbox.read("fast.bin") == sandbox.read("slow.bin"),
            "{machine}"
        );
    }
}

#[test]
fn a_question_is_shown_before_its_answer_is_awaited() {
    let sandbox = Sandbox::new();
    sandbox.write("ask.bas", "10 INPUT \"Name: \" N$");
    let mut child = sandbox
        .command()
        .args(["run", "ask.bas"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut question = [0; 6];
    child
        .stdout
        .as_mut()
        .unwrap()
        .read_exact(&mut question)
        .unwrap();
    assert_eq!(&question, b"Name: ");
    child.stdin.as_mut().unwrap().write_all(b"Ada\n").unwrap();
    assert!(child.wait().unwrap().success());
}

#[test]
fn rubbing_out_edits_a_typed_line() {
    let output = Sandbox::new()
        .type_in("z80", "junk\x15\x7FPRINT 123\x08\x7F4\n")
        .success();
    assert!(output.ends_with("\n        14\n>"), "{output:?}");
}

#[test]
fn ports_float_and_none_reaches_the_host() {
    let listing = "10 FOR P%=0 TO 255:PUT P%,P%:IF GET(P%)<>255 PRINT P%\n20 NEXT:PRINT \"done\"";
    for machine in ["z80", "cpm", "dos86"] {
        assert_eq!(
            Sandbox::new().run(machine, listing).success(),
            "done\n",
            "{machine}"
        );
    }
}

#[test]
fn a_program_that_cannot_be_loaded_is_refused_whole() {
    let too_long = format!("10 PRINT \"ran\"\n\n20 REM {}\n", "x".repeat(300));
    let too_big: String = (1..=700)
        .map(|number| format!("{number} PRINT \"{}\"\n", "x".repeat(90)))
        .collect();
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        for (listing, words) in [
            (&too_long, ["test.bas", "line 3", "long"]),
            (&too_big, ["test.bas", "line ", "room"]),
        ] {
            let outcome = sandbox.run(machine, listing);
            outcome.assert_fails(2, &words);
            assert_eq!(outcome.stdout, "");
        }
    }
}

#[test]
fn a_huge_file_is_refused_at_once() {
    let sandbox = Sandbox::new();
    std::fs::File::create(sandbox.path("huge.bas"))
        .unwrap()
        .set_len(1 << 32)
        .unwrap();
    sandbox
        .lomem(&["run", "huge.bas"])
        .assert_fails(2, &["huge.bas", "4 MiB"]);
    for machine in NATIVE_MACHINES {
        assert!(
            sandbox
                .type_in(machine, "LOAD \"huge.bas\"\n")
                .success()
                .contains("File too big")
        );
    }
}

#[test]
fn a_piped_line_that_is_too_long_is_not_cut_in_silence() {
    for (machine, limit) in [("z80", 255), ("acorn2", 238)] {
        let type_remark =
            |length: usize| Sandbox::new().type_in(machine, format!("{:x<length$}\n", "REM"));
        assert_eq!(type_remark(limit).stderr, "");
        type_remark(limit + 1).assert_fails(0, &[&format!("after {limit} characters")]);
    }
}
