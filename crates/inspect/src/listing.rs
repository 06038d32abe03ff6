//! Tokenised text, as the decoder shows it.

use crate::show;

#[derive(Clone, Copy)]
pub(crate) enum Dialect {
    Russell,
    Acorn2,
    Acorn4,
}

pub(crate) fn text(_: Dialect, bytes: &[u8]) -> String {
    show::latin1(bytes)
}

pub(crate) fn message(_: Dialect, bytes: &[u8]) -> String {
    show::latin1(bytes)
}

pub(crate) fn pieces(_: Dialect, bytes: &[u8]) -> Vec<(usize, String)> {
    vec![(bytes.len(), "text".into())]
}
