//! Long lists lose their middle.

/// An item, or the count of those left out here.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Elided<T> {
    Item(T),
    Gap(usize),
}

impl<T> Elided<T> {
    /// The item, unless this is a gap.
    pub(crate) fn item(&self) -> Option<&T> {
        match self {
            Elided::Item(item) => Some(item),
            Elided::Gap(_) => None,
        }
    }
}

/// At most `most` items: the first two thirds of them from the start, the rest from the end.
pub(crate) fn elide<T>(items: impl IntoIterator<Item = T>, most: usize) -> Vec<Elided<T>> {
    let mut items = items.into_iter();
    let mut kept: Vec<_> = items.by_ref().take(most - most / 3).map(Elided::Item).collect();
    let (mut tail, mut dropped) = (std::collections::VecDeque::new(), 0);
    for item in items {
        tail.push_back(item);
        if tail.len() > most / 3 {
            tail.pop_front();
            dropped += 1;
        }
    }
    if dropped > 0 {
        kept.push(Elided::Gap(dropped));
    }
    kept.extend(tail.into_iter().map(Elided::Item));
    kept
}

#[cfg(test)]
mod tests {
    use super::{Elided::*, elide};

    #[test]
    fn the_gap_counts_what_it_hides() {
        assert_eq!(elide(1..=10, 3), [Item(1), Item(2), Gap(7), Item(10)]);
        assert_eq!(elide(1..=3, 3), [Item(1), Item(2), Item(3)]);
    }
}
