//! `lomem debug` and `--trace`.

use crate::support::{BASIC_MACHINES, LIMIT, Outcome, Sandbox};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

const PROGRAM: &str = "\
10 DIM a%(3,2):total%=0:name$=\"x\"
20 FOR i%=1 TO 3
30 a%(i%,1)=FNsquare(i%):PROCadd(i%)
40 NEXT
50 name$=name$+\"yz\":PRINT ;total%
60 INPUT reply
70 END
100 DEF PROCadd(n%)
110 LOCAL half:half=n%/2:total%=total%+n%
120 ENDPROC
130 DEF FNsquare(x)=x*x
";

/// LD HL,&200: CALL &109: JP 0: then at &109, LD (HL),7: RET.
const CODE: &[u8] = b"\x21\x00\x02\xCD\x09\x01\xC3\x00\x00\x36\x07\xC9";

fn debug(machine: &str, script: &str) -> Outcome {
    Sandbox::new()
        .write("test.bas", PROGRAM)
        .lomem_with_input(&["debug", LIMIT, "-m", machine, "test.bas"], script)
}

fn debug_code(script: &str) -> String {
    Sandbox::new()
        .write("CODE.COM", CODE)
        .lomem_with_input(&["debug", "CODE.COM"], script)
        .success()
}

#[track_caller]
fn assert_in_order(text: &str, pieces: &[&str]) {
    pieces
        .iter()
        .fold(text, |rest, piece| match rest.split_once(piece) {
            Some((_, after)) => after,
            None => panic!("no {piece:?} in its place in\n{text}"),
        });
}

fn lines_stopped_at(text: &str) -> Vec<&str> {
    text.lines()
        .filter_map(|line| Some(line.strip_prefix("line ")?.split_once(':')?.0))
        .collect()
}

#[test]
fn a_line_breakpoint_stops_once_each_time_the_line_is_begun() {
    for machine in BASIC_MACHINES {
        let text = debug(
            machine,
            &format!(
                "break 10\nbreak 30\nbreak PROCadd\nbreak 130\nbreak 50\n{}",
                "c\n".repeat(11)
            ),
        )
        .success();
        let pass = ["30", "130", "110"];
        assert_eq!(
            lines_stopped_at(&text),
            [&["10"][..], &pass, &pass, &pass, &["50"]].concat(),
            "{machine}"
        );
    }
}

#[test]
fn stepping_by_lines_follows_calls_and_loops() {
    for machine in BASIC_MACHINES {
        let text = debug(machine, &"line\n".repeat(9)).success();
        assert_eq!(
            lines_stopped_at(&text),
            ["10", "20", "30", "130", "30", "110", "120", "40", "30"],
            "{machine}"
        );
    }
}

#[test]
fn a_watch_says_which_line_and_which_routine_wrote() {
    for machine in BASIC_MACHINES {
        let script = "watch total% = 3\nwatch a%(3,1)\nwatch name$ = \"xyz\"\nwatch reply\nc\nc\nc\nc\n1.5\nc\n";
        let text = debug(machine, script).success();
        let pieces = [
            "Watchpoint 1: total%: 1 -> 3\n  written in line 110: LOCAL half",
            "written by &",
            ".asm:",
            "Watchpoint 2: a%(3,1): 0 -> 9\n  written in line 30:",
            "Watchpoint 3: name$: \"x\" -> \"xyz\"\n  written in line 50:",
            "6\n?",
            "Watchpoint 4: reply: (new) -> 1.5\n  written in line 60:",
            "The program ended with status 0",
        ];
        assert_in_order(&text, &pieces);
    }
}

#[test]
fn a_watch_for_one_value_lets_the_others_go_by() {
    let program = "10 DIM a(9):FOR i=1 TO 3000:n%=i:x=i/4:a(i MOD 10)=i:NEXT\n20 CLEAR:x=1:n%=7\n";
    let script = "watch x = 700.25\nwatch a() = 2900\nwatch n% = 7\nc\nc\nc\nc\n";
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        sandbox.write("p.bas", program);
        let outcome = sandbox.lomem_with_input(&["debug", "-m", machine, "p.bas"], script);
        let pieces = [
            "n%: 6 -> 7",
            "x: 700 -> 700.25",
            "a(0): 2890 -> 2900",
            "n%: (new) -> 7",
        ];
        assert_in_order(&outcome.success(), &pieces);
    }
}

#[test]
fn who_takes_a_variable_and_a_caret_gives_its_address() {
    let script = "break 50\nc\nwho total%\nwho a%(2,1)\nmemory ^a%(3,1) 4\nwho ^total%+1\n";
    let pieces = [
        "total% = 6\n  written in line 110",
        "a%(2,1) = 4\n  written in line 30",
        "09 00 00 00",
        "= &00: total%",
    ];
    assert_in_order(&debug("z80", script).success(), &pieces);
}

#[test]
fn a_workspace_cell_or_a_word_can_be_watched() {
    let script = "line\nwatch FREE\nc\ndelete\nbreak 20\nc\nwatch !^total%\nc\n";
    let pieces = [
        "watch &A0E2-&A0E3",
        "written in line 10",
        "Watchpoint 3",
        "written in line 110",
    ];
    assert_in_order(&debug("z80", script).success(), &pieces);
}

#[test]
fn no_line_is_running_at_power_on() {
    for machine in BASIC_MACHINES {
        let outcome = Sandbox::new().lomem_with_input(&["debug", "-m", machine], "stack\n");
        assert!(!outcome.success().contains("line"), "{machine}");
    }
}

#[test]
fn variables_and_the_call_stack_are_shown() {
    for machine in BASIC_MACHINES {
        let text = debug(
            machine,
            "break 120\nc\nc\nvariables\nprint a%(2,1)\nbreak find_record\nstack\nlist 110 120\n",
        )
        .success();
        let pieces = [
            "total% = 3",
            "half = 1",
            "a%(2,1) = 4",
            "line 120: ENDPROC",
            "PROCadd called in line 30",
            "Z80",
            "110",
            "=>  120",
        ];
        assert!(text.contains("FOR i% TO 3"), "{text}");
        assert_in_order(&text, &pieces);
    }
}

#[test]
fn a_rom_routine_has_its_symbols_source_and_callers() {
    let text = debug(
        "z80",
        "break os_write_char\nc\ndisassemble pc 1\nstack\nfinish\n",
    )
    .success();
    let pieces = [
        "Breakpoint 1\n",
        "line 50:",
        "os_write_char:\n=> ",
        "roms-src/basic/os/",
        "Z80",
        "os_write_char",
        "print",
        "6\n",
    ];
    assert_in_order(&text, &pieces);
}

#[test]
fn steps_show_the_t_states_that_they_spend() {
    let stepped = debug_code("step\nstep\nstack\nfinish\nregisters\n");
    let pieces = [
        "ld hl,&0200",
        "10 T-states",
        "call &0109",
        "17 T-states",
        "&0109\n  &0103\n",
        "20 T-states, 47",
        "HL=0200",
    ];
    assert_in_order(&stepped, &pieces);
    assert_in_order(
        &debug_code("next 2\nmemory hl 2\n"),
        &["47 T-states", "=> 0106", "0200  07 00"],
    );
}

#[test]
fn an_address_can_be_watched_for_one_value() {
    assert_in_order(
        &debug_code("watch &200 = 7\nc\nwho 512\n"),
        &["&0200 = &07", "by &0109", "=> 010B", "by &0109"],
    );
    assert!(!debug_code("watch &200 = 8\nc\n").contains("Watchpoint"));
    assert_in_order(
        &debug_code("break &109\nc\npoke pc+1 9\nset hl &300\nset l 1\nc\nx &301 1\nrun\n"),
        &["0301  09", "Breakpoint 1"],
    );
}

#[test]
fn it_knows_the_zx81() {
    let sandbox = Sandbox::new();
    sandbox
        .write(
            "test.bas",
            "10 LET T=0\n20 FOR I=1 TO 3\n30 LET T=T+I\n40 NEXT I\n",
        )
        .write("keys", "");
    let arguments = ["debug", "-m", "zx81", "--input", "keys", "test.bas"];
    let text = sandbox
        .lomem_with_input(&arguments, "watch T=3\nc\nline\ndisassemble\n")
        .success();
    assert!(text.starts_with("=> "), "{text}");
    assert_in_order(
        &text,
        &[
            "T: 1 -> 3\n  written in line 30",
            "line 40",
            "line 30",
            "disassemble",
            "roms-src/zx81/",
        ],
    );
}

#[test]
fn a_dump_goes_on_as_the_run_would_have() {
    let sandbox = Sandbox::new();
    sandbox
        .write("test.bas", PROGRAM)
        .lomem_with_input(&["debug", "test.bas"], "break 120\nc\ndump stop.dump\n")
        .success();
    let whole = sandbox.lomem_with_input(&["run", "--stats", "test.bas"], "5\n");
    let rest = sandbox.lomem_with_input(&["run", "--stats", "--restore", "stop.dump"], "5\n");
    assert_eq!(
        (&rest.stdout, rest.stderr.lines().next()),
        (&whole.stdout, whole.stderr.lines().next())
    );
}

#[test]
fn a_bad_command_is_explained_and_the_script_goes_on() {
    for (command, complaint) in [
        ("bogus", "there is no command `bogus`"),
        ("break", "usage: break"),
        ("break 15", "there is no line 15"),
        ("break nowhere", "`nowhere` is not a number"),
        ("memory &10000", "not an address"),
        ("watch name$ = 3", "only hold a string"),
        ("print lost", "no variable"),
        ("poke 0 1", "&0000 is not RAM"),
        ("step 0", "not a count"),
    ] {
        let outcome = debug("z80", &format!("{command}\nline\n"));
        outcome.assert_fails(2, &[complaint]);
        assert_eq!(lines_stopped_at(&outcome.stdout), ["10"], "{command}");
    }
}

#[test]
fn a_trace_logs_instructions_or_bus_cycles() {
    let sandbox = Sandbox::new();
    sandbox.write("CODE.COM", CODE);
    let instructions = sandbox.lomem(&["run", "CODE.COM", "--trace"]).stderr;
    assert_eq!(
        sandbox.lomem(&["run", "--trace", "CODE.COM"]).stderr,
        instructions
    );
    assert_in_order(
        &instructions,
        &[
            " 0  0100  21 00 02     ld hl,&0200",
            "10  0103",
            "HL=0200",
            "27  0109",
            "37  010B",
        ],
    );
    sandbox
        .lomem(&[
            "run",
            "--trace",
            "bus",
            "--trace-file",
            "bus.log",
            "CODE.COM",
        ])
        .success();
    let cycles = String::from_utf8(sandbox.read("bus.log")).unwrap();
    assert_in_order(
        &cycles,
        &[
            "27  fetch 0109 36\n",
            "31  read  010A 07\n",
            "34  write 0200 07\n",
        ],
    );
}

#[test]
fn a_trace_of_basic_starts_at_run_and_changes_nothing() {
    let sandbox = Sandbox::new();
    let plain = sandbox
        .write("test.bas", "10 PRINT 6*7")
        .lomem(&["run", "--stats", "test.bas"]);
    let traced = sandbox.lomem(&["run", "--stats", "test.bas", "--trace"]);
    assert_eq!(traced.stdout, plain.stdout);
    assert_in_order(
        &traced.stderr,
        &[
            "os_program_started",
            "statement_print",
            plain.stderr.lines().next().unwrap(),
        ],
    );
    assert!(
        traced
            .stderr
            .lines()
            .next()
            .unwrap()
            .contains("os_program_started")
    );
}

#[test]
fn random_commands_never_crash_it() {
    let names = "break watch points delete continue run step next finish line where registers disassemble memory who \
                 print variables stack list symbols poke set trace help é";
    let operands = "0 30 130 65535 65536 -1 &FFFF &A0E2 & $ pc sp hl' PAGE HEAP_TOP find_line PROCadd FN total% name$ a%() \
                    a%(1,1) a%(9 a%(99999999999999999999) ( ) = == \" \"xyz\" 1e999 nan + - , line off ^ ^total% ^a%() !65535 FREE a £ @% 9223372036854775807+1";
    let pick =
        |words: &'static str| prop::sample::select(words.split_whitespace().collect::<Vec<_>>());
    // Half are numbers at the edges, so that a command often gets past the reading of its operands.
    let operand = prop_oneof![pick(operands), pick("0 1 255 65535")];
    let command = (pick(names), prop::collection::vec(operand, 0..4))
        .prop_map(|(name, operands)| format!("{name} {}\n", operands.join(" ")));
    let machine = prop::sample::select(BASIC_MACHINES.to_vec());
    let config = Config {
        cases: 10,
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        max_shrink_iters: 50,
        ..Config::default()
    };
    let scripts = (machine, prop::collection::vec(command, 400));
    let result = TestRunner::new(config).run(&scripts, |(machine, script)| {
        let arguments = [
            "debug",
            "--max-t-states=200000",
            "--input",
            "test.bas",
            "-m",
            machine,
            "test.bas",
        ];
        let outcome = Sandbox::new()
            .write("test.bas", PROGRAM)
            .lomem_with_input(&arguments, script.concat());
        prop_assert!(matches!(outcome.status, 0 | 2 | 124), "{}", outcome.stderr);
        prop_assert_eq!(outcome.stdout.matches("(lomem) ").count(), script.len());
        Ok(())
    });
    result.unwrap();
}

#[test]
fn the_programs_control_codes_never_reach_the_terminal() {
    let listing = "10 a$=\"\x1B[2J\u{9B}\":PROCa:REM \x1B[2J\n20 DEF PROCa:ERROR 1,a$:REM \x07\n";
    let script = "watch a$\nlist\ncontinue\nstack\nwho a$\nprint a$\nvariables\nmemory PAGE\n\
                  continue\n\x1B[1m\n";
    let outcome = Sandbox::new()
        .write("a.bas", listing)
        .lomem_with_input(&["debug", "a.bas"], script);
    let printed = outcome.stdout + &outcome.stderr;
    assert!(
        !printed.contains(|c: char| c.is_control() && c != '\n'),
        "{printed:?}"
    );
    assert_in_order(
        &printed,
        &["REM <&1B>[2J", "REM <&07>", "no command `<&1B>[1m`"],
    );
}

#[test]
fn a_script_may_be_saved_in_any_usual_way() {
    let script = "break 60\ncontinue\n# £\nline\n42\nprint reply\n";
    let expected = debug("z80", script).success();
    assert!(expected.contains("reply = 42"));
    let windows = format!("\u{FEFF}{}", script.replace('\n', "\r\n"));
    let sandbox = Sandbox::new();
    sandbox.write("test.bas", PROGRAM);
    for bytes in [
        script.replace('\n', "\r").into_bytes(),
        format!("{windows}\x1A").into_bytes(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        script.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ] {
        let outcome = sandbox.lomem_with_input(&["debug", "test.bas"], &bytes);
        assert_eq!(outcome.success(), expected, "{bytes:?}");
    }
    sandbox
        .lomem_with_input(&["debug", "test.bas"], b"\xFF\xFEl\0i")
        .assert_fails(2, &["cannot read the commands", "truncated"]);
}

#[cfg(target_os = "linux")]
#[test]
fn output_that_cannot_be_written_is_an_error() {
    let sandbox = Sandbox::new();
    sandbox.write("test.bas", "10 END\n");
    for command in ["debug", "profile"] {
        let full = std::fs::File::create("/dev/full").unwrap();
        let mut lomem = sandbox.command();
        let output = lomem
            .args([command, "test.bas"])
            .stdout(full)
            .output()
            .unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(message.contains("cannot write the output"), "{message}");
        assert_eq!(output.status.code(), Some(2));
    }
}

#[test]
fn a_poke_into_the_program_acts_at_once() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "a.bas",
        "10 a=1:b=2\n20 FOR I%=1 TO 3\n30 PRINT ;a\n40 NEXT\n",
    );
    for machine in BASIC_MACHINES {
        // Acorn's lines keep the space after their number, and have a CR before it.
        let offset = if machine.starts_with("acorn") { 35 } else { 31 };
        // Between statements, and in the middle of one.
        for steps in ["", "step 7\n"] {
            let script =
                format!("break 40\ncontinue\n{steps}poke PAGE+{offset} 98\ndelete\ncontinue\n");
            let printed = sandbox
                .lomem_with_input(&["debug", "-m", machine, "a.bas"], script)
                .success();
            assert_in_order(&printed, &["continue\n1\n", "continue\n2\n2\n", "status 0"]);
        }
    }
}

#[test]
fn a_poke_that_basic_need_not_know_of_costs_no_t_states() {
    let sandbox = Sandbox::new();
    sandbox.write("a.bas", "10 DIM b% 9\n20 FOR I%=1 TO 9\n30 NEXT\n");
    let [plain, poked] = ["", "poke b% 1\n"].map(|poke| {
        let script = format!("break 30\ncontinue\nstep\ndelete\n{poke}continue\nregisters\n");
        let printed = sandbox
            .lomem_with_input(&["debug", "a.bas"], script)
            .success();
        printed.replace("(lomem) poke b% 1\n", "")
    });
    assert_eq!(plain, poked);
}
