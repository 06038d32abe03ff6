//! `lomem list`.

use crate::printable::printable_lines;
use crate::{options::model_parser, program, status::Status, tokenise, zx81};
use anyhow::{Context, Result};
use lomem_machine::Model;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

/// Print a program, whatever format its file is in
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lomem list GAME.BBC
  lomem list --machine acorn2 game.bas")]
pub(crate) struct Args {
    /// A BASIC program in any format
    file: PathBuf,
    /// Whose keywords a text file uses
    #[arg(long, short, default_value_t, value_parser = model_parser())]
    machine: Model,
}

pub(crate) fn execute(args: Args) -> Result<Status> {
    let bytes = program::read_file(&args.file)?;
    let listing = listing(&args.file, &bytes, args.machine)
        .with_context(|| args.file.display().to_string())?;
    let mut output = io::stdout().lock();
    // Strings may hold VDU and teletext codes, which a terminal would obey.
    let listing = if output.is_terminal() {
        printable_lines(&listing)
    } else {
        listing
    };
    output.write_all(listing.as_bytes())?;
    Ok(Status::SUCCESS)
}

fn listing(path: &Path, bytes: &[u8], model: Model) -> Result<String> {
    if model == Model::Zx81 || zx81::is_tape(path, bytes) {
        let file = zx81::p_file(path, bytes)?.tell(path);
        return Ok(zx81::listing(&file, |line| format!("{line:#}")));
    }
    Ok(tokenise::tokenised(bytes, model)?.tell(path).listing())
}
