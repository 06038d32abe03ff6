//! `lomem` in a real pseudo-terminal, with a terminal emulator at the other end.

use crate::support::Sandbox;
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, Signal, kill_process};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{LocalModes, Winsize, tcgetattr, tcsetwinsize};
use std::ffi::OsStr;
use std::fs::File;
use std::io::{Read, Write};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::OpenOptionsExt;
use std::process::{Child, Command, ExitStatus};
use std::time::{Duration, Instant};

/// Only a test that is going to fail waits this long.
const PATIENCE: Duration = Duration::from_secs(30);

const CURSOR_QUERY: &[u8] = b"\x1B[6n";

pub struct Terminal {
    child: Child,
    master: File,
    slave: File,
    emulator: vt100::Parser,
    untyped: Vec<u8>,
    received: Vec<u8>,
    answers: bool,
}

impl Terminal {
    /// Starts `lomem` in 80 columns by 24 rows.
    pub fn start(sandbox: &Sandbox, arguments: &[&str]) -> Self {
        Self::of(Self::command(sandbox).args(arguments))
    }

    /// `lomem` as it is under xterm, but with no history, which would be the real user's.
    pub fn command(sandbox: &Sandbox) -> Command {
        let mut command = sandbox.command();
        command.env("TERM", "xterm").env("LOMEM_NO_HISTORY", "1");
        command
    }

    pub fn of(command: &mut Command) -> Self {
        let master = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
        rustix::io::fcntl_setfd(&master, rustix::io::FdFlags::CLOEXEC).unwrap();
        grantpt(&master).and_then(|()| unlockpt(&master)).unwrap();
        let name = ptsname(&master, Vec::new()).unwrap();
        let no_control = OpenptFlags::NOCTTY.bits() as i32;
        let slave = File::options()
            .read(true)
            .write(true)
            .custom_flags(no_control)
            .open(OsStr::from_bytes(name.as_bytes()))
            .unwrap();
        tcsetwinsize(
            &slave,
            Winsize {
                ws_row: 24,
                ws_col: 80,
                ws_xpixel: 0,
                ws_ypixel: 0,
            },
        )
        .unwrap();
        let end = || slave.try_clone().unwrap();
        let child = command
            .stdin(end())
            .stdout(end())
            .stderr(end())
            .spawn()
            .unwrap();
        Self {
            child,
            master: master.into(),
            slave,
            emulator: vt100::Parser::new(24, 80, 0),
            untyped: Vec::new(),
            received: Vec::new(),
            answers: true,
        }
    }

    /// Starts at the BASIC prompt, and waits for it.
    pub fn at_prompt(sandbox: &Sandbox, machine: &str) -> Self {
        let mut terminal = Self::start(sandbox, &["--machine", machine]);
        terminal.expect("\n>");
        terminal
    }

    /// The keys go as fast as the terminal takes them, while the test waits for something.
    pub fn press(&mut self, keys: &str) -> &mut Self {
        self.untyped.extend(keys.bytes());
        self
    }

    /// Makes it a terminal that does not say where its cursor is.
    pub fn mute(&mut self) -> &mut Self {
        self.answers = false;
        self
    }

    /// Every byte so far.
    pub fn received(&self) -> String {
        String::from_utf8_lossy(&self.received).into_owned()
    }

    pub fn screen(&self) -> &vt100::Screen {
        self.emulator.screen()
    }

    /// The screen's rows, without their trailing spaces.
    pub fn text(&self) -> String {
        self.screen()
            .rows(0, 80)
            .map(|row| format!("{}\n", row.trim_end()))
            .collect()
    }

    #[track_caller]
    pub fn expect(&mut self, text: &str) -> &mut Self {
        self.wait_until(text, |terminal| terminal.text().contains(text));
        self
    }

    #[track_caller]
    pub fn wait_until(&mut self, what: &str, mut is_so: impl FnMut(&mut Self) -> bool) {
        let began = Instant::now();
        while !(self.untyped.is_empty() && is_so(self)) {
            assert!(
                began.elapsed() < PATIENCE,
                "no {what:?} on this screen:\n{}",
                self.text()
            );
            self.exchange();
        }
    }

    pub fn signal(&self, signal: Signal) {
        kill_process(Pid::from_child(&self.child), signal).unwrap();
    }

    /// Waits for the end, and checks that the terminal is as it was found.
    #[track_caller]
    pub fn finish(&mut self) -> ExitStatus {
        self.wait_until("exit", |terminal| {
            terminal.child.try_wait().unwrap().is_some()
        });
        while self.exchange() {}
        let (screen, modes) = (self.screen(), tcgetattr(&self.slave).unwrap().local_modes);
        assert!(
            modes.contains(LocalModes::ECHO | LocalModes::ICANON),
            "the terminal is still raw"
        );
        assert!(
            !screen.hide_cursor() && screen.cursor_position().1 == 0,
            "the cursor is astray"
        );
        assert_eq!(
            [screen.fgcolor(), screen.bgcolor()],
            [vt100::Color::Default; 2]
        );
        self.child.wait().unwrap()
    }

    /// Types a little and reads a little. Returns whether there was anything to read.
    fn exchange(&mut self) -> bool {
        let wanted = if self.untyped.is_empty() {
            PollFlags::IN
        } else {
            PollFlags::IN | PollFlags::OUT
        };
        let mut polled = [PollFd::new(&self.master, wanted)];
        poll(
            &mut polled,
            Some(&Timespec {
                tv_sec: 0,
                tv_nsec: 10_000_000,
            }),
        )
        .unwrap();
        let ready = polled[0].revents();
        if ready.contains(PollFlags::OUT) {
            let count = self
                .master
                .write(&self.untyped[..self.untyped.len().min(256)])
                .unwrap();
            self.untyped.drain(..count);
        }
        if ready.contains(PollFlags::IN) {
            let mut buffer = [0; 4096];
            let count = self.master.read(&mut buffer).unwrap();
            self.emulator.process(&buffer[..count]);
            self.received.extend(&buffer[..count]);
            if self.answers && buffer[..count].ends_with(CURSOR_QUERY) {
                let (row, column) = self.screen().cursor_position();
                write!(self.master, "\x1B[{};{}R", row + 1, column + 1).unwrap();
            }
        }
        ready.contains(PollFlags::IN)
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
