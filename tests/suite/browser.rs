//! `lomem inspect --html`, in a real browser.

use crate::support::{Outcome, Sandbox, have_tool};
use std::process::Command;

/// Uses the page as a person would, and replaces it with what was seen.
const VISIT: &str = r##"<script>
const seen = [];
const note = () => seen.push(document.querySelector("#explanation").innerText.replace(/\n+/g, "|"));
const hover = (x, y) => {
  const event = new MouseEvent("mousemove", { bubbles: true, clientX: x, clientY: y });
  document.elementFromPoint(x, y).dispatchEvent(event);
  note();
};
document.querySelector("#query").value = "grid(1)";
document.querySelector("#find button").click();
note();
const byte = document.querySelector(`.byte[data-address="${0xA100}"]`).getBoundingClientRect();
hover(byte.x + byte.width / 2, byte.y + byte.height / 2);
const map = document.querySelector("#map").getBoundingClientRect();
hover(map.x + map.width / 2, map.y + map.height * 0x88 / 0x100);
document.body.textContent = seen.join("\n");
</script>"##;

#[test]
fn the_page_explains_the_byte_under_the_pointer() {
    if !have_tool("chromium") {
        return;
    }
    let sandbox = Sandbox::new();
    let program = "10 DIM grid(2):grid(1)=1.5:a$=\"</script><!--\"\n";
    sandbox
        .write("p.bas", program)
        .lomem(&["run", "p.bas", "--dump=d"])
        .success();
    sandbox
        .lomem(&["inspect", "d", "--html=page.html"])
        .success();
    let page = String::from_utf8(sandbox.read("page.html")).unwrap();
    sandbox.write(
        "page.html",
        page.replace("</body>", &format!("{VISIT}</body>")),
    );

    let mut browser = Command::new("chromium");
    browser
        .args([
            "--headless",
            "--disable-gpu",
            "--no-first-run",
            "--window-size=1400,900",
        ])
        .args([
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
        ])
        .args(
            rustix::process::geteuid()
                .is_root()
                .then_some("--no-sandbox"),
        )
        .arg(format!(
            "--user-data-dir={}",
            sandbox.path("profile").display()
        ))
        .arg("--dump-dom")
        .arg(sandbox.path("page.html"));
    let dom = Outcome::of(&mut browser, b"").success();
    let seen: Vec<&str> = dom.split_once("<body>").unwrap().1.lines().collect();
    let wanted = [
        "grid() = DIM(2)|grid(1) = 1.5 (real",
        "line 10|length: ",
        "user RAM|&amp;8",
    ];
    for (seen, wanted) in seen.iter().zip(wanted) {
        assert!(seen.starts_with(wanted), "{seen}");
    }
    assert!(seen.len() >= wanted.len(), "{seen:?}");
}
