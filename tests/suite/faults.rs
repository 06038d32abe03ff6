//! Full disks, closed pipes and being killed.

#![cfg(unix)]

use crate::support::{BASIC_MACHINES, NATIVE_MACHINES, Outcome, Sandbox};
use std::io::{BufRead, BufReader, Read};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

/// Runs `lomem` where no file can grow past 512 bytes.
fn with_a_full_disk(sandbox: &Sandbox, arguments: &str, keys: &str) -> Outcome {
    let script = format!("ulimit -f 1; exec \"$0\" {arguments}");
    let mut shell = Command::new("sh");
    shell
        .args(["-c", &script, env!("CARGO_BIN_EXE_lomem")])
        .current_dir(sandbox.path(""));
    Outcome::of(&mut shell, keys.as_bytes())
}

/// Starts a program, and waits for its first line of output.
fn start(sandbox: &Sandbox, arguments: &[&str]) -> Child {
    let mut command = sandbox.command();
    let mut child = command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    BufReader::new(child.stdout.as_mut().unwrap())
        .read_line(&mut String::new())
        .unwrap();
    child
}

fn signal(child: &Child, name: &str) {
    let kill = format!("kill -s {name} {}", child.id());
    assert!(
        Command::new("sh")
            .args(["-c", &kill])
            .status()
            .unwrap()
            .success()
    );
}

#[test]
fn a_full_disk_leaves_the_old_file_whole() {
    let program: String = (1..=20)
        .map(|number| format!("{number} REM {}\n", "x".repeat(100)))
        .collect();
    for machine in BASIC_MACHINES {
        for command in ["SAVE \"OLD.BBC\"", "*SAVE OLD.BBC 0 +1000", "*DUMP OLD.BBC"] {
            let sandbox = Sandbox::new();
            sandbox.lomem(&["--dump=OLD.BBC"]).success();
            let old = sandbox.read("OLD.BBC");
            let output = with_a_full_disk(
                &sandbox,
                &format!("-m {machine}"),
                &format!("{program}{command}\nPRINT ;ERR\n"),
            )
            .success();
            assert!(
                output.ends_with("Disk full\n>PRINT ;ERR\n198\n>"),
                "{machine}, {command}: {output}"
            );
            assert!(sandbox.read("OLD.BBC") == old);
            assert_eq!(sandbox.names(), ["OLD.BBC"]);
        }
    }
}

#[test]
fn data_that_does_not_fit_is_never_lost_in_silence() {
    let write = "10 F=OPENOUT \"F.DAT\":FOR I=1 TO 2000:BPUT#F,I:NEXT";
    for machine in BASIC_MACHINES {
        for ending in [":CLOSE#F", ":END", "\n20 *BYE"] {
            let sandbox = Sandbox::new();
            sandbox.write("write.bas", format!("{write}{ending}"));
            with_a_full_disk(&sandbox, &format!("run -m {machine} write.bas"), "")
                .assert_fails(1, &["Disk full"]);
        }
    }
    let typed = with_a_full_disk(&Sandbox::new(), "", &format!("{}\n", &write[3..]));
    assert!(
        typed.stdout.contains("Disk full") || typed.stderr.contains("Disk full"),
        "{typed:#?}"
    );
}

#[test]
fn a_full_disk_stops_spooling_and_leaves_the_prompt_usable() {
    let output = with_a_full_disk(
        &Sandbox::new(),
        "",
        "*SPOOL log\nREPEAT PRINT \"x\":UNTIL FALSE\nPRINT ;6*7\n",
    )
    .success();
    assert!(
        output.ends_with("Disk full\n>PRINT ;6*7\n42\n>"),
        "{}",
        &output[output.len() - 80..]
    );
}

#[test]
fn a_full_disk_refuses_the_commands_own_files() {
    for arguments in ["rom -o old", "--dump old"] {
        let sandbox = Sandbox::new();
        let words: Vec<&str> = arguments.split(' ').collect();
        sandbox.lomem(&words).success();
        let old = sandbox.read("old");
        with_a_full_disk(&sandbox, arguments, "").assert_fails(2, &["old", "too large"]);
        assert!(sandbox.read("old") == old);
        assert_eq!(sandbox.names(), ["old"]);
    }
    let sandbox = Sandbox::new();
    sandbox.write("talk.bas", "10 PRINT \"more\":GOTO 10");
    with_a_full_disk(&sandbox, "run talk.bas > output", "")
        .assert_fails(2, &["cannot write the output"]);
}

#[test]
fn being_killed_while_saving_leaves_a_whole_file() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "save.bas",
        "10 *SAVE image 0 +8000\n20 *DUMP dump\n30 PRINT:GOTO 10",
    );
    for delay in 0..12 {
        let mut child = start(&sandbox, &["run", "save.bas"]);
        std::thread::sleep(Duration::from_micros(1700 * delay));
        child.kill().unwrap();
        child.wait().unwrap();
        assert_eq!(sandbox.read("image").len(), 0x8000);
        sandbox.lomem(&["inspect", "dump"]).success();
    }
}

#[test]
fn open_files_are_flushed_on_every_kind_of_exit() {
    let write = "10 F=OPENOUT \"f\":BPUT#F,42:PRINT\n20 ";
    for machine in NATIVE_MACHINES {
        for ending in ["END", "STOP", "oops", "*BYE", "A=GET", "GOTO 20"] {
            let sandbox = Sandbox::new();
            sandbox.write("write.bas", format!("{write}{ending}"));
            sandbox.lomem(&["run", "-m", machine, "--max-t-states=1000000", "write.bas"]);
            assert_eq!(sandbox.read("f"), [42], "{machine}, {ending}");
        }
    }
    for (name, ending) in [
        ("KILL", "GOTO 20"),
        ("KILL", "A=GET"),
        ("TERM", "GOTO 20"),
        ("INT", "A=GET"),
        ("HUP", "A=GET"),
    ] {
        let sandbox = Sandbox::new();
        sandbox.write("write.bas", format!("{write}{ending}"));
        let mut child = start(&sandbox, &["run", "write.bas"]);
        let _still_open = child.stdin.take();
        signal(&child, name);
        assert!(!child.wait().unwrap().success());
        assert_eq!(sandbox.read("f"), [42], "{name}, {ending}");
    }
}

#[test]
fn a_signal_still_leaves_the_dump() {
    for (name, ending) in [("TERM", "GOTO 20"), ("INT", "A=GET")] {
        let sandbox = Sandbox::new();
        sandbox.write("wait.bas", format!("10 answer=42:PRINT\n20 {ending}"));
        let mut child = start(&sandbox, &["run", "--dump", "dump", "wait.bas"]);
        let _still_open = child.stdin.take();
        signal(&child, name);
        assert!(!child.wait().unwrap().success());
        assert!(
            sandbox
                .lomem(&["inspect", "dump"])
                .success()
                .contains("answer"),
            "{name}"
        );
    }
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let sandbox = Sandbox::new();
    sandbox.write("talk.bas", "10 PRINT \"more\":GOTO 10");
    for machine in BASIC_MACHINES {
        let mut child = start(&sandbox, &["run", "-m", machine, "talk.bas"]);
        drop(child.stdout.take());
        let mut complaints = String::new();
        child
            .stderr
            .take()
            .unwrap()
            .read_to_string(&mut complaints)
            .unwrap();
        assert_eq!((child.wait().unwrap().code(), &*complaints), (Some(0), ""));
    }
}

#[test]
fn a_named_pipe_is_not_a_file() {
    let sandbox = Sandbox::new();
    assert!(
        Command::new("mkfifo")
            .arg(sandbox.path("pipe"))
            .status()
            .unwrap()
            .success()
    );
    let outcome = sandbox.run(
        "z80",
        "10 PRINT ;OPENIN \"pipe\"\n20 PRINT OPENOUT \"pipe\"",
    );
    assert_eq!(outcome.stdout, "0\n");
    outcome.assert_fails(1, &["Bad name at line 20"]);
}
