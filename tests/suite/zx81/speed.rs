//! Speed beside Sinclair's ROM. T-states are exact, so a budget holds on every host.

use crate::support::{Sandbox, repository};
use std::fs;

/// Each set of programs, and the least geometric mean of its speed-ups.
const TARGETS: [(&str, f64); 2] = [("classic", 3.4), ("wider", 4.2)];
const LEAST_SPEED_UP: f64 = 2.0;

#[test]
fn the_benchmarks_keep_to_budgets_that_meet_the_targets() {
    for (set, target) in TARGETS {
        let folder = repository("benches/programs/zx81").join(set);
        Sandbox::new()
            .lomem(&["test", "--machine=zx81", folder.to_str().unwrap()])
            .success();

        let read = |name| fs::read_to_string(folder.join(name)).unwrap();
        let settings: toml::Table = toml::from_str(&read("lomem.toml")).unwrap();
        let speed_up = |row: &str| {
            let (name, reference) = row.split_once(".bas\t").unwrap();
            let budget = settings["case"][name]["budget"].as_integer().unwrap();
            reference.parse::<f64>().unwrap() / budget as f64
        };
        let speed_ups: Vec<f64> = read("reference.tsv")
            .lines()
            .skip(1)
            .map(speed_up)
            .collect();
        let product: f64 = speed_ups.iter().product();
        let mean = product.powf(1.0 / speed_ups.len() as f64);
        let is_even = speed_ups.iter().all(|&each| each >= LEAST_SPEED_UP);
        assert!(
            mean >= target && is_even,
            "{set}: {mean} from {speed_ups:?}"
        );
    }
}
