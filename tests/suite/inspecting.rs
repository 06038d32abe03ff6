//! `lomem inspect` and `lomem diff`, on what the ROMs leave in memory.

use crate::support::{BASIC_MACHINES, NATIVE_MACHINES, Rom, Sandbox, repository};
use lomem::inspect::diff;
use lomem::{Computer, Dump, Model};
use serde_json::{Value, json};

const TOUR: &str = r#"10 DIM grid(3,4),buffer% 15
20 total%=4:name$="twelve chars":x=0
30 *DUMP BEFORE.DMP
40 total%=total%+1:grid(2,3)=1.5:buffer%?2=7
50 name$=name$+" and then some":PROCp(1)
60 *DUMP AFTER.DMP
70 END
80 DEF PROCp(x):ENDPROC
"#;

fn tour(machine: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.run(machine, TOUR).success();
    sandbox
}

fn json(sandbox: &Sandbox, arguments: &[&str]) -> Value {
    serde_json::from_str(&sandbox.lomem(&[arguments, &["--json"]].concat()).stdout).unwrap()
}

#[test]
fn every_layout_is_decoded() {
    for machine in BASIC_MACHINES {
        let report = tour(machine).lomem(&["inspect", "AFTER.DMP"]).success();
        let expected = [
            &format!("{machine}: 8 lines, 5 variables"),
            "DEF PROCp(x):ENDPROC",
            "total% = 5",
            "grid(2,3) = 1.5",
            r#"name$ = "twelve chars and then some""#,
            "in line 80",
            "16  block at buffer%",
            "  garbage",
            "line 60",
        ];
        for text in expected {
            assert!(report.contains(text), "no {text} in {report}");
        }
        assert!(!report.contains("Problems"), "{report}");
    }
}

#[test]
fn the_decoder_knows_where_each_rom_keeps_its_own() {
    for machine in NATIVE_MACHINES {
        let sandbox = Sandbox::new();
        sandbox.lomem(&["-m", machine, "--dump=d"]).success();
        let symbols = Rom::of(machine).symbols;
        let dump = Dump::read(sandbox.path("d")).unwrap();
        for (symbol, name) in [("ROM_BASE", "ROM"), ("PRIVATE_BASE", "private RAM")] {
            let region = dump
                .memory()
                .regions
                .iter()
                .find(|it| it.name == name)
                .unwrap();
            assert_eq!(region.address.0, symbols[symbol], "{machine}: {name}");
        }
    }
}

#[test]
fn a_diff_speaks_basic_on_every_layout() {
    for machine in BASIC_MACHINES {
        let outcome = tour(machine).lomem(&["diff", "BEFORE.DMP", "AFTER.DMP"]);
        let garbage = if machine.starts_with("acorn") { 20 } else { 12 };
        let expected = [
            "grid(2,3): 0 -> 1.5",
            "total%: 4 -> 5",
            r#"name$: "twelve chars" -> "twelve chars and then some""#,
            &format!("name$ moved, leaving {garbage} bytes of garbage"),
        ];
        assert_eq!(
            outcome.stdout.lines().take(4).collect::<Vec<_>>(),
            expected,
            "{machine}"
        );
        let by_address: Vec<_> = outcome
            .stdout
            .lines()
            .filter(|line| line.starts_with('&'))
            .collect();
        assert!(
            matches!(by_address[..], [only] if only.ends_with("00 -> 07 (block at buffer%, byte 2)")),
            "{outcome:#?}"
        );
        assert_eq!(outcome.status, 1);
    }
}

#[test]
fn work_that_leaves_no_trace_in_basic_shows_only_with_bytes() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        let program = "10 INPUT N%:N%=FNdeep(N%):END\n20 DEF FNdeep(A%):IF A% THEN =FNdeep(A%-1)*LEN STR$A% ELSE =0\n";
        sandbox.write("p.bas", program);
        for depth in ["1", "40"] {
            sandbox
                .lomem_with_input(&["run", "p.bas", "-m", machine, "--dump", depth], depth)
                .success();
        }
        assert_eq!(
            sandbox.lomem(&["diff", "1", "40"]).success(),
            "",
            "{machine}"
        );
        let bytes = sandbox.lomem(&["diff", "1", "40", "--bytes"]);
        assert!(
            bytes.status == 1 && bytes.stdout.contains("(dead stack)"),
            "{bytes:#?}"
        );
    }
}

#[test]
fn the_stack_beyond_a_large_local_array_is_dead_too() {
    let after = |argument| {
        let mut computer = Computer::boot(Model::Z80).unwrap();
        computer
            .enter("10 DEF PROCp(A%):LOCAL a():DIM a(999):a(500)=A%:PROCq(A%):ENDPROC")
            .unwrap();
        computer.enter("20 DEF PROCq(A%):ENDPROC").unwrap();
        computer.enter(&format!("PROCp({argument})")).unwrap();
        computer.dump()
    };
    assert_eq!(diff(after(1).memory(), after(2).memory()), []);
}

#[test]
fn the_stack_shows_its_loops_calls_and_saved_values() {
    let sandbox = Sandbox::new();
    let program = r#"10 DIM s$(1):s$(1)="hid":n%=5:t$="old"
20 FOR r=0 TO 1 STEP 0.25:REPEAT:WHILE TRUE:GOSUB 30
30 x=1+FNf(2)
40 DEF FNf(n%):LOCAL t$,s$():DIM m% LOCAL 9:LOCAL DATA
50 ON ERROR LOCAL END
60 PROCp
70 DEF PROCp
80 *DUMP D.DMP
"#;
    sandbox.run("z80", program).success();
    let dump = Dump::read(sandbox.path("D.DMP")).unwrap();
    let frames: Vec<_> = dump
        .memory()
        .frames
        .iter()
        .map(|frame| &frame.text)
        .collect();
    let hidden = dump.memory().variable("hidden s$()").unwrap();
    let expected = [
        "FOR r TO 1 STEP 0.25 in line 20",
        "REPEAT in line 20",
        "WHILE in line 20",
        "GOSUB in line 20",
        "FNf called in line 30",
        "saved n% = 5",
        r#"saved t$ = "old""#,
        &format!("saved s$() = the array at {}", hidden.address),
        "10 bytes of LOCAL room",
        "LOCAL DATA",
        "ON ERROR LOCAL",
        "PROCp called in line 60",
    ];
    assert_eq!(frames, expected);
    assert_eq!(
        dump.memory().value("hidden s$(1)").unwrap().as_str(),
        Some("hid")
    );
}

#[test]
fn json_is_versioned_and_holds_the_same_facts() {
    let sandbox = tour("z80");
    let memory = json(&sandbox, &["inspect", "AFTER.DMP"]);
    assert_eq!(
        (&memory["version"], &memory["machine"]),
        (&json!(1), &json!("z80"))
    );
    let total = memory["variables"]
        .as_array()
        .unwrap()
        .iter()
        .find(|it| it["name"] == "total%")
        .unwrap();
    let byte = json(
        &sandbox,
        &[
            "inspect",
            "AFTER.DMP",
            "--at",
            &total["value_address"].to_string(),
        ],
    );
    assert_eq!(
        (&byte["byte"], &byte["span"]["owner"]),
        (&total["value"], &total["name"])
    );

    let changes = json(&sandbox, &["diff", "BEFORE.DMP", "AFTER.DMP"]);
    let expected = json!({
        "subject": "variable", "name": "total%", "event": "changed", "address": total["value_address"],
        "before": "4", "after": "5", "text": "total%: 4 -> 5",
    });
    assert_eq!(
        (&changes["same"], &changes["changes"][1]),
        (&json!(false), &expected)
    );
}

#[test]
fn a_plain_image_is_read_with_or_without_its_machine() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        sandbox
            .lomem_with_input(&["-m", machine, "--dump=ram.bin"], "CLEAR:a$=\"plain\"\n")
            .success();
        let report = sandbox
            .lomem(&["inspect", "ram.bin", "--machine", machine])
            .success();
        assert!(report.contains("a$ = \"plain\""), "{report}");
        assert_eq!(sandbox.lomem(&["inspect", "ram.bin"]).success(), report);
    }
}

#[test]
fn mistakes_are_refused() {
    let sandbox = tour("z80");
    sandbox
        .write("short.bin", [1; 100])
        .write("ram.bin", [1; 0x10000]);
    let refusals = [
        (&["inspect", "missing"][..], "cannot read missing"),
        (&["inspect", "short.bin", "-m", "z80"], "100 bytes"),
        (
            &["inspect", "AFTER.DMP", "-m", "acorn2"],
            "a dump of the z80 machine",
        ),
        (&["inspect", "AFTER.DMP", "--at", "65536"], "0 to 65535"),
        (
            &["inspect", "AFTER.DMP", "--html", "no/page.html"],
            "cannot write no/page.html",
        ),
        (
            &["inspect", "ram.bin", "-m", "z80", "--workspace", "&FF00"],
            "would not fit",
        ),
        (
            &["inspect", "ram.bin", "-m", "acorn2", "--workspace", "0"],
            "cannot be moved",
        ),
    ];
    for (arguments, cause) in refusals {
        sandbox.lomem(arguments).assert_fails(2, &[cause]);
    }
}

#[test]
fn html_is_one_file() {
    let sandbox = tour("acorn4");
    assert_eq!(
        sandbox
            .lomem(&["inspect", "AFTER.DMP", "--html=page.html"])
            .success(),
        ""
    );
    let page = String::from_utf8(sandbox.read("page.html")).unwrap();
    assert!(page.starts_with("<!DOCTYPE html>") && page.contains("grid(2,3) = 1.5"));
}

/// Whatever a sound program does, the decoder can follow it.
#[test]
fn the_conformance_cases_leave_memory_that_decodes() {
    let sandbox = Sandbox::new();
    for (machine, prefix) in [("z80", "v5-ext-"), ("acorn4", "")] {
        for entry in repository("tests/conformance")
            .join(machine)
            .read_dir()
            .unwrap()
        {
            let path = entry.unwrap().path();
            let name = path.file_name().unwrap().to_str().unwrap();
            if name.starts_with(prefix) && name.ends_with(".bas") {
                sandbox.lomem(&["run", path.to_str().unwrap(), "-m", machine, "--dump=d"]);
                assert_eq!(
                    Dump::read(sandbox.path("d")).unwrap().memory().problems,
                    [],
                    "{name}"
                );
            }
        }
    }
}
