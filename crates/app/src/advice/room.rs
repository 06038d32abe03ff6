//! Where to find more memory.

use crate::setup::Setup;
use lomem_machine::{Failure, Model};

/// The reports that a fuller memory would have spared.
const OUT_OF_MEMORY: [&str; 3] = ["No room", "DIM space", "LINE space"];

/// Names the machine with the most room, to a program that has run out of it on another.
pub(crate) fn room_hint(setup: &Setup, failure: &Failure) -> Option<String> {
    let has_less = matches!(setup.model, Model::Z80 | Model::Acorn2 | Model::Acorn4);
    let report = failure.report.trim_start();
    let is_out = OUT_OF_MEMORY.iter().any(|cause| report.starts_with(cause));
    (has_less && is_out && setup.rom.is_ours()).then(|| {
        let (this, roomy) = (setup.model, Model::Cpm);
        format!("the {roomy} machine has more room than {this}: try --machine {roomy}")
    })
}
