//! The guest's folder: names, lengths, the sandbox and star commands.

use crate::support::{BASIC_MACHINES, LIMIT, NATIVE_MACHINES, Sandbox};

/// Runs each statement in turn, and gives the error number of each, or 0.
fn errors_of(sandbox: &Sandbox, machine: &str, statements: &[&str]) -> Vec<u8> {
    let mut listing = String::from("1 ON ERROR PRINT ERR:GOTO (ERL+2)\n");
    for (index, statement) in statements.iter().enumerate() {
        listing += &format!("{} {statement}\n{} PRINT 0\n", 2 * index + 2, 2 * index + 3);
    }
    listing += &format!("{} END\n", 2 * statements.len() + 2);
    sandbox.write("errors.bas", listing);
    let output = sandbox
        .lomem(&["run", "-m", machine, "--dir", "home", LIMIT, "errors.bas"])
        .success();
    output
        .lines()
        .map(|line| line.trim().parse().unwrap_or_else(|_| panic!("{output}")))
        .collect()
}

#[test]
fn names_are_long_and_lengths_exact() {
    let listing = "10 F=OPENOUT \"Résumé of a long name.text\":BPUT#F,1:BPUT#F,26:BPUT#F,0:CLOSE#F\n\
                   20 F=OPENIN \"RÉSUMÉ OF A LONG NAME.TEXT\":PRINT ;EXT#F";
    for machine in NATIVE_MACHINES {
        let sandbox = Sandbox::new();
        assert_eq!(sandbox.run(machine, listing).success(), "3\n");
        assert_eq!(sandbox.read("Résumé of a long name.text"), [1, 26, 0]);
    }
}

#[test]
fn load_tries_the_usual_extensions() {
    let sandbox = Sandbox::new();
    sandbox.write("parts/Next.BAS", "PRINT \"chained\"");
    assert_eq!(
        sandbox.run("z80", "10 CHAIN \"parts/next\"").success(),
        "chained\n"
    );
}

#[test]
fn a_name_with_no_dot_may_mean_one_of_russells_files() {
    let sandbox = Sandbox::new();
    sandbox.write("OLD.BBC", "text").write("plain", "");
    let listing = "10 F=OPENIN \"old\":PRINT ;F;EXT#F:CLOSE#F\n20 *REN new=old\n30 *REN bare=plain\n40 *TYPE new\n50 CLOSE#OPENOUT \"new\"";
    assert_eq!(sandbox.run("z80", listing).success(), "74\ntext");
    assert_eq!(sandbox.names(), ["bare", "new.BBC", "test.bas"]);
    assert_eq!(sandbox.read("new.BBC"), b"");
}

#[cfg(unix)]
#[test]
fn no_name_leads_out_of_the_folder() {
    use std::os::unix::fs::symlink;
    let sandbox = Sandbox::new();
    sandbox
        .write("outside/secret", "10 REM secret")
        .write("home/mine", "mine");
    symlink("../outside", sandbox.path("home/door")).unwrap();
    symlink(sandbox.path("outside/secret"), sandbox.path("home/link")).unwrap();
    symlink("../outside/new", sandbox.path("home/dangling")).unwrap();
    let absolute = sandbox.path("outside/secret").display().to_string();

    for name in [
        "../outside/secret",
        "door/secret",
        "link",
        "LINK",
        "door/new",
        "dangling",
        &absolute,
    ] {
        let attempts = [
            format!("IF OPENIN \"{name}\"=0 THEN ERROR 1,\"absent\""),
            format!("IF OPENUP \"{name}\"=0 THEN ERROR 1,\"absent\""),
            format!("CHAIN \"{name}\""),
            format!("*TYPE {name}"),
            format!("*LOAD {name} 8000"),
            format!("*EXEC {name}"),
            format!("*ERA {name}"),
            format!("*REN stolen={name}"),
            format!("BPUT#OPENOUT \"{name}\",1"),
            format!("*SAVE {name} 0 +1"),
            format!("*SPOOL {name}"),
            format!("*DUMP {name}"),
            format!("*REN {name}=mine"),
        ];
        // Writing to LINK makes a new file inside, since new names are taken as they are.
        let attempts: Vec<&str> = attempts
            .iter()
            .map(String::as_str)
            .take(if name == "LINK" { 8 } else { 13 })
            .collect();
        let errors = errors_of(&sandbox, "z80", &attempts);
        assert!(
            errors.len() == attempts.len() && !errors.contains(&0),
            "{name}: {errors:?}"
        );
    }
    assert_eq!(sandbox.read("outside/secret"), b"10 REM secret");
    assert_eq!(
        std::fs::read_dir(sandbox.path("outside")).unwrap().count(),
        1
    );
}

#[test]
fn misuse_of_a_file_is_an_error() {
    let sandbox = Sandbox::new();
    sandbox
        .write("home/old", "old")
        .write("home/long", [b'x'; 300])
        .write("home/sub/file", "");
    let cases = [
        ("BPUT#OPENIN \"old\",1", 193),
        ("F=OPENOUT \"*.x\"", 204),
        ("F=OPENOUT \"sub\"", 204),
        ("F=OPENOUT \"\"", 204),
        ("F=OPENOUT \"nowhere/file\"", 214),
        ("F=OPENIN \"old\":PTR#F=-1", 183),
        ("X=BGET#(F+256)", 222),
        ("A$=GET$#OPENIN \"long\"", 19),
        ("INPUT#OPENIN \"long\",A$", 19),
        ("*LOAD long FF00", 212),
        ("*EXEC absent", 214),
        ("*SAVE backwards 9000 8000", 254),
        ("*KEY 16 x", 251),
    ];
    assert_eq!(
        errors_of(&sandbox, "z80", &cases.map(|(statement, _)| statement)),
        cases.map(|(_, error)| error)
    );
    assert_eq!(sandbox.read("home/old"), b"old");
}

#[test]
fn two_channels_see_one_file() {
    let listing = "10 W=OPENOUT \"f\":BPUT#W,1:R=OPENIN \"f\":PRINT ;BGET#R;EOF#R\n\
                   20 BPUT#W,2:PTR#W=0:BPUT#W,3:PRINT ;BGET#R;:PTR#R=0:PRINT ;BGET#R;EXT#R";
    assert_eq!(Sandbox::new().run("z80", listing).success(), "1-1\n232\n");
}

#[test]
fn a_file_larger_than_the_buffer_reads_back() {
    let listing = "10 F%=OPENOUT \"BIG.DAT\":FOR I%=0 TO 9999:BPUT#F%,I% MOD 251:NEXT:PTR#F%=0\n\
                   20 FOR I%=0 TO 9999:IF BGET#F%<>I% MOD 251 THEN STOP\n\
                   30 NEXT:PTR#F%=4095:BPUT#F%,0:BPUT#F%,0:PRINT ;BGET#F%";
    for machine in BASIC_MACHINES {
        assert_eq!(
            Sandbox::new().run(machine, listing).success(),
            format!("{}\n", 4097 % 251),
            "{machine}"
        );
    }
}

#[test]
fn ending_closes_data_files_but_not_the_spool() {
    let keys = "*SPOOL LOG.TXT\n10 F%=OPENOUT \"A.DAT\":STOP\nRUN\nBPUT#F%,7\nEND\nBPUT#F%,8\nCLOSE#0\nPRINT \"last\"\n*SPOOL\n";
    for machine in ["z80", "cpm", "dos86"] {
        let sandbox = Sandbox::new();
        assert_eq!(
            sandbox
                .type_in(machine, keys)
                .success()
                .matches("Invalid channel")
                .count(),
            1,
            "{machine}"
        );
        assert_eq!(sandbox.read("A.DAT")[0], 7);
        assert!(String::from_utf8_lossy(&sandbox.read("LOG.TXT")).contains("\r\nlast\r\n"));
    }
}

#[test]
fn exec_takes_any_line_ends() {
    for machine in BASIC_MACHINES {
        let sandbox = Sandbox::new();
        sandbox.write(
            "KEYS.TXT",
            "A=1\n\nA=A+2\r\n\r\nA=A\n\r\n\rPRINT ;A\r\x1Ajunk",
        );
        let output = sandbox.type_in(machine, "*EXEC KEYS.TXT\n").success();
        assert_eq!(
            output, ">*EXEC KEYS.TXT\n>A=1\n>\n>A=A+2\n>\n>A=A\n>\n>PRINT ;A\n3\n>",
            "{machine}"
        );
    }
}

#[test]
fn dir_lists_matching_files() {
    let sandbox = Sandbox::new();
    sandbox
        .write("b.dat", "")
        .write("A.DAT", "")
        .write(".hidden", "")
        .write("sub/c.dat", "");
    assert_eq!(
        sandbox.run("z80", "10 *.\n20 *dir *.Dat").success(),
        "A.DAT\nb.dat\ntest.bas\nA.DAT\nb.dat\n"
    );
}

#[test]
fn opt_diverts_output_until_an_error() {
    let output = Sandbox::new()
        .type_in("z80", "10 *OPT 2\n20 PRINT \"paper\":oops\nRUN\n")
        .success();
    assert!(
        output.ends_with(">RUN\n\nMistake at line 20\n>"),
        "{output}"
    );
}

#[test]
fn acorn_records_are_tagged_and_reversed() {
    let listing = "10 F=OPENOUT \"R\":Z=0:W=2:PRINT#F,&11223344,-0.75,W,Z,\"ab\",\"\":PTR#F=0\n\
                   20 INPUT#F,A%,B,C%,D,E$,G$:PRINT ;~A%;\" \";B;\" \";C%;D;E$;LEN G$\n\
                   30 PTR#F=0:INPUT#F,A$";
    let expected: [&[u8]; 6] = [
        b"\x40\x11\x22\x33\x44",
        b"\xFF\0\0\0\xC0\x80",
        b"\xFF\0\0\0\0\x82",
        b"\xFF\0\0\0\0\0",
        b"\0\x02ba",
        b"\0\0",
    ];
    for machine in ["acorn2", "acorn4"] {
        let sandbox = Sandbox::new();
        let outcome = sandbox.run(machine, listing);
        outcome.assert_fails(1, &["Type mismatch at line 30"]);
        assert_eq!(outcome.stdout, "11223344 -0.75 20ab0\n");
        assert_eq!(sandbox.read("R"), expected.concat());
    }
}

#[test]
fn acorn_has_its_own_names_for_commands() {
    let sandbox = Sandbox::new();
    sandbox.write("one", "").write("two", "");
    assert_eq!(
        sandbox
            .run("acorn2", "10 *RENAME one three\n20 *DELETE two\n30 *CAT")
            .success(),
        "test.bas\nthree\n"
    );
}

#[test]
fn dos86_keeps_the_latest_path() {
    let listing = "10 F=OPENIN \"some/where.dat\":PRINT $&3C0:F=OPENIN STRING$(99,\"x\"):PRINT ;LEN $&3C0;\" \";?&400";
    assert_eq!(
        Sandbox::new().run("dos86", listing).success(),
        "some/where.dat\n63 0\n"
    );
}

#[test]
fn only_basic_iv_sets_a_length() {
    let listing = "10 F=OPENOUT \"f\":BPUT#F,1:BPUT#F,2:EXT#F=1:PRINT ;PTR#F:EXT#F=3";
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.run("acorn4", listing).success(), "1\n");
    assert_eq!(sandbox.read("f"), [1, 0, 0]);
    assert_eq!(sandbox.run("acorn2", listing).status, 1);
}

#[test]
fn star_save_reaches_the_top_of_memory() {
    let sandbox = Sandbox::new();
    sandbox
        .run(
            "z80",
            "*SAVE top FF00 10000\n*SAVE all 0 10000\n*SAVE same 0 +10000\n*SAVE none 8000 +0",
        )
        .success();
    assert_eq!(
        ["top", "all", "same", "none"].map(|name| sandbox.read(name).len()),
        [0x100, 0x1_0000, 0x1_0000, 0]
    );
}
