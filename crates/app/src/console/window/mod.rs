//! A window that shows the whole picture.

mod desktop;
mod keyboard;
mod paste;

use super::frontend::Frontend;
use super::key::{Key, Keyboard};
use super::terminal::{Decoder, Event};
use anyhow::{Result, anyhow};
use desktop::Desktop;
use keyboard::{Request, Typist, character_number};
use lomem_machine::Mouse;
use lomem_vdu::{Edge, Frame, Picture, Vdu};
use minifb::MouseMode;
use paste::{Refusal, Source, paste};
use std::collections::VecDeque;
use std::io::{self, IsTerminal, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};

const FRAME: Duration = Duration::from_millis(20);

/// With nothing new to draw, a look this often is enough for flashing colours and the cursor.
const IDLE_FRAME: Duration = Duration::from_millis(80);

/// An unchanged picture is sent again this often, in case the window was covered.
const REPAINT: Duration = Duration::from_millis(500);

/// The window system cannot be waited on, so it is asked this often.
const EVENT_INTERVAL: Duration = Duration::from_millis(10);

/// How long a remark covers part of the picture, if no key is pressed.
const READING_TIME: Duration = Duration::from_secs(15);

/// The size of the screen in graphics units.
const UNITS: (f32, f32) = (1280.0, 1024.0);

/// Of a screen of 25 or 32 rows.
const MIDDLE_ROW: u8 = 14;

/// For this long after a program has read the mouse, the middle button is its own and does not paste.
const MOUSE_IN_USE: Duration = Duration::from_secs(1);

/// Remarks from lomem itself.
struct Caption {
    text: String,
    edge: Edge,
    since: Instant,
}

pub(super) struct Window {
    window: minifb::Window,
    desktop: Box<dyn Desktop>,
    typist: Typist,
    piped_keys: Receiver<Key>,
    /// Whether pasted text may be among the keys that the guest has yet to read.
    is_pasting: bool,
    refusal: Option<Refusal>,
    mouse_read_at: Option<Instant>,
    is_scripted: Arc<AtomicBool>,
    caption: Option<Caption>,
    opened_at: Instant,
    framed_at: Instant,
    /// How many bytes the VDU had been sent when the last frame was made.
    framed_bytes: u64,
    /// Whether the pictures come from the machine, and not from the VDU.
    machine_draws: bool,
    shown: Picture,
    shown_at: Instant,
    shown_size: (usize, usize),
}

impl Window {
    /// With `takes_input`, what is piped to the process is typed into it.
    pub fn open(
        title: &str,
        first: Picture,
        keyboard: Keyboard,
        takes_input: bool,
    ) -> Result<Self> {
        let (mut window, desktop) =
            desktop::open(title, (first.width(), first.height())).map_err(no_window)?;
        let typist = Typist::at(&mut window, keyboard);
        let (sender, piped_keys) = mpsc::channel();
        let is_scripted = Arc::default();
        if takes_input && !io::stdin().is_terminal() {
            let has_typed = Arc::clone(&is_scripted);
            std::thread::spawn(move || type_standard_input(&sender, &has_typed));
        }
        let now = Instant::now();
        Ok(Self {
            window,
            desktop,
            typist,
            piped_keys,
            is_pasting: false,
            refusal: None,
            mouse_read_at: None,
            is_scripted,
            caption: None,
            opened_at: now,
            framed_at: now,
            framed_bytes: 0,
            machine_draws: false,
            shown: first,
            shown_at: now,
            shown_size: (0, 0),
        })
    }

    fn show(&mut self, picture: Picture) {
        self.framed_at = Instant::now();
        if picture != self.shown {
            self.shown = picture;
            self.paint();
        }
    }

    fn requests(&mut self) -> Vec<Request> {
        let news = self.desktop.update(&mut self.window);
        let mut requests = self.typist.requests();
        if news.has_lost_focus {
            self.typist.release_all();
        }
        let is_mouse_free = (self.mouse_read_at).is_none_or(|at| at.elapsed() > MOUSE_IN_USE);
        if news.has_middle_click && is_mouse_free {
            requests.push(Request::Paste(Source::Selection));
        }
        requests
    }

    fn grant(&mut self, request: Request, keys: &mut VecDeque<Key>) {
        self.is_pasting &= !keys.is_empty();
        match request {
            Request::Type(key) => {
                if self.is_pasting && key == Key::ESCAPE {
                    keys.clear();
                }
                keys.push_back(key);
            }
            Request::Paste(source) => match paste(source) {
                Ok(text) => {
                    keys.extend(text);
                    self.is_pasting = true;
                }
                Err(refusal) => self.refusal = Some(refusal),
            },
        }
    }

    fn paint(&mut self) {
        (self.shown_at, self.shown_size) = (Instant::now(), self.window.get_size());
        let frame = Frame::new(&self.shown, self.shown_size);
        let pixels = match &self.caption {
            Some(Caption { text, edge, .. }) => frame.render(&self.shown.with_caption(text, *edge)),
            None => frame.render(&self.shown),
        };
        let (width, height) = frame.window_size();
        // It fails only for a buffer that is smaller than its stated size.
        let _ = self.window.update_with_buffer(&pixels, width, height);
    }
}

impl Frontend for Window {
    fn listen(&mut self, timeout: Option<Duration>, keys: &mut VecDeque<Key>) -> bool {
        std::thread::sleep(timeout.unwrap_or(Duration::MAX).min(EVENT_INTERVAL));
        let already = keys.len();
        for request in self.requests() {
            self.grant(request, keys);
        }
        keys.extend(self.piped_keys.try_iter());
        let is_read = |it: &mut Caption| keys.len() != already || it.since.elapsed() > READING_TIME;
        if self.caption.take_if(is_read).is_some() {
            self.paint();
        }
        self.window.is_open()
    }

    fn present(&mut self, vdu: &mut Vdu, _text: &mut String) {
        let interval = if vdu.bytes_written() == self.framed_bytes {
            IDLE_FRAME
        } else {
            FRAME
        };
        if !self.machine_draws && self.framed_at.elapsed() >= interval {
            self.framed_bytes = vdu.bytes_written();
            self.show(vdu.live_picture(self.opened_at.elapsed()));
        }
        if self.shown_at.elapsed() >= REPAINT || self.window.get_size() != self.shown_size {
            self.paint();
        }
    }

    fn offer_picture(&mut self, picture: &dyn Fn() -> Option<Picture>) {
        if self.machine_draws && self.framed_at.elapsed() < FRAME {
            return;
        }
        if let Some(picture) = picture() {
            self.machine_draws = true;
            self.show(picture);
        }
    }

    fn key_held(&mut self, number: u8) -> bool {
        let characters = self.desktop.held_characters();
        let characters = characters.unwrap_or_else(|| self.typist.held_characters());
        let mut numbers = characters.into_iter().filter_map(character_number);
        self.typist.holds(number) || numbers.any(|held| held == number)
    }

    fn mouse(&mut self) -> Mouse {
        self.mouse_read_at = Some(Instant::now());
        let pointer = self.window.get_unscaled_mouse_pos(MouseMode::Pass);
        let frame = Frame::new(&self.shown, self.window.get_size());
        let (across, up) = frame.locate(pointer.unwrap_or_default());
        let units = |part: f32, whole: f32| (part * whole).round().clamp(0.0, whole - 1.0) as i16;
        Mouse {
            x: units(across, UNITS.0),
            y: units(up, UNITS.1),
            buttons: self.desktop.buttons(),
        }
    }

    fn take_complaint(&mut self) -> Option<String> {
        self.refusal.take().map(|refusal| refusal.to_string())
    }

    /// It goes along the edge that is further from the cursor.
    fn show_remark(&mut self, remark: &str, vdu: &Vdu) {
        let is_cursor_high = !self.machine_draws && vdu.cursor().row < MIDDLE_ROW;
        self.caption = Some(Caption {
            text: remark.to_owned(),
            edge: if is_cursor_high {
                Edge::Bottom
            } else {
                Edge::Top
            },
            since: Instant::now(),
        });
        self.paint();
    }

    fn is_scripted(&self) -> bool {
        self.is_scripted.load(Ordering::SeqCst)
    }

    /// Only a person who started the program from a terminal is kept waiting; a script is not.
    fn announce_end(&mut self) -> bool {
        self.window
            .set_title("lomem: the program has ended; press a key");
        io::stdin().is_terminal()
    }
}

fn no_window(error: minifb::Error) -> anyhow::Error {
    let uses_x = cfg!(all(unix, not(target_os = "macos")));
    let cause = match std::env::var("DISPLAY").unwrap_or_default() {
        display if uses_x && display.is_empty() => {
            "there is no display (DISPLAY is not set)".to_owned()
        }
        display if uses_x => format!("the X display `{display}` cannot be used ({error:?})"),
        _ => format!("{error:?}"),
    };
    anyhow!("cannot open a window: {cause}. --screenshot FILE.png needs no display")
}

/// Piped input is typed into the window, which stays open when that ends.
fn type_standard_input(keys: &Sender<Key>, has_typed: &AtomicBool) {
    let (mut decoder, mut buffer) = (Decoder::for_script(), [0; 4096]);
    loop {
        let count = io::stdin().read(&mut buffer).unwrap_or(0);
        has_typed.fetch_or(count > 0, Ordering::SeqCst);
        let mut typed = decoder
            .decode(&buffer[..count])
            .into_iter()
            .filter_map(Event::key);
        if typed.any(|key| keys.send(key).is_err()) || count == 0 {
            return;
        }
    }
}
