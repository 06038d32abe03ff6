//! The history on disk: UTF-8 text, a command to a line, the latest last.
//!
//! Each command is added as it is entered, under a lock, so runs that overlap lose none.

use super::LENGTH;
use std::fs::{self, DirBuilder, File, TryLockError};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::PathBuf;
use std::time::{Duration, Instant};

/// Set to anything, it keeps the file from being read or written.
const OFF_SWITCH: &str = "LOMEM_NO_HISTORY";

/// A file that grows past this is cut down to its latest [`LENGTH`] lines, which always fit.
const LARGEST_FILE: u64 = 512 * 1024;

const LONGEST_LINE: usize = u8::MAX as usize;

/// A run that was suspended while it held the lock must not hold up the others for longer.
const PATIENCE: Duration = Duration::from_millis(500);
const LOCK_RETRY_INTERVAL: Duration = Duration::from_millis(2);

pub(super) struct HistoryFile {
    path: PathBuf,
    /// How long the lock is waited for.
    patience: Duration,
}

impl HistoryFile {
    /// The one in the user's state folder, unless there is no such folder or no history is wanted.
    pub fn of_user() -> Option<Self> {
        if std::env::var_os(OFF_SWITCH).is_some_and(|value| !value.is_empty()) {
            return None;
        }
        let folder =
            |name| Some(PathBuf::from(std::env::var_os(name)?)).filter(|it| it.is_absolute());
        let state = folder("XDG_STATE_HOME")
            .or_else(|| folder("LOCALAPPDATA").filter(|_| cfg!(windows)))
            .or_else(|| Some(folder("HOME")?.join(".local/state")))?;
        Some(Self {
            path: state.join("lomem/history"),
            patience: PATIENCE,
        })
    }

    /// Whatever lines can be read, the latest last.
    pub fn lines(&self) -> Vec<Vec<u8>> {
        let read = || {
            let mut file = self.open(File::options().read(true))?;
            self.wait_for(|| file.try_lock_shared());
            latest_lines(&mut file)
        };
        read().unwrap_or_default()
    }

    /// Adds a line, unless it is the latest already.
    pub fn append(&self, line: &[u8]) -> io::Result<()> {
        let (mut folders, mut options) = (DirBuilder::new(), File::options());
        #[cfg(unix)]
        {
            use std::os::unix::fs::{DirBuilderExt, OpenOptionsExt};
            folders.mode(0o700);
            options.mode(0o600);
        }
        if let Some(folder) = self.path.parent() {
            folders.recursive(true).create(folder)?;
        }
        let mut file = self.open(options.read(true).append(true).create(true))?;
        let is_alone = self.wait_for(|| file.try_lock());
        let text = encode(line);
        match tail(&mut file, text.len() as u64 + 1)?[..] {
            [b'\n', ref latest @ ..] | ref latest if latest == text.as_bytes() => {}
            [] | [.., b'\n'] => file.write_all(text.as_bytes())?,
            _ => file.write_all(format!("\n{text}").as_bytes())?,
        }
        if is_alone && file.metadata()?.len() > LARGEST_FILE {
            let kept: String = latest_lines(&mut file)?
                .iter()
                .map(|it| encode(it))
                .collect();
            // Windows does not let a file that is open for appending be cut.
            File::options().write(true).open(&self.path)?.set_len(0)?;
            file.write_all(kept.as_bytes())?;
        }
        Ok(())
    }

    /// Refuses a pipe or a device, which might never answer.
    fn open(&self, options: &fs::OpenOptions) -> io::Result<File> {
        match fs::metadata(&self.path) {
            Ok(found) if !found.is_file() => Err(io::ErrorKind::InvalidInput.into()),
            _ => options.open(&self.path),
        }
    }

    /// Returns whether the lock was taken. It is let go when the file is closed.
    fn wait_for(&self, lock: impl Fn() -> Result<(), TryLockError>) -> bool {
        let began = Instant::now();
        while began.elapsed() < self.patience {
            match lock() {
                Ok(()) => return true,
                Err(TryLockError::WouldBlock) => std::thread::sleep(LOCK_RETRY_INTERVAL),
                // A file system that has no locks has no other run's lock either.
                Err(TryLockError::Error(_)) => return true,
            }
        }
        false
    }
}

/// Up to `length` bytes from the end.
fn tail(file: &mut File, length: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.seek(SeekFrom::Start(
        file.metadata()?.len().saturating_sub(length),
    ))?;
    file.take(length).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn latest_lines(file: &mut File) -> io::Result<Vec<Vec<u8>>> {
    let bytes = tail(file, LARGEST_FILE)?;
    let mut lines: Vec<_> = bytes
        .split(|&byte| byte == b'\n')
        .filter_map(decode)
        .collect();
    lines.dedup();
    Ok(lines.split_off(lines.len().saturating_sub(LENGTH)))
}

fn encode(line: &[u8]) -> String {
    line.iter()
        .map(|&code| char::from(code))
        .chain(['\n'])
        .collect()
}

/// `None` for a line that could not have been typed.
fn decode(bytes: &[u8]) -> Option<Vec<u8>> {
    let text = str::from_utf8(bytes.strip_suffix(b"\r").unwrap_or(bytes)).ok()?;
    let code = |character| {
        u8::try_from(character)
            .ok()
            .filter(|it| !it.is_ascii_control())
    };
    let line: Vec<u8> = text.chars().map(code).collect::<Option<_>>()?;
    (1..=LONGEST_LINE).contains(&line.len()).then_some(line)
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use tempfile::TempDir;

    fn fresh() -> (TempDir, HistoryFile) {
        let folder = TempDir::new().unwrap();
        let file = HistoryFile {
            path: folder.path().join("history"),
            patience: Duration::MAX,
        };
        (folder, file)
    }

    #[test]
    fn it_stays_small_and_loses_nothing_of_runs_that_overlap() {
        let (_folder, file) = fresh();
        let line = |run: u8, number: usize| format!("{run}{number:250}").into_bytes();
        let nearly_full = (0..2000).map(|number| encode(&line(9, number)));
        fs::write(&file.path, nearly_full.collect::<String>()).unwrap();
        std::thread::scope(|scope| {
            for run in 0..2 {
                let file = &file;
                scope.spawn(move || (0..200).for_each(|n| file.append(&line(run, n)).unwrap()));
            }
        });
        assert!(fs::metadata(&file.path).unwrap().len() < LARGEST_FILE);
        let lines = file.lines();
        assert_eq!(lines.len(), LENGTH);
        assert!((0..400).all(|n| lines.contains(&line(n as u8 % 2, n / 2))));
    }

    #[test]
    fn lines_that_could_not_have_been_typed_are_left_out() {
        let (_folder, file) = fresh();
        let long = "x".repeat(256);
        let text = format!("\x1B[2J\n£\r\n\n€\n{long}\n\0\nLIST");
        fs::write(&file.path, [b"\xFF\n", text.as_bytes()].concat()).unwrap();
        assert_eq!(file.lines(), [&b"\xA3"[..], b"LIST"]);
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 64, rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn a_line_can_be_added_to_any_file(junk: Vec<u8>, line in prop::collection::vec(0xA0u8..=0xFF, 1..=255)) {
            let (_folder, file) = fresh();
            fs::write(&file.path, junk).unwrap();
            file.append(&line).unwrap();
            prop_assert_eq!(file.lines().pop(), Some(line));
        }
    }
}
