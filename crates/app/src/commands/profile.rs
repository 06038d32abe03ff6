//! `lomem profile`.

use super::source::{JSON_VERSION, print, print_json};
use crate::console::{self, Piped, complain};
use crate::ending::Ending;
use crate::options::{MachineOptions, RunOptions};
use crate::output::Output;
use crate::printable::printable_lines;
use crate::profile::{Profiler, Report, Table, annotate, flame_graph};
use crate::whereabouts::RomMap;
use crate::{session::Session, setup::Setup, status::Status};
use anyhow::{Result, ensure};
use serde::Serialize;
use std::io;
use std::path::PathBuf;
use std::time::Instant;

/// Run a program, and show its T-states by BASIC line, by PROC or FN, and by ROM routine
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lomem profile primes.bas
  lomem profile primes.bas --json > profile.json
  lomem profile primes.bas --flame primes.svg
  lomem profile primes.bas --annotate find_line

What the program prints goes to standard error. The exit status is that of `lomem run`.")]
pub(crate) struct Args {
    /// A BASIC program in any format, a CP/M .com file or a ZX81 .p file
    file: PathBuf,
    /// The command tail for a .com file
    #[arg(last = true, value_name = "ARGS")]
    arguments: Vec<String>,
    /// Print JSON, with every row
    #[arg(long, conflicts_with_all = ["rows", "annotate"])]
    json: bool,
    /// The most rows in each table; 0 for all
    #[arg(long, value_name = "N", default_value_t = 20)]
    rows: usize,
    /// Also show the source of a ROM routine, with the cost of each line
    #[arg(long, value_name = "ROUTINE")]
    annotate: Vec<String>,
    /// Write folded stacks, for flame graph tools
    #[arg(long, value_name = "OUT")]
    folded: Option<PathBuf>,
    /// Write a flame graph, as SVG
    #[arg(long, value_name = "OUT.svg")]
    flame: Option<PathBuf>,
    #[command(flatten)]
    machine: MachineOptions,
    #[command(flatten)]
    run: RunOptions,
}

#[derive(Serialize)]
struct Json<'a> {
    version: u32,
    #[serde(flatten)]
    report: &'a Report,
}

pub(crate) fn execute(args: Args) -> Result<Status> {
    for (kind, path) in [
        (Output::FoldedStacks, &args.folded),
        (Output::FlameGraph, &args.flame),
    ] {
        path.iter().try_for_each(|path| kind.check(path))?;
    }
    let setup = Setup::file(&args.machine, &args.file, &args.arguments)?;
    let rom = RomMap::new(&setup.rom);
    for name in &args.annotate {
        ensure!(
            rom.symbol(name).is_some_and(|symbol| symbol.is_label),
            "the ROM has no routine called `{name}`"
        );
    }
    let console = Piped::new(console::vdu_for(&setup), io::stdin(), io::stderr());
    let mut session = Session::boot(setup, Box::new(console))?;

    // A limit of no T-states ends the run at RUN, so that loading is not watched.
    let began = Instant::now();
    session.limit = Some(0);
    let mut ending = session.run(None)?;
    let mut report = None;
    if ending == Ending::Limit {
        let mut profiler = Profiler::new(&session.setup, &*session.machine);
        (session.limit, session.speed) =
            (args.run.max_t_states, args.run.speed.unwrap_or_default());
        ending = session.run(Some(&mut profiler))?;
        report = Some(Report::new(profiler, &*session.machine, &rom));
    }

    let stats = args
        .run
        .stats
        .then(|| super::launch::stats(&session, began.elapsed()));
    session.host.console.release();
    ending
        .explanation(&session)
        .map(|message| printable_lines(&message))
        .into_iter()
        .chain(stats)
        .for_each(complain);
    report.map_or(Ok(()), |report| deliver(&args, &report, &rom))?;
    Ok(ending.status())
}

fn deliver(args: &Args, report: &Report, rom: &RomMap) -> Result<()> {
    if args.json {
        print_json(&Json {
            version: JSON_VERSION,
            report,
        })?;
    } else {
        let rows = if args.rows == 0 {
            usize::MAX
        } else {
            args.rows
        };
        let mut text = Table { report, rows }.to_string();
        text.extend(
            args.annotate
                .iter()
                .filter_map(|name| annotate(report, rom, name)),
        );
        print(&text)?;
    }
    if let Some(path) = &args.folded {
        Output::FoldedStacks.write(path, report.folded().as_bytes())?;
    }
    if let Some(path) = &args.flame {
        Output::FlameGraph.write(path, flame_graph(report).as_bytes())?;
    }
    Ok(())
}
