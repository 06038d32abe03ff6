//! One self-contained page: a picture of the map, and hex that explains itself.
//!
//! The page is a template, a style sheet and a script. The memory goes in as JSON, and the script
//! puts users' text on the page only through `textContent`.

use std::ops::Range;

use serde_json::{Value as Json, json};

use crate::model::Memory;
use crate::show;

/// Makes the page for a memory. `title` says where the memory came from.
pub fn html(memory: &Memory, title: &str) -> String {
    let parts = [
        ("title", escape(title)),
        ("style", include_str!("page/style.css").into()),
        ("report", escape(&memory.to_string())),
        // With every `<` escaped, nothing in the data can end its element or open a comment.
        ("data", data(memory).to_string().replace('<', "\\u003c")),
        ("script", include_str!("page/script.js").into()),
    ];
    // Splitting the template first keeps a user's `{{data}}` from being taken for a slot.
    let mut pieces = include_str!("page/page.html").split("{{");
    let mut page = pieces.next().unwrap_or_default().to_owned();
    for (slot, rest) in pieces.filter_map(|piece| piece.split_once("}}")) {
        page.extend(
            parts
                .iter()
                .filter(|(name, _)| *name == slot)
                .map(|(_, text)| text.as_str()),
        );
        page += rest;
    }
    page
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

fn data(memory: &Memory) -> Json {
    let spans = memory.spans.iter().map(|span| {
        json!([
            span.address,
            span.size,
            span.kind,
            span.owner,
            show::printable(&span.detail)
        ])
    });
    json!({
        "summary": memory.summary(),
        "bytes": memory.bytes().iter().map(|byte| format!("{byte:02x}")).collect::<String>(),
        "spans": spans.collect::<Vec<_>>(),
        "outline": outline(memory),
    })
}

/// The lists beside the hex.
fn outline(memory: &Memory) -> Vec<Json> {
    let variables = |is_static| {
        let chosen = memory
            .variables
            .iter()
            .filter(move |it| it.is_static == is_static);
        chosen.map(|it| entry(it.range(), &it.name, it.value.brief()))
    };
    let problems = (memory.problems.iter()).map(|it| {
        entry(
            it.address.index()..it.address.index() + 1,
            it.address,
            &it.message,
        )
    });
    let sized = |range: Range<usize>, name: &str| {
        entry(
            range.clone(),
            name,
            format!(
                "{}, {}",
                show::range(range.clone()),
                show::count(range.len(), "byte")
            ),
        )
    };
    let regions = memory.regions.iter().map(|it| sized(it.range(), it.name));
    let lines = memory
        .lines
        .iter()
        .map(|it| entry(it.range(), it.number, it.text.trim_start()));
    let routines = (memory.routines.iter())
        .map(|it| entry(it.range(), &it.name, format!("defined at {}", it.target)));
    let blocks = memory.blocks.iter().map(|it| sized(it.range(), &it.name));
    let garbage = memory.garbage.iter().map(|it| sized(it.range(), "garbage"));
    let frames = memory
        .frames
        .iter()
        .map(|it| entry(it.range(), it.address, &it.text));
    let fields = memory
        .fields
        .iter()
        .map(|it| entry(it.range(), &it.name, &it.text));
    vec![
        section("Problems", problems),
        section("Regions", regions),
        section("Program", lines),
        section("Variables", variables(false)),
        section("FN and PROC", routines),
        section("Blocks and garbage", blocks.chain(garbage)),
        section("Loops and calls", frames),
        section("Workspace", fields),
        section("Static variables", variables(true)),
    ]
}

fn section(title: &str, entries: impl Iterator<Item = Json>) -> Json {
    json!({ "title": title, "entries": entries.collect::<Vec<_>>() })
}

fn entry(range: Range<usize>, name: impl ToString, about: impl AsRef<str>) -> Json {
    let about = show::printable(about.as_ref());
    json!({ "address": range.start, "size": range.len(), "name": name.to_string(), "about": about })
}
