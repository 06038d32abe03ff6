//! Each output replaces an earlier one of its own kind, and nothing else.

use crate::support::{BASIC_MACHINES, Outcome, Sandbox};

/// Every way to write `out.bin` or `out`. Those on one row write one kind of file.
const WRITERS: [&[&str]; 14] = [
    &[
        "run a.bas --dump out",
        "debug a.bas --dump out",
        "-m zx81 --dump out",
    ],
    &["run a.bas --dump out.bin", "-m zx81 --dump out.bin"],
    &[
        "run a.bas --trace-file out",
        "run ret.com --trace bus --trace-file out",
    ],
    &["run a.bas --screenshot out", "debug a.bas --screenshot out"],
    &[
        "rom -o out",
        "rom -m cpm -o out",
        "rom -m zx81 -o out",
        "rom -m acorn2 -o out",
    ],
    &["rom -o basic.rom --symbols out"],
    &["inspect a.dump --html out"],
    &["test cases --junit out"],
    &["profile a.bas --folded out", "profile ret.com --folded out"],
    &["profile a.bas --flame out"],
    &[
        "convert a.bas --to text -o out",
        "convert -m zx81 a.bas --to text -o out",
    ],
    &[
        "convert a.bas --to russell -o out",
        "convert a.bas --to russell3 -o out",
    ],
    &[
        "convert a.bas --to acorn -o out",
        "convert a.bas --to acorn2 -o out",
    ],
    &["convert a.bas --to p -o out"],
];

fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox
        .write("a.bas", "10 PRINT 1\n")
        .write("ret.com", [0xC9])
        .write("cases/a.bas", "10 END\n")
        .write("cases/a.out", "")
        .lomem(&["--dump=a.dump"])
        .success();
    sandbox
}

fn target(command: &str) -> &str {
    command.rsplit(' ').next().unwrap()
}

/// Runs a command whose output's place holds `old`.
fn write_over(sandbox: &Sandbox, command: &str, old: &[u8]) -> Outcome {
    let words: Vec<&str> = command.split(' ').collect();
    sandbox.write(target(command), old).lomem(&words)
}

#[test]
fn an_output_replaces_only_its_own_kind() {
    let sandbox = sandbox();
    let mut files = vec![
        (None, b"REM Mine\nPRINT 1\n".to_vec()),
        (None, b"<!DOCTYPE html>\n<title>Mine</title>".to_vec()),
        (
            None,
            b"<svg xmlns=\"http://www.w3.org/2000/svg\"/>".to_vec(),
        ),
        (None, b"\xC3\x00\x02\0\0".to_vec()),
        (None, vec![b'x'; 0x1_0000]),
    ];
    for (kind, commands) in WRITERS.iter().enumerate() {
        let mut old = Vec::new();
        for command in commands.iter().chain(&commands[..1]) {
            write_over(&sandbox, command, &old).success();
            old = sandbox.read(target(command));
            assert!(!old.is_empty(), "{command}");
        }
        files.push((Some(kind), old));
    }
    for (kind, commands) in WRITERS.iter().enumerate() {
        for (other, old) in files.iter().filter(|(other, _)| *other != Some(kind)) {
            let command = commands[0];
            let outcome = write_over(&sandbox, command, old);
            assert!(
                sandbox.read(target(command)) == *old,
                "{command} over {other:?}"
            );
            outcome.assert_fails(2, &["cannot write out", "it exists, and is not"]);
            assert_eq!(outcome.stdout, "", "{command} was refused too late");
        }
    }
}

#[test]
fn no_output_replaces_a_read_only_file() {
    for command in WRITERS.map(|commands| commands[0]) {
        let sandbox = sandbox();
        let words: Vec<&str> = command.split(' ').collect();
        sandbox
            .write_read_only(target(command), "")
            .lomem(&words)
            .assert_fails(2, &["read-only"]);
        assert_eq!(sandbox.read(target(command)), b"");
    }
}

#[test]
fn the_debugger_and_the_library_keep_a_program_too() {
    let sandbox = sandbox();
    let outcome = sandbox.lomem_with_input(&["debug", "a.bas"], "dump a.bas\n");
    assert!(outcome.stderr.contains("is not a dump"), "{outcome:?}");
    let dump = lomem::Dump::read(sandbox.path("a.dump")).unwrap();
    assert!(dump.write(sandbox.path("a.bas")).is_err());
    assert_eq!(sandbox.read("a.bas"), b"10 PRINT 1\n");
}

#[test]
fn star_dump_replaces_only_a_dump() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        for name in ["game.bas", "MAZE.BBC", "code.bin"] {
            sandbox.write(name, "10 END");
        }
        let keys =
            "*DUMP GAME.BAS\n*DUMP maze\n*DUMP code.bin\nPRINT ;ERR\n*DUMP d\na=1\n*DUMP D\n";
        let output = sandbox.type_in(machine, keys).success();
        assert_eq!(output.matches("is not a dump").count(), 3, "{output}");
        assert!(output.contains("\n196\n"), "{output}");
        assert_eq!(sandbox.names(), ["MAZE.BBC", "code.bin", "d", "game.bas"]);
        assert_eq!(sandbox.read("game.bas"), b"10 END");
        let dump = lomem::Dump::read(sandbox.path("d")).unwrap();
        assert!(dump.memory().value("a").is_some());
    }
}
