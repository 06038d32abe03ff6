//! Having a ROM tokenise a listing, for `list` and `convert`.

use crate::console::Piped;
use crate::options::MachineOptions;
use crate::program::{self, Noted};
use crate::{ending::Ending, session::Session, setup::Setup};
use anyhow::{Context, Result, bail};
use lomem_formats::{Cause, Line, Program, Text, TextLine, Tokenised};
use lomem_machine::{Failure, Model, ProgramFile, Startup};
use lomem_vdu::{Dialect, Mode, Vdu};
use std::io;

/// So many lines fit in any machine, however long they are.
const LINES_AT_ONCE: usize = 80;

/// A program of the BBC BASIC family in tokenised form. Text is tokenised as `model` would.
pub(crate) fn tokenised(bytes: &[u8], model: Model) -> Result<Noted<Tokenised>> {
    match Program::read(bytes)? {
        Program::Tokenised(program) => Ok(Noted::plain(program)),
        Program::Text(text) => Ok(Noted {
            program: tokenise(&text, model)?,
            notes: text.notes().to_vec(),
        }),
    }
}

/// Lines are tokenised independently, so the program need not fit in memory all at once.
fn tokenise(text: &Text, model: Model) -> Result<Tokenised> {
    let dialect =
        program::dialect(model).with_context(|| format!("{model} has its own formats"))?;
    text.check(dialect)?;
    let mut lines = Vec::with_capacity(text.lines().len());
    for batch in text.lines().chunks(LINES_AT_ONCE) {
        let stored = load_batch(batch, model)?;
        let pairs = batch.iter().zip(&stored.lines()[1..]);
        lines.extend(pairs.map(|(typed, stored)| Line {
            number: typed.number,
            text: stored.text.clone(),
        }));
    }
    Ok(Tokenised::new(dialect, lines)?)
}

/// Loads the lines, numbered from 2, behind an END that keeps them from running.
fn load_batch(batch: &[TextLine], model: Model) -> Result<Tokenised> {
    let mut bytes = b"1END\r".to_vec();
    for (line, number) in batch.iter().zip(2..) {
        bytes.extend([format!("{number}").as_bytes(), &line.text, b"\r"].concat());
    }
    let source_lines = [0]
        .into_iter()
        .chain(batch.iter().map(|line| line.source_line))
        .collect();
    let setup = Setup {
        startup: Startup::Run(ProgramFile {
            bytes,
            source_lines,
        }),
        ..Setup::prompt(&MachineOptions {
            machine: Some(model),
            ..MachineOptions::default()
        })?
    };
    let console = Piped::new(
        Vdu::new(Dialect::Acorn, Mode::CONSOLE),
        io::empty(),
        io::sink(),
    );
    let mut session = Session::boot(setup, Box::new(console))?;
    match session.run(None)? {
        Ending::Exit(0) => session
            .resident()
            .program()
            .context("the ROM left no program"),
        Ending::Failed(Failure {
            number: program::TOO_LONG,
            source_line: Some(at),
            ..
        }) => {
            let line = batch
                .iter()
                .find(|line| line.source_line == at)
                .context("a line is too long")?;
            Err(Cause::LineTooLong.at(line.place()).into())
        }
        ending => bail!("the ROM could not tokenise it: {ending:?}"),
    }
}
