//! What differs between window systems: the screen's size, the focus, buttons and layouts.

mod portable;
#[cfg(all(unix, not(target_os = "macos")))]
mod x11;

use minifb::{Scale, ScaleMode, Window, WindowOptions};

/// Width and height, in pixels.
pub(super) type Size = (usize, usize);

/// What each button adds to MOUSE's third number.
const LEFT_BUTTON: u8 = 4;
const MIDDLE_BUTTON: u8 = 2;
const RIGHT_BUTTON: u8 = 1;

/// What has happened since the last look.
#[derive(Default)]
pub(super) struct News {
    pub has_lost_focus: bool,
    pub has_middle_click: bool,
}

pub(super) trait Desktop {
    /// Takes in the window's events.
    fn update(&mut self, window: &mut Window) -> News;

    /// The mouse's buttons that are down, as MOUSE gives them.
    fn buttons(&self) -> u8;

    /// The held keys of the main block, by their American characters, if it knows better than minifb.
    fn held_characters(&self) -> Option<Vec<u8>> {
        None
    }
}

/// Opens a window that suits the picture and fits the screen.
pub(super) fn open(title: &str, picture: Size) -> minifb::Result<(Window, Box<dyn Desktop>)> {
    #[cfg(all(unix, not(target_os = "macos")))]
    if let Some(server) = x11::Server::connect() {
        return server.open(title, picture);
    }
    portable::open(title, picture)
}

fn new_window(title: &str, (width, height): Size, scale: Scale) -> minifb::Result<Window> {
    let options = WindowOptions {
        resize: true,
        scale,
        // On X11, minifb's own way of keeping the shape leaves the picture in a corner.
        scale_mode: ScaleMode::Stretch,
        ..WindowOptions::default()
    };
    let mut window = Window::new(title, width, height, options)?;
    window.set_target_fps(0);
    Ok(window)
}
