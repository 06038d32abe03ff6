//! Programs and data files as earlier releases saved them. They must always open.

use crate::support::{BASIC_MACHINES, LIMIT, Sandbox, repository};
use std::fs;

#[test]
fn saved_programs_run_and_read_saved_records() {
    let fixtures = repository("tests/fixtures");
    for machine in BASIC_MACHINES {
        let records = match machine {
            "acorn2" | "acorn4" => "acorn-1.dat",
            _ => "russell-1.dat",
        };
        let sandbox = Sandbox::new();
        let records = fs::read(fixtures.join(records)).unwrap();
        sandbox.write("RECORDS.BBC", records);
        for program in ["russell-1.bbc", "acorn-1.bbc", "text-1.bas"] {
            let path = fixtures.join(program);
            let outcome = sandbox.lomem(&["run", "-m", machine, LIMIT, path.to_str().unwrap()]);
            assert_eq!(
                outcome.success(),
                "£ each 70000 -0.75\n",
                "{program} on {machine}"
            );
        }
    }
}
