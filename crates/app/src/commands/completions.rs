//! `lomem completions`.

use crate::{cli, status::Status};
use anyhow::Result;
use clap_complete::Shell;
use std::io::Write;

/// Print a script that completes lomem's arguments in a shell
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  source <(lomem completions bash)
  lomem completions fish > ~/.config/fish/completions/lomem.fish")]
pub(crate) struct Args {
    /// Which shell
    shell: Shell,
}

pub(crate) fn execute(Args { shell }: Args) -> Result<Status> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut cli::definition(), "lomem", &mut script);
    std::io::stdout().write_all(&script)?;
    Ok(Status::SUCCESS)
}
