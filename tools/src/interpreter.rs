//! Running programs on a BASIC interpreter, by typing them at its prompt.

use crate::programs::Program;
use anyhow::{Context, Result};
use std::ffi::OsString;
use std::fs::{self, File};
use std::path::PathBuf;
use std::process::Command;

/// Many times what any generated program needs.
const T_STATES_FOR_EACH_PROGRAM: usize = 100_000_000;

/// The last line of output of a program that does not come back to the prompt.
pub(crate) const NO_END: &str = "(no end)";

/// A way to start `lomem` so that it shows a BASIC prompt.
#[derive(Clone, Debug)]
pub struct Interpreter {
    /// The `lomem` binary.
    pub lomem: PathBuf,
    /// Its arguments: a machine, or `run` and a .COM file.
    pub arguments: Vec<OsString>,
    /// What to type before the first program.
    pub first_lines: String,
}

impl Interpreter {
    /// Runs the programs in turn, and gives what each printed. One that the interpreter never
    /// reached, having crashed or hung before it, printed nothing.
    pub fn run(&self, programs: &[Program]) -> Result<Vec<String>> {
        let typed: String = programs
            .iter()
            .map(|program| format!("NEW\n{program}RUN\n"))
            .collect();
        let keys = format!("{}{typed}NEW\n*BYE\n", self.first_lines);
        let transcript = self.type_in(&keys, programs.len() * T_STATES_FOR_EACH_PROGRAM)?;
        let mut outputs: Vec<String> = transcript
            .split(">RUN\n")
            .skip(1)
            .map(|rest| match rest.split_once(">NEW\n") {
                Some((output, _)) => output.to_owned(),
                None => format!("{rest}\n{NO_END}"),
            })
            .collect();
        outputs.resize(programs.len(), String::new());
        Ok(outputs)
    }

    /// What one program prints.
    pub fn run_alone(&self, program: &Program) -> Result<String> {
        Ok(self.run(std::slice::from_ref(program))?.concat())
    }

    /// The keys go through a file and *EXEC, which is five times as quick as a CP/M console.
    fn type_in(&self, keys: &str, t_states: usize) -> Result<String> {
        let folder = tempfile::tempdir()?;
        let command = folder.path().join("command");
        fs::write(folder.path().join("KEYS.TXT"), keys.replace('\n', "\r"))?;
        fs::write(&command, "*EXEC KEYS.TXT\n")?;
        let output = Command::new(&self.lomem)
            .args(&self.arguments)
            .arg(format!("--max-t-states={t_states}"))
            .arg("--dir")
            .arg(folder.path())
            .stdin(File::open(command)?)
            .output()
            .with_context(|| format!("cannot start {}", self.lomem.display()))?;
        let transcript = String::from_utf8_lossy(&output.stdout).into_owned();
        anyhow::ensure!(
            transcript.contains(">NEW\n"),
            "no BASIC prompt from lomem {:?}: {}",
            self.arguments,
            String::from_utf8_lossy(&output.stderr).trim()
        );
        Ok(transcript)
    }
}
