//! Matching the things on one side with those on the other.

use std::collections::HashMap;
use std::hash::Hash;

/// A thing that is on one side or on both.
pub(super) enum Pair<'a, T> {
    Old(&'a T),
    New(&'a T),
    Both(&'a T, &'a T),
}

impl<'a, T> Pair<'a, T> {
    pub fn latest(&self) -> &'a T {
        match *self {
            Self::Old(item) | Self::New(item) | Self::Both(_, item) => item,
        }
    }

    pub fn map<U>(&self, view: impl Fn(&'a T) -> U) -> (Option<U>, Option<U>) {
        match *self {
            Self::Old(old) => (Some(view(old)), None),
            Self::New(new) => (None, Some(view(new))),
            Self::Both(old, new) => (Some(view(old)), Some(view(new))),
        }
    }

    pub fn sides(&self) -> impl Iterator<Item = &'a T> + use<'a, T> {
        let (old, new) = self.map(|item| item);
        old.into_iter().chain(new)
    }
}

/// Matches items by key, in order where keys repeat. Those that are only new come last.
pub(super) fn pair<'a, T, K: Eq + Hash>(
    old: &'a [T],
    new: &'a [T],
    key: impl Fn(&'a T) -> K,
) -> Vec<Pair<'a, T>> {
    let mut waiting: HashMap<K, Vec<usize>> = HashMap::new();
    for (index, item) in new.iter().enumerate().rev() {
        waiting.entry(key(item)).or_default().push(index);
    }
    let mut unmatched: Vec<_> = new.iter().map(Some).collect();
    let mut pairs = Vec::new();
    for item in old {
        let index = waiting.get_mut(&key(item)).and_then(Vec::pop);
        pairs.push(match index.and_then(|index| unmatched[index].take()) {
            Some(partner) => Pair::Both(item, partner),
            None => Pair::Old(item),
        });
    }
    pairs.extend(unmatched.into_iter().flatten().map(Pair::New));
    pairs
}
