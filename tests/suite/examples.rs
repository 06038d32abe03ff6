//! The programs in `examples/`.

use crate::support::{BASIC_MACHINES, LIMIT, Sandbox, repository};
use lomem_vdu::Picture;

/// Runs an example, and returns what it printed and drew.
fn run(name: &str, machine: &str, input: &str) -> (String, Picture) {
    let (sandbox, file) = (Sandbox::new(), repository(format!("examples/{name}.bas")));
    let arguments = [
        "run",
        LIMIT,
        "--machine",
        machine,
        "--screenshot",
        "out.png",
        file.to_str().unwrap(),
    ];
    let text = sandbox.lomem_with_input(&arguments, input).success();
    (text, Picture::from_png(&sandbox.read("out.png")).unwrap())
}

#[test]
fn the_text_examples_run_on_every_machine() {
    for machine in BASIC_MACHINES {
        assert!(
            run("primes", machine, "")
                .0
                .ends_with("  197  199\n\nThere are 46 primes below 200\n"),
            "{machine}"
        );
        let (february, _) = run("calendar", machine, "2024\n2\n");
        assert!(
            february.contains(" Su\n           1  2  3  4\n")
                && february.ends_with("\n 26 27 28 29\n"),
            "{february}"
        );
    }
}

#[test]
fn the_mandelbrot_set_is_symmetrical() {
    let (text, _) = run("mandelbrot", "z80", "");
    assert!(
        text.lines().eq(text.lines().rev()) && text.contains(&"@".repeat(40)),
        "{text}"
    );
}

#[test]
fn the_pictures_in_the_docs_are_the_examples() {
    for name in ["sunset", "teletext"] {
        let shown = std::fs::read(repository(format!("docs/images/{name}.png"))).unwrap();
        assert_eq!(
            run(name, "z80", "")
                .1
                .difference_from(&Picture::from_png(&shown).unwrap()),
            None,
            "{name}"
        );
    }
}

#[test]
fn a_snake_that_is_not_steered_hits_the_wall() {
    assert!(run("snake", "z80", "").0.contains("Game over. You ate"));
}

#[test]
fn a_car_that_is_not_steered_leaves_the_road_in_1k() {
    let file = repository("examples/zx81-road.bas");
    let arguments = ["run", LIMIT, "-m=zx81", "--ram=1k", file.to_str().unwrap()];
    let screen = Sandbox::new().lomem(&arguments).success();
    assert!(
        screen.contains("x CRASH AFTER ") && screen.ends_with("0/130\n"),
        "{screen}"
    );
}
