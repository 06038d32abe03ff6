//! Which file a guest's name means, and what may be done to it.

use crate::support::{BASIC_MACHINES, LIMIT, NATIVE_MACHINES, Sandbox};
use std::process::Stdio;

#[test]
fn writing_finds_the_file_that_reading_does() {
    let writes = [
        "SAVE \"@\"",
        "*SAVE @ 8000 +80",
        "F=OPENOUT \"@\":BPUT#F,1:CLOSE#F",
        "*SPOOL @\n*SPOOL",
    ];
    for machine in BASIC_MACHINES {
        for (existing, name) in [
            ("data.txt", "DATA.TXT"),
            ("GAME.BBC", "GAME"),
            ("Game.bbc", "gAME"),
            ("GAME.BBC", "a:game"),
        ] {
            for write in writes {
                let sandbox = Sandbox::new();
                let keys = write.replace('@', name);
                sandbox.write(existing, "old");
                sandbox.type_in(machine, format!("{keys}\n")).success();
                assert_eq!(sandbox.names(), [existing], "{machine}: {keys}");
                assert_ne!(sandbox.read(existing), b"old", "{machine}: {keys}");
            }
        }
    }
}

#[test]
fn folders_are_found_in_any_case() {
    let sandbox = Sandbox::new();
    sandbox.write("Data/Deep/Old", "old");
    let listing = "10 CLOSE#OPENOUT \"DATA/deep/OLD\":CLOSE#OPENOUT \"./data/New\"";
    sandbox.run("z80", listing).success();
    assert_eq!(sandbox.read("Data/Deep/Old"), b"");
    assert_eq!(sandbox.read("Data/New"), b"");
    assert_eq!(sandbox.names(), ["Data", "test.bas"]);
}

#[cfg(unix)]
#[test]
fn saving_through_a_link_keeps_the_link() {
    let sandbox = Sandbox::new();
    sandbox.write("real/GAME", "old").write("links/other", "");
    std::os::unix::fs::symlink("../real/GAME", sandbox.path("links/GAME")).unwrap();
    sandbox.run("z80", "*SAVE links/game 8000 +2").success();
    assert!(sandbox.path("links/GAME").is_symlink());
    assert_eq!(sandbox.read("real/GAME"), [0, 0]);
}

#[test]
fn the_zx81_saves_over_the_tape_that_it_loads() {
    let sandbox = Sandbox::new();
    sandbox.write("game.p", "old");
    sandbox.run("zx81", "10 SAVE \"GAME\"\n").success();
    assert_eq!(sandbox.names(), ["game.p", "test.bas"]);
    assert!(
        sandbox
            .lomem(&["list", "game.p"])
            .success()
            .contains("SAVE")
    );
}

#[test]
fn save_leaves_a_listing_that_it_was_not_asked_for() {
    let sandbox = Sandbox::new();
    sandbox.write("game.bas", "PRINT 1");
    sandbox.type_in("z80", "LOAD \"game\"\nSAVE \"game\"\n");
    assert_eq!(sandbox.names(), ["game", "game.bas"]);
    assert_eq!(sandbox.read("game.bas"), b"PRINT 1");
}

#[test]
fn renaming_makes_no_twin() {
    for machine in NATIVE_MACHINES {
        let sandbox = Sandbox::new();
        for name in ["one", "Two", "THREE.BBC"] {
            sandbox.write(name, name);
        }
        let keys =
            "*REN TWO=one\n*REN three=one\n*REN two=three\n*REN ONE=one\n*REN A:four=A:three\n";
        let output = sandbox.type_in(machine, keys).success();
        assert_eq!(output.matches("File exists").count(), 3, "{output}");
        assert_eq!(sandbox.names(), ["ONE", "Two", "four.BBC"]);
    }
}

#[test]
fn a_copy_to_another_drive_keeps_its_source() {
    let sandbox = Sandbox::new();
    sandbox.write("X.DAT", "x");
    let listing = "10 ON ERROR GOTO 30\n20 *ERA B:X.DAT\n\
                   30 R=OPENIN \"B:X.DAT\":W=OPENOUT \"B:X.DAT\":BPUT#W,BGET#R+1:CLOSE#0\n\
                   40 PRINT CHR$ BGET#OPENIN \"A:X.DAT\";CHR$ BGET#OPENIN \"b:x.dat\"\n50 *DIR A:*.DAT";
    assert_eq!(
        sandbox.run("z80", listing).success(),
        "xy\nB:X.DAT\nX.DAT\n"
    );
}

#[test]
fn a_pattern_opens_its_first_match_and_creates_nothing() {
    let listing = "10 PRINT CHR$ BGET#OPENIN \"*.dat\";CHR$ BGET#OPENUP \"?\";OPENIN \"*.no\";OPENUP \"?X\"\n\
                   20 F=OPENOUT \"*.dat\"";
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        sandbox
            .write("B.DAT", "b")
            .write("A.DAT", "a")
            .write("G.BBC", "g");
        let outcome = sandbox.run(machine, listing);
        outcome.assert_fails(1, &["Bad name at line 20"]);
        assert_eq!(outcome.stdout, "ag00\n", "{machine}");
    }
}

#[test]
fn a_read_only_file_is_kept() {
    let attempts = [
        "*ERA KEEP.TXT",
        "*REN NEW.TXT=KEEP.TXT",
        "F=OPENOUT \"keep.txt\"",
        "F=OPENUP \"KEEP.TXT\":BPUT#F,1:CLOSE#F",
        "SAVE \"KEEP.TXT\"",
        "*SAVE KEEP.TXT 8000 +1",
        "*SPOOL KEEP.TXT",
    ];
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        sandbox.write_read_only("KEEP.TXT", "kept\x1A");
        for attempt in attempts {
            let keys = format!("{attempt}\nPRINT ;ERR\n*TYPE KEEP.TXT\n");
            let output = sandbox.type_in(machine, keys).success();
            assert!(
                output.ends_with("Access denied\n>PRINT ;ERR\n189\n>*TYPE KEEP.TXT\nkept>"),
                "{machine}: {output}"
            );
            assert_eq!(sandbox.names(), ["KEEP.TXT"]);
        }
    }
}

#[test]
fn a_com_file_cannot_destroy_a_read_only_file() {
    for function in [19, 21, 22, 23] {
        // Calls the function on the command's two names, and prints its result plus 'A'.
        let program = [
            0x0E, function, 0x11, 0x5C, 0, 0xCD, 5, 0, 0xC6, b'A', 0x5F, 0x0E, 2, 0xC3, 5, 0,
        ];
        let sandbox = Sandbox::new();
        let output = sandbox
            .write("TRY.COM", program)
            .write_read_only("KEEP.TXT", "kept")
            .lomem(&["run", "TRY.COM", "--", "KEEP.TXT", "NEW.TXT"])
            .success();
        assert_eq!(output, if function == 21 { "C" } else { "@" });
        assert_eq!(sandbox.read("KEEP.TXT"), b"kept", "function {function}");
    }
}

/// Root may read and write anything, so then the guest is run as nobody.
#[cfg(unix)]
#[test]
fn what_the_host_forbids_is_access_denied() {
    use crate::support::Outcome;
    use std::os::unix::{fs::PermissionsExt, process::CommandExt};
    let sandbox = Sandbox::new();
    let set_mode = |name, mode| {
        std::fs::set_permissions(sandbox.path(name), PermissionsExt::from_mode(mode)).unwrap()
    };
    sandbox
        .write("shut/OLD.TXT", "old")
        .write("shut/SECRET.TXT", "secret");
    let program = env!("CARGO_BIN_EXE_lomem");
    // A process that another test starts meanwhile must not inherit the copy while it is open.
    let mut copy = std::process::Command::new("cp");
    Outcome::of(copy.arg(program).arg(sandbox.path("lomem")), b"").success();
    for (name, mode) in [("", 0o755), ("shut", 0o555), ("shut/SECRET.TXT", 0)] {
        set_mode(name, mode);
    }
    let attempts = "SAVE \"NEW\"\nF=OPENOUT \"NEW\"\n*SPOOL NEW\n*ERA OLD.TXT\n*REN NEW=OLD.TXT\n\
                    *TYPE SECRET.TXT\nF=OPENIN \"SECRET.TXT\"\nLOAD \"SECRET.TXT\"\n";
    for machine in BASIC_MACHINES {
        let mut command = std::process::Command::new(sandbox.path("lomem"));
        command
            .args(["-m", machine])
            .current_dir(sandbox.path("shut"));
        if rustix::process::geteuid().is_root() {
            command.uid(65534);
        }
        let output = Outcome::of(&mut command, attempts.as_bytes()).success();
        assert_eq!(
            output.matches("Access denied").count(),
            attempts.lines().count(),
            "{machine}: {output}"
        );
    }
    set_mode("shut", 0o755);
}

#[test]
fn no_abbreviation_deletes_or_leaves_unless_it_did_on_the_original() {
    let deleting = |machine| match machine {
        "acorn2" => ["DE.", "DEL."].as_slice(),
        "acorn4" => &["DE.", "DEL.", "RE.", "REM."],
        _ => &["E.", "ER."],
    };
    let abbreviations = ["D.", "DE.", "DEL.", "DI.", "E.", "ER.", "R.", "RE.", "REM."];
    for machine in BASIC_MACHINES {
        for abbreviation in abbreviations {
            let sandbox = Sandbox::new();
            sandbox.write("GAME.BBC", "REM\n");
            sandbox.type_in(machine, format!("*{abbreviation}GAME\n"));
            let kept = std::fs::read_to_string(sandbox.path("GAME.BBC")).ok();
            let wanted = !deleting(machine).contains(&abbreviation);
            assert_eq!(
                kept,
                wanted.then(|| "REM\n".into()),
                "{machine}: *{abbreviation}"
            );
        }
        let output = Sandbox::new().type_in(machine, "*B.\nPRINT ;6*7\n").stdout;
        assert_eq!(output.contains("42"), machine.starts_with("acorn"));
    }
}

#[test]
fn every_machine_knows_cat_and_float() {
    for machine in BASIC_MACHINES {
        let listing = "10 *FLOAT 64\n20 *float40\n30 *CAT";
        let output = Sandbox::new().run(machine, listing).success();
        assert_eq!(output.to_lowercase(), "test.bas\n", "{machine}");
    }
}

#[test]
fn machines_that_save_at_once_get_their_own_bytes() {
    let sandbox = Sandbox::new();
    let savers = [("cpm", 1), ("cpm", 2), ("cpm", 3), ("z80", 4)].map(|(machine, byte)| {
        let listing = format!(
            "10 DIM B% 1023:FOR I%=0 TO 1023:B%?I%={byte}:NEXT:A$=\" \"+STR$~B%+\" +400\"\n\
             20 FOR I%=1 TO 40:OSCLI \"SAVE SAME.{byte}\"+A$:OSCLI \"SAVE SHARED.DAT\"+A$\n\
             30 OSCLI \"LOAD SAME.{byte} \"+STR$~B%:IF B%?0<>{byte} OR B%?1023<>{byte} THEN STOP\n40 NEXT"
        );
        let name = format!("{byte}.bas");
        let mut command = sandbox.write(&name, listing).command();
        command.args(["run", "-m", machine, LIMIT, &name]);
        (byte, command.stdin(Stdio::null()).spawn().unwrap())
    });
    for (byte, mut saver) in savers {
        assert!(saver.wait().unwrap().success());
        assert_eq!(sandbox.read(&format!("SAME.{byte}")), [byte; 1024]);
    }
    let shared = sandbox.read("SHARED.DAT");
    assert_eq!(shared, [shared[0]; 1024]);
    assert_eq!(sandbox.names().len(), 9, "{:?}", sandbox.names());
}

#[test]
fn a_save_on_cpm_goes_on_after_a_dump_and_leaves_nothing_meanwhile() {
    let sandbox = Sandbox::new();
    sandbox.write("p.bas", "10 *SAVE IMAGE.DAT 100 +2000");
    let cut = "--max-t-states=2000000";
    let first = sandbox.lomem(&["run", "-m", "cpm", "p.bas", cut, "--dump=d"]);
    assert_eq!(first.status, 124);
    assert_eq!(sandbox.names(), ["d", "p.bas"]);
    sandbox.lomem(&["run", "--restore=d"]).success();
    assert!(sandbox.read("IMAGE.DAT") == sandbox.read("d")[32 + 0x100..][..0x2000]);
}

#[test]
fn abandoned_temporary_files_are_removed_and_others_are_not() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        for name in [
            ".lomem-0.tmp",
            ".lomem-5.tmp",
            ".lomem-7.tmp",
            ".lomem-x.tmp",
        ] {
            sandbox.write(name, "half");
        }
        let in_use = std::fs::File::open(sandbox.path(".lomem-7.tmp")).unwrap();
        in_use.lock().unwrap();
        sandbox.type_in(machine, "SAVE \"A.BBC\"\n").success();
        assert_eq!(sandbox.names(), [".lomem-7.tmp", ".lomem-x.tmp", "A.BBC"]);
    }
}
