//! Runs generated programs on lomem's BASIC and on another, and shows where they differ.

use anyhow::Result;
use clap::Parser;
use lomem_tools::differences;
use lomem_tools::interpreter::Interpreter;
use lomem_tools::programs::{Dialect, Generator, Pokes};
use std::path::PathBuf;
use std::process::ExitCode;

/// How many programs are typed into each interpreter before it is started afresh.
const SESSION: u64 = 50;

/// Run generated programs on lomem's BASIC and on a CP/M BASIC, and show where they differ.
///
/// Lines marked < are lomem's and lines marked > the other's. The status is 0 if all agree, 1 if any
/// differs and 2 for trouble.
#[derive(Parser)]
struct Arguments {
    /// The other interpreter: a .COM file with the language of Russell's version 5
    com: PathBuf,
    /// How many programs to run
    #[arg(long, default_value_t = 1000)]
    programs: u64,
    /// The seed of the first program
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Let the programs poke their own text and their variables' records, from BASIC and machine code
    #[arg(long)]
    pokes: bool,
    /// Put malformed statements in the programs
    #[arg(long)]
    malformed: bool,
    /// Stop once this many programs have differed
    #[arg(long, default_value_t = 10)]
    most: usize,
    /// The machine that runs lomem's BASIC
    #[arg(long, default_value = "z80", value_parser = ["z80", "cpm", "dos86"])]
    machine: String,
    /// The lomem binary
    #[arg(long, default_value = "lomem")]
    lomem: PathBuf,
}

fn main() -> ExitCode {
    match compare(&Arguments::parse()) {
        Ok(0) => ExitCode::SUCCESS,
        Ok(_) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("compare: {error:#}");
            ExitCode::from(2)
        }
    }
}

/// Gives the number of programs that differed.
fn compare(arguments: &Arguments) -> Result<usize> {
    let pokes = if arguments.pokes {
        Pokes::Often
    } else {
        Pokes::Never
    };
    let mut generator = Generator::new(Dialect::Version5, pokes);
    if arguments.malformed {
        generator = generator.with_malformed_statements();
    }
    let ours = vec!["--machine".into(), arguments.machine.clone().into()];
    let theirs = vec!["run".into(), arguments.com.clone().into()];
    let pair = [ours, theirs].map(|words| Interpreter {
        lomem: arguments.lomem.clone(),
        arguments: words,
        first_lines: String::new(),
    });
    let end = arguments.seed.saturating_add(arguments.programs);
    let (mut next, mut differing) = (arguments.seed, 0);
    while next < end && differing < arguments.most {
        let seeds = next..end.min(next.saturating_add(SESSION));
        next = seeds.end;
        for difference in differences::find(&generator, seeds, &pair)? {
            println!("{difference}");
            differing += 1;
        }
    }
    println!("{} programs, {differing} different", next - arguments.seed);
    Ok(differing)
}
