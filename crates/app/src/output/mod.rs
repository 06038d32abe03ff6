//! The files that lomem writes at the user's word. Each may replace only one of its own kind.

mod kind;

pub(crate) use kind::Output;

use crate::reading::read_past;
use anyhow::{Context, Result, ensure};
use lomem_formats::MOST_FILE_BYTES;
use std::fs::File;
use std::path::Path;

impl Output {
    /// Refuses a place where this cannot go, or would destroy something. A command asks before a
    /// long run, so as not to fail after it.
    pub fn check(self, path: &Path) -> Result<()> {
        self.check_place(path).with_context(|| cannot_write(path))
    }

    /// Replaces a file in one step.
    pub fn write(self, path: &Path, bytes: &[u8]) -> Result<()> {
        self.check(path)?;
        lomem_machine::replace_file(path, bytes).with_context(|| cannot_write(path))
    }

    /// Begins a file that is written bit by bit.
    pub fn create(self, path: &Path) -> Result<File> {
        self.check(path)?;
        File::create(path).with_context(|| cannot_write(path))
    }

    fn check_place(self, path: &Path) -> Result<()> {
        let folder = path.parent().filter(|it| !it.as_os_str().is_empty());
        ensure!(folder.is_none_or(Path::is_dir), "there is no such folder");
        ensure!(!path.is_dir(), "it is a folder");
        // Writing to a device or a pipe replaces nothing.
        let Some(old) = path.metadata().ok().filter(|old| old.is_file()) else {
            return Ok(());
        };
        ensure!(!old.permissions().readonly(), "it is read-only");
        let start = read_past(MOST_FILE_BYTES, File::open(path)?)?;
        ensure!(
            self.may_replace(&start),
            "it exists, and is not {self}. Choose another name, or remove it first"
        );
        Ok(())
    }
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}
