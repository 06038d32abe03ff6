//! What `inspect` and `diff` read: a dump, or a plain RAM image.

use crate::dump::{self, Snapshot};
use crate::options::model_parser;
use crate::{setup::has_extension, zx81};
use anyhow::{Context, Result, ensure};
use lomem_formats::zx81::PFile;
use lomem_inspect::{Address, Image, Memory, decode};
use lomem_machine::Model;
use std::io::{self, Write};
use std::path::Path;

#[derive(clap::Args)]
#[command(next_help_heading = "Plain RAM images")]
pub(crate) struct SourceOptions {
    /// The machine that the image is from [default: the first whose pointers make sense in it]
    #[arg(long, short, value_parser = model_parser())]
    machine: Option<Model>,
    /// Where the workspace starts: PAGE-&300 in BBC BASIC (Z80)
    #[arg(long, value_name = "ADDR")]
    workspace: Option<Address>,
}

/// A decoded file.
pub(crate) struct Source {
    pub memory: Memory,
    /// The ROM's identity and the T-states since power-on, which only a dump has.
    pub rom: Option<String>,
    pub t_states: Option<u64>,
}

impl SourceOptions {
    pub fn read(&self, path: &Path) -> Result<Source> {
        let bytes = dump::read_bytes(path)?;
        let is_tape =
            has_extension(path, "p") || (self.machine.is_none() && zx81::is_tape(path, &bytes));
        let source = if is_tape {
            decode_tape(&bytes)
        } else {
            self.decode(&bytes)
        };
        source.with_context(|| path.display().to_string())
    }

    fn decode(&self, bytes: &[u8]) -> Result<Source> {
        let is_dump = bytes.iter().zip(dump::MAGIC).all(|(a, b)| a == b);
        let snapshot = is_dump.then(|| Snapshot::from_bytes(bytes)).transpose()?;
        let mut image = match (&snapshot, self.machine) {
            (Some(snapshot), asked) => {
                let model = snapshot.header.machine;
                let asked = asked.unwrap_or(model);
                ensure!(
                    asked == model,
                    "it is a dump of the {model} machine, not {asked}"
                );
                snapshot.image()?
            }
            (None, Some(model)) => Image::new(model.name(), bytes)?,
            (None, None) => Image::recognise(bytes).context(
                "not a lomem dump; if it is a plain RAM image, say whose with --machine",
            )?,
        };
        if let Some(start) = self.workspace {
            image = image.with_workspace(start)?;
        }
        let header = snapshot.map(|snapshot| snapshot.header);
        Ok(Source {
            memory: decode(&image),
            t_states: header.as_ref().map(|header| header.t_states),
            rom: header.map(|header| header.rom),
        })
    }
}

fn decode_tape(bytes: &[u8]) -> Result<Source> {
    let file = PFile::read(bytes)?;
    Ok(Source {
        memory: decode(&Image::new(Model::Zx81.name(), file.bytes())?),
        rom: None,
        t_states: None,
    })
}

/// The version of the JSON that `inspect` and `diff` print. Adding a field does not change it.
pub(crate) const JSON_VERSION: u32 = 1;

pub(crate) fn print_json(value: &impl serde::Serialize) -> Result<()> {
    // JSON allows these control codes in a string as they are, but a terminal would obey them.
    let escape = |character: char| match character {
        '\x7F'..='\u{9F}' => format!("\\u{:04x}", u32::from(character)),
        _ => character.to_string(),
    };
    let json = serde_json::to_string_pretty(value)? + "\n";
    print(&json.chars().map(escape).collect::<String>())
}

/// A reader that has seen enough does not change the exit status.
pub(crate) fn print(text: &str) -> Result<()> {
    let mut output = io::stdout().lock();
    match output
        .write_all(text.as_bytes())
        .and_then(|()| output.flush())
    {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result.context("cannot write the output"),
    }
}
