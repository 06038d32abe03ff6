//! `lomem rom`.

use crate::{options::model_parser, output::Output, roms::Rom, status::Status};
use anyhow::Result;
use lomem_machine::Model;
use std::path::PathBuf;

/// Write a machine's assembled ROM; for cpm, the .COM file
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lomem rom -o basic.rom --symbols basic.sym
  lomem rom --machine cpm -o BASIC.COM")]
pub(crate) struct Args {
    /// Which computer
    #[arg(long, short, default_value_t, value_parser = model_parser())]
    machine: Model,
    /// Where to write the image
    #[arg(long, short, value_name = "OUT")]
    output: PathBuf,
    /// Where to write its symbols, as EQU lines that an assembler can include
    #[arg(long, value_name = "OUT")]
    symbols: Option<PathBuf>,
}

pub(crate) fn execute(args: Args) -> Result<Status> {
    let rom = Rom::built_in(args.machine)?;
    if let Some(path) = &args.symbols {
        Output::Symbols.check(path)?;
    }
    Output::Rom.write(&args.output, rom.bytes())?;
    if let Some(path) = &args.symbols {
        let table: String = rom
            .symbols()
            .map(|symbol| format!("{:31} EQU 0{:04X}H\n", symbol.name, symbol.value))
            .collect();
        Output::Symbols.write(path, table.as_bytes())?;
    }
    Ok(Status::SUCCESS)
}
