//! Finite maps, as binary tries over their keys. Equal maps have one shape, and so are one term.

use super::store::{Store, Term};
use crate::defined::rules::Head;

impl Store<'_> {
    /// Orders locations and integers by value, and names as the program first has them.
    fn key_bits(&self, key: Term) -> u64 {
        let (kind, number) = match self.head(key) {
            Head::Location(number) => (0, number),
            Head::Integer(number) => (1, (number ^ i32::MIN) as u32),
            Head::Name(number) => (2, number),
            Head::Text(number) => (3, number),
            Head::Construct(_)
            | Head::EmptyMap
            | Head::Entry
            | Head::Fork(_)
            | Head::Unknown(_)
            | Head::Generic(..) => (4, self.node(key).canonical.0),
        };
        kind << 32 | u64::from(number)
    }

    /// The entry that these bits lead to.
    fn nearest(&self, mut map: Term, bits: u64) -> Option<[Term; 2]> {
        while let Head::Fork(bit) = self.head(map) {
            map = self.parts(map)[(bits >> bit & 1) as usize];
        }
        (self.head(map) == Head::Entry).then(|| [self.parts(map)[0], self.parts(map)[1]])
    }

    pub(crate) fn lookup(&self, map: Term, key: Term) -> Option<Term> {
        let [nearest, value] = self.nearest(map, self.key_bits(key))?;
        self.same(nearest, key).then_some(value)
    }

    pub(crate) fn extend(&mut self, map: Term, key: Term, value: Term) -> Term {
        let (entry, bits) = (self.construct(Head::Entry, &[key, value]), self.key_bits(key));
        let Some([nearest, _]) = self.nearest(map, bits) else { return entry };
        let parting = (bits ^ self.key_bits(nearest)).checked_ilog2().map(|bit| bit as u8);
        let (mut path, mut rest) = (Vec::new(), map);
        while let Head::Fork(bit) = self.head(rest)
            && Some(bit) > parting
        {
            let side = (bits >> bit & 1) as usize;
            path.push((bit, self.parts(rest)[1 - side]));
            rest = self.parts(rest)[side];
        }
        path.extend(parting.map(|bit| (bit, rest)));
        path.into_iter().rev().fold(entry, |ours, (bit, other)| {
            let sides = if bits >> bit & 1 == 0 { [ours, other] } else { [other, ours] };
            self.construct(Head::Fork(bit), &sides)
        })
    }

    /// Its keys and values, in order.
    pub(crate) fn entries(&self, map: Term) -> impl Iterator<Item = [Term; 2]> {
        let mut pending = vec![map];
        std::iter::from_fn(move || {
            loop {
                let next = pending.pop()?;
                match *self.parts(next) {
                    [key, value] if self.head(next) == Head::Entry => return Some([key, value]),
                    [low, high] if self.head(next).is_map() => pending.extend([high, low]),
                    _ => {}
                }
            }
        })
    }

    /// The first location that is no key of a map.
    pub(super) fn unused_location(&mut self, map: Term) -> Term {
        let count = self.node(map).size;
        let last = self.nearest(map, u64::MAX).map(|[key, _]| self.head(key));
        let mut first = count;
        // Unless some were freed, they are numbered from 0 without a gap.
        if last != count.checked_sub(1).map(Head::Location) {
            let in_place =
                |&(number, [key, _]): &(u32, [Term; 2])| self.head(key) == Head::Location(number);
            first = (0..).zip(self.entries(map)).take_while(in_place).count() as u32;
            self.work += u64::from(first);
        }
        self.leaf(Head::Location(first))
    }
}
