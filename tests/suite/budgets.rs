//! The interpreter's speed. T-states are exact, so a budget holds on every host.

use crate::support::{Sandbox, repository};
use std::fs;

/// Each set of programs, and the least geometric mean of its speed-ups over Russell's BASIC.
const TARGETS: [(&str, f64); 2] = [("classic", 3.0), ("wider", 2.7)];

/// No one program may gain less.
const LEAST_SPEED_UP: f64 = 1.5;

#[test]
fn every_benchmark_prints_its_answer_within_its_budget() {
    let programs = repository("benches/programs");
    for machine in ["z80", "cpm"] {
        Sandbox::new()
            .lomem(&[
                "test",
                "--skip=zx81",
                "--machine",
                machine,
                programs.to_str().unwrap(),
            ])
            .success();
    }
}

#[test]
fn the_budgets_meet_the_targets() {
    for (set, target) in TARGETS {
        let read =
            |name| fs::read_to_string(repository("benches/programs").join(set).join(name)).unwrap();
        let settings: toml::Table = toml::from_str(&read("lomem.toml")).unwrap();
        let mut logarithms = Vec::new();
        for row in read("reference.tsv").lines().skip(1) {
            let (name, figures) = row.split_once('\t').unwrap();
            let reference = figures
                .split('\t')
                .map(|figure| figure.parse::<u64>().unwrap())
                .min()
                .unwrap();
            let speed_up =
                reference as f64 / settings["case"][name]["budget"].as_integer().unwrap() as f64;
            assert!(speed_up >= LEAST_SPEED_UP, "{name}: {speed_up}");
            logarithms.push(speed_up.ln());
        }
        let mean = (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp();
        assert!(mean >= target, "{set}: {mean}");
    }
}
