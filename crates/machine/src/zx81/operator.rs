//! The host's side of a ZX81: whoever types its keys, changes its tapes and reads its screen.
//!
//! The operator acts at the ROM's landmarks, and once in each frame's time.

use super::board::{Board, EditLine, FRAME, Landmark};
use super::keyboard::{Matrix, RETURN};
use super::monitor::Monitor;
use super::player::{Inkey, Stall, Stroke};
use super::typist::{Typist, fill_edit_line, keys_for};
use crate::{ESCAPE, Failure, Host, Input, Peek, Stop, Stopwatch};
use lomem_formats::zx81::system::{ERR_NR, FRAMES, PPC, SEED};
use lomem_formats::zx81::{Line, PFile, Screen, code};
use serde::{Deserialize, Serialize};
use std::time::{Duration, Instant, SystemTime};

const FRAME_TIME: Duration = Duration::from_micros(19_745);
/// For this many frames after a program has read a person's keyboard, it runs in real time.
const PLAYING_FRAMES: u16 = 250;
const REPORT_STOP: u8 = 9;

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
pub(super) struct Shift<'a> {
    pub operator: &'a mut Operator,
    pub surroundings: &'a mut Surroundings,
    pub board: &'a mut Board,
    pub stopwatch: &'a mut Stopwatch,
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

impl Shift<'_> {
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
            (Landmark::Save, _) => {
                let saved = self.board.save_to(&self.host.folder);
                self.note_tape_result(saved);
            }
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

    /// Writes out the screen of a program that has not ended.
    pub fn print_screen(&mut self) {
        let screen = self.board.screen();
        match self.operator.phase {
            Phase::Running => self.print(&screen.whole_text()),
            _ => self.print(&screen.upper_text()),
        }
    }

    /// Writes text, unless a terminal is showing the screen itself.
    fn print(&mut self, text: &str) {
        let console = &mut *self.host.console;
        if console.is_interactive() && console.vdu().has_terminal() {
            self.surroundings.monitor.show(self.board.screen(), console);
        } else {
            console.write_text(text);
        }
    }

    fn complain(&mut self, message: &str) {
        let console = &mut *self.host.console;
        if console.is_interactive() && console.vdu().has_terminal() {
            self.surroundings.monitor.remark(message, console);
        } else {
            console.write_text(&format!("{message}\n"));
        }
    }

    fn key_taken(&mut self, code: u8) -> Option<Stop> {
        self.board.press(Matrix::NONE);
        self.board.ula.signals.seen.keyboard_read = false;
        let text = self.board.edit_line().text();
        let first = text.iter().copied().find(|&code| code != code::SPACE);
        self.operator.phase = match first {
            _ if code != code::NEWLINE => Phase::Busy,
            _ if self.board.is_in_input() => Phase::Running,
            None => Phase::Busy,
            Some(first) if code::is_digit(first) => Phase::Storing,
            Some(_) => Phase::Running,
        };
        let starts = matches!(
            first,
            Some(code::RUN | code::GOTO | code::GOSUB | code::CONT)
        );
        (code == code::NEWLINE && starts).then(|| self.start_stopwatch())
    }

    /// The caller is told, since its limit counts from here.
    fn start_stopwatch(&mut self) -> Stop {
        self.stopwatch.start(self.board.now());
        Stop::Elapsed
    }

    fn editor_waits(&mut self) -> Option<Stop> {
        let phase = std::mem::replace(&mut self.operator.phase, Phase::Waiting);
        self.operator.stroke = Stroke::default();
        self.operator.inkey.finish(&mut self.operator.typist.keys);
        self.board.press(Matrix::NONE);
        self.seed_once();
        let line = self.board.edit_line();
        let is_new_string_input = line.before == [code::QUOTE] && line.after == [code::QUOTE];
        if phase != Phase::Busy && !line.text().is_empty() && !is_new_string_input {
            self.line_refused(&line);
        } else if phase == Phase::Running && !self.board.is_in_input() {
            return self.command_ended();
        }
        None
    }

    /// A person can correct the line. Piped input can only go on to the next.
    fn line_refused(&mut self, line: &EditLine) {
        if !self.board.is_in_input() {
            self.stopwatch.stop(self.board.now());
        }
        if !self.host.console.is_interactive() {
            let quotes = line.after.len().min(1);
            self.board.set_edit_line(&EditLine {
                before: vec![code::QUOTE; quotes],
                after: vec![code::QUOTE; quotes],
            });
            if self.operator.task == Task::None {
                let text = Line {
                    number: 0,
                    text: line.text(),
                }
                .listed_text();
                self.complain(&format!("Refused: {text}"));
            }
        }
    }

    fn command_ended(&mut self) -> Option<Stop> {
        if self.operator.task == Task::Run {
            return None;
        }
        self.stopwatch.stop(self.board.now());
        let screen = self.board.screen();
        // After NEW there is no report, only the cursor.
        let last_row = screen.row_text(Screen::ROWS - 1);
        let report = if last_row == "k" {
            String::new()
        } else {
            last_row
        };
        let ending = if report.is_empty() { "" } else { "\n" };
        self.print(&format!("{}{report}{ending}", screen.upper_text()));
        let tape_failure = self.surroundings.tape_failure.take();
        if std::mem::take(&mut self.operator.task) == Task::None {
            tape_failure.inspect(|message| self.complain(message));
            return None;
        }
        self.surroundings.last_frame = None;
        Some(match self.board.peek(ERR_NR).wrapping_add(1) {
            0 | REPORT_STOP => Stop::Exit(0),
            number => Stop::Failed(Failure {
                number,
                report: describe(number, self.board.peek_word(PPC), tape_failure),
                while_loading: false,
                source_line: None,
            }),
        })
    }

    fn load(&mut self) -> Option<Stop> {
        let Task::Load(bytes) = &self.operator.task else {
            let loaded = self.board.load_from(&self.host.folder);
            self.note_tape_result(loaded);
            return None;
        };
        let file = PFile::read(bytes).map_err(|error| error.to_string());
        let starts = file.and_then(|file| self.board.load(&file).map(|()| file.starts_itself()));
        self.surroundings.is_seeded = false;
        self.seed_once();
        self.operator.task = if starts == Ok(true) {
            Task::Finish
        } else {
            Task::Run
        };
        match starts {
            Ok(starts) => starts.then(|| self.start_stopwatch()),
            Err(cause) => Some(Stop::Fault(cause)),
        }
    }

    fn note_tape_result(&mut self, result: Result<(), String>) {
        if let Err(message) = result {
            self.surroundings.tape_failure = Some(message);
            self.board.abandon_tape();
        }
    }

    /// With a person there, RND does not start from the same place every time.
    fn seed_once(&mut self) {
        let is_due = !std::mem::replace(&mut self.surroundings.is_seeded, true);
        if is_due && self.host.console.is_interactive() && self.board.peek_word(SEED) == 0 {
            let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
            self.board
                .ula
                .poke_bytes(SEED, &(now.subsec_micros() as u16).to_le_bytes());
        }
    }

    /// Presses the editor's next key, if it is ready. Returns false if there will never be one.
    fn type_at_editor(&mut self) -> bool {
        if !self.board.is_debounced() {
            return true;
        }
        let command = match self.operator.task {
            Task::Load(_) => vec![code::LOAD, code::QUOTE, code::QUOTE],
            Task::Run => vec![code::RUN],
            Task::None | Task::Finish => return self.type_from_console(),
        };
        if self.operator.task == Task::Run {
            self.operator.task = Task::Finish;
        }
        self.board
            .set_edit_line(&EditLine::ending_with_cursor(command));
        self.press_for_editor(code::NEWLINE);
        true
    }

    fn type_from_console(&mut self) -> bool {
        if self.host.console.is_interactive() {
            if !self.operator.typist.keys.is_empty() {
                self.surroundings
                    .monitor
                    .clear_remark(&mut *self.host.console);
            }
        } else {
            self.read_piped_line();
            if self.operator.typist.keys.is_empty() {
                return false;
            }
            if self.operator.typist.has_plain_line() {
                self.enter_piped_line();
                return true;
            }
        }
        if let Some(code) = self.operator.typist.type_some(self.board) {
            self.press_for_editor(code);
        }
        true
    }

    fn read_piped_line(&mut self) {
        let keys = &mut self.operator.typist.keys;
        while !keys.contains(&RETURN) {
            match self.host.console.read_key(None) {
                Input::Key(key) => keys.push_back(key),
                _ if keys.is_empty() => break,
                _ => keys.push_back(RETURN),
            }
        }
    }

    fn enter_piped_line(&mut self) {
        let text = self.operator.typist.take_line();
        let is_at_prompt = self.operator.task == Task::None;
        if is_at_prompt {
            self.print(&format!("{text}\n"));
        }
        match fill_edit_line(self.board, &text) {
            Ok(()) => self.press_for_editor(code::NEWLINE),
            Err(cause) if is_at_prompt => self.complain(&format!("Refused: {cause}")),
            Err(_) => {}
        }
    }

    fn press_for_editor(&mut self, code: u8) {
        self.board.press(keys_for(code));
        self.operator.phase = Phase::Pressing(code);
    }

    /// Shows the screen, takes in keys, and lets real time pass while the machine waits for them.
    fn attend_to_person(&mut self) {
        if matches!(self.operator.task, Task::Load(_) | Task::Run) {
            return;
        }
        self.print("");
        let is_idle = match self.operator.phase {
            Phase::Waiting => self.operator.typist.keys.is_empty(),
            Phase::Running => self.surroundings.playing_frames > 0,
            _ => false,
        };
        let due = self
            .surroundings
            .last_frame
            .filter(|_| is_idle)
            .map(|last| last + FRAME_TIME);
        let now = Instant::now();
        if let Some(due) = due {
            std::thread::sleep(due.saturating_duration_since(now));
        }
        self.surroundings.last_frame = Some(due.map_or(now, |due| due.max(now)));
        while let Input::Key(key) = self.host.console.read_key(Some(Duration::ZERO)) {
            self.operator.typist.keys.push_back(key);
        }
    }

    fn play_in_person(&mut self) {
        let seen = self.board.ula.signals.seen;
        let is_pausing = self.is_pausing();
        let was_read = seen.keyboard_read || self.operator.inkey_read || is_pausing;
        let playing_frames = &mut self.surroundings.playing_frames;
        *playing_frames = if was_read {
            PLAYING_FRAMES
        } else {
            playing_frames.saturating_sub(1)
        };
        let console = &mut *self.host.console;
        let is_window = !console.vdu().has_terminal();
        let held = match is_window && *playing_frames > 0 {
            true => Matrix::held(console),
            false => Matrix::NONE,
        };

        let Operator { typist, stroke, .. } = self.operator;
        *stroke = stroke.advance(was_read);
        if typist.keys.contains(&ESCAPE) || (typist.keys == [b' '] && *playing_frames == 0) {
            typist.keys.clear();
            *stroke = Stroke::press(ESCAPE);
        }
        // A key that repeats is being held.
        if let Stroke::Down {
            key, is_read: true, ..
        } = *stroke
            && typist.keys.len() > 1
            && typist.keys.iter().all(|&other| other == key)
        {
            typist.keys.clear();
            *stroke = Stroke::press(key);
        }
        if was_read
            && stroke.is_over()
            && let Some(key) = typist.keys.pop_front()
        {
            *stroke = Stroke::press(key);
        }
        self.board.press(stroke.keys().with(held));
    }

    /// Returns false if the program waits for a key that will never come.
    fn play_from_pipe(&mut self) -> bool {
        if self.operator.scan_returns_to.is_some() {
            return true;
        }
        let is_endless_pause = self.is_pausing() && self.board.peek_word(FRAMES) >= 0x8000;
        let was_read = self.board.ula.signals.seen.keyboard_read;
        let mut stroke = self.operator.stroke;
        if stroke.is_over() && is_endless_pause && self.board.is_debounced() {
            self.operator.inkey.finish(&mut self.operator.typist.keys);
            let Some(key) = self.next_piped_key() else {
                return false;
            };
            self.operator.inkey.note_pause_ended();
            // SPACE would be BREAK.
            stroke = Stroke::press(if key == b' ' { RETURN } else { key });
        } else if stroke.is_over() && was_read && self.next_piped_key().is_some() {
            stroke = self
                .operator
                .typist
                .keys
                .pop_front()
                .map_or(stroke, Stroke::press);
        }
        self.operator.stroke = stroke.advance(was_read || is_endless_pause);
        self.board.press(self.operator.stroke.keys());
        true
    }

    fn is_pausing(&self) -> bool {
        !self.board.ula.signals.seen.progress && self.board.statement() == Some(code::PAUSE)
    }

    /// The first key to come that the ZX81 has. It stays first.
    fn next_piped_key(&mut self) -> Option<u8> {
        let keys = &mut self.operator.typist.keys;
        loop {
            match keys.front() {
                Some(&key) if Matrix::for_program(key).is_some() => return Some(key),
                Some(_) => drop(keys.pop_front()),
                None => match self.host.console.read_key(None) {
                    Input::Key(key) => keys.push_back(key),
                    Input::TimedOut | Input::Ended => return None,
                },
            }
        }
    }

    fn scan_starts(&mut self) -> Option<Stop> {
        if self.board.is_called_from_ram() {
            self.board.ula.signals.seen.keyboard_read = true;
            return None;
        }
        if self.operator.scan_returns_to.is_some() || !self.board.is_reading_inkey() {
            return None;
        }
        self.operator.inkey_read = true;
        if self.host.console.is_interactive() {
            return None;
        }
        self.operator.stroke = Stroke::default();
        let has_ended = self.next_piped_key().is_none();
        let key = self
            .operator
            .inkey
            .read(self.board, &mut self.operator.typist.keys);
        self.board
            .press(key.and_then(Matrix::for_program).unwrap_or_default());
        self.operator.scan_returns_to = key.map(|_| self.board.caller());
        (has_ended && self.surroundings.stall.is_found(self.board)).then_some(Stop::Polling)
    }
}

/// A report in words.
fn describe(number: u8, line: u16, tape_failure: Option<String>) -> String {
    let meaning = match number {
        1 => "NEXT without FOR",
        2 => "no such variable",
        3 => "subscript out of range",
        4 => "out of memory",
        5 => "no more room on the screen",
        6 => "arithmetic overflow",
        7 => "RETURN without GOSUB",
        8 => "INPUT as a command",
        10 => "invalid argument",
        11 => "integer out of range",
        12 => "not a valid expression",
        13 => tape_failure.as_deref().unwrap_or("interrupted"),
        15 => "SAVE without a name",
        _ => "raised by the program",
    };
    let letter = code::to_char(number.wrapping_add(28));
    let line = if line < 0x8000 { line } else { 0 };
    format!("{letter}/{line}: {meaning} at line {line}")
}
