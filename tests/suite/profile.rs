//! `lomem profile`.

use crate::support::{BASIC_MACHINES, LIMIT, Sandbox};
use serde_json::Value;

const CALLS: &str = "\
10 DIM table%(99)
20 FOR I%=1 TO 7
30 PROCouter(FNtwice(I%))
40 NEXT
50 PRINT FNfib(6)
60 END
70 DEF PROCouter(n)
80 total=FNtwice(n)+FNtwice(n)
90 ENDPROC
100 DEF FNtwice(n)=2*n
110 DEF FNfib(n) IF n<2 THEN =n ELSE =FNfib(n-1)+FNfib(n-2)
";

fn profile(machine: &str, listing: &str) -> Value {
    let outcome = Sandbox::new()
        .write("test.bas", listing)
        .lomem(&["profile", "-m", machine, LIMIT, "--json", "test.bas"]);
    serde_json::from_str(&outcome.stdout).unwrap_or_else(|_| panic!("{outcome:#?}"))
}

fn number(value: &Value) -> u64 {
    value
        .as_u64()
        .unwrap_or_else(|| panic!("{value} is not a number"))
}

fn sum(rows: &Value, column: &str) -> u64 {
    rows.as_array()
        .unwrap()
        .iter()
        .map(|row| number(&row[column]))
        .sum()
}

fn row<'a>(rows: &'a Value, column: &str, wanted: impl Into<Value>) -> &'a Value {
    let wanted = wanted.into();
    let found = rows
        .as_array()
        .unwrap()
        .iter()
        .find(|row| row[column] == wanted);
    found.unwrap_or_else(|| panic!("no {wanted} in {rows:#}"))
}

fn t_states_in(stats: &str) -> u64 {
    stats
        .lines()
        .find_map(|line| line.strip_prefix("t_states ")?.parse().ok())
        .unwrap()
}

#[test]
fn every_view_adds_up_to_the_t_states_of_an_unwatched_run() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        sandbox.write("test.bas", CALLS);
        let total = t_states_in(
            &sandbox
                .lomem(&["run", "-m", machine, "--stats", "test.bas"])
                .stderr,
        );
        let report = profile(machine, CALLS);
        let totals = [
            number(&report["t_states"]),
            sum(&report["lines"], "t_states"),
            sum(&report["procedures"], "own_t_states"),
            sum(&report["routines"], "t_states"),
            number(&row(&report["procedures"], "name", "(main)")["inclusive_t_states"]),
        ];
        assert_eq!(totals, [total; 5], "{machine}");
    }
}

#[test]
fn lines_and_calls_are_counted_exactly() {
    for machine in BASIC_MACHINES {
        let report = profile(machine, CALLS);
        let count = |line: u16| number(&row(&report["lines"], "line", line)["count"]);
        assert_eq!(
            [10, 20, 30, 40, 50, 80, 90, 100, 110].map(count),
            [1, 1, 7, 7, 1, 7, 7, 21, 25],
            "{machine}"
        );
        assert_eq!(row(&report["lines"], "line", 40)["text"], "NEXT");

        let cell =
            |name: &str, column: &str| number(&row(&report["procedures"], "name", name)[column]);
        assert_eq!(
            ["PROCouter", "FNtwice", "FNfib"].map(|name| cell(name, "calls")),
            [7, 21, 25],
            "{machine}"
        );
        assert_eq!(
            cell("FNfib", "own_t_states"),
            cell("FNfib", "inclusive_t_states"),
            "recursion counts once"
        );
        let inner = cell("PROCouter", "inclusive_t_states") - cell("PROCouter", "own_t_states");
        assert!(
            (1..cell("FNtwice", "own_t_states")).contains(&inner),
            "an argument's FN is not inside the PROC"
        );
    }
}

#[test]
fn spaces_are_no_part_of_a_name() {
    let report = profile("z80", "10 PRINT FNone:END\n20 DEF FNone  =1\n");
    assert_eq!(row(&report["procedures"], "name", "FNone")["calls"], 1);
}

#[test]
fn peaks_follow_the_heap_and_the_depth_of_recursion() {
    for machine in BASIC_MACHINES {
        let peaks = |size: u32, depth: u32| {
            let listing = format!(
                "DIM B% {size}:PROCdown({depth}):CLEAR:END\nDEF PROCdown(N%) IF N% THEN PROCdown(N%-1)\nENDPROC\n"
            );
            let report = profile(machine, &listing);
            (number(&report["peak_heap"]), number(&report["peak_stack"]))
        };
        let (small, large) = (peaks(1000, 50), peaks(3000, 150));
        assert_eq!(large.0 - small.0, 2000, "{machine}");
        assert_eq!(
            large.1 - small.1,
            100 * 12,
            "{machine}: a call's frame and a saved integer"
        );
    }
}

#[test]
fn an_error_ends_the_calls_that_it_unwinds() {
    let listing =
        "10 ON ERROR GOTO 40\n20 PROCfail\n30 DEF PROCfail:X=1/0\n40 FOR I%=1 TO 500:NEXT:STOP\n";
    for machine in BASIC_MACHINES {
        let report = profile(machine, listing);
        let inclusive =
            number(&row(&report["procedures"], "name", "PROCfail")["inclusive_t_states"]);
        assert!(inclusive * 10 < number(&report["t_states"]), "{machine}");
    }
}

#[test]
fn a_chained_program_has_rows_of_its_own() {
    let outcome = Sandbox::new()
        .write("first.bas", "10 CHAIN \"second.bas\"\n")
        .write("second.bas", "10 PRINT \"two\"\n")
        .lomem(&["profile", "first.bas"]);
    assert_eq!(outcome.stderr, "two\n");
    let table = outcome.success();
    assert!(
        table.contains("10 CHAIN \"second.bas\"\n") && table.contains("10 PRINT \"two\"\n"),
        "{table}"
    );
}

#[test]
fn folded_stacks_add_up_and_the_flame_graph_names_them() {
    let sandbox = Sandbox::new();
    let arguments = [
        "profile", "--stats", "--folded", "out.txt", "--flame", "out.svg", "test.bas",
    ];
    let total = t_states_in(&sandbox.write("test.bas", CALLS).lomem(&arguments).stderr);
    let folded = String::from_utf8(sandbox.read("out.txt")).unwrap();
    let weights = folded
        .lines()
        .map(|line| line.rsplit_once(' ').unwrap().1.parse::<u64>().unwrap());
    assert_eq!(weights.sum::<u64>(), total);
    assert!(
        folded.contains("(main);PROCouter;FNtwice;line 100 "),
        "{folded}"
    );
    assert!(
        String::from_utf8(sandbox.read("out.svg"))
            .unwrap()
            .contains("<title>FNfib: ")
    );
}

#[test]
fn a_run_that_is_cut_short_still_has_a_profile() {
    let sandbox = Sandbox::new();
    let outcome = sandbox.write("loop.bas", "10 GOTO 10\n").lomem(&[
        "profile",
        "--max-t-states=100000",
        "loop.bas",
    ]);
    outcome.assert_fails(124, &["limit"]);
    assert!(outcome.stdout.contains("10 GOTO 10"), "{outcome:#?}");
}

#[test]
fn annotation_shows_source_and_refuses_an_unknown_routine() {
    let sandbox = Sandbox::new();
    sandbox.write("test.bas", CALLS);
    let table = sandbox
        .lomem(&["profile", "--annotate", "call_routine", "test.bas"])
        .success();
    assert!(
        table.contains("count  call_routine\n") && table.contains("        53  "),
        "{table}"
    );
    sandbox
        .lomem(&["profile", "--annotate", "nowhere", "test.bas"])
        .assert_fails(2, &["nowhere"]);
}

#[test]
fn a_foreign_program_is_profiled_by_page() {
    // ld b,10; djnz $; ret
    let outcome = Sandbox::new()
        .write("spin.com", [0x06, 10, 0x10, 0xFE, 0xC9])
        .lomem(&["profile", "--json", "spin.com"]);
    let report: Value = serde_json::from_str(&outcome.success()).unwrap();
    assert_eq!(
        row(&report["routines"], "name", "&0100")["t_states"],
        7 + 9 * 13 + 8 + 10
    );
}

#[test]
fn the_zx81_is_profiled_by_line_too() {
    let listing = "10 FOR I=1 TO 9\n20 LET A=SIN I\n30 NEXT I\n";
    let report = profile("zx81", listing);
    let busiest = &report["lines"][0];
    assert_eq!(
        (number(&busiest["line"]), number(&busiest["count"])),
        (20, 9)
    );
    assert_eq!(busiest["text"], "LET A=SIN I");

    let stats = Sandbox::new()
        .write("test.bas", listing)
        .lomem(&["run", "-m", "zx81", "--stats", "test.bas"])
        .stderr;
    let totals = [
        sum(&report["lines"], "t_states"),
        sum(&report["routines"], "t_states"),
    ];
    assert_eq!(totals, [t_states_in(&stats); 2]);
}

#[test]
fn the_programs_control_codes_never_reach_the_terminal() {
    let sandbox = Sandbox::new();
    sandbox.write("a.bas", "10 ERROR 1,\"\x1B[2J\u{9B}\x7F\"\n");
    for (option, shown) in [
        ("--rows=0", "<&1B>[2J<&9B><&7F>"),
        ("--json", r"\u001b[2J\u009b\u007f"),
    ] {
        let outcome = sandbox.lomem(&["profile", option, "a.bas"]);
        let printed = outcome.stdout + &outcome.stderr;
        assert!(
            !printed.contains(|c: char| c.is_control() && c != '\n'),
            "{printed:?}"
        );
        assert!(printed.contains(shown), "{printed}");
    }
}
