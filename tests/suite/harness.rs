//! `lomem test`.

use crate::support::{Outcome, Sandbox};

fn with_files(files: &[(&str, &str)]) -> Sandbox {
    let sandbox = Sandbox::new();
    for (name, contents) in files {
        sandbox.write(&format!("t/{name}"), contents);
    }
    sandbox
}

fn test(sandbox: &Sandbox, options: &[&str]) -> Outcome {
    sandbox.lomem(&[&["test", "t", "--quiet"], options].concat())
}

#[track_caller]
fn assert_reports(outcome: &Outcome, status: i32, texts: &[&str]) {
    let has_all = texts.iter().all(|text| outcome.stdout.contains(text));
    assert!(
        outcome.status == status && has_all,
        "wanted {texts:?}: {outcome:#?}"
    );
}

#[test]
fn programs_and_typed_sessions_are_found_at_any_depth() {
    let sandbox = with_files(&[
        ("ask.bas", "10 INPUT a:PRINT ;a*2\n"),
        ("ask.in", "21\n"),
        ("ask.out", "\u{FEFF}? 21\r\n42\r\n"),
        ("deep/er/typed.keys", "PRINT ;6*7\n"),
        ("deep/er/typed.out", ">PRINT ;6*7\n42\n>"),
        ("SELF.BAS", "10 IF 1+1<>2 THEN STOP\n"),
        (".hidden/wrong.bas", "10 STOP\n"),
    ]);
    let outcome = sandbox.lomem(&["test", "t"]);
    assert_reports(
        &outcome,
        0,
        &[
            "ok      ask (",
            "ok      deep/er/typed (",
            "3 passed, 0 failed\n",
        ],
    );
    assert_eq!(outcome.stderr, "", "there is no progress bar in a pipe");
    assert_reports(&sandbox.lomem(&["test", "t/ask.bas"]), 0, &["1 passed"]);
}

#[test]
fn a_difference_in_output_is_shown() {
    let sandbox = with_files(&[
        ("a.bas", "10 PRINT \"one\"'\"two \"\n"),
        ("a.out", "one\ntwo\n"),
    ]);
    let expected = "\
FAILED  a
  the output differs from a.out (- expected, + actual)
    @@ -1,2 +1,2 @@
     one
    -two
    +two·
0 passed, 1 failed
";
    let outcome = test(&sandbox, &[]);
    assert_eq!((outcome.status, &*outcome.stdout), (1, expected));
}

#[test]
fn an_error_fails_a_case_unless_it_is_expected() {
    let sandbox = with_files(&[
        ("a.bas", "10 PRINT 1/0\n"),
        ("a.out", ""),
        ("b.bas", "10 QUIT 3\n"),
    ]);
    assert_reports(
        &test(&sandbox, &[]),
        1,
        &["Division by zero at line 10", "status 3", "2 failed"],
    );
    test(&sandbox, &["--bless"]).success();
    assert_eq!(sandbox.read("t/a.err"), b"Division by zero at line 10\n");
    test(&sandbox, &[]).success();

    sandbox.write("t/a.bas", "10 END\n");
    assert_reports(
        &test(&sandbox, &[]),
        1,
        &["it ended well, but a.err expects"],
    );
    test(&sandbox, &["--bless"]).success();
    assert!(!sandbox.path("t/a.err").exists());
}

#[test]
fn a_case_that_never_ends_or_cannot_load_fails_alone_and_is_never_blessed() {
    let sandbox = with_files(&[
        ("loop.bas", "10 PRINT \"on\"\n20 GOTO 20\n"),
        ("bad.bas", "\0\u{1}"),
        ("good.bas", "10 END\n"),
    ]);
    let outcome = test(&sandbox, &["--bless", "--max-t-states=1000000"]);
    assert_reports(
        &outcome,
        1,
        &[
            "FAILED  bad",
            "limit of 1000000 T-states",
            "    on\n",
            "1 passed, 2 failed",
        ],
    );
    assert!(!sandbox.path("t/loop.out").exists() && sandbox.path("t/good.out").exists());
}

#[test]
fn memory_is_compared_by_meaning() {
    let sandbox = with_files(&[
        ("a.bas", "10 INPUT a$:total%=ASC a$-48:a$=\"x\"\n"),
        ("a.in", "4\n"),
    ]);
    assert_reports(
        &test(&sandbox, &["--bless", "--dumps"]),
        0,
        &["a.out", "a.dump"],
    );
    assert_eq!(
        test(&sandbox, &["--bless"]).success(),
        "1 passed, 0 failed\n"
    );
    sandbox.write("t/a.in", "5\n");
    assert_reports(
        &test(&sandbox, &[]),
        1,
        &["memory differs from a.dump", "    total%: 4 -> 5\n"],
    );
    sandbox.write("t/a.dump", "");
    assert_reports(&test(&sandbox, &[]), 1, &["a.dump: not a lomem dump"]);
    test(&sandbox, &["--bless"]).success();
    test(&sandbox, &[]).success();
}

#[test]
fn the_screen_is_compared() {
    let sandbox = with_files(&[("a.bas", "10 MODE 1:DRAW 500,500\n"), ("a.png", "")]);
    test(&sandbox, &["--bless"]).success();
    test(&sandbox, &[]).success();
    sandbox.write("t/a.bas", "10 MODE 1:DRAW 500,400\n");
    assert_reports(&test(&sandbox, &[]), 1, &["the screen differs from a.png"]);
}

#[test]
fn each_case_has_a_folder_of_its_own() {
    let program = "10 PRINT ;OPENIN \"made\";\" \";SGN OPENIN \"given\":F=OPENOUT \"made\"\n";
    let sandbox = with_files(&[
        ("a.bas", program),
        ("a.out", "0 0\n"),
        ("b.bas", program),
        ("b.out", "0 1\n"),
        ("b.files/given", ""),
        ("b.files/not-a-case.bas", "10 STOP\n"),
    ]);
    assert_reports(&test(&sandbox, &[]), 0, &["2 passed"]);
    assert!(
        ["made", "t/made", "t/b.files/made"]
            .iter()
            .all(|name| !sandbox.path(name).exists())
    );
}

#[test]
fn the_machine_comes_from_the_option_the_settings_or_the_folders_name() {
    let page = "10 PRINT ;~PAGE\n";
    let sandbox = with_files(&[
        (
            "lomem.toml",
            "machine = \"dos86\"\n[case.b]\nmachine = \"z80\"\n",
        ),
        ("a.bas", page),
        ("a.out", "900\n"),
        ("b.bas", page),
        ("b.out", "A100\n"),
        ("acorn2/c.bas", page),
        ("acorn2/c.out", "E00\n"),
        ("more/d.bas", page),
        ("more/d.out", "900\n"),
    ]);
    assert_reports(&test(&sandbox, &[]), 0, &["4 passed"]);
    assert_reports(&sandbox.lomem(&["test", "t/more"]), 0, &["1 passed"]);
    assert_reports(
        &test(&sandbox, &["--machine=acorn4"]),
        1,
        &["1 passed, 3 failed"],
    );
}

#[test]
fn a_budget_is_exact() {
    let sandbox = with_files(&[("a.bas", "10 FOR I=1 TO 100:NEXT\n")]);
    let stats = sandbox.lomem(&["run", "t/a.bas", "--stats"]).stderr;
    let used: u64 = stats
        .lines()
        .find_map(|line| line.strip_prefix("t_states ")?.parse().ok())
        .unwrap();
    sandbox.write("t/lomem.toml", format!("[case.a]\nbudget = {used}\n"));
    test(&sandbox, &[]).success();
    let over = test(&sandbox, &[&format!("--budget={}", used - 1)]);
    assert_reports(
        &over,
        1,
        &[&format!("it took {used} T-states, over its budget")],
    );
}

#[test]
fn names_are_filtered() {
    let sandbox = with_files(&[
        ("sort-up.bas", "10 END\n"),
        ("sort-down.bas", "10 STOP\n"),
        ("x.bas", "10 STOP\n"),
    ]);
    assert_reports(
        &test(&sandbox, &["sort", "--skip=down"]),
        0,
        &["1 passed, 0 failed, 2 skipped"],
    );
    assert_reports(
        &test(&sandbox, &["--filter=sort"]),
        1,
        &["1 passed, 1 failed, 1 skipped"],
    );
    test(&sandbox, &["nothing"]).assert_fails(2, &["no cases", "filter"]);
}

#[test]
fn trouble_with_the_folder_runs_nothing() {
    let troubles = [
        (&[("notes.txt", "")][..], &["no cases"][..]),
        (&[("a.bas", ""), ("a.keys", "")], &["a.bas", "a.keys"]),
        (
            &[("a.bas", ""), ("lomem.toml", "\nmachin = 1")],
            &["lomem.toml", "line 2", "machin"],
        ),
        (
            &[("a.bas", ""), ("lomem.toml", "machine = \"c64\"")],
            &["lomem.toml", "c64", "acorn2"],
        ),
        (
            &[("a.bas", ""), ("lomem.toml", "[case.b]\nbudget = 1")],
            &["lomem.toml", "no case called b"],
        ),
    ];
    for (files, words) in troubles {
        test(&with_files(files), &[]).assert_fails(2, words);
    }
    test(&Sandbox::new(), &[]).assert_fails(2, &["cannot read t"]);
}

#[test]
fn junit_keeps_text_as_text() {
    let sandbox = with_files(&[
        ("a&b.bas", "10 PRINT \"<x>]]>\"\n"),
        ("a&b.out", "\u{1B}\n"),
        ("ok.bas", "10 END\n"),
    ]);
    assert_eq!(test(&sandbox, &["--junit=r.xml"]).status, 1);
    let xml = String::from_utf8(sandbox.read("r.xml")).unwrap();
    let expected = [
        r#"<testsuite name="t" tests="2" failures="1""#,
        r#"<testcase name="a&amp;b""#,
        r#"<failure message="the output differs from a&amp;b.out"#,
        "-\\u{1b}\n  +&lt;x&gt;]]&gt;</failure>",
    ];
    assert!(expected.iter().all(|text| xml.contains(text)), "{xml}");
}

#[test]
fn the_case_of_a_companions_letters_does_not_matter() {
    let sandbox = with_files(&[
        (
            "sum.bas",
            "10 INPUT n:PRINT ;n+EXT#OPENIN \"two\";\" \";~PAGE\n",
        ),
        ("SUM.In", "1\n"),
        ("Sum.FILES/two", "ab"),
        ("LOMEM.TOML", "machine = \"dos86\"\n"),
        ("Sum.OUT", "wrong\n"),
    ]);
    for top in ["t", "t/sum.bas"] {
        let outcome = sandbox.lomem(&["test", top]);
        assert_reports(&outcome, 1, &["differs from Sum.OUT", "+3 900"]);
    }
    assert_reports(&test(&sandbox, &["--bless"]), 0, &["Sum.OUT"]);
    assert_eq!(sandbox.read("t/Sum.OUT"), b"? 1\n3 900\n");
    for name in ["SUM.err", "sum.DUMP", "Sum.png"] {
        let sandbox = with_files(&[("sum.bas", "10 END\n"), (name, "wrong")]);
        assert_reports(&test(&sandbox, &[]), 1, &[name]);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn names_that_differ_only_in_case_are_never_guessed_between() {
    for (first, second) in [
        ("a.OUT", "a.out"),
        ("A.in", "a.in"),
        ("Lomem.toml", "lomem.toml"),
    ] {
        let sandbox = with_files(&[("a.bas", ""), (first, ""), (second, "")]);
        test(&sandbox, &["--bless"]).assert_fails(2, &[first, second, "differ only in case"]);
    }
    let sandbox = with_files(&[
        ("ab.bas", "10 PRINT ;1"),
        ("ab.out", "1\n"),
        ("AB.bas", "10 PRINT ;2"),
        ("AB.out", "2\n"),
    ]);
    assert_reports(&test(&sandbox, &[]), 0, &["2 passed"]);
    assert_reports(&sandbox.lomem(&["test", "t/AB.bas"]), 0, &["1 passed"]);
    sandbox.write("t/Ab.in", "");
    test(&sandbox, &[]).assert_fails(2, &["Ab.in could belong to"]);
}

#[test]
fn a_file_that_belongs_to_no_case_fails_the_run() {
    for (file, stray) in [
        ("summ.out", "summ.out"),
        ("summ.err", "summ.err"),
        ("summ.in", "summ.in"),
        ("summ.dump", "summ.dump"),
        ("summ.png", "summ.png"),
        ("summ.files/a", "summ.files"),
        ("sum.bas.out", "sum.bas.out"),
        ("sum.out.txt", "sum.out.txt"),
        ("expected/sum.out", "sum.out"),
    ] {
        let sandbox = with_files(&[("sum.bas", "10 PRINT 1\n"), (file, "2\n")]);
        for options in [&[][..], &["--bless"], &["sum"]] {
            test(&sandbox, options).assert_fails(2, &[stray, "belongs to no case"]);
        }
        test(&sandbox, &["--skip", stray]).success();
    }
    let others = [
        ("a.bas", ""),
        ("a.txt", ""),
        ("art/a.png", ""),
        ("a.files/b.out", ""),
    ];
    test(&with_files(&others), &[]).success();
}

#[test]
fn every_text_file_may_be_saved_in_any_usual_way() {
    let files = [
        ("a.bas", "10 INPUT n$:PRINT n$;~PAGE:STOP\n"),
        ("a.in", "£\n"),
        ("a.out", "? £\n£900\n"),
        ("a.err", "STOP at line 10\n"),
        ("b.keys", "PRINT \"é\"\n"),
        ("b.out", ">PRINT \"é\"\né\n>"),
        ("lomem.toml", "# For £\nmachine = \"dos86\"\n"),
    ];
    let ways: [fn(&str) -> Vec<u8>; 5] = [
        |text| format!("\u{FEFF}{}", text.replace('\n', "\r\n")).into(),
        |text| text.replace('\n', "\r").into(),
        |text| text.chars().map(|c| c.try_into().unwrap()).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| {
            let text = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
            text.encode_utf16().flat_map(u16::to_le_bytes).collect()
        },
    ];
    for save in ways {
        let sandbox = Sandbox::new();
        for (name, text) in files {
            sandbox.write(&format!("t/{name}"), save(text));
        }
        assert_reports(&test(&sandbox, &[]), 0, &["2 passed"]);
    }
}

#[cfg(unix)]
#[test]
fn what_is_not_a_regular_file_is_named_and_never_waited_for() {
    use std::{fs, os::unix::fs::symlink, path::Path, process::Command};
    if !crate::support::have_tool("mkfifo") {
        return;
    }
    let makers: [fn(&Path); 3] = [
        |path| assert!(Command::new("mkfifo").arg(path).status().unwrap().success()),
        |path| symlink("/dev/zero", path).unwrap(),
        |path| symlink("nowhere", path).unwrap(),
    ];
    let names =
        "x.bas x.keys lomem.toml ../lomem.toml a.in a.out a.err a.dump a.png a.files b.files/f";
    for (make, name) in makers
        .iter()
        .flat_map(|it| names.split(' ').map(move |name| (it, name)))
    {
        let sandbox = with_files(&[("a.bas", "10 END\n"), ("b.bas", "10 END\n")]);
        fs::create_dir(sandbox.path("t/b.files")).unwrap();
        make(&sandbox.path("t").join(name));
        for options in [&[][..], &["--bless"]] {
            let outcome = test(&sandbox, options);
            let said = format!("{}{}", outcome.stdout, outcome.stderr);
            assert!(
                outcome.status != 0 && said.contains(&name[2..]),
                "{name}: {outcome:#?}"
            );
        }
    }
}

#[test]
fn a_zx81s_error_fails_a_case_unless_its_output_expects_it() {
    let sandbox = with_files(&[("zx81/a.bas", "10 PRINT X\n")]);
    assert_reports(&test(&sandbox, &[]), 1, &["it ended with: ", "2/10"]);
    test(&sandbox, &["--bless"]).success();
    test(&sandbox, &[]).success();
    assert!(!sandbox.path("t/zx81/a.err").exists());
}

#[test]
fn the_notes_on_a_listing_are_shown_but_not_compared() {
    let sandbox = with_files(&[("a.bas", "Title\n10 PRINT ;1\n"), ("a.out", "1\n")]);
    let outcome = test(&sandbox, &["--bless"]);
    assert!(outcome.stderr.contains("a.bas: line 1 is not BASIC"));
    assert_eq!(outcome.success(), "1 passed, 0 failed\n");
}

#[test]
fn blessing_keeps_a_read_only_expectation_that_no_longer_holds() {
    let sandbox = with_files(&[("a.bas", "10 END\n")]);
    sandbox.write_read_only("t/a.err", "Mistake at line 10\n");
    assert_reports(&test(&sandbox, &["--bless"]), 1, &["a.err", "read-only"]);
    assert_eq!(sandbox.read("t/a.err"), b"Mistake at line 10\n");
}
