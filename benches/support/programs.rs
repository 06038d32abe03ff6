//! The BASIC programs in `benches/programs`.

use super::bare_cpm::BareCpm;
use super::cores::Lomem;
use std::fs;
use std::path::{Path, PathBuf};

/// The folders, each with a `reference.tsv`.
pub const SETS: [&str; 2] = ["classic", "wider"];

pub struct Program {
    pub name: String,
    pub path: PathBuf,
    /// The T-states of the fastest original in the table.
    pub reference: u64,
}

/// The programs of a set, in the order of its table.
pub fn load(set: &str) -> Vec<Program> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("benches/programs")
        .join(set);
    let table = fs::read_to_string(folder.join("reference.tsv")).unwrap();
    let program = |row: &str| {
        let (name, figures) = row.split_once('\t')?;
        let reference = figures
            .split('\t')
            .filter_map(|figure| figure.parse().ok())
            .min()?;
        Some(Program {
            name: name.trim_end_matches(".bas").into(),
            path: folder.join(name).with_extension("bas"),
            reference,
        })
    };
    table
        .lines()
        .skip(1)
        .map(|row| program(row).expect("a name and its T-states"))
        .collect()
}

impl Program {
    pub fn listing(&self) -> String {
        fs::read_to_string(&self.path).unwrap()
    }

    /// What `lomem run --stats` reports.
    pub fn t_states_on(&self, machine: &str) -> u64 {
        let run = super::lomem()
            .args(["run", "--stats", "--machine", machine])
            .arg(&self.path)
            .output()
            .unwrap();
        self.check(&String::from_utf8_lossy(&run.stdout));
        let stats = String::from_utf8_lossy(&run.stderr);
        stats
            .lines()
            .find_map(|line| line.strip_prefix("t_states ")?.parse().ok())
            .expect("--stats gives T-states")
    }

    /// T-states in any CP/M BASIC, from the Return after RUN to the next prompt.
    pub fn t_states_in(&self, basic: &[u8]) -> u64 {
        let mut machine = BareCpm::<Lomem>::new(basic);
        machine.start_listing(&self.listing());
        let start = machine.t_states();
        let output = machine.await_prompt();
        self.check(output.strip_prefix('\n').unwrap_or(&output));
        machine.t_states() - start
    }

    fn check(&self, output: &str) {
        assert_eq!(
            output,
            fs::read_to_string(self.path.with_extension("out")).unwrap(),
            "{}",
            self.name
        );
    }
}
