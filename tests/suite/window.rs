//! `--window`, on a virtual X display.

use crate::support::{Outcome, Sandbox, have_tool};
use std::io::{BufRead, BufReader, PipeReader};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

/// Only a test that is going to fail waits this long.
const PATIENCE: Duration = Duration::from_secs(30);

/// Prints the number of each key that is pressed, and waits for it to be let go.
const KEY_NUMBERS: &str = "10 PRINT \"ready\"\n\
    20 FOR K%=2 TO 128:IF INKEY(-K%) PRINT K%:REPEAT UNTIL NOT INKEY(-K%):PRINT \"up\"\n\
    30 NEXT:GOTO 20";

/// Xvfb with a screen of just the picture's size, and `lomem` filling it.
struct Desktop {
    sandbox: Sandbox,
    server: Child,
    display: String,
    lomem: Child,
    /// The lines of standard output and standard error.
    output: Receiver<String>,
}

impl Desktop {
    /// Runs a program in the window, if the tools are there, and waits for it to print `ready`.
    fn running(listing: &str) -> Option<Self> {
        Self::running_on("640x512", listing)
    }

    fn running_on(screen: &str, listing: &str) -> Option<Self> {
        let sandbox = Sandbox::new();
        sandbox.write("test.bas", listing);
        let mut desktop = Self::start(sandbox, screen, &["run", "test.bas"])?;
        desktop.expect("ready");
        Some(desktop)
    }

    /// It gives up after a minute of the machine's time.
    fn start(sandbox: Sandbox, screen: &str, arguments: &[&str]) -> Option<Self> {
        if !have_tool("Xvfb") || !have_tool("xdotool") {
            return None;
        }
        let mut server = Command::new("Xvfb")
            .args([
                "-displayfd",
                "1",
                "-nolisten",
                "tcp",
                "-noreset",
                "-screen",
                "0",
                &format!("{screen}x24"),
                "-fbdir",
            ])
            .arg(sandbox.path(""))
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let number = BufReader::new(server.stdout.take().unwrap())
            .lines()
            .next()
            .unwrap()
            .unwrap();
        let display = format!(":{number}");
        let (reader, writer) = std::io::pipe().unwrap();
        let lomem = (sandbox.command().args(arguments))
            .args(["--window", "--max-t-states=240000000"])
            .env("LOMEM_NO_HISTORY", "1")
            .env("DISPLAY", &display)
            .stdin(Stdio::null())
            .stdout(writer.try_clone().unwrap())
            .stderr(writer)
            .spawn()
            .unwrap();
        let output = lines_of(reader);
        let desktop = Self {
            sandbox,
            server,
            display,
            lomem,
            output,
        };
        desktop.xdotool("search --sync --onlyvisible --name lomem windowfocus --sync");
        Some(desktop)
    }

    fn xdotool(&self, arguments: &str) {
        self.run("xdotool", arguments);
    }

    /// Returns what it prints.
    fn run(&self, tool: &str, arguments: &str) -> String {
        let mut command = Command::new(tool);
        command.args(arguments.split(' '));
        Outcome::of(command.env("DISPLAY", &self.display), b"").success()
    }

    /// Puts text in `clipboard` or `primary`. xclip serves it until the server ends.
    fn copy(&self, selection: &str, text: &str) {
        self.sandbox.write("copied", text);
        let xclip = || {
            let mut command = Command::new("xclip");
            command.args(["-selection", selection]);
            command.env("DISPLAY", &self.display).stderr(Stdio::null());
            command
        };
        let file = self.sandbox.path("copied");
        let status = xclip().arg(file).stdout(Stdio::null()).status();
        assert!(status.unwrap().success());
        let began = Instant::now();
        while xclip().arg("-out").output().unwrap().stdout != text.as_bytes() {
            assert!(began.elapsed() < PATIENCE, "xclip has not taken the text");
        }
    }

    /// The next line that is printed.
    #[track_caller]
    fn expect(&mut self, wanted: &str) {
        let line = self.output.recv_timeout(PATIENCE);
        assert_eq!(line.as_deref().map(str::trim), Ok(wanted));
    }

    /// Passes over lines until one ends with `wanted`.
    #[track_caller]
    fn skip_to(&mut self, wanted: &str) {
        while !(self.output.recv_timeout(PATIENCE).expect(wanted)).ends_with(wanted) {}
    }

    /// With [`KEY_NUMBERS`] running, holds a key by X's keycode for it.
    #[track_caller]
    fn expect_key_number(&mut self, keycode: u8, number: u8) {
        self.xdotool(&format!("keydown {keycode}"));
        self.expect(&number.to_string());
        self.xdotool(&format!("keyup {keycode}"));
        self.expect("up");
    }

    /// Waits for a pixel of the X server's own frame buffer to take a colour.
    #[track_caller]
    fn expect_pixel(&self, x: usize, y: usize, [red, green, blue]: [u8; 3]) {
        let began = Instant::now();
        loop {
            let file = self.sandbox.read("Xvfb_screen0");
            let seen = &file[file.len() - 4 * (640 * (512 - y) - x)..][..3];
            if seen == [blue, green, red] {
                return;
            }
            assert!(
                began.elapsed() < PATIENCE,
                "({x}, {y}) is {seen:?}, blue first"
            );
            std::thread::sleep(Duration::from_millis(20));
        }
    }
}

fn lines_of(reader: PipeReader) -> Receiver<String> {
    let (sender, receiver) = mpsc::channel();
    let mut lines = BufReader::new(reader).lines().map_while(Result::ok);
    std::thread::spawn(move || lines.try_for_each(|line| sender.send(line)));
    receiver
}

impl Drop for Desktop {
    fn drop(&mut self) {
        let _ = self.lomem.kill().and_then(|()| self.lomem.wait());
        // Unlike a kill, this lets the server take away its lock and its socket.
        let _ = rustix::process::kill_process(
            rustix::process::Pid::from_child(&self.server),
            rustix::process::Signal::TERM,
        );
        let _ = self.server.wait();
    }
}

#[test]
fn the_picture_is_shown_recoloured_and_flashed() {
    let listing = "10 MODE 1:GCOL 1:RECTANGLE FILL 640,0,639,511:PRINT \"ready\"\n\
                   20 A=INKEY(6000):VDU 19,1,12;0;:A=INKEY(6000)";
    let Some(mut desktop) = Desktop::running(listing) else {
        return;
    };
    desktop.expect_pixel(320, 256, [255, 0, 0]);
    desktop.expect_pixel(319, 255, [0, 0, 0]);
    desktop.xdotool("key space");
    desktop.expect_pixel(639, 511, [0, 0, 255]);
    desktop.expect_pixel(639, 511, [255, 255, 0]);
    desktop.xdotool("key space");
    assert!(desktop.lomem.wait().unwrap().success());
}

#[test]
fn characters_are_typed_and_edited() {
    let listing = "10 PRINT \"ready\":INPUT LINE \"\" A$:PRINT \"[\";A$;\"]\"\n20 PRINT GET\n\
                   30 ON ERROR PRINT ERR:END\n40 PRINT \"looping\":REPEAT UNTIL FALSE";
    let Some(mut desktop) = Desktop::running(listing) else {
        return;
    };
    desktop.xdotool("type a\"Z_x");
    desktop.xdotool("key BackSpace Home at Return Up");
    desktop.expect("@a\"Z_");
    desktop.expect("[@a\"Z_]");
    desktop.expect("139");
    desktop.expect("looping");
    desktop.xdotool("key Escape");
    desktop.expect("17");
}

#[test]
fn held_keys_and_the_mouse_are_read() {
    let listing = "10 PRINT \"ready\"\n20 REPEAT UNTIL INKEY(-98) AND INKEY(-1):PRINT INKEY(-67)\n\
                   30 REPEAT UNTIL NOT INKEY(-98):PRINT INKEY(-1)\n\
                   40 ORIGIN 100,0:REPEAT MOUSE x,y,b:UNTIL b:PRINT ;x;\" \";y;\" \";b";
    let Some(mut desktop) = Desktop::running(listing) else {
        return;
    };
    desktop.xdotool("keydown z keydown Shift_L");
    desktop.expect("0");
    desktop.xdotool("keyup z");
    desktop.expect("-1");
    desktop.xdotool("mousemove --sync 100 411 mousedown 1");
    desktop.expect("100 200 4");
}

#[test]
fn a_resized_window_keeps_the_picture_in_its_middle() {
    let listing = "10 MODE 1:GCOL 129:CLG:PRINT \"ready\"\n\
                   20 REPEAT MOUSE x,y,b:UNTIL b:PRINT ;x;\" \";y:A=GET";
    let Some(mut desktop) = Desktop::running(listing) else {
        return;
    };
    desktop.xdotool("search --name lomem windowsize --sync 640 256");
    for (x, red) in [(159, 0), (160, 255), (479, 255), (480, 0)] {
        desktop.expect_pixel(x, 100, [red, 0, 0]);
    }
    desktop.xdotool("mousemove --sync 185 205 mousedown 1");
    desktop.expect("100 200");
}

#[test]
fn typing_follows_the_keyboard_layout() {
    let listing = "10 PRINT \"ready\":INPUT \"\" A$";
    let Some(mut desktop) = Desktop::running(listing).filter(|_| have_tool("setxkbmap")) else {
        return;
    };
    desktop.run("setxkbmap", "de");
    // X's numbers for the keys that are Y, semicolon, equals and E on an American keyboard.
    desktop.xdotool("key 29 47 21 26 Return");
    desktop.expect("zöé");
}

#[test]
fn the_window_fits_the_screen() {
    for (screen, window) in [("2560x1600", "1280x1024"), ("800x480", "540x432")] {
        let Some(desktop) = Desktop::running_on(screen, "10 PRINT \"ready\":A=GET") else {
            return;
        };
        let geometry = desktop.run("xdotool", "search --name lomem getwindowgeometry");
        assert!(geometry.contains(window), "{geometry}");
    }
}

#[test]
fn keys_are_let_go_with_the_focus() {
    let listing = "10 PRINT \"ready\":REPEAT UNTIL INKEY(-98) AND INKEY(-26) AND INKEY(-2)\n\
                   20 PRINT \"held\":REPEAT UNTIL NOT (INKEY(-98) OR INKEY(-26) OR INKEY(-2))\n\
                   30 PRINT \"let go\":REPEAT UNTIL GET=13:PRINT INKEY(-98) OR INKEY(-2)";
    let Some(mut desktop) = Desktop::running(listing) else {
        return;
    };
    let root = desktop.run("xdotool", "search --maxdepth 0 --name .*");
    desktop.xdotool("search --name lomem windowsize --sync 100 100");
    desktop.xdotool("keydown z keydown Left keydown Control_L");
    desktop.expect("held");
    desktop.xdotool(&format!("windowfocus {}", root.trim()));
    desktop.expect("let go");
    desktop.xdotool("keyup z keyup Left keyup Control_L");
    desktop.xdotool("search --name lomem windowfocus --sync");
    desktop.xdotool("key Return");
    desktop.expect("0");
}

#[test]
fn the_keypad_has_arrows_or_digits_as_num_lock_says() {
    let Some(mut desktop) = Desktop::running("10 PRINT \"ready\":REPEAT PRINT GET:UNTIL 0") else {
        return;
    };
    // The keypad's 4, 6, 2, 8 and point; then Num Lock.
    desktop.xdotool("key 83 85 88 80 91 77 83 85 88 80 91");
    for code in [136, 137, 138, 139, 127, b'4', b'6', b'2', b'8', b'.'] {
        desktop.expect(&code.to_string());
    }
    let mut desktop = Desktop::running(KEY_NUMBERS).unwrap();
    for (keycode, number) in [(83, 26), (85, 122), (88, 42), (80, 58)] {
        desktop.expect_key_number(keycode, number);
    }
    desktop.xdotool("key 77");
    desktop.expect_key_number(83, 19);
}

#[test]
fn held_keys_are_found_in_any_layout() {
    let Some(mut desktop) = Desktop::running(KEY_NUMBERS).filter(|_| have_tool("setxkbmap")) else {
        return;
    };
    // The keys that are 1, 2, 4, Q, Z and apostrophe on an American keyboard.
    let keycodes = [10, 11, 13, 24, 52, 48];
    for (layout, numbers) in [
        ("fr", [49, 50, 19, 66, 34, 73]),
        ("de", [49, 50, 19, 17, 69, 73]),
        ("ru", [49, 50, 19, 17, 98, 73]),
    ] {
        desktop.run("setxkbmap", layout);
        for (keycode, number) in keycodes.into_iter().zip(numbers) {
            desktop.expect_key_number(keycode, number);
        }
        desktop.xdotool("keydown 50");
        desktop.expect_key_number(10, 49);
        desktop.xdotool("keyup 50");
    }
}

#[test]
fn text_is_pasted_by_keys_and_by_the_middle_button() {
    let listing = "10 PRINT \"ready\":REPEAT INPUT LINE \"\" A$:UNTIL A$=\"mouse\"\n\
                   20 MOUSE x,y,b:PRINT \"reading\":REPEAT MOUSE x,y,b:UNTIL b:PRINT b:PRINT GET";
    let Some(mut desktop) = Desktop::running(listing).filter(|_| have_tool("xclip")) else {
        return;
    };
    desktop.xdotool("key ctrl+v");
    desktop.expect("lomem: there is no text to paste");
    desktop.copy("clipboard", &"x".repeat(256 * 1024 + 1));
    desktop.xdotool("key ctrl+v");
    desktop.expect("lomem: nothing was pasted: the text is over 256 KiB");
    desktop.copy("clipboard", "£1\r\n€2\x04\n");
    for action in ["key ctrl+v", "key shift+Insert", "click 2"] {
        desktop.xdotool(action);
        desktop.expect("£1");
        desktop.expect("?2");
    }
    desktop.copy("primary", "mouse\n");
    desktop.xdotool("click 2");
    desktop.expect("mouse");
    desktop.expect("reading");
    desktop.xdotool("mousedown 2");
    desktop.expect("2");
    desktop.xdotool("key A");
    desktop.expect("65");
}

#[test]
fn a_pasted_listing_arrives_whole() {
    for (machine, count) in [("z80", 200), ("cpm", 200), ("zx81", 25)] {
        let lines: String = (1..=count).map(|n| format!("{n} LET T=T+{n}\n")).collect();
        let arguments = ["--machine", machine, "--speed=max"];
        let desktop = Desktop::start(Sandbox::new(), "640x512", &arguments);
        let Some(mut desktop) = desktop.filter(|_| have_tool("xclip")) else {
            return;
        };
        let text = format!("{lines}1 LET T=1\n999 PRINT T\nRUN\n");
        desktop.copy("clipboard", &text);
        desktop.xdotool("key ctrl+v");
        desktop.skip_to(&(1..=count).sum::<u32>().to_string());
    }
}

#[test]
fn escape_abandons_the_rest_of_a_paste() {
    let listing = "10 ON ERROR PRINT \"escaped\":PRINT GET$:END\n\
                   20 PRINT \"ready\":PRINT GET$:REPEAT UNTIL FALSE";
    let Some(mut desktop) = Desktop::running(listing).filter(|_| have_tool("xclip")) else {
        return;
    };
    desktop.copy("clipboard", "abc");
    desktop.xdotool("key ctrl+v");
    desktop.expect("a");
    desktop.xdotool("key Escape");
    desktop.expect("escaped");
    desktop.xdotool("key z");
    desktop.expect("z");
}

#[test]
fn a_cpm_program_keeps_its_ctrl_v() {
    // Reads a key with function 1, and prints it plus 64 and a line feed, for ever.
    let code =
        b"\x0E\x01\xCD\x05\x00\xC6\x40\x5F\x0E\x02\xCD\x05\x00\x1E\x0A\x0E\x02\xCD\x05\x00\x18\xEA";
    let sandbox = Sandbox::new();
    sandbox.write("KEY.COM", code);
    let desktop = Desktop::start(sandbox, "640x512", &["run", "KEY.COM"]);
    let Some(mut desktop) = desktop.filter(|_| have_tool("xclip")) else {
        return;
    };
    desktop.copy("clipboard", "1");
    desktop.xdotool("key ctrl+v ctrl+shift+v shift+Insert");
    for line in ["V", "1q", "1q"] {
        desktop.expect(line);
    }
}

#[test]
#[cfg(not(target_os = "macos"))]
fn without_a_display_there_is_a_clear_error() {
    let outcome = Outcome::of(
        Sandbox::new()
            .command()
            .arg("--window")
            .env_remove("DISPLAY"),
        b"",
    );
    outcome.assert_fails(2, &["cannot open a window", "DISPLAY", "--screenshot"]);
}
