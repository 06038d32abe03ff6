use crate::ram::Sample;
use lomem_inspect::{Address, html};
use serde_json::json;

#[test]
fn a_byte_is_explained() {
    let Sample { ram, name, .. } = Sample::new();
    let expected = "\
&A14E holds &77 (119) and belongs to name$
  text of name$: \"twelve chars\"
  offset 1 in &A14D-&A158
  region: heap (&A136-&A1ED)
";
    assert_eq!(
        ram.decode().explain(Address(name as u16 + 5)).to_string(),
        expected
    );
}

#[test]
fn json_has_the_documented_shape() {
    let json = serde_json::to_value(Sample::new().ram.decode()).unwrap();
    let expected = json!({
        "name": "name$", "address": 0xA142, "size": 11, "value_address": 0xA149, "static": false,
        "form": "string", "value": "twelve chars", "text_address": 0xA14D, "length": 12, "capacity": 12,
    });
    assert_eq!(json["variables"][28], expected);
    assert_eq!(
        json["variables"][29]["elements"][0],
        json!({ "form": "integer_in_real", "value": 0 })
    );
    assert_eq!(
        json["lines"][3],
        json!({ "number": 50, "address": 0xA12E, "bytes": [5, 50, 0, 0xE0, 13], "text": "END" })
    );
}

#[test]
fn control_codes_never_reach_the_terminal() {
    let mut ram = Sample::with_line_40(b"\xF4\x1B[2J\x9B\x07").ram;
    ram.string("evil$", "\x1B]0;title\x07");
    let memory = ram.decode();
    let report = format!("{memory}{}", memory.explain(Address(0xA121)));
    assert!(
        report.contains(r"REM\x1B[2J\x9B\x07") && report.contains(r#"CHR$27+"]0;title"+CHR$7"#)
    );
    assert!(!report.contains(|character: char| character.is_control() && character != '\n'));
}

#[test]
fn the_page_stands_alone_and_keeps_text_as_text() {
    let mut ram = Sample::new().ram;
    ram.string("evil$", "<!--<img src=x>{{script}}");
    let page = html(&ram.decode(), "<b>{{data}}");
    assert_eq!(page.matches("</script>").count(), 2);
    assert!(page.contains("<h1>&lt;b&gt;{{data}}</h1>"));
    for unwanted in ["<img", "<!--", "<b>", "http:", "https:", "innerHTML"] {
        assert!(!page.contains(unwanted), "{unwanted}");
    }
}
