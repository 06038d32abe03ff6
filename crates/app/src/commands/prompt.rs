//! `lomem` with no command: the BASIC prompt.

use super::launch::Launch;
use crate::{setup::Setup, status::Status};
use anyhow::Result;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    launch: Launch,
}

pub(crate) fn execute(Args { launch }: Args) -> Result<Status> {
    match launch.dumps.restored(&launch.machine, None)? {
        Some(restored) => launch.resume(restored),
        None => launch.execute(Setup::prompt(&launch.machine)?),
    }
}
