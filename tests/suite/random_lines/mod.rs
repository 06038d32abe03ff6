//! Short of pokes and machine code, nothing that is typed crashes a BASIC ROM.

mod grammar;
mod typist;

use crate::support::{BASIC_MACHINES, Sandbox};
use rayon::prelude::*;
use std::ops::Range;
use typist::Subject;

const LINES_IN_A_TRIAL: usize = 25;

/// Faults are cut down to their shortest input, which is slow, so only this many are shown.
const MOST_REPORTED: usize = 4;

/// So that variables exist, and statements get further than their first name.
const PRELUDE: &str =
    "a=2:b%=3:s$=\"s\":u$=\"\":long_name=.5:DIM v(5),w%(3,3),t$(3):F%=OPENOUT \"F.DAT\"";

/// Goes on at another line after each error, so that a program gets further than its first mistake.
const PERSEVERE: &str = "7 ON ERROR E%=E%+1:IF ERR=17 OR E%>40 THEN END ELSE GOTO (E% MOD 9*10+10)";

fn lines_for(seed: u64) -> Vec<String> {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut lines = vec![format!("5 {PRELUDE}")];
    lines.extend(rng.bool().then(|| PERSEVERE.into()));
    for _ in 0..LINES_IN_A_TRIAL {
        let line = grammar::line(&mut rng);
        // Storing a line clears the variables.
        if !line.starts_with(|c: char| c.is_ascii_digit()) && rng.bool() {
            lines.push(PRELUDE.into());
        }
        lines.push(line);
    }
    lines.push("RUN".into());
    lines
}

/// Drops lines, and then runs of characters, for as long as there is still a fault.
fn shorten(subject: &Subject, mut lines: Vec<String>) -> Vec<String> {
    for index in (0..lines.len()).rev() {
        let line = lines.remove(index);
        if subject.fault(&lines).is_none() {
            lines.insert(index, line);
        }
    }
    for length in [16, 8, 4, 2, 1] {
        for index in 0..lines.len() {
            for start in (0..lines[index].len()).step_by(length.max(2) / 2).rev() {
                let mut shorter = lines.clone();
                let kept = lines[index]
                    .chars()
                    .enumerate()
                    .filter(|(at, _)| !(start..start + length).contains(at));
                shorter[index] = kept.map(|(_, character)| character).collect();
                if shorter != lines
                    && grammar::is_safe(&shorter[index])
                    && subject.fault(&shorter).is_some()
                {
                    lines = shorter;
                }
            }
        }
    }
    lines
}

fn try_seeds(seeds: Range<u64>) {
    let subjects = BASIC_MACHINES.map(Subject::new);
    let machine_for = |seed: u64| seed as usize % subjects.len();
    let failures = seeds.into_par_iter().filter(|&seed| {
        subjects[machine_for(seed)]
            .fault(&lines_for(seed))
            .is_some()
    });
    let report = |seed: u64| {
        let (machine, subject) = (
            BASIC_MACHINES[machine_for(seed)],
            &subjects[machine_for(seed)],
        );
        let lines = shorten(subject, lines_for(seed));
        format!(
            "seed {seed} on {machine}: {}\n    {}",
            subject.fault(&lines).unwrap(),
            lines.join("\n    ")
        )
    };
    let reports: Vec<String> = failures.take_any(MOST_REPORTED).map(report).collect();
    assert!(reports.is_empty(), "{}", reports.join("\n"));
}

#[test]
fn a_few_thousand_lines_crash_nothing() {
    try_seeds(0..100);
}

#[test]
#[ignore = "takes minutes: LOMEM_SEEDS=FIRST..END cargo test --release --test suite many_lines -- --ignored"]
fn many_lines_crash_nothing() {
    let seeds = std::env::var("LOMEM_SEEDS").unwrap_or_else(|_| "100..20000".into());
    let (first, end) = seeds.split_once("..").expect("LOMEM_SEEDS is FIRST..END");
    try_seeds(first.parse().unwrap()..end.parse().unwrap());
}

#[test]
fn the_watch_notices_a_crash() {
    let subject = Subject::new("z80");
    for (line, sign) in [
        ("CALL &8000", "jumps out"),
        ("?&8000=1", "writes"),
        ("a=1:!LOMEM=LOMEM", "damaged"),
    ] {
        let fault = subject.fault(&[line.into()]).unwrap_or_default();
        assert!(fault.contains(sign), "{line}: {fault}");
    }
}

#[test]
fn running_out_of_memory_leaves_the_program_and_the_prompt() {
    let deep_brackets = format!(
        "10 PROCa\n20 DEF PROCa:A={}1{}:PROCa",
        "1+(".repeat(50),
        ")".repeat(50)
    );
    let programs = [
        "10 PROCa\n20 DEF PROCa:PROCa",
        "10 PRINT FNa(1,\"x\")\n20 DEF FNa(n,s$):LOCAL t$:t$=STRING$(200,\"t\"):=STRING$(255,\"s\")+FNa(n+1,t$)",
        "10 A$=\"EVAL A$\":PRINT EVAL A$",
        "10 A$=\"SIN(ATN(1+2*LEN STR$ EVAL A$))\":PRINT EVAL A$",
        "10 DIM A$(999):FOR I%=0 TO 999:A$(I%)=STRING$(255,\"x\"):NEXT",
        "10 DIM P% HIMEM-TOP-900\n20 REPEAT I%=I%+1:X=FNa(I%):UNTIL FALSE\n30 DEF FNa(n):IF n THEN =1+FNa(n-1) ELSE =EXP SIN 1",
        &deep_brackets,
    ];
    for machine in BASIC_MACHINES {
        for program in programs {
            let output = Sandbox::new()
                .type_in(
                    machine,
                    format!("{program}\nLIST\nRUN\nLIST\nCLEAR\nPRINT ;6*7\n"),
                )
                .success();
            let answers: Vec<&str> = output.split("\n>").skip(program.lines().count()).collect();
            let is_sound = matches!(answers[..], [before, run, after, _, "PRINT ;6*7\n42", ""] if before == after && run.contains("No room"));
            assert!(is_sound, "{machine}: {output}");
        }
    }
}
