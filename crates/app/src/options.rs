//! The options that several commands share.

use crate::pacer::Speed;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use lomem_machine::{Core, Model, RamSize};
use std::path::PathBuf;

/// Which computer to build.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Machine")]
pub(crate) struct MachineOptions {
    /// Which computer [default: z80, or what the file implies]
    #[arg(long, short, value_parser = model_parser())]
    pub machine: Option<Model>,
    /// Which Z80 emulator
    #[arg(long, default_value_t, value_parser = core_parser())]
    pub core: Core,
    /// Boot this image in place of the built-in ROM
    #[arg(long, value_name = "FILE")]
    pub rom: Option<PathBuf>,
    /// The ZX81's RAM [default: 16k]
    #[arg(long, ignore_case = true, value_parser = ram_parser())]
    pub ram: Option<RamSize>,
    /// The only folder that the guest can see [default: the current one]
    #[arg(long)]
    pub dir: Option<PathBuf>,
}

/// How to run it.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Running")]
pub(crate) struct RunOptions {
    /// Print the T-states used since RUN, and more, to standard error
    #[arg(long)]
    pub stats: bool,
    /// Stop with status 124 after this many T-states
    #[arg(long, value_name = "N")]
    pub max_t_states: Option<u64>,
    /// `max`, `real` or a clock rate in MHz [default: max, or real in a window]
    #[arg(long)]
    pub speed: Option<Speed>,
}

/// Parses `--machine`.
pub(crate) fn model_parser() -> impl TypedValueParser<Value = Model> {
    choice_parser(Model::ALL, Model::name)
}

/// Parses `--core`.
pub(crate) fn core_parser() -> impl TypedValueParser<Value = Core> {
    choice_parser(Core::ALL, Core::name)
}

/// Parses `--ram`.
pub(crate) fn ram_parser() -> impl TypedValueParser<Value = RamSize> {
    choice_parser(RamSize::ALL, RamSize::name)
}

/// Parses one of a list of named choices, which help and completions can then show.
fn choice_parser<T: Copy + Send + Sync>(
    all: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.iter().copied().map(name)).try_map(move |text| {
        all.iter()
            .copied()
            .find(|&choice| name(choice).eq_ignore_ascii_case(&text))
            .ok_or("not a choice")
    })
}
