//! `--window` and `--screenshot`.

use crate::output::Output;
use crate::pacer::Speed;
use crate::session::Session;
use anyhow::Result;
use std::path::PathBuf;

/// What is said, once, when a program draws and nobody can see it.
pub(super) const DRAWING_HINT: &str =
    "lomem: this program draws; see it with --window or --screenshot FILE.png";

/// Where the picture goes.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Display")]
pub(crate) struct DisplayOptions {
    /// Show the screen in a window, and take keys from there
    #[arg(long)]
    pub window: bool,
    /// Save the screen as a PNG image when the run ends; needs no display
    #[arg(long, value_name = "OUT.png")]
    pub screenshot: Option<PathBuf>,
}

impl DisplayOptions {
    pub fn default_speed(&self) -> Speed {
        if self.window { Speed::Real } else { Speed::Max }
    }

    pub(super) fn shows_graphics(&self) -> bool {
        self.window || self.screenshot.is_some()
    }

    /// Refuses a screenshot that has nowhere to go, and sees that a signal still leaves one.
    pub(super) fn prepare(&self) -> Result<()> {
        let Some(path) = &self.screenshot else {
            return Ok(());
        };
        Output::Screenshot
            .check(path)
            .map(|()| crate::signals::defer())
    }

    pub fn save_screenshot(&self, session: &mut Session) -> Result<()> {
        let Some(path) = &self.screenshot else {
            return Ok(());
        };
        Output::Screenshot.write(path, &session.picture().to_png())
    }

    /// The hint for a run that has ended. A person at the keyboard has had it already.
    pub fn hint(&self, session: &mut Session) -> Option<String> {
        let console = &mut session.host.console;
        (console.vdu().has_drawn() && !console.is_interactive() && !self.shows_graphics())
            .then(|| DRAWING_HINT.into())
    }
}
