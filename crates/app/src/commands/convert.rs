//! `lomem convert`.

use crate::{options::model_parser, output::Output, program, status::Status, tokenise, zx81};
use anyhow::{Context, Result, bail};
use lomem_formats::{Dialect, Program, Tokenised};
use lomem_machine::Model;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// Write a program in another format
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  lomem convert GAME.BBC --to text -o game.bas
  lomem convert game.bas --to russell -o GAME.BBC
  lomem convert game.bas --to acorn2 -o GAME
  lomem convert maze.bas --to p -o maze.p")]
pub(crate) struct Args {
    /// A BASIC program in any format
    file: PathBuf,
    /// The format to write
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    to: Format,
    /// Where to write it, or - for standard output
    #[arg(long, short, value_name = "OUT")]
    output: PathBuf,
    /// Whose ROM tokenises a text file [default: z80, or what the format implies]
    #[arg(long, short, value_parser = model_parser())]
    machine: Option<Model>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// A listing in UTF-8
    Text,
    /// Tokenised for Russell's version 5
    Russell,
    /// Tokenised for Acorn's BASIC II or IV if they have its keywords, or else for BASIC V
    Acorn,
    /// A ZX81 tape file
    P,
    /// Tokenised for Russell's version 3
    Russell3,
    /// Tokenised for Acorn's BASIC II
    Acorn2,
    /// Tokenised for Acorn's BASIC IV
    Acorn4,
}

impl Format {
    fn output(self) -> Output {
        match self {
            Self::Text => Output::Listing,
            Self::Russell | Self::Russell3 => Output::RussellProgram,
            Self::Acorn | Self::Acorn2 | Self::Acorn4 => Output::AcornProgram,
            Self::P => Output::Zx81Program,
        }
    }
}

pub(crate) fn execute(args: Args) -> Result<Status> {
    let Args {
        file,
        to,
        output,
        machine,
    } = args;
    let bytes = program::read_file(&file)?;
    let is_listing_for_tape = to == Format::P
        && machine.is_none()
        && !matches!(Program::read(&bytes), Ok(Program::Tokenised(_)));
    let converted =
        if is_listing_for_tape || machine == Some(Model::Zx81) || zx81::is_tape(&file, &bytes) {
            convert_zx81(&file, &bytes, to)
        } else {
            convert(&file, &bytes, to, machine)
        };
    let converted = converted.with_context(|| file.display().to_string())?;
    if output == Path::new("-") {
        io::stdout().write_all(&converted)?;
    } else {
        to.output().write(&output, &converted)?;
    }
    Ok(Status::SUCCESS)
}

fn convert_zx81(path: &Path, bytes: &[u8], to: Format) -> Result<Vec<u8>> {
    let file = zx81::p_file(path, bytes)?.tell(path);
    match to {
        Format::Text => Ok(zx81::listing(&file, ToString::to_string).into_bytes()),
        Format::P => Ok(file.bytes().to_vec()),
        _ => bail!("a ZX81 program can become only text or a .P file"),
    }
}

fn convert(path: &Path, bytes: &[u8], to: Format, machine: Option<Model>) -> Result<Vec<u8>> {
    let model = machine.unwrap_or(match to {
        Format::Acorn2 => Model::Acorn2,
        Format::Acorn4 => Model::Acorn4,
        _ => Model::default(),
    });
    let program = tokenise::tokenised(bytes, model)?.tell(path);
    let dialect = match to {
        Format::Text => return Ok(program.to_text()?.into_bytes()),
        Format::P => bail!(
            "a program for {} cannot become a ZX81 file",
            program.dialect()
        ),
        Format::Russell => Dialect::Russell5,
        Format::Russell3 => Dialect::Russell3,
        Format::Acorn => acorn_dialect(&program, machine),
        Format::Acorn2 => Dialect::Acorn2,
        Format::Acorn4 => Dialect::Acorn4,
    };
    Ok(program.convert(dialect)?.to_bytes())
}

/// The named machine's, or else the earliest that can hold the program.
fn acorn_dialect(program: &Tokenised, machine: Option<Model>) -> Dialect {
    let named = machine
        .and_then(program::dialect)
        .filter(|dialect| dialect.is_acorn());
    let fits = |dialect: &Dialect| program.convert(*dialect).is_ok();
    named
        .or(Some(Dialect::Acorn4).filter(fits))
        .unwrap_or(Dialect::Acorn5)
}
