//! The host's side of a ZX81: whoever types its keys, changes its tapes and reads its screen.
//!
//! The operator acts at the ROM's landmarks, and once in each frame's time.

mod editor;
mod inkey;
mod monitor;
mod output;
mod person;
mod pipe;
mod recorder;
mod report;
mod stall;
mod stroke;
mod typist;

use super::board::{Board, FRAME, Landmark};
use super::keyboard::Matrix;
use crate::event::Events;
use crate::{Host, Peek, Stop, Stopwatch};
use inkey::Inkey;
use lomem_formats::zx81::PFile;
use lomem_formats::zx81::system::PPC;
use monitor::Monitor;
use serde::{Deserialize, Serialize};
use stall::Stall;
use std::time::Instant;
use stroke::Stroke;
use typist::Typist;

/// What the ROM is doing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Phase {
    /// Starting, or acting on an editing key.
    #[default]
    Busy,
    /// The editor wants a key.
    Waiting,
    /// The key with this code is down, and the editor has yet to take it.
    Pressing(u8),
    /// The editor has taken a numbered line.
    Storing,
    /// The editor has taken a command or an answer to INPUT.
    Running,
}

/// How far the program given at start-up has got.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Task {
    /// There is none, or it is over: the machine is at its prompt.
    #[default]
    None,
    Load(Vec<u8>),
    Run,
    Finish,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Operator {
    phase: Phase,
    task: Task,
    pub next_frame: u64,
    typist: Typist,
    stroke: Stroke,
    inkey: Inkey,
    /// While a key is down for one INKEY$: where its scan returns to.
    scan_returns_to: Option<u16>,
    /// Whether INKEY$ has been read in this frame.
    inkey_read: bool,
    /// Whether the last frame seemed to be part of a PAUSE without end.
    was_pausing: bool,
}

/// What is not part of the machine's state.
#[derive(Default)]
pub(super) struct Surroundings {
    monitor: Monitor,
    stall: Stall,
    playing_frames: u16,
    last_frame: Option<Instant>,
    is_seeded: bool,
    /// Why the last LOAD or SAVE failed.
    tape_failure: Option<String>,
}

/// An [`Operator`] at work.
pub(super) struct AtWork<'a> {
    pub operator: &'a mut Operator,
    pub surroundings: &'a mut Surroundings,
    pub board: &'a mut Board,
    pub stopwatch: &'a mut Stopwatch,
    pub events: &'a mut Events,
    pub host: &'a mut Host,
}

impl Operator {
    pub fn new(program: Option<&PFile>) -> Self {
        Self {
            task: program.map_or(Task::None, |file| Task::Load(file.bytes().to_vec())),
            ..Self::default()
        }
    }

    pub fn is_waiting(&self) -> bool {
        self.phase == Phase::Waiting
    }

    /// Whether it must see every instruction for now.
    pub fn is_watching_closely(&self) -> bool {
        self.scan_returns_to.is_some() || self.inkey.watched_line().is_some()
    }
}

impl Surroundings {
    /// Whether a person is watching frame after frame.
    pub fn is_live(&self) -> bool {
        self.last_frame.is_some()
    }
}

impl AtWork<'_> {
    /// Acts on where the CPU has got to.
    pub fn after_running(&mut self) -> Option<Stop> {
        let Self {
            operator, board, ..
        } = self;
        if operator
            .scan_returns_to
            .take_if(|&mut to| to == board.cpu.registers.pc)
            .is_some()
        {
            board.press(Matrix::NONE);
        }
        if operator
            .inkey
            .watched_line()
            .is_some_and(|line| line != board.peek_word(PPC))
        {
            operator.inkey.note_line_left();
        }
        match (self.board.landmark()?, self.operator.phase) {
            (Landmark::ScanKeyboard, _) => return self.scan_starts(),
            (Landmark::Load, _) => return self.load(),
            (Landmark::Save, _) => self.save(),
            (Landmark::ResetDebounce, Phase::Pressing(code)) => return self.key_taken(code),
            (Landmark::AwaitKey, Phase::Busy | Phase::Storing | Phase::Running) => {
                return self.editor_waits();
            }
            _ => {}
        }
        None
    }

    /// Does the work of one frame. After [`Stop::InputEnded`] it is still due.
    pub fn frame(&mut self) -> Option<Stop> {
        if self.board.is_dead() {
            self.print_screen();
            return Some(Stop::Halted);
        }
        let is_interactive = self.host.console.is_interactive();
        if is_interactive {
            self.attend_to_person();
        }
        let has_input = match self.operator.phase {
            Phase::Waiting => self.type_at_editor(),
            Phase::Running if is_interactive => {
                self.play_in_person();
                true
            }
            Phase::Running => self.play_from_pipe(),
            Phase::Busy | Phase::Pressing(_) | Phase::Storing => true,
        };
        if !has_input {
            if self.stopwatch.is_running() {
                self.print_screen();
            }
            return Some(Stop::InputEnded);
        }
        let seen = &mut self.board.ula.signals.seen;
        (seen.keyboard_read, seen.progress, self.operator.inkey_read) = (false, false, false);
        self.operator.next_frame = self.board.now() + FRAME;
        None
    }

    /// The caller is told, since its limit counts from here.
    fn start_stopwatch(&mut self) -> Stop {
        self.stopwatch.start(self.board.now());
        Stop::Elapsed
    }
}
