//! `lomem test`.

use super::source::print;
use crate::console::complain;
use crate::harness::{Case, Found, Mode, Settings, Verdict, find_cases, judge, junit};
use crate::options::{MachineOptions, core_parser, model_parser, ram_parser};
use crate::output::Output;
use crate::{roms::Rom, status::Status};
use anyhow::{Result, bail, ensure};
use indicatif::{ProgressBar, ProgressStyle};
use lomem_machine::{Core, Model, RamSize};
use rayon::prelude::*;
use std::num::NonZeroUsize;
use std::path::PathBuf;

/// Run a folder of cases, and compare their output and memory with what is expected
#[derive(clap::Args)]
#[command(after_help = "\
A case is NAME.bas, which is run, or NAME.keys, which is typed at the prompt. Beside it may be:
  NAME.in       what it reads
  NAME.files/   the files that its folder starts with
  NAME.out      the output expected
  NAME.err      the error that it is expected to end with
  NAME.dump     the memory expected, compared as by `lomem diff`
  NAME.png      the screen expected
The case of their letters does not matter, and one that belongs to no case is an error.
A folder's lomem.toml can set machine, ram, max_t_states and budget, for all or under [case.NAME].

Examples:
  lomem test tests
  lomem test tests sort --bless --dumps
  lomem test tests --machine acorn4 --skip map- --junit results.xml

Exit status: 0 if every case passes, 1 if any fails, 2 for trouble such as finding no case")]
pub(crate) struct Args {
    /// The folder, which is searched to any depth, or one case
    dir: PathBuf,
    /// Run only the cases whose names contain one of these
    #[arg(value_name = "FILTER")]
    filters: Vec<String>,
    /// The same as a FILTER
    #[arg(long, value_name = "TEXT")]
    filter: Vec<String>,
    /// Leave out the cases whose names contain this
    #[arg(long, value_name = "TEXT")]
    skip: Vec<String>,
    /// Rewrite the expected files to match what the cases do
    #[arg(long)]
    bless: bool,
    /// With --bless, give every case an expected dump
    #[arg(long, requires = "bless")]
    dumps: bool,
    /// Write the results as JUnit XML
    #[arg(long, value_name = "OUT")]
    junit: Option<PathBuf>,
    /// Show only the failures and the totals
    #[arg(long, short)]
    quiet: bool,
    /// How many cases to run at once [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Give up on a case after this many T-states [default: 2000000000]
    #[arg(long, value_name = "N")]
    max_t_states: Option<u64>,
    /// Fail a case that takes more T-states than this
    #[arg(long, value_name = "N")]
    budget: Option<u64>,
    /// Which computer [default: from lomem.toml or the folder's name, or else z80]
    #[arg(long, short, value_parser = model_parser(), help_heading = "Machine")]
    machine: Option<Model>,
    /// Which Z80 emulator
    #[arg(long, default_value_t, value_parser = core_parser(), help_heading = "Machine")]
    core: Core,
    /// Boot this image in place of the built-in ROM
    #[arg(long, value_name = "FILE", help_heading = "Machine")]
    rom: Option<PathBuf>,
    /// The ZX81's RAM [default: 16k, or 1k for a case whose name ends in -1k]
    #[arg(long, ignore_case = true, value_parser = ram_parser(), help_heading = "Machine")]
    ram: Option<RamSize>,
}

pub(crate) fn execute(args: Args) -> Result<Status> {
    if let Some(path) = &args.junit {
        Output::Junit.check(path)?;
    }
    let (cases, left_out) = args.chosen_cases()?;
    let results = args.run_all(&cases)?;
    results
        .iter()
        .flat_map(|(_, verdict)| &verdict.notes)
        .for_each(complain);
    let failed = results
        .iter()
        .filter(|(_, verdict)| !verdict.failures.is_empty())
        .count();
    let skipped = if left_out > 0 {
        format!(", {left_out} skipped")
    } else {
        String::new()
    };
    print(&args.report(&results))?;
    print(&format!(
        "{} passed, {failed} failed{skipped}\n",
        results.len() - failed
    ))?;
    if let Some(path) = &args.junit {
        let report = junit(&args.dir.to_string_lossy(), &results);
        Output::Junit.write(path, report.as_bytes())?;
    }
    Ok(if failed == 0 {
        Status::SUCCESS
    } else {
        Status::FAILURE
    })
}

impl Args {
    /// The cases to run, and how many others there are.
    fn chosen_cases(&self) -> Result<(Vec<Case>, usize)> {
        let Self {
            machine,
            ram,
            max_t_states,
            budget,
            ..
        } = *self;
        let overrides = Settings {
            machine,
            ram,
            max_t_states,
            budget,
            ..Settings::default()
        };
        let Found { mut cases, strays } = find_cases(&self.dir, &overrides)?;
        let (folder, found) = (self.dir.display(), cases.len());
        ensure!(
            found > 0,
            "{folder}: no cases found: a case is a .bas or a .keys file"
        );

        let wanted = [&self.filters[..], &self.filter].concat();
        let matches = |name: &str, texts: &[String]| texts.iter().any(|text| name.contains(text));
        let strays = strays.iter().filter(|(name, _)| !matches(name, &self.skip));
        refuse_strays(&strays.map(|(_, path)| path).collect::<Vec<_>>())?;
        cases.retain(|Case { name, .. }| {
            (wanted.is_empty() || matches(name, &wanted)) && !matches(name, &self.skip)
        });
        ensure!(
            !cases.is_empty(),
            "{folder}: no cases found: the filter leaves none of the {found}"
        );
        let left_out = found - cases.len();
        Ok((cases, left_out))
    }

    fn run_all<'a>(&self, cases: &'a [Case]) -> Result<Vec<(&'a Case, Verdict)>> {
        // A ROM that cannot be read is one mistake, not a failure of every case.
        self.rom.as_deref().map(Rom::read).transpose()?;
        let options = MachineOptions {
            core: self.core,
            rom: self.rom.clone(),
            ..Default::default()
        };
        let mode = match (self.bless, self.dumps) {
            (false, _) => Mode::Check,
            (true, false) => Mode::Bless,
            (true, true) => Mode::BlessWithDumps,
        };
        // The bar draws itself only if standard error is a terminal.
        let style = ProgressStyle::with_template("{bar:30} {pos}/{len} {wide_msg}")?;
        let progress = ProgressBar::new(cases.len() as u64).with_style(style);
        let threads = self.jobs.map_or(0, |jobs| jobs.get().min(cases.len()));
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()?;
        let results = pool.install(|| {
            let results = cases.par_iter().with_max_len(1).map(|case| {
                progress.set_message(printable(&case.name));
                let verdict = judge(case, &options, mode);
                progress.inc(1);
                (case, verdict)
            });
            results.collect()
        });
        progress.finish_and_clear();
        Ok(results)
    }

    /// The cases that passed, and then the failures, where they will still be on the screen.
    fn report(&self, results: &[(&Case, Verdict)]) -> String {
        let (mut passes, mut failures) = (String::new(), String::new());
        for (Case { name, .. }, verdict) in results {
            for path in &verdict.blessed {
                passes += &format!("blessed {}\n", path.display());
            }
            if !verdict.failures.is_empty() {
                let lines = verdict.failures.iter().flat_map(|failure| failure.lines());
                let details: String = lines.map(|line| format!("  {line}\n")).collect();
                failures += &format!("FAILED  {name}\n{details}");
            } else if !self.quiet {
                passes += &format!("ok      {name} ({} T-states)\n", verdict.t_states);
            }
        }
        printable(&(passes + &failures))
    }
}

/// A misspelt name would leave its case with nothing to be compared with.
fn refuse_strays(strays: &[&PathBuf]) -> Result<()> {
    const MOST_NAMED: usize = 20;
    let named = strays
        .iter()
        .take(MOST_NAMED)
        .map(|path| path.display().to_string());
    let named = printable(&named.collect::<Vec<_>>().join(", "));
    let subject = match strays.len() {
        0 => return Ok(()),
        1 => format!("{named} belongs"),
        2..=MOST_NAMED => format!("{named} belong"),
        count => format!("{named} and {} more belong", count - MOST_NAMED),
    };
    bail!("{subject} to no case: rename, remove or --skip what is not a case's")
}

/// Spells out any control code that an expected file or a file's name holds.
fn printable(text: &str) -> String {
    let spelt = text.chars().map(|character| match character {
        '\n' => character.to_string(),
        _ if character.is_control() => character.escape_default().to_string(),
        _ => character.to_string(),
    });
    spelt.collect()
}
