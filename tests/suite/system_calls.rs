//! Acorn's entry points, `*FX` and `*KEY`.

use crate::support::{BASIC_MACHINES, NATIVE_MACHINES, Sandbox};

/// Checks a program's output on every machine that has the entry points. `Q%` is a block of memory.
#[track_caller]
fn prints(statements: &str, input: &str, expected: &str) {
    let sandbox = Sandbox::new();
    sandbox.write(
        "calls.bas",
        format!("DIM Q% 99:X%=Q%:Y%=Q% DIV 256\n{statements}"),
    );
    for machine in NATIVE_MACHINES {
        assert_eq!(
            sandbox
                .lomem_with_input(&["run", "-m", machine, "calls.bas"], input)
                .success(),
            expected,
            "{machine}"
        );
    }
}

#[test]
fn characters_go_out_and_come_in() {
    prints(
        "A%=65:CALL &FFEE:CALL &FFE7:A%=66:CALL &FFE3:A%=13:CALL &FFE3:PRINT ;USR(&FFE0) AND 255",
        "C",
        "A\nB\n67\n",
    );
}

#[test]
fn machine_code_keeps_its_registers() {
    let code = "P%=Q%:[OPT 2:LD B,3:LD DE,&4142:LD H,&43\n\
                .more:LD A,D:CALL &FFEE:CALL &FFEE:PUSH HL:LD A,130:CALL &FFF4:POP HL:LD A,E:CALL &FFE3:LD A,H:CALL &FFEE\n\
                DJNZ more:RET:]:CALL Q%";
    prints(code, "", "AABCAABCAABC");
}

#[test]
fn oscli_obeys_a_command() {
    prints(
        "$Q%=\"*help\":CALL &FFF7:PRINT \"on\"",
        "",
        "lomem BASIC 0.1\non\n",
    );
}

#[test]
fn osbyte_answers_in_x_and_y() {
    let function = "\nEND\nDEF FNbyte(A%,X%,Y%)=(USR(&FFF4) AND &FFFF00) DIV 256";
    prints(
        &format!("PRINT ;FNbyte(131,0,0)=PAGE;FNbyte(132,0,0)=HIMEM{function}"),
        "",
        "-1-1\n",
    );
    prints(
        &format!("PRINT ;FNbyte(129,5,0);\" \";~FNbyte(129,5,0) DIV 256{function}"),
        "a",
        "97 FF\n",
    );
    prints(
        &format!(
            "MODE 4:PRINT TAB(3,2);\"x\";TAB(3,2);:A=FNbyte(134,0,0):B=FNbyte(135,0,0):PRINT ;~A;\" \";~B{function}"
        ),
        "",
        "x203 478\n",
    );
}

#[test]
fn osword_reads_lines_and_clocks() {
    prints(
        "!Q%=Q%+10:Q%?2=3:A%=0:R%=USR(&FFF1):PRINT $(Q%+10);R% DIV 65536 AND 255",
        "abcde\n",
        "abc\nabc3\n",
    );
    prints(
        "!Q%=123456:A%=2:CALL &FFF1:!Q%=0:A%=1:CALL &FFF1:PRINT ;TIME DIV 10;\" \";!Q% DIV 10",
        "",
        "12345 12345\n",
    );
}

#[test]
fn osword_reads_a_characters_shape() {
    prints(
        "VDU 23,224,1,2,3,4,5,6,7,8:?Q%=224:A%=10:CALL &FFF1:PRINT ;~Q%!1;\" \";~Q%!5",
        "",
        "4030201 8070605\n",
    );
}

#[test]
fn osword_reads_a_point() {
    let point = "MODE 1:GCOL 0,2:PLOT 69,8,8:A%=9\n!Q%=&80008:CALL &FFF1:PRINT ;Q%?4:!Q%=-1:CALL &FFF1:PRINT ;Q%?4";
    prints(point, "", "2\n255\n");
}

#[test]
fn files_open_and_close() {
    let calls = "$Q%=\"f\":A%=&80:Y%=USR(&FFCE) AND 255:A%=7:CALL &FFD4:PTR#Y%=0:PRINT ;USR(&FFD7) AND 255;EOF#Y%\n\
                 A%=0:CALL &FFCE:ON ERROR PRINT ;ERR:END\nPRINT EOF#Y%";
    prints(calls, "", "7-1\n222\n");
}

#[test]
fn a_function_key_types_its_text() {
    let keys = "*KEY 1 old\n*KEY2 \"two|M\"\n*KEY1 a\"||b|!i|M\n*FX138,0,129\n*FX 138 0 &82\nINPUT LINE \"\" A$:INPUT \"\" B$\n\
                *KEY 1\n*FX138,0,129\nPRINT ;GET";
    prints(keys, "", "a\"|bé\ntwo\n129\n");
}

#[test]
fn a_full_key_table_is_refused_and_left_sound() {
    let keys = "*KEY 0 ok|M\nON ERROR PRINT ;ERR:OSCLI \"FX138,0,128\":INPUT \"\" A$:END\nFOR K=1 TO 9:OSCLI \"KEY\"+STR$K+STRING$(60,\"x\"):NEXT";
    prints(keys, "", "251\nok\n");
}

#[test]
fn dos86_keeps_key_text_at_400() {
    assert_eq!(
        Sandbox::new()
            .run(
                "dos86",
                "10 *KEY 3 LIST|M\n20 PRINT ;?&400;\" \";?&401;$&402"
            )
            .success(),
        "131 5LIST\n"
    );
}

#[test]
fn escape_can_be_an_ordinary_key() {
    prints(
        "*FX 229,1\nPRINT ;GET\n*FX 229\n*ESC OFF\nPRINT ;INKEY 0\n*ESC ON\nON ERROR PRINT ;ERR:END\nA=GET",
        "\x1B\x1B\x1B",
        "27\n27\n17\n",
    );
}

#[test]
fn flushing_keys_spares_piped_input() {
    prints("*FX138,0,65\n*FX15\nPRINT GET$", "B", "B\n");
}

#[test]
fn every_machine_accepts_fx_key_and_tv() {
    for machine in BASIC_MACHINES {
        assert_eq!(
            Sandbox::new()
                .run(
                    machine,
                    "*FX 4,1\n*KEY 10 OLD|M\n*TV255,1\n*fx11\nPRINT \"ok\""
                )
                .success(),
            "ok\n"
        );
    }
}

#[test]
fn acorn4_passes_for_a_master() {
    let output = Sandbox::new()
        .run("acorn4", "PRINT ;INKEY(-256);\" \";TIME$")
        .success();
    assert_eq!(output, "253 Sat,01 Jan 2000.00:00:00\n");
}
