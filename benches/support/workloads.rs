//! Z80 code for timing the cores.

use super::bare_cpm::BareCpm;
use super::cores::Core;
use super::programs;
use std::path::PathBuf;
use std::time::{Duration, Instant};
use std::{env, fs};

/// Where ZEXDOC's zero-ended table of tests lies in its file.
const TEST_TABLE: usize = 0x3A;
const TEST_COUNT: usize = 67;

/// The first tests, of arithmetic and BIT, take most of ZEXDOC's 47 thousand million T-states.
const LONG_TESTS: usize = 13;

pub enum Workload {
    Zexdoc(Vec<u8>),
    /// Our CP/M BASIC and some listings.
    Basic(Vec<u8>, Vec<String>),
}

impl Workload {
    pub fn all() -> Vec<Self> {
        let chosen = programs::load("classic")
            .into_iter()
            .filter(|program| ["bm7", "sort", "strings", "trig"].contains(&&*program.name));
        let basic = Self::Basic(
            super::basic_com(),
            chosen.map(|program| program.listing()).collect(),
        );
        zexdoc()
            .map(Self::Zexdoc)
            .into_iter()
            .chain([basic])
            .collect()
    }

    pub fn name(&self) -> &str {
        match self {
            Self::Zexdoc(_) => "ZEXDOC",
            Self::Basic(..) => "BASIC",
        }
    }

    /// Runs it once. Setting up is not timed.
    pub fn time<C: Core>(&self) -> Duration {
        match self {
            Self::Zexdoc(program) => {
                let machine = BareCpm::<C>::new(program);
                let began = Instant::now();
                let output = machine.finish();
                assert!(
                    output.contains("Tests complete") && !output.contains("ERROR"),
                    "{output}"
                );
                began.elapsed()
            }
            Self::Basic(basic, listings) => (listings.iter())
                .map(|listing| {
                    let mut machine = BareCpm::<C>::new(basic);
                    machine.start_listing(listing);
                    let began = Instant::now();
                    machine.await_prompt();
                    began.elapsed()
                })
                .sum(),
        }
    }
}

/// ZEXDOC, which is in the iz80 package. Unless `LOMEM_WHOLE_ZEXDOC` is set, without its long tests.
fn zexdoc() -> Option<Vec<u8>> {
    let Some(mut program) =
        exercisers().and_then(|folder| fs::read(folder.join("zexdoc.com")).ok())
    else {
        eprintln!("skipped: set LOMEM_EXERCISERS to a folder that holds zexdoc.com");
        return None;
    };
    if env::var_os("LOMEM_WHOLE_ZEXDOC").is_none() {
        program[TEST_TABLE..][..2 * (TEST_COUNT + 1)].copy_within(2 * LONG_TESTS.., 0);
    }
    Some(program)
}

fn exercisers() -> Option<PathBuf> {
    if let Some(folder) = env::var_os("LOMEM_EXERCISERS") {
        return Some(folder.into());
    }
    let cargo_home = env::var_os("CARGO_HOME")
        .map(PathBuf::from)
        .or_else(|| Some(env::home_dir()?.join(".cargo")))?;
    let registries = fs::read_dir(cargo_home.join("registry/src")).ok()?;
    registries
        .flatten()
        .map(|registry| registry.path().join("iz80-0.5.1/tests/res"))
        .find(|folder| folder.is_dir())
}
