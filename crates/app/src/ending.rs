//! How a run ends, and what the user is told.

use crate::{advice::room_hint, session::Session, status::Status};
use lomem_machine::Failure;

/// Why [`Session::run`] returned.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    /// The observer asked for a pause.
    Paused,
    /// The program ended or quit, or input ended at the prompt.
    Exit(u8),
    /// An untrapped error.
    Failed(Failure),
    /// Input ended while a program waited for it.
    InputEnded,
    /// The T-state limit was reached.
    Limit,
    /// The CPU halted for good. If T-states are `limited`, that is as good as reaching the limit.
    Halted { address: u16, limited: bool },
    /// The machine could not do what the guest asked.
    Fault(String),
    /// The pipe or the window closed, or the user left.
    Closed,
}

impl Ending {
    pub fn status(&self) -> Status {
        match self {
            Self::Paused | Self::Closed => Status::SUCCESS,
            Self::Exit(status) => Status(*status),
            Self::Failed(Failure {
                while_loading: true,
                ..
            }) => Status::UNUSABLE,
            Self::Limit | Self::Halted { limited: true, .. } => Status::LIMIT,
            Self::Failed(_) | Self::InputEnded | Self::Halted { .. } | Self::Fault(_) => {
                Status::FAILURE
            }
        }
    }

    /// What belongs on standard error: the message, and any advice on the choice of machine.
    pub fn explanation(&self, session: &Session) -> Option<String> {
        let mut text = self.message(session)?;
        if let Self::Failed(failure) = self
            && let Some(hint) = room_hint(&session.setup, failure)
        {
            text += &format!("\nhint: {hint}");
        }
        Some(text)
    }

    /// What went wrong. Dumps and blessed `.err` files store these words, so they must not change.
    pub fn message(&self, session: &Session) -> Option<String> {
        let file = session
            .setup
            .file
            .as_ref()
            .map_or_else(String::new, |file| format!("{}: ", file.display()));
        Some(match self {
            Self::Paused | Self::Exit(_) | Self::Closed => return None,
            Self::Failed(failure) if failure.while_loading => {
                format!("lomem: {file}{}", session.resident().refusal(failure))
            }
            Self::Failed(failure) => match session.resident().hint(failure) {
                Some(hint) => format!("{}\nhint: {hint}", failure.report),
                None => failure.report.clone(),
            },
            Self::InputEnded => {
                format!("lomem: {file}input ended while the program was waiting for it")
            }
            Self::Limit => format!(
                "lomem: {file}stopped at the limit of {} T-states",
                session.limit?
            ),
            Self::Halted { address, .. } => {
                format!("lomem: {file}the CPU halted at &{address:04X}, and nothing can wake it")
            }
            Self::Fault(message) => format!("lomem: {file}{message}"),
        })
    }
}
