//! Any window system, as far as minifb tells of it.

use super::{Desktop, LEFT_BUTTON, MIDDLE_BUTTON, News, RIGHT_BUTTON, Size, new_window};
use minifb::{MouseButton, Scale, Window};

const BUTTONS: [(MouseButton, u8); 3] = [
    (MouseButton::Left, LEFT_BUTTON),
    (MouseButton::Middle, MIDDLE_BUTTON),
    (MouseButton::Right, RIGHT_BUTTON),
];

#[derive(Default)]
pub(super) struct Portable {
    buttons: u8,
    has_focus: bool,
}

pub(super) fn open(title: &str, picture: Size) -> minifb::Result<(Window, Box<dyn Desktop>)> {
    let mut window = new_window(title, picture, Scale::FitScreen)?;
    // minifb doubles a scale if one more would fit, so past 2 it may have doubled once too often.
    let (width, height) = window.get_size();
    if width > 2 * picture.0 {
        drop(window);
        window = new_window(title, (width / 2, height / 2), Scale::X1)?;
    }
    Ok((window, Box::new(Portable::default())))
}

impl Desktop for Portable {
    fn update(&mut self, window: &mut Window) -> News {
        window.update();
        let held = BUTTONS.iter().filter(|it| window.get_mouse_down(it.0));
        let now = Self {
            buttons: held.map(|(_, bit)| bit).sum(),
            has_focus: window.is_active(),
        };
        // The pointer is read before the buttons, so it may be from before a click.
        if now.buttons != 0 {
            window.update();
        }
        let before = std::mem::replace(self, now);
        News {
            has_lost_focus: before.has_focus && !self.has_focus,
            has_middle_click: self.buttons & !before.buttons & MIDDLE_BUTTON != 0,
        }
    }

    fn buttons(&self) -> u8 {
        self.buttons
    }
}
