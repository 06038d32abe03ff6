//! `lomem inspect`.

use super::source::{JSON_VERSION, Source, SourceOptions, print, print_json};
use crate::{output::Output, status::Status};
use anyhow::Result;
use lomem_inspect::Address;
use serde::Serialize;
use std::path::PathBuf;

/// Decode the memory in a dump or a RAM image
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lomem run game.bas --dump game.dump
  lomem inspect game.dump
  lomem inspect game.dump --at '&A123'
  lomem inspect game.dump --html game.html
  lomem inspect --machine acorn2 beeb.bin --json")]
pub(crate) struct Args {
    /// A dump, a plain RAM image or a ZX81 .p file
    dump: PathBuf,
    /// Say only what the byte at this address belongs to: &A123, 0xA123 or 41251
    #[arg(long, value_name = "ADDR")]
    at: Option<Address>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Write one self-contained page in place of the report
    #[arg(long, value_name = "OUT")]
    html: Option<PathBuf>,
    #[command(flatten)]
    source: SourceOptions,
}

#[derive(Serialize)]
struct Json<'a, T> {
    version: u32,
    rom: &'a Option<String>,
    t_states: Option<u64>,
    #[serde(flatten)]
    report: T,
}

pub(crate) fn execute(args: Args) -> Result<Status> {
    let source = args.source.read(&args.dump)?;
    let memory = &source.memory;
    if let Some(path) = &args.html {
        let title = args.dump.file_name().unwrap_or_default().to_string_lossy();
        Output::MemoryPage.write(path, lomem_inspect::html(memory, &title).as_bytes())?;
    }
    match (args.at, args.json) {
        (Some(address), true) => print_json(&json(&source, memory.explain(address)))?,
        (Some(address), false) => print(&memory.explain(address).to_string())?,
        (None, true) => print_json(&json(&source, memory))?,
        (None, false) if args.html.is_some() => {}
        (None, false) => print(&format!("{memory}{}", origin(&source)))?,
    }
    Ok(Status::SUCCESS)
}

fn json<T>(source: &Source, report: T) -> Json<'_, T> {
    Json {
        version: JSON_VERSION,
        rom: &source.rom,
        t_states: source.t_states,
        report,
    }
}

fn origin(source: &Source) -> String {
    match (&source.rom, source.t_states) {
        (Some(rom), Some(t_states)) => {
            format!(
                "\nDumped {t_states} T-states after power-on, under ROM {}\n",
                rom.escape_debug()
            )
        }
        _ => String::new(),
    }
}
