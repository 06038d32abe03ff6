//! The numbers by which negative INKEY knows keys: those of the BBC Micro's keyboard.

/// The number of the Shift keys.
pub const SHIFT_KEY: u8 = 0;
/// The number of the Ctrl keys.
pub const CONTROL_KEY: u8 = 1;

/// Each key's code, its code with Shift on a PC's keyboard, and its negative INKEY number.
#[rustfmt::skip]
const KEYS: &[(u8, u8, u8)] = &[
    (b'a', b'A', 66), (b'b', b'B', 101), (b'c', b'C', 83), (b'd', b'D', 51), (b'e', b'E', 35),
    (b'f', b'F', 68), (b'g', b'G', 84), (b'h', b'H', 85), (b'i', b'I', 38), (b'j', b'J', 70),
    (b'k', b'K', 71), (b'l', b'L', 87), (b'm', b'M', 102), (b'n', b'N', 86), (b'o', b'O', 55),
    (b'p', b'P', 56), (b'q', b'Q', 17), (b'r', b'R', 52), (b's', b'S', 82), (b't', b'T', 36),
    (b'u', b'U', 54), (b'v', b'V', 100), (b'w', b'W', 34), (b'x', b'X', 67), (b'y', b'Y', 69),
    (b'z', b'Z', 98),
    (b'0', b')', 40), (b'1', b'!', 49), (b'2', 0, 50), (b'3', b'#', 18), (b'4', b'$', 19),
    (b'5', b'%', 20), (b'6', 0, 53), (b'7', b'&', 37), (b'8', 0, 22), (b'9', b'(', 39),
    (b' ', 0, 99), (b'-', b'=', 24), (b'^', b'~', 25), (b'\\', b'|', 121), (b'@', b'`', 72),
    (b'[', b'{', 57), (b'_', 0, 41), (b';', b'+', 88), (b']', b'}', 89), (b',', b'<', 103),
    (b'.', b'>', 104), (b'/', b'?', 105),
    // The apostrophe is where the BBC Micro's colon was, which games use for "up".
    (b':', b'*', 73), (b'\'', b'"', 73),
    // Tab, Return, Escape and Delete; then the arrows: left, right, down and up.
    (9, 0, 97), (13, 0, 74), (27, 0, 113), (127, 0, 90),
    (136, 0, 26), (137, 0, 122), (138, 0, 42), (139, 0, 58),
    // f0 to f7.
    (128, 0, 33), (129, 0, 114), (130, 0, 115), (131, 0, 116),
    (132, 0, 21), (133, 0, 117), (134, 0, 118), (135, 0, 23),
];

/// The number that [`Console::key_held`](crate::Console::key_held) takes for the key that types `code`.
pub fn key_number(code: u8) -> Option<u8> {
    let key = KEYS
        .iter()
        .find(|&&(plain, shifted, _)| code != 0 && (code == plain || code == shifted));
    key.map(|&(.., inkey)| inkey - 1)
}
