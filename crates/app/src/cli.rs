//! The command line.

use crate::commands::{
    completions, convert, debug, diff, inspect, list, profile, prompt, rom, run, test,
};
use crate::console::complain;
use crate::{roms, signals, status::Status};
use anyhow::Result;
use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use std::ffi::OsString;
use std::io::{self, ErrorKind};
use std::path::Path;
use std::process::ExitCode;

/// A cycle-accurate Z80 computer that boots BASIC. With no command, it shows the BASIC prompt.
#[derive(Parser)]
#[command(
    name = "lomem",
    args_conflicts_with_subcommands = true,
    after_help = "\
Examples:
  lomem                          The BASIC prompt
  lomem --machine zx81           The same on a ZX81
  lomem run game.bas             Load a program, run it and leave
  echo 'PRINT 2^10' | lomem      Type from a pipe

Exit status:
  0, or n   The program ended, or QUIT n
  1         An untrapped error, STOP, or input ended while the program waited for it
  2         Bad arguments, or a file that cannot be used
  124       --max-t-states was reached"
)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    prompt: prompt::Args,
}

#[derive(Subcommand)]
enum Command {
    Run(run::Args),
    List(list::Args),
    Convert(convert::Args),
    Inspect(inspect::Args),
    Diff(diff::Args),
    Test(test::Args),
    Profile(profile::Args),
    Debug(debug::Args),
    Rom(rom::Args),
    Completions(completions::Args),
}

fn execute(cli: Cli) -> Result<Status> {
    match cli.command {
        None => prompt::execute(cli.prompt),
        Some(Command::Run(args)) => run::execute(args),
        Some(Command::List(args)) => list::execute(args),
        Some(Command::Convert(args)) => convert::execute(args),
        Some(Command::Inspect(args)) => inspect::execute(args),
        Some(Command::Diff(args)) => diff::execute(args),
        Some(Command::Test(args)) => test::execute(args),
        Some(Command::Profile(args)) => profile::execute(args),
        Some(Command::Debug(args)) => debug::execute(args),
        Some(Command::Rom(args)) => rom::execute(args),
        Some(Command::Completions(args)) => completions::execute(args),
    }
}

/// The whole command line, as clap sees it.
pub(crate) fn definition() -> clap::Command {
    Cli::command().version(roms::VERSION)
}

/// Parses arguments, in which a command's options may also come before its name.
fn parse(mut arguments: Vec<OsString>) -> Result<Cli, clap::Error> {
    crate::trace::TraceOptions::settle_value(&mut arguments);
    let mut definition = definition();
    let matches =
        definition
            .try_get_matches_from_mut(&arguments)
            .or_else(|error| {
                match arguments
                    .iter()
                    .skip(1)
                    .position(|word| definition.find_subcommand(word).is_some())
                {
                    Some(options @ 1..) if error.use_stderr() => {
                        arguments[1..=options + 1].rotate_right(1);
                        definition.try_get_matches_from_mut(&arguments)
                    }
                    None if arguments
                        .get(1)
                        .is_some_and(|word| Path::new(word).is_file()) =>
                    {
                        let advice = format!(
                            "to run a program, use `lomem run {}`",
                            arguments[1].display()
                        );
                        Err(definition.error(error.kind(), advice))
                    }
                    _ => Err(error),
                }
            })?;
    Cli::from_arg_matches(&matches)
}

/// Obeys the process's arguments.
pub fn main() -> ExitCode {
    signals::survive_file_size_limit();
    let cli = parse(std::env::args_os().collect()).unwrap_or_else(|error| error.exit());
    let status = execute(cli).unwrap_or_else(|error| {
        if error
            .downcast_ref::<io::Error>()
            .is_some_and(|error| error.kind() == ErrorKind::BrokenPipe)
        {
            return Status::SUCCESS;
        }
        complain(format_args!("lomem: {error:#}"));
        Status::UNUSABLE
    });
    signals::obey_pending();
    status.into()
}
