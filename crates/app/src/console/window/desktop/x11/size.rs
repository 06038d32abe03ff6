//! How large a new window is.

use super::Size;

/// Room for a title bar.
const MARGIN: usize = 48;

/// The picture, doubled for as long as it fits; or shrunk, if the screen is smaller than it is.
pub(super) fn fit(picture: Size, screen: Size) -> Size {
    let (width, height) = picture;
    let room = (screen.0, screen.1.saturating_sub(MARGIN));
    if width > screen.0 || height > screen.1 {
        let shrunk = (room.1 * width / height, room.0 * height / width);
        return (shrunk.0.min(room.0).max(1), shrunk.1.min(room.1).max(1));
    }
    let scale = 1 << (room.0 / width).min(room.1 / height).max(1).ilog2();
    (width * scale, height * scale)
}

#[cfg(test)]
mod tests {
    use super::*;

    const PICTURE: Size = (640, 512);

    #[test]
    fn common_screens_get_a_whole_multiple() {
        for (screen, window) in [
            ((1366, 768), (640, 512)),
            ((1680, 1050), (640, 512)),
            ((1920, 1080), (1280, 1024)),
            ((2560, 1440), (1280, 1024)),
            ((2560, 1600), (1280, 1024)),
            ((2160, 3840), (1280, 1024)),
            ((3840, 2160), (2560, 2048)),
            ((5120, 2880), (2560, 2048)),
        ] {
            assert_eq!(fit(PICTURE, screen), window, "on {screen:?}");
        }
    }

    #[test]
    fn it_fits_any_screen() {
        for across in (1..8000).step_by(37) {
            for down in (1..8000).step_by(23) {
                let (width, height) = fit(PICTURE, (across, down));
                assert!((1..=across).contains(&width) && (1..=down).contains(&height));
            }
        }
    }
}
