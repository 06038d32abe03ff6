//! The results as JUnit XML, for CI servers.

use super::{Case, Verdict};

pub(crate) fn junit(suite: &str, results: &[(&Case, Verdict)]) -> String {
    let failures = results
        .iter()
        .filter(|(_, verdict)| !verdict.failures.is_empty())
        .count();
    let time: f64 = results
        .iter()
        .map(|(_, verdict)| verdict.host_time.as_secs_f64())
        .sum();
    let suite = escape(suite);
    let totals = format!(
        r#"tests="{}" failures="{failures}" errors="0" time="{time:.3}""#,
        results.len()
    );
    let cases: String = results
        .iter()
        .map(|(case, verdict)| test_case(&suite, case, verdict))
        .collect();
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<testsuites {totals}>
  <testsuite name="{suite}" {totals}>
{cases}  </testsuite>
</testsuites>
"#
    )
}

fn test_case(suite: &str, case: &Case, verdict: &Verdict) -> String {
    let failure = verdict.failures.first().map_or_else(String::new, |first| {
        let message = escape(first.lines().next().unwrap_or_default());
        format!(
            "      <failure message=\"{message}\">{}</failure>\n",
            escape(&verdict.failures.join("\n"))
        )
    });
    let (name, time, t_states) = (
        escape(&case.name),
        verdict.host_time.as_secs_f64(),
        verdict.t_states,
    );
    format!(
        r#"    <testcase name="{name}" classname="{suite}" time="{time:.3}">
      <properties><property name="t_states" value="{t_states}"/></properties>
{failure}    </testcase>
"#
    )
}

/// XML has no way to write most control codes, so they are spelt out.
fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\n' => escaped.push('\n'),
            '\0'..' ' | '\u{FFFE}' | '\u{FFFF}' => escaped.extend(character.escape_unicode()),
            _ => escaped.push(character),
        }
    }
    escaped
}
