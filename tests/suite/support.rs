//! Running the `lomem` binary as a user would, in a folder of its own.

use std::collections::HashMap;
use std::ffi::OsStr;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{fs, thread};

/// The machines that run our BASIC from ROM.
pub const NATIVE_MACHINES: [&str; 4] = ["z80", "dos86", "acorn2", "acorn4"];

/// The five builds of that interpreter.
pub const BASIC_MACHINES: [&str; 5] = ["z80", "cpm", "dos86", "acorn2", "acorn4"];

/// Enough for any test's program, and soon reached by one that has gone astray.
pub const LIMIT: &str = "--max-t-states=1000000000";

/// A path in the repository.
pub fn repository(path: impl AsRef<Path>) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// Whether a program is on the PATH. If not, says that the test is skipped.
pub fn have_tool(name: &str) -> bool {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let found = std::env::split_paths(&path).any(|folder| folder.join(name).is_file());
    if !found {
        assert!(
            std::env::var_os("LOMEM_REQUIRE_TOOLS").is_none(),
            "{name} is not on the PATH"
        );
        skip(&format!("{name} is not on the PATH"));
    }
    found
}

/// Says why a test is skipped, past the test runner's capture of output.
pub fn skip(reason: &str) {
    let test = thread::current();
    let message = format!("skipped {}: {reason}\n", test.name().unwrap_or("a test"));
    std::io::stderr().write_all(message.as_bytes()).unwrap();
}

/// What `lomem rom` writes.
pub struct Rom {
    pub bytes: Vec<u8>,
    pub symbols: HashMap<String, u16>,
}

impl Rom {
    pub fn of(machine: &str) -> Self {
        let sandbox = Sandbox::new();
        sandbox
            .lomem(&["rom", "-m", machine, "-o", "rom", "--symbols=symbols"])
            .success();
        let symbol = |line: &str| {
            let (name, value) = line.split_once(" EQU ").unwrap();
            let value = u16::from_str_radix(value.trim_end_matches('H'), 16).unwrap();
            (name.trim().to_owned(), value)
        };
        let table = String::from_utf8(sandbox.read("symbols")).unwrap();
        Self {
            bytes: sandbox.read("rom"),
            symbols: table.lines().map(symbol).collect(),
        }
    }
}

/// A temporary folder in which to run `lomem`.
pub struct Sandbox(tempfile::TempDir);

/// What a command did.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Sandbox {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Writes a file, and the folders above it.
    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Self {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
        self
    }

    pub fn write_read_only(&self, name: &str, contents: impl AsRef<[u8]>) -> &Self {
        let path = self.write(name, contents).path(name);
        let mut permissions = path.metadata().unwrap().permissions();
        permissions.set_readonly(true);
        fs::set_permissions(path, permissions).unwrap();
        self
    }

    /// What is at the top of the folder, sorted.
    pub fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<String> = entries
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    /// `lomem`, ready to be given arguments.
    pub fn command(&self) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lomem"));
        command.current_dir(self.0.path());
        command
    }

    /// Runs `lomem` with no input.
    pub fn lomem(&self, arguments: &[impl AsRef<OsStr>]) -> Outcome {
        self.lomem_with_input(arguments, "")
    }

    pub fn lomem_with_input(
        &self,
        arguments: &[impl AsRef<OsStr>],
        input: impl AsRef<[u8]>,
    ) -> Outcome {
        Outcome::of(self.command().args(arguments), input.as_ref())
    }

    /// Runs a listing, saved as `test.bas`.
    pub fn run(&self, machine: &str, listing: &str) -> Outcome {
        self.write("test.bas", listing)
            .lomem(&["run", "--machine", machine, LIMIT, "test.bas"])
    }

    /// Types at the prompt.
    pub fn type_in(&self, machine: &str, keys: impl AsRef<[u8]>) -> Outcome {
        self.lomem_with_input(&["--machine", machine, LIMIT], keys)
    }
}

impl Outcome {
    /// Runs any command to its end.
    pub fn of(command: &mut Command, input: &[u8]) -> Self {
        let mut child = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let mut stdin = child.stdin.take().unwrap();
        let output = thread::scope(|scope| {
            // The command may end without reading it all.
            scope.spawn(move || stdin.write_all(input));
            child.wait_with_output().unwrap()
        });
        Self {
            status: output
                .status
                .code()
                .unwrap_or_else(|| panic!("{command:?} died: {}", output.status)),
            stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
        }
    }

    /// The output of a command that must have succeeded.
    #[track_caller]
    pub fn success(self) -> String {
        assert_eq!(self.status, 0, "{self:#?}");
        self.stdout
    }

    /// Checks that the command failed with `status`, and that its message holds all of `words`.
    #[track_caller]
    pub fn assert_fails(&self, status: i32, words: &[&str]) {
        assert!(
            self.status == status && words.iter().all(|word| self.stderr.contains(word)),
            "wanted {status} and {words:?}: {self:#?}"
        );
    }
}
