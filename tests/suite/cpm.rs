//! The `cpm` machine from the command line, and our BASIC as an ordinary CP/M program.

use crate::support::{LIMIT, Sandbox, repository};
use std::fs;

/// A folder that holds our BASIC with its signature spoilt, so that no hook is taken over and it
/// meets nothing but the BDOS, as on a real machine.
pub fn plain_cpm() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox
        .lomem(&["rom", "--machine", "cpm", "-o", "BASIC.COM"])
        .success();
    let mut program = sandbox.read("BASIC.COM");
    assert_eq!(&program[3..8], b"lomem");
    program[3] = 0;
    sandbox.write("BASIC.COM", program);
    sandbox
}

/// What a listing prints there, before the prompt comes back.
fn run_plainly(listing: impl AsRef<[u8]>, input: &[u8]) -> String {
    let outcome = plain_cpm().write("test.bas", listing).lomem_with_input(
        &["run", LIMIT, "BASIC.COM", "--", "test.bas"],
        [input, b"*BYE\n"].concat(),
    );
    let output = outcome.success();
    output.strip_suffix(">*BYE\n").unwrap_or(&output).to_owned()
}

#[test]
fn with_only_the_bdos_the_file_and_keyboard_cases_pass() {
    let mut count = 0;
    for entry in fs::read_dir(repository("tests/conformance/z80")).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_name().unwrap().to_str().unwrap();
        let kinds = ["file-", "core-input", "core-escape", "v5-ext-file"];
        if name.ends_with(".bas") && kinds.iter().any(|kind| name.starts_with(kind)) {
            let input = fs::read(path.with_extension("in")).unwrap_or_default();
            let expected = fs::read_to_string(path.with_extension("out")).unwrap();
            assert_eq!(
                run_plainly(fs::read(&path).unwrap(), &input),
                expected,
                "{name}"
            );
            count += 1;
        }
    }
    assert!(count >= 10);
}

#[test]
fn with_only_the_bdos_time_comes_from_function_248() {
    let listing = "TIME=-100\nREPEAT UNTIL TIME>=50\nPRINT TIME;INKEY(-256);INKEY(-99)\n";
    assert_eq!(run_plainly(listing, b""), "        50-10\n");
}

#[test]
fn with_only_the_bdos_there_is_a_banner_and_errors_go_to_the_screen() {
    let output = plain_cpm()
        .lomem_with_input(&["run", "BASIC.COM"], "LOAD \"none\"\n*BYE\n")
        .success();
    assert!(output.starts_with("lomem BASIC"), "{output}");
    assert!(output.contains("File not found"), "{output}");
}

#[test]
fn basic_has_32k_free() {
    let free = Sandbox::new().run("cpm", "PRINT HIMEM-TOP").success();
    assert!(free.trim().parse::<u32>().unwrap() >= 32 * 1024, "{free}");
}

#[test]
fn a_program_with_a_long_name_runs_and_fails_as_on_any_machine() {
    let name = "a rather long name.listing";
    let outcome = Sandbox::new()
        .write(name, "10 PRINT \"before\"\n20 PRINT 1/0\n")
        .lomem(&["run", "--machine", "cpm", "--stats", name]);
    outcome.assert_fails(1, &["Division by zero at line 20", "t_states "]);
    assert_eq!(outcome.stdout, "before\n");
    assert_eq!(Sandbox::new().run("cpm", "QUIT 42").status, 42);
}

#[test]
fn names_are_folded_cut_and_checked() {
    let sandbox = Sandbox::new();
    let listing = "\
10 CLOSE#OPENOUT \"b:averylongname.text\":CLOSE#OPENOUT \"plain\":CLOSE#OPENOUT \"bare.\"
20 *DIR
30 ON ERROR PRINT ;ERR;\" \";
40 READ name$:IF name$=\"end\" THEN END
50 CLOSE#OPENOUT name$:PRINT \"made \";name$:GOTO 40
60 DATA \"\",a*.b,a?,../up,a/b,a b,z:x,.x,a.b.c,end
";
    let output = sandbox.run("cpm", listing).success();
    assert_eq!(
        output,
        format!(
            "AVERYLON.TEX\nBARE\nPLAIN.BBC\nTEST.BAS\n{}",
            "204 ".repeat(9)
        )
    );
}

#[test]
fn save_replaces_a_file_and_leaves_nothing_behind() {
    let sandbox = Sandbox::new();
    let keys =
        "10 PRINT 1\nSAVE \"prog\"\n10 PRINT 2\nSAVE \"prog\"\nNEW\nCHAIN \"PROG.BBC\"\n*DIR\n";
    let output = sandbox.type_in("cpm", keys).success();
    assert!(
        output.ends_with("         2\n>*DIR\nPROG.BBC\n>"),
        "{output}"
    );
}

#[test]
fn open_files_reach_the_disk_however_the_program_ends() {
    for ending in ["REM", "END", "STOP", "QUIT", "X=1/0", "X=GET", "*BYE"] {
        let sandbox = Sandbox::new();
        sandbox.run(
            "cpm",
            &format!("F=OPENOUT \"OUT.DAT\":BPUT#F,\"kept\"\n{ending}\n"),
        );
        assert!(sandbox.read("OUT.DAT").starts_with(b"kept\n"), "{ending}");
    }
}

#[test]
fn a_large_file_is_read_and_written_anywhere() {
    let listing = "\
F=OPENOUT \"BIG\":PTR#F=1000000:BPUT#F,7:PRINT EXT#F:CLOSE#F
F=OPENUP \"BIG\":PRINT EXT#F:PTR#F=999999:PRINT BGET#F,BGET#F
ON ERROR PRINT ERR:END
PTR#F=&800000:BPUT#F,1
";
    let output = Sandbox::new().run("cpm", listing).success();
    assert_eq!(
        output.split_whitespace().collect::<Vec<_>>(),
        ["1000001", "1000064", "0", "7", "198"]
    );
}

#[test]
fn a_com_file_gets_its_arguments_and_may_use_any_port() {
    #[rustfmt::skip]
    let program = [
        0x3E, b'$', 0x32, 0x84, 0x00, // end the tail after three characters
        0x0E, 9, 0x11, 0x81, 0x00,    // print it
        0xD3, 0xFF,                   // but not by way of this OUT
        0xC3, 0x05, 0x00,             // the BDOS then returns to a warm boot
    ];
    let sandbox = Sandbox::new();
    sandbox.write("echo.com", program);
    for core in ["exact", "iz80"] {
        assert_eq!(
            sandbox
                .lomem(&["run", "--core", core, "echo.com", "--", "hi"])
                .success(),
            " HI"
        );
    }
}

#[test]
fn a_com_file_that_cannot_run_says_why() {
    let sandbox = Sandbox::new();
    sandbox
        .write("date.com", [0x0E, 105, 0xCD, 0x05, 0x00])
        .write("big.com", [0; 0xFD01])
        .write("empty.com", []);
    sandbox
        .lomem(&["run", "date.com"])
        .assert_fails(1, &["date.com", "BDOS function 105", "&0105"]);
    sandbox
        .lomem(&["run", "big.com"])
        .assert_fails(2, &["big.com", "64769"]);
    sandbox
        .lomem(&["run", "empty.com"])
        .assert_fails(2, &["empty.com"]);
}
