//! `--window`, on a virtual X display.

use crate::support::{Outcome, Sandbox, have_tool};
use std::io::{BufRead, BufReader};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::{Duration, Instant};

/// Xvfb with a screen of just the picture's size, and `lomem` filling it.
struct Desktop {
    sandbox: Sandbox,
    server: Child,
    display: String,
    lomem: Child,
    output: BufReader<ChildStdout>,
}

impl Desktop {
    /// Runs a program in the window, if the tools are there. It gives up after a minute.
    fn running(listing: &str) -> Option<Self> {
        if !have_tool("Xvfb") || !have_tool("xdotool") {
            return None;
        }
        let sandbox = Sandbox::new();
        let mut server = Command::new("Xvfb")
            .args([
                "-displayfd",
                "1",
                "-nolisten",
                "tcp",
                "-noreset",
                "-screen",
                "0",
                "640x512x24",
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
        let mut lomem = (sandbox.write("test.bas", listing).command())
            .args(["run", "--window", "--max-t-states=240000000", "test.bas"])
            .env("DISPLAY", &display)
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let output = BufReader::new(lomem.stdout.take().unwrap());
        let mut desktop = Self {
            sandbox,
            server,
            display,
            lomem,
            output,
        };
        desktop.expect("ready");
        desktop.xdotool("search --sync --name lomem windowfocus --sync");
        Some(desktop)
    }

    fn xdotool(&self, arguments: &str) {
        self.run("xdotool", arguments);
    }

    fn run(&self, tool: &str, arguments: &str) {
        Outcome::of(
            Command::new(tool)
                .args(arguments.split(' '))
                .env("DISPLAY", &self.display),
            b"",
        )
        .success();
    }

    /// The next line that the program prints.
    #[track_caller]
    fn expect(&mut self, wanted: &str) {
        let mut line = String::new();
        self.output.read_line(&mut line).unwrap();
        assert_eq!(line.trim(), wanted);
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
                began.elapsed() < Duration::from_secs(30),
                "({x}, {y}) is {seen:?}, blue first"
            );
            std::thread::sleep(Duration::from_millis(20));
        }
    }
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
