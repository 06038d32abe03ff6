//! The crate as a library.

use lomem::inspect::diff;
use lomem::{Computer, Dump, Model};

#[test]
fn every_basic_answers_and_is_decoded() {
    for model in [
        Model::Z80,
        Model::Cpm,
        Model::Dos86,
        Model::Acorn2,
        Model::Acorn4,
    ] {
        let mut computer = Computer::boot(model).unwrap();
        assert_eq!(computer.enter("a$=\"café\":PRINT a$").unwrap(), "café\n");
        assert_eq!(
            computer.enter("PRINT b").unwrap().trim(),
            "No such variable"
        );
        assert_eq!(
            computer.dump().memory().value("a$").unwrap().as_str(),
            Some("café")
        );
    }
}

#[test]
fn keys_feed_a_program_that_is_waiting() {
    let mut computer = Computer::boot(Model::Z80).unwrap();
    assert_eq!(computer.enter("INPUT a:PRINT ;a+GET").unwrap(), "? ");
    assert_eq!(computer.press("1\n").unwrap(), "1\n");
    assert_eq!(computer.press("A").unwrap(), "66\n>");
}

#[test]
fn a_program_that_never_ends_is_an_error() {
    let mut computer = Computer::boot(Model::Z80).unwrap();
    computer.set_t_state_limit(100_000);
    let error = computer.enter("REPEAT UNTIL FALSE").unwrap_err();
    assert_eq!(error.to_string(), "still running after 100000 T-states");
}

#[test]
fn a_dump_can_be_kept_compared_and_restored() {
    let mut computer = Computer::boot(Model::Z80).unwrap();
    computer.enter("total%=4").unwrap();
    let path = computer.folder().join("four.dump");
    computer.dump().write(&path).unwrap();

    let before = Dump::read(&path).unwrap();
    let mut copy = Computer::restore(&before).unwrap();
    assert_eq!(copy.t_states(), computer.t_states());
    copy.enter("total%+=1").unwrap();
    let changes = diff(before.memory(), copy.dump().memory());
    assert_eq!(
        changes.iter().map(ToString::to_string).collect::<Vec<_>>(),
        ["total%: 4 -> 5"]
    );
}
