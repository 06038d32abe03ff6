//! The case files, run through `lomem test`.

use crate::support::{Sandbox, repository, skip};

/// `tests/conformance` was recorded from the originals. `tests/cases` is ours.
fn pass(folder: &str, options: &[&str]) {
    let folder = repository("tests").join(folder);
    let outcome =
        Sandbox::new().lomem(&[&["test", "--quiet", folder.to_str().unwrap()], options].concat());
    assert!(
        outcome.status == 0,
        "\n{}{}",
        outcome.stdout,
        outcome.stderr
    );
}

fn pass_on_both_cores(folder: &str, options: &[&str]) {
    for core in ["--core=exact", "--core=iz80"] {
        pass(folder, &[options, &[core]].concat());
    }
}

#[test]
fn z80() {
    pass_on_both_cores("conformance/z80", &[]);
}

#[test]
fn cpm() {
    pass_on_both_cores("conformance/z80", &["--machine=cpm", "--skip=map-"]);
}

#[test]
fn dos86() {
    pass_on_both_cores("conformance/dos86", &[]);
    pass_on_both_cores(
        "conformance/z80",
        &["--machine=dos86", "--skip=map-", "--skip=memory-"],
    );
}

#[test]
fn acorn2() {
    pass_on_both_cores("conformance/acorn2", &[]);
}

#[test]
fn acorn4() {
    pass_on_both_cores("conformance/acorn4", &[]);
}

#[test]
fn zx81() {
    pass("conformance/zx81", &[]);
}

#[test]
fn our_own_cases() {
    pass("cases", &[]);
}

/// Version 5 comes with eight programs that test it, and one that runs them all.
#[test]
fn russells_self_tests() {
    let Some(folder) = std::env::var_os("LOMEM_RUSSELL_TESTS") else {
        return skip("LOMEM_RUSSELL_TESTS does not name the folder of ALLTESTS.BBC");
    };
    for machine in ["z80", "cpm", "dos86"] {
        let sandbox = Sandbox::new();
        for file in std::fs::read_dir(&folder).unwrap().map(Result::unwrap) {
            let contents = std::fs::read(file.path()).unwrap();
            sandbox.write(file.file_name().to_str().unwrap(), contents);
        }
        let output = sandbox.type_in(machine, "CHAIN \"ALLTESTS\"\n").success();
        assert_eq!(output.matches("completed.").count(), 8, "{output}");
    }
}
