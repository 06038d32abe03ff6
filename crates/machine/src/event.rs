//! What a machine can tell its caller as it goes, so that a person can be advised.

use crate::{Failure, Stop};

/// Something that the guest has done. See [`Machine::pause_at_events`](crate::Machine::pause_at_events).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// This file has been decoded for LOAD or CHAIN. The ROM has yet to read it, and may refuse it.
    Loading(String),
    /// This file has been written whole, by SAVE or the like.
    Saved(String),
    /// The ZX81's program has gone to a tape or come from one.
    Taped,
    /// With a person at the keyboard, BASIC is about to read a line or to start a program.
    Ready,
    /// An untrapped error has been reported at the prompt.
    Failed(Failure),
}

/// The event that the caller has yet to take. It is no part of a machine's state.
#[derive(Clone, Debug, Default)]
pub(crate) struct Events {
    are_wanted: bool,
    latest: Option<Event>,
}

impl Events {
    pub fn want(&mut self) {
        self.are_wanted = true;
    }

    pub fn raise(&mut self, event: Event) {
        self.latest = self.are_wanted.then_some(event);
    }

    pub fn take(&mut self) -> Option<Event> {
        self.latest.take()
    }

    /// How a machine stops to hand an event over, if it has one.
    pub fn pause(&self) -> Option<Stop> {
        self.latest.is_some().then_some(Stop::Elapsed)
    }
}
