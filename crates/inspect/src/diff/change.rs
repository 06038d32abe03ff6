//! A difference, in words and as data.

use std::fmt;

use serde::Serialize;

use crate::address::Address;
use crate::show;

/// One difference. It is displayed as a line or two of `lomem diff`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Change {
    pub subject: Subject,
    /// Such as `total%`, `grid(2,3)`, `line 40` or `HIMEM`.
    pub name: String,
    pub event: Event,
    /// In the second memory, unless the thing is no longer there.
    pub address: Address,
    pub before: Option<String>,
    pub after: Option<String>,
    /// The whole change in words.
    pub text: String,
}

/// What kind of thing changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Subject {
    Machine,
    Line,
    Variable,
    Routine,
    Block,
    Garbage,
    Field,
    Frame,
    Problem,
    Bytes,
}

/// What happened to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    Added,
    Removed,
    Changed,
    Moved,
    Resized,
}

impl Change {
    /// `name: before -> after`, or the like for something that came or went.
    pub(super) fn new(
        subject: Subject,
        name: &str,
        at: usize,
        before: Option<String>,
        after: Option<String>,
    ) -> Self {
        let (event, text) = match (&before, &after) {
            (Some(old), Some(new)) => (Event::Changed, format!("{name}: {old} -> {new}")),
            (None, Some(new)) => (Event::Added, format!("{name} added: {new}")),
            (Some(old), None) => (Event::Removed, format!("{name} removed: was {old}")),
            (None, None) => (Event::Changed, format!("{name} changed")),
        };
        Self {
            subject,
            name: name.into(),
            event,
            address: Address::of(at),
            before,
            after,
            text,
        }
    }

    pub(super) fn told_as(self, event: Event, text: String) -> Self {
        Self {
            event,
            text,
            ..self
        }
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&show::printable(&self.text))?;
        if let (Subject::Line, Some(old), Some(new)) = (self.subject, &self.before, &self.after) {
            write!(
                f,
                "\n  - {}\n  + {}",
                show::printable(old),
                show::printable(new)
            )?;
        }
        Ok(())
    }
}
