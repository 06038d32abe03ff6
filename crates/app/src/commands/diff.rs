//! `lomem diff`.

use super::source::{JSON_VERSION, SourceOptions, print, print_json};
use crate::status::Status;
use anyhow::Result;
use lomem_inspect::{Change, diff, diff_with_bytes};
use serde::Serialize;
use std::path::PathBuf;

/// Compare two dumps by meaning
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lomem run game.bas --dump-at 100 --dump before.dump
  lomem run game.bas --dump after.dump
  lomem diff before.dump after.dump

Exit status: 0 if they are the same, 1 if they differ, 2 for trouble")]
pub(crate) struct Args {
    /// The earlier dump or RAM image
    a: PathBuf,
    /// The later one
    b: PathBuf,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Also list every byte that differs, scratch, private RAM and dead stack included
    #[arg(long)]
    bytes: bool,
    #[command(flatten)]
    source: SourceOptions,
}

#[derive(Serialize)]
struct Json<'a> {
    version: u32,
    same: bool,
    changes: &'a [Change],
}

pub(crate) fn execute(args: Args) -> Result<Status> {
    let (before, after) = (args.source.read(&args.a)?, args.source.read(&args.b)?);
    let compare = if args.bytes { diff_with_bytes } else { diff };
    let changes = &compare(&before.memory, &after.memory);
    let same = changes.is_empty();
    if args.json {
        print_json(&Json {
            version: JSON_VERSION,
            same,
            changes,
        })?;
    } else {
        print(
            &changes
                .iter()
                .map(|change| format!("{change}\n"))
                .collect::<String>(),
        )?;
    }
    Ok(if same {
        Status::SUCCESS
    } else {
        Status::FAILURE
    })
}
