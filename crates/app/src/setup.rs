//! From options and a file name to everything that a machine needs to boot.

use crate::options::MachineOptions;
use crate::program::{self, Noted};
use crate::{roms::Rom, zx81};
use anyhow::{Result, anyhow, ensure};
use lomem_machine::{Core, Model, RamSize, Startup};
use std::path::{Path, PathBuf};

/// A machine that is ready to be switched on.
#[derive(Clone, Debug)]
pub(crate) struct Setup {
    pub model: Model,
    pub core: Core,
    pub ram: RamSize,
    pub rom: Rom,
    pub folder: PathBuf,
    pub startup: Startup,
    /// The words of CP/M's command tail.
    pub arguments: Vec<String>,
    /// The file being run, for messages. `None` at the prompt.
    pub file: Option<PathBuf>,
}

impl Setup {
    /// A machine that shows its prompt.
    pub fn prompt(options: &MachineOptions) -> Result<Self> {
        Self::new(
            options,
            options.machine.unwrap_or_default(),
            options.rom.as_deref(),
        )
    }

    /// A machine that runs a file and leaves. Any notes on the file go to standard error.
    pub fn file(options: &MachineOptions, path: &Path, arguments: &[String]) -> Result<Self> {
        Ok(Self::file_with_notes(options, path, arguments)?.tell(path))
    }

    /// The same, for a caller that will show the notes itself.
    pub fn file_with_notes(
        options: &MachineOptions,
        path: &Path,
        arguments: &[String],
    ) -> Result<Noted<Self>> {
        let name = path.display();
        let setup = if has_extension(path, "com") {
            let model = options.machine.unwrap_or(Model::Cpm);
            ensure!(
                model == Model::Cpm,
                "{name}: a .COM file needs the cpm machine, not {model}"
            );
            ensure!(
                options.rom.is_none(),
                "{name}: a .COM file takes the place of --rom"
            );
            Noted::plain(Self::new(options, model, Some(path))?)
        } else {
            ensure!(
                arguments.is_empty(),
                "{name}: only a .COM file takes arguments"
            );
            let bytes = program::read_file(path)?;
            let implied = if zx81::is_implied(path, &bytes) {
                Model::Zx81
            } else {
                Model::default()
            };
            let model = options.machine.unwrap_or(implied);
            let setup = Self::new(options, model, options.rom.as_deref())?;
            let program = if model == Model::Zx81 {
                zx81::program(path, &bytes, &setup)
            } else if zx81::is_tape(path, &bytes) {
                Err(format!("a .P file needs the zx81 machine, not {model}"))
            } else {
                program::decode(model, &bytes)
            };
            let program = program.map_err(|cause| anyhow!("{name}: {cause}"))?;
            program.map(|program| Self {
                startup: Startup::Run(program),
                ..setup
            })
        };
        Ok(setup.map(|setup| Self {
            file: Some(path.to_owned()),
            arguments: arguments.to_vec(),
            ..setup
        }))
    }

    fn new(options: &MachineOptions, model: Model, image: Option<&Path>) -> Result<Self> {
        ensure!(
            options.ram.is_none() || model == Model::Zx81,
            "--ram is for the zx81 machine, not {model}"
        );
        Ok(Self {
            model,
            core: options.core,
            ram: options.ram.unwrap_or_default(),
            rom: image.map_or_else(|| Rom::built_in(model), Rom::read)?,
            folder: options.dir.clone().unwrap_or_else(|| ".".into()),
            startup: Startup::Prompt,
            arguments: Vec::new(),
            file: None,
        })
    }
}

pub(crate) fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}
