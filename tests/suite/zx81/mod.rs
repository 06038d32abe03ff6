//! The ZX81. Tests of what both ROMs must do also run on Sinclair's, if `LOMEM_ZX81_ROM` names it.

mod cassette;
mod commands;
mod keys;
mod random;
mod rig;
mod speed;
mod tapes;
mod video;

use crate::support::{LIMIT, Outcome, Sandbox, repository, skip};
use std::sync::LazyLock;

/// An image, and whose it is.
struct Rom {
    name: &'static str,
    bytes: Vec<u8>,
}

impl Rom {
    fn ours() -> &'static Self {
        static OURS: LazyLock<Rom> = LazyLock::new(|| {
            let sandbox = Sandbox::new();
            sandbox.lomem(&["rom", "-m", "zx81", "-o", "rom"]).success();
            Rom {
                name: "our ROM",
                bytes: sandbox.read("rom"),
            }
        });
        &OURS
    }

    fn sinclairs() -> Option<&'static Self> {
        static SINCLAIRS: LazyLock<Option<Rom>> = LazyLock::new(|| {
            let path = std::env::var_os("LOMEM_ZX81_ROM")?;
            Some(Rom {
                name: "Sinclair's ROM",
                bytes: std::fs::read(path).expect("LOMEM_ZX81_ROM names a file"),
            })
        });
        if SINCLAIRS.is_none() {
            skip("its part for Sinclair's ROM, since LOMEM_ZX81_ROM is not set");
        }
        SINCLAIRS.as_ref()
    }

    fn each() -> Vec<&'static Self> {
        [Self::ours()]
            .into_iter()
            .chain(Self::sinclairs())
            .collect()
    }

    /// Runs `lomem` on a ZX81 with this ROM.
    fn lomem(&self, sandbox: &Sandbox, arguments: &[&str], input: &str) -> Outcome {
        let machine = ["--machine=zx81", "--rom=zx81.rom", LIMIT];
        sandbox
            .write("zx81.rom", &self.bytes)
            .lomem_with_input(&[arguments, &machine].concat(), input)
    }

    fn run(&self, listing: &str, input: &str) -> Outcome {
        let sandbox = Sandbox::new();
        self.lomem(
            sandbox.write("test.bas", listing),
            &["run", "test.bas"],
            input,
        )
    }
}

#[test]
fn the_cases_hold_for_sinclairs_rom_too() {
    let Some(rom) = Rom::sinclairs() else { return };
    for folder in ["tests/conformance/zx81", "tests/cases/zx81"] {
        let folder = repository(folder);
        rom.lomem(&Sandbox::new(), &["test", folder.to_str().unwrap()], "")
            .success();
    }
}
