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
