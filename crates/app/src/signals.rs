//! Signals that would otherwise end the process in the middle of something.

use std::sync::atomic::{AtomicBool, AtomicI32, Ordering::SeqCst};
use std::time::Duration;

/// How often a wait for input looks for a deferred signal.
const CHECK_INTERVAL: Duration = Duration::from_millis(50);

static DEFERRING: AtomicBool = AtomicBool::new(false);

/// The number of the signal that has been put off, or 0.
static DEFERRED: AtomicI32 = AtomicI32::new(0);

/// From now on a signal ends the run and not the process, so that a dump can still be written.
pub(crate) fn defer() {
    DEFERRING.store(true, SeqCst);
    crate::console::restore_on_failure();
}

/// Whether a signal is waiting for the run to end.
pub(crate) fn is_pending() -> bool {
    DEFERRED.load(SeqCst) != 0
}

/// The longest that anything may wait without asking [`is_pending`].
pub(crate) fn longest_wait() -> Option<Duration> {
    DEFERRING.load(SeqCst).then_some(CHECK_INTERVAL)
}

pub(crate) use system::*;

#[cfg(unix)]
mod system {
    use super::*;
    use rustix::event::{PollFd, PollFlags, Timespec, poll};
    use signal_hook::consts::{SIGTSTP, SIGXFSZ};
    use std::io::{self, Read};

    /// How long a deferred signal waits for a run that does not end, before it has its way.
    const GRACE: Duration = Duration::from_secs(3);

    /// Makes a limit on file size an error to report, like a full disk.
    pub(crate) fn survive_file_size_limit() {
        let _ = signal_hook::flag::register(SIGXFSZ, Default::default());
    }

    /// Called by the thread that receives a signal, before it obeys it.
    pub(crate) fn wait_if_deferring(signal: i32) {
        if DEFERRING.load(SeqCst) && signal != SIGTSTP {
            DEFERRED.store(signal, SeqCst);
            std::thread::sleep(GRACE);
        }
    }

    /// Dies of the deferred signal, if there is one.
    pub(crate) fn obey_pending() {
        if is_pending() {
            let _ = signal_hook::low_level::emulate_default_handler(DEFERRED.load(SeqCst));
        }
    }

    /// Standard input, on which a wait fails when a signal is pending.
    pub(crate) fn stdin() -> impl Read {
        Stdin
    }

    struct Stdin;

    impl Read for Stdin {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            let input = rustix::stdio::stdin();
            let timeout = longest_wait().and_then(|wait| Timespec::try_from(wait).ok());
            while timeout.is_some()
                && poll(&mut [PollFd::new(&input, PollFlags::IN)], timeout.as_ref())? == 0
            {
                if is_pending() {
                    return Err(io::Error::other("a signal is pending"));
                }
            }
            Ok(rustix::io::read(input, buffer)?)
        }
    }
}

#[cfg(not(unix))]
mod system {
    pub(crate) use std::io::stdin;

    pub(crate) fn survive_file_size_limit() {}

    pub(crate) fn obey_pending() {}
}
