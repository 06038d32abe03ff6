//! The terminal on Unix.

use super::kind::reset_sequence;
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::Errno;
use rustix::stdio::{stderr, stdin, stdout};
use rustix::termios::{self, InputModes, LocalModes, OptionalActions, SpecialCodeIndex, Termios};
use signal_hook::consts::{
    SIGALRM, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGUSR1, SIGUSR2, SIGXCPU,
};
use signal_hook::iterator::Signals;
use std::os::unix::net::UnixStream;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, Once, OnceLock, PoisonError};
use std::time::Duration;

/// `_POSIX_VDISABLE`: the value that takes a special key out of use.
const DISABLED: u8 = if cfg!(any(target_os = "linux", target_os = "android")) {
    0
} else {
    0xFF
};

/// The terminal's settings before each [`RawMode`] that is in force.
static EARLIER: Mutex<Vec<Termios>> = Mutex::new(Vec::new());

static RESUMED: AtomicBool = AtomicBool::new(false);

/// The two ends of a socket. A byte sent through it cuts short a wait for keys.
static WAKER: OnceLock<(UnixStream, UnixStream)> = OnceLock::new();

fn earlier() -> MutexGuard<'static, Vec<Termios>> {
    EARLIER.lock().unwrap_or_else(PoisonError::into_inner)
}

fn apply(settings: Option<&Termios>) {
    if let Some(settings) = settings {
        let _ = termios::tcsetattr(stdin(), OptionalActions::Now, settings);
    }
}

/// Whether standard input is a terminal that this process may use: a background job's is not.
pub(in crate::console) fn has_keyboard() -> bool {
    let in_background =
        termios::tcgetpgrp(stdin()).is_ok_and(|group| group != rustix::process::getpgrp());
    termios::isatty(stdin()) && !in_background
}

/// Whether standard error leads to the same place as standard output.
pub(in crate::console) fn errors_join_output() -> bool {
    let place = |stream| rustix::fs::fstat(stream).map(|file| (file.st_dev, file.st_ino));
    place(stdout()) == place(stderr())
}

/// Columns and rows.
pub(super) fn size() -> Option<(u16, u16)> {
    termios::tcgetwinsize(stdout())
        .ok()
        .map(|size| (size.ws_col, size.ws_row))
}

/// While this lives, keys arrive one by one and unechoed. Ctrl-\ still kills the process.
pub(super) struct RawMode(());

impl RawMode {
    pub fn enter(may_suspend: bool) -> Self {
        restore_on_failure();
        let mut earlier = earlier();
        if let Ok(mut settings) = termios::tcgetattr(stdin()) {
            earlier.push(settings.clone());
            settings.local_modes -= LocalModes::ICANON | LocalModes::ECHO | LocalModes::IEXTEN;
            settings.input_modes -=
                InputModes::ICRNL | InputModes::INLCR | InputModes::IXON | InputModes::ISTRIP;
            let codes = &mut settings.special_codes;
            (
                codes[SpecialCodeIndex::VMIN],
                codes[SpecialCodeIndex::VTIME],
            ) = (1, 0);
            codes[SpecialCodeIndex::VINTR] = DISABLED;
            if !may_suspend {
                codes[SpecialCodeIndex::VSUSP] = DISABLED;
            }
            apply(Some(&settings));
        }
        Self(())
    }
}

impl Drop for RawMode {
    fn drop(&mut self) {
        let mut earlier = earlier();
        apply(earlier.pop().as_ref());
    }
}

/// Waits up to `timeout` for some bytes. `None` means that the terminal has gone.
pub(super) fn read(timeout: Option<Duration>) -> Option<Vec<u8>> {
    let timeout = timeout.and_then(|timeout| Timespec::try_from(timeout).ok());
    let mut buffer = [0; 4096];
    let input = stdin();
    let mut sources = vec![PollFd::new(&input, PollFlags::IN)];
    sources.extend(
        WAKER
            .get()
            .map(|(_, waker)| PollFd::new(waker, PollFlags::IN)),
    );
    let result = match poll(&mut sources, timeout.as_ref()) {
        Ok(0) => return Some(Vec::new()),
        Ok(_) if let Some(waker) = sources.get(1).filter(|it| !it.revents().is_empty()) => {
            let _ = rustix::io::read(waker, &mut buffer);
            return Some(Vec::new());
        }
        ready => ready.and_then(|_| rustix::io::read(input, &mut buffer)),
    };
    match result {
        Err(Errno::INTR | Errno::AGAIN) => Some(Vec::new()),
        Ok(0) | Err(_) => None,
        Ok(count) => Some(buffer[..count].to_vec()),
    }
}

/// Sees that the terminal is put right if the process panics, is killed or is suspended.
pub(crate) fn restore_on_failure() {
    static INSTALL: Once = Once::new();
    INSTALL.call_once(|| {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            restore(&earlier());
            report(panic);
        }));
        let _ = UnixStream::pair().map(|ends| WAKER.set(ends));
        let fatal = [
            SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU,
        ];
        if let Ok(mut signals) = Signals::new(fatal.into_iter().chain([SIGTSTP])) {
            std::thread::spawn(move || signals.forever().for_each(obey));
        }
    });
}

/// Does what a signal does by default, with the terminal as it was found.
fn obey(signal: i32) {
    crate::signals::wait_if_deferring(signal);
    let earlier = earlier();
    let ours = termios::tcgetattr(stdin())
        .ok()
        .filter(|_| !earlier.is_empty());
    restore(&earlier);
    let _ = signal_hook::low_level::emulate_default_handler(signal);
    // The process was only stopped, and has been continued.
    apply(ours.as_ref());
    RESUMED.store(true, Ordering::Relaxed);
    if let Some((sender, _)) = WAKER.get().filter(|_| ours.is_some()) {
        let _ = rustix::io::write(sender, &[0]);
    }
}

/// Whether the process has been suspended and continued since the last call.
pub(super) fn take_resumption() -> bool {
    RESUMED.swap(false, Ordering::Relaxed)
}

fn restore(earlier: &[Termios]) {
    apply(earlier.first());
    // A terminal that has stopped reading must not keep the process alive.
    let (output, patience) = (
        stdout(),
        Timespec {
            tv_sec: 0,
            tv_nsec: 100_000_000,
        },
    );
    if termios::isatty(output)
        && poll(&mut [PollFd::new(&output, PollFlags::OUT)], Some(&patience)) == Ok(1)
    {
        let _ = rustix::io::write(output, reset_sequence());
    }
}
