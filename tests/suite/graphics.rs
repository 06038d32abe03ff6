//! The screen and sound statements, and `--screenshot`.

use crate::support::{BASIC_MACHINES, LIMIT, Sandbox};
use lomem_vdu::{Picture, Rgb};

/// The bytes that statements send to the screen.
fn sent(machine: &str, statements: &str) -> Vec<u8> {
    let sandbox = Sandbox::new();
    let listing = format!(
        "10 *SPOOL SENT.VDU\n20 {statements}\n25 VDU 36\n30 *SPOOL\n40 END\n50 DEF FNloud:VDU 33:=7"
    );
    sandbox.run(machine, &listing).success();
    let mut bytes = sandbox.read("SENT.VDU");
    // CP/M rounds a file up to a whole record, so the end is marked.
    bytes.truncate(bytes.iter().rposition(|&byte| byte == b'$').unwrap());
    bytes
}

fn plots(list: &[(u8, i16, i16)]) -> Vec<u8> {
    list.iter()
        .flat_map(|&(kind, x, y)| [&[25, kind][..], &x.to_le_bytes(), &y.to_le_bytes()].concat())
        .collect()
}

#[test]
fn the_statements_of_every_version_send_acorns_codes() {
    for machine in BASIC_MACHINES {
        let text = sent(
            machine,
            "MODE 5:COLOUR 129:GCOL 3,2:CLG:PRINT TAB(4,9);:VDU 1,258;3",
        );
        assert_eq!(
            text,
            [22, 5, 17, 129, 18, 3, 2, 16, 31, 4, 9, 1, 2, 1, 3],
            "{machine}"
        );
        let drawing = sent(machine, "MOVE 1,-2:DRAW 300.7,4:PLOT 85,-500,FNloud");
        assert_eq!(
            drawing,
            [
                plots(&[(4, 1, -2), (5, 300, 4)]),
                vec![33],
                plots(&[(85, -500, 7)])
            ]
            .concat(),
            "{machine}"
        );
    }
}

#[test]
fn version_5s_shapes_are_plots() {
    type Plot = (u8, i16, i16);
    let shapes: [(&str, &[Plot]); 9] = [
        (
            "MOVE BY 1,2:DRAW BY 3,4:PLOT 5,6:PLOT BY 7,8",
            &[(0, 1, 2), (1, 3, 4), (69, 5, 6), (65, 7, 8)],
        ),
        (
            "LINE 1,2,3,4:FILL 5,6:FILL BY 7,8",
            &[(4, 1, 2), (5, 3, 4), (133, 5, 6), (129, 7, 8)],
        ),
        (
            "CIRCLE 1,2,3:CIRCLE FILL 4,5,6",
            &[(4, 1, 2), (145, 3, 0), (4, 4, 5), (153, 6, 0)],
        ),
        (
            "ELLIPSE 1,2,300,4",
            &[(4, 1, 2), (0, 300, 0), (193, -300, 4)],
        ),
        (
            "ELLIPSE FILL 1,2,3,4",
            &[(4, 1, 2), (0, 3, 0), (201, -3, 4)],
        ),
        (
            "RECTANGLE 1,2,3,4",
            &[(4, 1, 2), (9, 3, 0), (9, 0, 4), (9, -3, 0), (9, 0, -4)],
        ),
        ("RECTANGLE FILL 1,2,3", &[(4, 1, 2), (97, 3, 3)]),
        (
            "RECTANGLE 1,2,3,4 TO 5,6",
            &[(4, 1, 2), (0, 3, 4), (190, 5, 6)],
        ),
        (
            "RECTANGLE FILL 1,2,3 TO 5,6",
            &[(4, 1, 2), (0, 3, 3), (189, 5, 6)],
        ),
    ];
    for (statements, list) in shapes {
        assert_eq!(sent("z80", statements), plots(list), "{statements}");
    }
}

#[test]
fn version_5_has_more_forms_of_the_rest() {
    assert_eq!(
        sent(
            "z80",
            "GCOL 3:ORIGIN 640,-1:TINT 1,2:MOUSE OFF:MOUSE TO 1,2"
        ),
        [18, 0, 3, 29, 128, 2, 255, 255]
    );
    assert_eq!(
        sent("z80", "COLOUR 1,4:COLOUR 2,10,20,30"),
        [19, 1, 4, 0, 0, 0, 19, 2, 16, 10, 20, 30]
    );
    assert_eq!(
        sent("z80", "OFF:ON"),
        [
            [23, 1, 0, 0, 0, 0, 0, 0, 0, 0],
            [23, 1, 1, 0, 0, 0, 0, 0, 0, 0]
        ]
        .concat()
    );
    assert_eq!(
        sent("z80", "VDU 23,1|65"),
        [23, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 65]
    );
}

#[test]
fn a_missing_number_is_an_error() {
    for statement in [
        "MOVE 1",
        "SOUND 1,2,3",
        "CIRCLE 1,2",
        "COLOUR 1,2,3",
        "ENVELOPE 1,2",
        "MOUSE x,y",
        "A=POINT(1)",
    ] {
        Sandbox::new()
            .run("z80", &format!("10 {statement}"))
            .assert_fails(1, &["Missing ,"]);
    }
    Sandbox::new()
        .run("acorn2", "10 GCOL 1")
        .assert_fails(1, &["Missing ,"]);
}

#[test]
fn a_pipe_gets_plain_text_and_the_screen_still_answers() {
    let listing = "10 MODE 1:CLS:COLOUR 65:VDU 28,5,20,30,3,19,65,66,67,68,69\n\
                   20 PRINT TAB(10,2);\"at \";POS;\",\";VPOS\n\
                   30 GCOL 0,2:PLOT 69,100,100:PRINT ;POINT(101,103);POINT(104,100);POINT(-1,0)";
    for machine in BASIC_MACHINES {
        let outcome = Sandbox::new().run(machine, listing);
        assert_eq!(outcome.stderr.lines().count(), 1, "{machine}: {outcome:?}");
        assert!(outcome.stderr.contains("--window"));
        assert_eq!(outcome.success(), "at 13,2\n20-1\n", "{machine}");
    }
    let more = "10 MODE 2:COLOUR 0,1,2,3:MOUSE x,y%,b:PRINT ;MODE;\" \";~TINT(0,0);\" \";x;y%;b";
    assert_eq!(Sandbox::new().run("z80", more).success(), "2 30201 000\n");
}

#[test]
fn notes_and_waits_take_their_time() {
    let notes = "10 ENVELOPE 1,1,0,0,0,0,0,0,126,0,0,-126,126,126:TIME=0\n\
                 20 FOR I%=1 TO 9:SOUND 1,1,100,20:NEXT:PRINT ;TIME DIV 10;\" \";ADVAL(-6);\" \";ADVAL(-7)";
    for machine in BASIC_MACHINES {
        assert_eq!(
            Sandbox::new().run(machine, notes).success(),
            "30 0 15\n",
            "{machine}"
        );
    }
    let waits =
        "10 WAIT:TIME=0:WAIT 125:PRINT ;TIME:WAIT:TIME=0:FOR I%=1 TO 50:WAIT:NEXT:PRINT ;TIME";
    assert_eq!(Sandbox::new().run("z80", waits).success(), "125\n100\n");
}

#[test]
fn dos86_keeps_characters_and_envelopes_in_its_memory() {
    let listing = "10 MODE 4:VDU 23,129,1,2,3,4,5,6,7,8:PRINT ~!&508,~!&50C\n\
                   20 ?&508=128:CLS:VDU 129:PRINT ;POINT(0,1023);POINT(28,1023)\n\
                   30 ENVELOPE 2,9,8,7,6,5,4,3,0,0,0,0,0,0:PRINT ~!&3A8,~!&3AC";
    assert_eq!(
        Sandbox::new().run("dos86", listing).success(),
        "   4030201   8070605\n10\n   7080902   3040506\n"
    );
}

#[test]
fn a_screenshot_needs_no_display_and_is_taken_however_the_run_ends() {
    let sandbox = Sandbox::new();
    for (ending, status) in [("END", 0), ("PRINT 1/0", 1), ("GOTO 20", 124)] {
        sandbox.write(
            "red.bas",
            format!("10 MODE 5:GCOL 1:CIRCLE FILL 640,512,99\n20 {ending}"),
        );
        let outcome = sandbox.lomem(&[
            "run",
            "red.bas",
            "--screenshot",
            "out.png",
            "--max-t-states=9000000",
        ]);
        assert!(
            outcome.status == status && !outcome.stderr.contains("--window"),
            "{outcome:?}"
        );
        let picture = Picture::from_png(&sandbox.read("out.png")).unwrap();
        assert_eq!((picture.width(), picture.height()), (640, 512));
        assert_eq!(picture.pixels()[256 * 640 + 320], Rgb([255, 0, 0]));
        std::fs::remove_file(sandbox.path("out.png")).unwrap();
    }
    sandbox
        .lomem(&["run", LIMIT, "red.bas", "--screenshot", "no/out.png"])
        .assert_fails(2, &["no/out.png"]);
}

#[test]
fn the_harness_compares_a_cases_picture() {
    let sandbox = Sandbox::new();
    sandbox
        .write("cases/line.bas", "10 DRAW 99,99")
        .write("cases/line.out", "");
    sandbox
        .lomem(&["run", "cases/line.bas", "--screenshot", "cases/line.png"])
        .success();
    sandbox.lomem(&["test", "cases"]).success();
    let outcome = sandbox
        .write("cases/line.bas", "10 DRAW 99,0")
        .lomem(&["test", "cases"]);
    assert!(
        outcome.status == 1 && outcome.stdout.contains("pixels differ"),
        "{outcome:?}"
    );
}
