//! `lomem run`.

use super::launch::Launch;
use crate::{setup::Setup, status::Status};
use anyhow::Result;
use std::path::PathBuf;

/// Load a program, run it and leave
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lomem run primes.bas
  lomem run --machine acorn2 --stats primes.bas
  lomem run quiz.bas < answers.txt
  lomem run --dir disk disk/MBASIC.COM -- HELLO.BAS")]
pub(crate) struct Args {
    /// A BASIC program in any format, a CP/M .com file or a ZX81 .p file
    #[arg(required_unless_present = "restore")]
    file: Option<PathBuf>,
    /// The command tail for a .com file
    #[arg(last = true, value_name = "ARGS")]
    arguments: Vec<String>,
    #[command(flatten)]
    launch: Launch,
}

pub(crate) fn execute(
    Args {
        file,
        arguments,
        launch,
    }: Args,
) -> Result<Status> {
    match launch.dumps.restored(&launch.machine, file.as_deref())? {
        Some(restored) => launch.resume(restored.without_prompt()),
        None => launch.execute(Setup::file(
            &launch.machine,
            &file.unwrap_or_default(),
            &arguments,
        )?),
    }
}
