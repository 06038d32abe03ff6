//! Each command, on this machine.

use crate::support::{LIMIT, Sandbox, repository};

const LISTING: &str = "\
# Comments, small letters and escapes
10 let n$=\"%H%I\\::\"
20 go sub 100
30 stop
100 print n$;tab 6;\\
2^3
110 return
";
const LISTED: &str = "  10 LET N$=\"%H%I\\::\"
  20 GOSUB 100
  30 STOP
 100 PRINT N$;TAB 6;2**3
 110 RETURN
";
const SCREEN: &str = "hi█   8\n9/30\n";

fn with_tape() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox
        .write("hi.bas", LISTING)
        .lomem(&["convert", "hi.bas", "--to", "p", "-o", "hi.p"])
        .success();
    sandbox
}

#[test]
fn a_listing_and_its_tape_run_and_list_alike() {
    let sandbox = with_tape();
    for file in [&["hi.p"][..], &["-m", "zx81", "hi.bas"]] {
        let command = |name| sandbox.lomem(&[&[name], file].concat()).success();
        assert_eq!([command("run"), command("list")], [SCREEN, LISTED]);
    }
    for (from, format, to) in [("hi.p", "text", "again.bas"), ("again.bas", "p", "again.p")] {
        sandbox
            .lomem(&["convert", from, "--to", format, "-o", to])
            .success();
    }
    assert_eq!(sandbox.read("again.p"), sandbox.read("hi.p"));
}

#[test]
fn an_error_is_on_the_screen_and_in_words() {
    let outcome = Sandbox::new().run("zx81", "10 PRINT 1\n20 PRINT 1/0\n");
    outcome.assert_fails(1, &["6/20", "overflow at line 20"]);
    assert_eq!(outcome.stdout, "1\n6/20\n");
}

#[test]
fn a_bad_listing_is_refused_with_its_line() {
    for (listing, cause) in [
        ("10 CLS\n\n20 LET A$=1\n", "line 3: syntax error"),
        ("10 CLS\nPRINT 1\n", "line 2: it has no line number"),
        ("10 PRINT \"@\"\n", "line 1: the ZX81 has no character '@'"),
    ] {
        Sandbox::new()
            .run("zx81", listing)
            .assert_fails(2, &["test.bas", cause]);
    }
}

#[test]
fn what_cannot_work_is_refused_with_the_reason() {
    let sandbox = with_tape();
    sandbox.write("short.rom", [0; 4096]);
    for (option, reason) in [
        ("--core=iz80", "the CPU makes its picture"),
        ("--machine=z80", "needs the zx81 machine"),
        ("--rom=short.rom", "4096 bytes"),
    ] {
        sandbox
            .lomem(&["run", "hi.p", option])
            .assert_fails(2, &[reason]);
    }
}

#[test]
fn inspect_decodes_a_tape() {
    let file = repository("tests/fixtures/self-saver.p");
    let text = Sandbox::new()
        .lomem(&["inspect", file.to_str().unwrap()])
        .success();
    for part in [
        "NEXT I", "SCORE", "0.75", "\"TAPE\"", "XYZ", "\"KEPT\"", "D_FILE",
    ] {
        assert!(text.contains(part), "no {part} in {text}");
    }
}

#[test]
fn diff_compares_dumps_by_meaning() {
    let sandbox = Sandbox::new();
    let type_in = |options: &[&str], keys| sandbox.lomem_with_input(options, keys).success();
    type_in(&["-m", "zx81", "--dump=a.dump"], "LET A$=\"X\"\nDIM V(3)\n");
    type_in(
        &["--restore=a.dump", "--dump=b.dump"],
        "LET V(2)=1/2\nLET A$=A$+A$\n",
    );
    sandbox.lomem(&["diff", "a.dump", "a.dump"]).success();
    let outcome = sandbox.lomem(&["diff", "a.dump", "b.dump"]);
    outcome.assert_fails(1, &[]);
    for change in ["A$: \"X\" -> \"XX\"", "V(2): 0 -> 0.5"] {
        assert!(outcome.stdout.contains(change), "{}", outcome.stdout);
    }
}

#[test]
fn a_restored_run_ends_as_the_whole_one_does() {
    let sandbox = Sandbox::new();
    let listing = "10 FOR I=1 TO 5\n20 PRINT INT (RND*100)\n30 NEXT I\n40 INPUT A\n50 PRINT A*2\n";
    sandbox.write("test.bas", listing);
    let run =
        |options: &[&str], input| sandbox.lomem_with_input(&[&["run"], options].concat(), input);
    let whole = run(&["-m", "zx81", "test.bas", "--dump=whole.bin"], "21\n").success();
    assert!(whole.ends_with("42\n0/50\n"), "{whole}");
    for (cut, status) in [
        ("--max-t-states=200000", 124),
        ("--dump-at=30", 1),
        (LIMIT, 1),
    ] {
        run(&["-m", "zx81", "test.bas", cut, "--dump=part.dump"], "").assert_fails(status, &[]);
        let rest = run(&["--restore=part.dump", "--dump=rest.bin"], "21\n").success();
        assert_eq!(rest, whole, "{cut}");
        assert!(
            sandbox.read("rest.bin") == sandbox.read("whole.bin"),
            "{cut}"
        );
    }
}

#[test]
fn the_harness_sees_a_wrong_screen() {
    let sandbox = Sandbox::new();
    for name in ["zx81/top", "zx81/top-1k"] {
        sandbox.write(&format!("{name}.bas"), "10 PRINT PEEK 16389\n");
        sandbox.write(&format!("{name}.out"), "68\n0/10\n");
    }
    let outcome = sandbox.lomem(&["test", "zx81"]);
    outcome.assert_fails(1, &[]);
    let report = outcome.stdout;
    assert!(
        report.contains("128") && report.contains("1 passed, 1 failed"),
        "{report}"
    );
}
