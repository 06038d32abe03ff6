//! Which PROCs and FNs are running.
//!
//! A call begins when the ROM passes `call_routine`, and is over once BASIC's stack is back where
//! it was. That covers errors too. The arguments are worked out on the caller's time.

use super::lines::LineId;
use crate::roms::Rom;
use lomem_machine::{Peek, View};
use std::collections::HashMap;

/// A PROC or FN, by its place in [`Calls::routines`].
pub(super) type RoutineId = usize;

/// A chain of calls, by its place in [`Calls::paths`].
pub(super) type PathId = usize;

/// The program outside any call is the first routine, and the first path.
const MAIN: usize = 0;

/// Beyond this depth a path keeps only its innermost call.
const DEEPEST_PATH: usize = 48;

const TOKEN_FN: u8 = 0xA4;
const TOKEN_PROC: u8 = 0xF2;

#[derive(Default)]
pub(super) struct Routine {
    pub name: String,
    pub calls: u64,
    /// Time with at least one call of it under way, so that recursion counts once.
    pub inclusive: u64,
    under_way: u32,
    outermost_began_at: u64,
}

pub(super) struct Path {
    pub caller: Option<PathId>,
    pub routine: RoutineId,
    depth: usize,
}

struct Frame {
    routine: RoutineId,
    /// BASIC's stack pointer before the call.
    stack_pointer: u16,
    /// What the statement cell held for the caller.
    caller: u16,
    /// `None` while the arguments are being worked out.
    path: Option<PathId>,
}

pub(super) struct Calls {
    pub routines: Vec<Routine>,
    pub paths: Vec<Path>,
    pub t_states: HashMap<(PathId, Option<LineId>), u64>,
    entry: Option<u16>,
    routine_ids: HashMap<String, RoutineId>,
    path_ids: HashMap<(PathId, RoutineId), PathId>,
    frames: Vec<Frame>,
}

impl Calls {
    pub fn new(rom: &Rom) -> Self {
        Self {
            routines: vec![Routine {
                name: "(main)".into(),
                calls: 1,
                ..Routine::default()
            }],
            paths: vec![Path {
                caller: None,
                routine: MAIN,
                depth: 0,
            }],
            t_states: HashMap::new(),
            entry: rom.symbol("call_routine"),
            routine_ids: HashMap::new(),
            path_ids: HashMap::new(),
            frames: Vec::new(),
        }
    }

    /// Notices a call beginning. DE is then past the name in its DEF, and any spaces.
    pub fn watch(&mut self, view: &View<'_>, stack_pointer: u16, caller: u16) {
        if Some(view.registers.pc) == self.entry {
            let name = name_before(view.memory, view.registers.de());
            let routine = *self.routine_ids.entry(name).or_insert_with_key(|name| {
                self.routines.push(Routine {
                    name: name.clone(),
                    ..Routine::default()
                });
                self.routines.len() - 1
            });
            self.frames.push(Frame {
                routine,
                stack_pointer,
                caller,
                path: None,
            });
        }
    }

    /// Catches up as the statement changes. True if a FN has gone back to the one that called it.
    pub fn follow(&mut self, stack_pointer: u16, statement: u16, now: u64) -> bool {
        let mut is_resumed = false;
        while let Some(frame) = self
            .frames
            .pop_if(|frame| frame.stack_pointer <= stack_pointer)
        {
            is_resumed =
                frame.caller == statement && self.routines[frame.routine].name.starts_with("FN");
            self.leave(&frame, now);
        }
        if !is_resumed
            && let Some(&Frame {
                routine,
                path: None,
                ..
            }) = self.frames.last()
        {
            self.enter(routine, now);
        }
        is_resumed
    }

    pub fn charge(&mut self, line: Option<LineId>, t_states: u64) {
        *self
            .t_states
            .entry((self.current_path(), line))
            .or_default() += t_states;
        self.routines[MAIN].inclusive += t_states;
    }

    pub fn leave_all(&mut self, now: u64) {
        while let Some(frame) = self.frames.pop() {
            self.leave(&frame, now);
        }
    }

    fn current_path(&self) -> PathId {
        self.frames
            .iter()
            .rev()
            .find_map(|frame| frame.path)
            .unwrap_or(MAIN)
    }

    fn enter(&mut self, id: RoutineId, now: u64) {
        let path = self.extend(self.current_path(), id);
        self.frames
            .last_mut()
            .into_iter()
            .for_each(|frame| frame.path = Some(path));
        let routine = &mut self.routines[id];
        routine.calls += 1;
        routine.under_way += 1;
        if routine.under_way == 1 {
            routine.outermost_began_at = now;
        }
    }

    fn leave(&mut self, frame: &Frame, now: u64) {
        if frame.path.is_some() {
            let routine = &mut self.routines[frame.routine];
            routine.under_way -= 1;
            if routine.under_way == 0 {
                routine.inclusive += now - routine.outermost_began_at;
            }
        }
    }

    /// The path for a call from `from`. A routine that calls itself stays on the same path.
    fn extend(&mut self, from: PathId, routine: RoutineId) -> PathId {
        let path = &self.paths[from];
        if path.routine == routine {
            return from;
        }
        let caller = path
            .caller
            .filter(|_| path.depth == DEEPEST_PATH)
            .unwrap_or(from);
        *self.path_ids.entry((caller, routine)).or_insert_with(|| {
            self.paths.push(Path {
                caller: Some(caller),
                routine,
                depth: self.paths[caller].depth + 1,
            });
            self.paths.len() - 1
        })
    }
}

/// Reads a routine's name backwards from its end, as far as its keyword.
fn name_before(memory: &dyn Peek, end: u16) -> String {
    let mut name = String::new();
    for byte in (1..=255).map(|distance| memory.peek(end.wrapping_sub(distance))) {
        match byte {
            TOKEN_FN => return format!("FN{name}"),
            TOKEN_PROC => break,
            b' ' => {}
            _ => name.insert(0, byte.into()),
        }
    }
    format!("PROC{name}")
}
