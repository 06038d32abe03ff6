//! What keeping another memory map costs.

use crate::support::{Sandbox, repository};
use rayon::prelude::*;
use std::path::Path;

/// No program may take longer than this, as a multiple of its T-states on `z80`.
const MOST_SLOWDOWN: f64 = 1.3;

/// What the program prints, and its T-states.
fn run(machine: &str, program: &Path) -> (String, f64) {
    let outcome =
        Sandbox::new().lomem(&["run", "--stats", "-m", machine, program.to_str().unwrap()]);
    let t_states = outcome
        .stderr
        .lines()
        .find_map(|line| line.strip_prefix("t_states "));
    (outcome.stdout, t_states.unwrap().parse().unwrap())
}

#[test]
fn every_layout_runs_the_classic_benchmarks_nearly_as_fast_as_z80() {
    let programs: Vec<_> = std::fs::read_dir(repository("benches/programs/classic"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|it| it == "bas"))
        .collect();
    assert!(!programs.is_empty());
    programs.par_iter().for_each(|program| {
        let (answer, base) = run("z80", program);
        for machine in ["dos86", "acorn2", "acorn4"] {
            let (printed, t_states) = run(machine, program);
            let (name, slowdown) = (program.display(), t_states / base);
            assert_eq!(printed, answer, "{name} on {machine}");
            assert!(slowdown <= MOST_SLOWDOWN, "{name} on {machine}: {slowdown}");
        }
    });
}
