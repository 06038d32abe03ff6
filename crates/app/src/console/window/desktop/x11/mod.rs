//! X11, through a connection beside minifb's.
//!
//! minifb drops keys that bear no American character, misses a click or a loss of focus that is over
//! between two looks, and does not tell the screen's size.

mod layout;
mod size;

use super::portable::Portable;
use super::{Desktop, LEFT_BUTTON, MIDDLE_BUTTON, News, RIGHT_BUTTON, Size, new_window};
use layout::Layout;
use minifb::{Scale, Window};
use size::fit;
use x11rb::connection::Connection;
use x11rb::errors::ReplyOrIdError;
use x11rb::protocol::Event;
use x11rb::protocol::xinerama::ConnectionExt as _;
use x11rb::protocol::xproto::{
    Button, ChangeWindowAttributesAux, ConnectionExt as _, CreateWindowAux, EventMask, Keycode,
    NotifyDetail, WindowClass,
};
use x11rb::rust_connection::RustConnection;
use x11rb::{COPY_DEPTH_FROM_PARENT, COPY_FROM_PARENT};

pub(super) struct Server {
    connection: RustConnection,
    screen: usize,
    /// Each key of the main block that is down, and the American character that it stands for.
    held: Vec<(Keycode, u8)>,
    buttons: u8,
}

impl Server {
    pub fn connect() -> Option<Self> {
        let (connection, screen) = x11rb::connect(None).ok()?;
        Some(Self {
            connection,
            screen,
            held: Vec::new(),
            buttons: 0,
        })
    }

    pub fn open(self, title: &str, picture: Size) -> minifb::Result<(Window, Box<dyn Desktop>)> {
        let mut window = new_window(title, fit(picture, self.smallest_monitor()), Scale::X1)?;
        // This waits for the server, which then knows of the window.
        window.update();
        Ok(match self.watch(window.get_window_handle().addr() as u32) {
            Ok(()) => (window, Box::new(self)),
            Err(_) => (window, Box::new(Portable::default())),
        })
    }

    /// The window manager may put the window on any of them.
    fn smallest_monitor(&self) -> Size {
        let screen = &self.connection.setup().roots[self.screen];
        let whole = (screen.width_in_pixels, screen.height_in_pixels);
        let query = self.connection.xinerama_query_screens().ok();
        let monitors = query.and_then(|query| query.reply().ok());
        let monitors = monitors.iter().flat_map(|reply| &reply.screen_info);
        let (width, height) = monitors
            .filter(|it| it.width > 0 && it.height > 0)
            .fold(whole, |(width, height), it| {
                (width.min(it.width), height.min(it.height))
            });
        (width.into(), height.into())
    }

    fn watch(&self, window: u32) -> Result<(), ReplyOrIdError> {
        let connection = &self.connection;
        let keys = EventMask::KEY_PRESS | EventMask::KEY_RELEASE | EventMask::FOCUS_CHANGE;
        let attributes = ChangeWindowAttributesAux::new().event_mask(keys);
        connection
            .change_window_attributes(window, &attributes)?
            .check()?;
        // Only one client may have a window's clicks, so an unseen child that covers it takes them.
        let clicks = EventMask::BUTTON_PRESS | EventMask::BUTTON_RELEASE;
        let (cover, largest) = (connection.generate_id()?, i16::MAX as u16);
        connection.create_window(
            COPY_DEPTH_FROM_PARENT,
            cover,
            window,
            0,
            0,
            largest,
            largest,
            0,
            WindowClass::INPUT_ONLY,
            COPY_FROM_PARENT,
            &CreateWindowAux::new().event_mask(clicks),
        )?;
        Ok(connection.map_window(cover)?.check()?)
    }

    /// It is read for each key, since the person can change it at any time.
    fn layout(&self) -> Option<Layout> {
        let setup = self.connection.setup();
        let keys = setup.min_keycode..=setup.max_keycode;
        let count = u8::try_from(keys.len()).ok()?;
        let query = self.connection.get_keyboard_mapping(*keys.start(), count);
        let map = query.ok()?.reply().ok()?;
        let symbols = map.keysyms.chunks(map.keysyms_per_keycode.max(1).into());
        Some(Layout::new(keys.zip(symbols)))
    }

    fn press(&mut self, key: Keycode) {
        if self.held.iter().all(|&(held, _)| held != key) {
            let character = self.layout().and_then(|layout| layout.character(key));
            self.held.extend(character.map(|it| (key, it)));
        }
    }
}

impl Desktop for Server {
    fn update(&mut self, window: &mut Window) -> News {
        let mut news = News::default();
        // A window that had the keys by being under the pointer "loses" them as it gets the focus.
        let mut has_lost_pointers_keys = false;
        while let Ok(Some(event)) = self.connection.poll_for_event() {
            match event {
                Event::KeyPress(key) => self.press(key.detail),
                Event::KeyRelease(key) => self.held.retain(|&(held, _)| held != key.detail),
                Event::FocusOut(focus) => match focus.detail {
                    NotifyDetail::INFERIOR => {}
                    NotifyDetail::POINTER => has_lost_pointers_keys = true,
                    _ => news.has_lost_focus = true,
                },
                Event::FocusIn(_) => has_lost_pointers_keys = false,
                Event::ButtonPress(button) => {
                    self.buttons |= bit_of(button.detail);
                    news.has_middle_click |= bit_of(button.detail) == MIDDLE_BUTTON;
                }
                Event::ButtonRelease(button) => self.buttons &= !bit_of(button.detail),
                _ => {}
            }
        }
        news.has_lost_focus |= has_lost_pointers_keys;
        if news.has_lost_focus {
            self.held.clear();
        }
        // Last, so that minifb's keys and pointer are no older than these events.
        window.update();
        news
    }

    fn buttons(&self) -> u8 {
        self.buttons
    }

    fn held_characters(&self) -> Option<Vec<u8>> {
        Some(self.held.iter().map(|&(_, character)| character).collect())
    }
}

fn bit_of(button: Button) -> u8 {
    match button {
        1 => LEFT_BUTTON,
        2 => MIDDLE_BUTTON,
        3 => RIGHT_BUTTON,
        _ => 0,
    }
}
