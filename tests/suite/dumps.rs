//! `--dump`, `--dump-at`, `*DUMP` and `--restore`.

use crate::support::{BASIC_MACHINES, LIMIT, Sandbox, repository};
use lomem::Dump;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use std::process::Stdio;
use std::time::{Duration, Instant};

/// Uses the clock, random numbers, a file, the cursor and a call, so that all must be restored.
const BUSY: &str = r#"10 F=OPENOUT "LOG.DAT":X=RND(-7)
20 FOR I%=1 TO 6
30 PRINT ;FNnoise(I%);" ";POS;" ";
40 BPUT#F,I%
50 IF I%=3 THEN PROCmiddle
60 NEXT
70 PTR#F=1:PRINT ;BGET#F;" ";EXT#F;" ";TIME:CLOSE#F
80 END
90 DEF FNnoise(N)=INT(RND(1000)*SIN(N))
100 DEF PROCmiddle:LOCAL A$
110 A$="half way":PRINT A$;
120 ENDPROC
"#;

fn value(sandbox: &Sandbox, dump: &str, name: &str) -> String {
    let dump = Dump::read(sandbox.path(dump)).unwrap();
    dump.memory()
        .value(name)
        .map_or("missing".into(), ToString::to_string)
}

#[test]
fn a_dump_is_written_however_the_run_ends() {
    let endings = [
        ("END", 0),
        ("QUIT 7", 7),
        ("PRINT 1/0", 1),
        ("STOP", 1),
        ("INPUT b", 1),
        ("GOTO 20", 124),
    ];
    for machine in ["z80", "cpm"] {
        for (ending, status) in endings {
            let sandbox = Sandbox::new();
            sandbox.write("p.bas", format!("10 a=42\n20 {ending}\n"));
            let outcome = sandbox.lomem(&[
                "run",
                "p.bas",
                "-m",
                machine,
                "--max-t-states=999999",
                "--dump=d",
            ]);
            assert_eq!(
                (outcome.status, value(&sandbox, "d", "a")),
                (status, "42".into()),
                "{ending}"
            );
        }
    }
}

#[test]
fn a_restored_run_goes_on_exactly_as_the_unbroken_one() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        sandbox.write("busy.bas", BUSY);
        let run =
            |more: &[&str]| sandbox.lomem(&[&["run", "busy.bas", "-m", machine], more].concat());
        let whole = run(&["--dump=whole"]).success();
        for cut in [1, 5_000, 31_337, 60_000] {
            let first = run(&["--dump=part", &format!("--max-t-states={cut}")]);
            assert_eq!(first.status, 124);
            let rest = sandbox
                .lomem(&["run", "--restore=part", "--dump=joined", LIMIT])
                .success();
            assert_eq!(first.stdout + &rest, whole, "{machine} at {cut}");
            assert!(
                sandbox.read("joined") == sandbox.read("whole"),
                "{machine} at {cut}"
            );
        }
    }
}

#[test]
fn dump_at_takes_the_first_arrival_and_lets_the_run_go_on() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        let whole = sandbox.run(machine, BUSY).success();
        for (line, counter) in [
            ("10", "0"),
            ("40", "1"),
            ("100", "3"),
            ("110", "3"),
            ("70", "7"),
        ] {
            let arguments = [
                "run",
                "test.bas",
                "-m",
                machine,
                "--dump=d",
                "--dump-at",
                line,
            ];
            assert_eq!(sandbox.lomem(&arguments).success(), whole);
            assert_eq!(value(&sandbox, "d", "I%"), counter, "{machine} at {line}");
            let rest = sandbox.lomem(&["--restore=d", LIMIT]).success();
            assert!(
                !rest.is_empty() && whole.ends_with(&rest),
                "{machine} at {line}: {rest}"
            );
        }
    }
}

#[test]
fn a_line_that_is_never_reached_leaves_the_old_dump() {
    let sandbox = Sandbox::new();
    sandbox
        .write("p.bas", "10 PRINT \"ran\":END\n20 PRINT\n")
        .lomem(&["run", "p.bas", "--dump=d"])
        .success();
    let old = sandbox.read("d");
    let outcome = sandbox.lomem(&["run", "p.bas", "--dump=d", "--dump-at=20"]);
    outcome.assert_fails(2, &["line 20 was never reached"]);
    assert!(outcome.stdout == "ran\n" && sandbox.read("d") == old);
}

#[test]
fn a_bad_destination_is_refused_before_the_run() {
    let sandbox = Sandbox::new();
    let outcome = sandbox
        .write("p.bas", "10 PRINT\n")
        .lomem(&["run", "p.bas", "--dump=no/d"]);
    outcome.assert_fails(2, &["no/d", "no such folder"]);
    assert_eq!(outcome.stdout, "");
}

#[test]
fn basic_can_dump_itself() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        let program = "10 a=1\n20 *DUMP ONE.DMP\n30 a=a+1:OSCLI \"DUMP TWO.BIN\"\n40 PRINT ;a\n";
        assert_eq!(sandbox.run(machine, program).success(), "2\n");
        assert_eq!(
            (
                value(&sandbox, "ONE.DMP", "a"),
                sandbox.read("TWO.BIN").len()
            ),
            ("1".into(), 0x10000)
        );
        assert_eq!(
            sandbox.lomem(&["run", "--restore=ONE.DMP"]).success(),
            "2\n"
        );
    }
}

#[test]
fn a_guest_dumps_only_into_its_folder() {
    let sandbox = Sandbox::new();
    sandbox.write("guest/p.bas", "10 *DUMP ../outside\n");
    sandbox
        .lomem(&["run", "guest/p.bas", "--dir=guest"])
        .assert_fails(1, &["line 10"]);
    assert!(!sandbox.path("outside").exists());
}

#[test]
fn a_program_that_waited_for_input_takes_it_after_a_restore() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        sandbox.write("p.bas", "10 INPUT a:INPUT b:PRINT ;a*b\n");
        sandbox.lomem_with_input(&["run", "p.bas", "-m", machine, "--dump=d"], "6\n");
        assert_eq!(
            sandbox
                .lomem_with_input(&["run", "--restore=d"], "7")
                .success(),
            "7\n42\n"
        );
    }
}

#[test]
fn a_program_that_had_ended_ends_again_or_leaves_a_prompt() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        sandbox
            .write("p.bas", "10 a=42:PRINT 1/0\n")
            .lomem(&["run", "p.bas", "-m", machine, "--dump=d"]);
        sandbox
            .lomem(&["run", "p.bas", "--restore=d"])
            .assert_fails(1, &["Division by zero at line 10"]);
        let output = sandbox
            .lomem_with_input(&["--restore=d", LIMIT], "PRINT ;a\n")
            .success();
        assert!(output.ends_with(">PRINT ;a\n42\n>"), "{machine}: {output}");
    }
}

#[test]
fn a_com_file_is_restored_with_or_without_its_name() {
    // Reads a key with BDOS 1, and prints the next character with BDOS 2.
    let program = [0x0E, 1, 0xCD, 5, 0, 0x3C, 0x5F, 0x0E, 2, 0xC3, 5, 0];
    let sandbox = Sandbox::new();
    sandbox
        .write("next.com", program)
        .write("other.com", [0xC9]);
    assert_eq!(sandbox.lomem(&["run", "next.com", "--dump=d"]).status, 1);
    for arguments in [&["run", "next.com", "--restore=d"][..], &["--restore=d"]] {
        assert_eq!(sandbox.lomem_with_input(arguments, "a").success(), "ab");
    }
    sandbox
        .lomem(&["run", "other.com", "--restore=d"])
        .assert_fails(2, &["different ROM"]);
}

#[test]
fn a_dump_goes_on_under_the_rom_inside_it_or_a_patched_one() {
    let sandbox = Sandbox::new();
    sandbox.lomem(&["rom", "-o", "ours.rom"]).success();
    let mut rom = sandbox.read("ours.rom");
    let banner = rom.windows(11).position(|text| text == b"lomem BASIC");
    rom[banner.unwrap()] = b'H';
    sandbox.write("patched.rom", &rom);
    sandbox
        .lomem_with_input(&["--rom=patched.rom", "--dump=theirs"], "a=1\n")
        .success();
    sandbox
        .lomem_with_input(&["--dump=ours"], "a=1\n")
        .success();
    for (arguments, name) in [
        (&["--restore=theirs"][..], "Homem"),
        (&["--restore=theirs", "--rom=patched.rom"], "Homem"),
        (&["--restore=theirs", "--rom=ours.rom"], "lomem"),
        (&["--restore=ours", "--rom=patched.rom"], "Homem"),
    ] {
        let output = sandbox
            .lomem_with_input(arguments, "*HELP\nPRINT ;a\n")
            .success();
        assert!(
            output.contains(name) && output.ends_with("\n1\n>"),
            "{arguments:?}: {output}"
        );
    }
    assert_eq!(sandbox.lomem(&["diff", "ours", "theirs"]).success(), "");

    rom.insert(0x100, 0);
    sandbox
        .write("moved.rom", rom)
        .lomem(&["--restore=ours", "--rom=moved.rom"])
        .assert_fails(2, &["ours", "different ROM", "moved.rom"]);
    sandbox
        .lomem(&["--restore=ours", "-m", "cpm"])
        .assert_fails(2, &["ours", "z80"]);
}

/// As a dump of this release will be, when a later one has another ROM.
#[test]
fn a_dump_carries_what_the_tools_need_to_know_of_its_rom() {
    let sandbox = Sandbox::new();
    sandbox
        .write("p.bas", BUSY)
        .lomem(&["run", "p.bas", "--dump=d", "--dump-at=110"])
        .success();
    let dump = sandbox.read("d");
    let (header, with_header) = header(&dump);
    let mut json: serde_json::Value = serde_json::from_slice(header).unwrap();
    let size = json["rom_size"].as_u64().unwrap() as usize + 1;
    json["rom_size"] = size.into();
    sandbox
        .write("d", with_header(json.to_string().as_bytes()))
        .lomem(&["run", "--restore=d"])
        .assert_fails(2, &["the ROM inside it"]);

    json["rom"] = format!("{:08x}", crc32fast::hash(&dump[32..][..size])).into();
    sandbox
        .write("d", with_header(json.to_string().as_bytes()))
        .lomem(&["run", "--restore=d", "--dump=later", "--dump-at=70"])
        .success();
    assert_eq!(value(&sandbox, "later", "I%"), "7");
}

#[test]
fn a_damaged_or_foreign_file_gets_a_clear_error() {
    let sandbox = Sandbox::new();
    sandbox.lomem(&["--dump=good"]).success();
    let good = sandbox.read("good");
    let changed = |at: usize| [&good[..at], &[good[at] ^ 2], &good[at + 1..]].concat();
    let files = [
        (Vec::new(), "empty"),
        (good[..5].into(), "truncated"),
        (good[..40_000].into(), "truncated"),
        (good[..0x10000].into(), "truncated"),
        (good[..good.len() - 1].into(), "truncated"),
        ([&good[..], b"\n"].concat(), "damaged"),
        (changed(0xA000), "checksum"),
        (changed(16), "version 3"),
        (b"10 PRINT\n".into(), "not a lomem dump"),
        (vec![0x55; 0x10000], "not a lomem dump"),
    ];
    for (contents, cause) in files {
        sandbox.write("bad", contents);
        for command in [
            &["inspect", "bad"][..],
            &["diff", "good", "bad"],
            &["--restore", "bad"],
        ] {
            sandbox.lomem(command).assert_fails(2, &["bad", cause]);
        }
    }
}

/// The header of a dump, and the dump with another header and a checksum to suit.
fn header(dump: &[u8]) -> (&[u8], impl Fn(&[u8]) -> Vec<u8>) {
    let size = u32::from_le_bytes(dump[24..28].try_into().unwrap()) as usize;
    let (header, screen) = dump[32 + 0x10000..].split_at(size);
    (header, move |header: &[u8]| {
        let body = [&dump[32..32 + 0x10000], header, screen].concat();
        let words = [crc32fast::hash(&body), header.len() as u32].map(u32::to_le_bytes);
        [&dump[..20], words.as_flattened(), &dump[28..32], &body].concat()
    })
}

proptest! {
    #![proptest_config(Config { cases: 6, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() })]

    /// A file with a right checksum can still hold any state at all.
    #[test]
    fn no_state_makes_a_restore_panic(
        machine in prop::sample::select(&BASIC_MACHINES[..]),
        edits in prop::collection::vec((any::<prop::sample::Index>(), prop::sample::select(&[0, 1, 2, 255, 65535, u32::MAX as u64, u64::MAX][..])), 20),
    ) {
        let sandbox = Sandbox::new();
        sandbox.write("p.bas", BUSY).lomem(&["run", "p.bas", "-m", machine, "--dump=d", "--dump-at=110"]).success();
        let dump = sandbox.read("d");
        let (header, with_header) = header(&dump);
        for (index, number) in edits {
            let mut json: serde_json::Value = serde_json::from_slice(header).unwrap();
            let mut numbers = numbers_in(&mut json);
            *numbers.swap_remove(index.index(numbers.len())) = number.into();
            sandbox.write("edited", with_header(json.to_string().as_bytes()));
            let outcome = sandbox.lomem(&["run", "--restore=edited", "--max-t-states=500000", "--dump=later", "--dump-at=70"]);
            prop_assert!([0, 1, 2, 124].contains(&outcome.status), "{outcome:?} for {json}");
        }
    }
}

/// Every number but the tails of long lists, which would crowd out the rest.
fn numbers_in(json: &mut serde_json::Value) -> Vec<&mut serde_json::Value> {
    match json {
        serde_json::Value::Number(_) => vec![json],
        serde_json::Value::Array(items) => items.iter_mut().take(8).flat_map(numbers_in).collect(),
        serde_json::Value::Object(fields) => fields.values_mut().flat_map(numbers_in).collect(),
        _ => Vec::new(),
    }
}

/// `tests/fixtures/dump-1.dump` is `BUSY` at line 110. It must open in every later release.
#[test]
fn a_dump_of_version_1_opens_and_runs_under_its_own_rom() {
    let sandbox = Sandbox::new();
    let dump = std::fs::read(repository("tests/fixtures/dump-1.dump")).unwrap();
    sandbox.write("d", &dump);
    assert_eq!(value(&sandbox, "d", "I%"), "3");

    let header: serde_json::Value = serde_json::from_slice(header(&dump).0).unwrap();
    sandbox.write(
        "rom",
        &dump[32..][..header["rom_size"].as_u64().unwrap() as usize],
    );
    for more in [&[][..], &["--rom=rom"]] {
        let rest = sandbox
            .write("LOG.DAT", [1, 2, 3])
            .lomem(&[&["run", "--restore=d", LIMIT], more].concat())
            .success();
        assert!(
            rest.starts_with("half way") && rest.contains(" 2 6 "),
            "{rest}"
        );
    }
}

#[test]
fn being_killed_leaves_the_old_dump_or_the_new() {
    let sandbox = Sandbox::new();
    sandbox
        .write("old.bas", "10 a=1\n")
        .write("new.bas", "10 a=2\n");
    let began = Instant::now();
    sandbox.lomem(&["run", "old.bas", "--dump=d"]).success();
    let whole_run = began.elapsed().min(Duration::from_millis(50));
    for step in 0..40 {
        let mut command = sandbox.command();
        let mut child = command
            .args(["run", "new.bas", "--dump=d"])
            .stdin(Stdio::null())
            .spawn()
            .unwrap();
        std::thread::sleep(whole_run * step / 32);
        child.kill().unwrap();
        child.wait().unwrap();
        assert!(["1", "2"].contains(&&*value(&sandbox, "d", "a")));
    }
}
