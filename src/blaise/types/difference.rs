//! Where two types part.

use crate::locale::{Message, message};
use std::collections::HashSet;

use super::{Member, Type, TypeId, Types};
use crate::blaise::faults::Declared;

/// The pairs of parts that are compared in search of the one to name.
const COMPARED_PARTS: usize = 20_000;

/// The steps of the way to a difference that are named.
const NAMED_STEPS: usize = 4;

/// How a type that was found is not the one expected.
#[derive(Clone)]
pub(crate) enum Difference {
    /// As a whole, which its name shows.
    Whole,
    /// In the part that this sentence names.
    Part(Message),
}

impl Types {
    /// `None` if the types are equal, or differ only where a fault left a part unknown.
    pub(crate) fn difference(&self, expected: TypeId, found: TypeId) -> Option<Difference> {
        if expected == found {
            return None;
        }
        // Breadth first, so that the difference named is the nearest. Each pair knows its way there.
        let mut pairs = vec![(expected, found, None)];
        let mut seen = HashSet::from([(expected, found)]);
        let (mut next, mut compared) = (0, 0);
        while let Some(&(expected, found, _)) = pairs.get(next) {
            if expected != TypeId::UNKNOWN && found != TypeId::UNKNOWN {
                if let Some(clash) = self.clash(expected, found) {
                    return Some(self.explain(&pairs, next, clash));
                }
                let parts = self[expected].parts().into_iter().zip(self[found].parts());
                for (position, (a, b)) in parts.enumerate() {
                    compared += 1;
                    if a != b && seen.insert((a, b)) {
                        pairs.push((a, b, Some((next, position))));
                    }
                }
            }
            if compared > COMPARED_PARTS {
                return Some(Difference::Whole);
            }
            next += 1;
        }
        None
    }

    /// How two types differ at the top, whatever their parts are.
    fn clash(&self, expected: TypeId, found: TypeId) -> Option<Difference> {
        let part = |sentence| Some(Difference::Part(sentence));
        match (&self[expected], &self[found]) {
            (Type::Array { length: a, .. }, Type::Array { length: b, .. }) if a != b => {
                part(message!(blaise_other_length, found = *b, wanted = *a))
            }
            (Type::Array { .. }, Type::Array { .. }) | (Type::Class(_), Type::Class(_)) => None,
            (Type::Record(a), Type::Record(b)) => part(member_clash(a, b, Declared::Field)?),
            (Type::Object(a), Type::Object(b)) => part(member_clash(a, b, Declared::Member)?),
            (
                Type::Routine { parameters: a, result: a_result },
                Type::Routine { parameters: b, result: b_result },
            ) if (*a_result == TypeId::NOTHING) == (*b_result == TypeId::NOTHING) => {
                if a.len() == b.len() {
                    return None;
                }
                part(message!(blaise_other_arity, count = b.len(), wanted = a.len()))
            }
            _ => Some(Difference::Whole),
        }
    }

    fn explain(&self, pairs: &[Pair], last: usize, clash: Difference) -> Difference {
        let way = std::iter::successors(pairs[last].2, |&(from, _)| pairs[from].2);
        let step = |(from, position): (usize, usize)| match &self[pairs[from].0] {
            Type::Array { .. } => Some(message!(blaise_way_elements)),
            Type::Record(fields) => {
                Some(message!(blaise_way_field, name = &*fields[position].name))
            }
            Type::Object(members) => {
                Some(message!(blaise_way_member, name = &*members[position].name))
            }
            Type::Routine { parameters, .. } if position < parameters.len() => {
                Some(message!(blaise_way_parameter, number = position + 1))
            }
            Type::Routine { .. } => Some(message!(blaise_way_result)),
            _ => None,
        };
        let mut steps: Vec<Message> = way.filter_map(step).collect();
        if steps.len() > NAMED_STEPS + 1 {
            steps.splice(NAMED_STEPS / 2..steps.len() - NAMED_STEPS / 2, [Message::verbatim("…")]);
        }
        let join = |inner, outer| message!(blaise_way_of, inner, outer);
        let Some(way) = steps.into_iter().reduce(join) else { return clash };
        let (expected, found, _) = pairs[last];
        let what = match clash {
            Difference::Part(sentence) => sentence,
            Difference::Whole => {
                message!(blaise_other_type, found = self.show(found), wanted = self.show(expected))
            }
        };
        Difference::Part(message!(blaise_difference_within, way, difference = what))
    }
}

/// An expected type and a found one, with the pair that they are parts of and their position there.
type Pair = (TypeId, TypeId, Option<(usize, usize)>);

fn member_clash(expected: &[Member], found: &[Member], kind: Declared) -> Option<Message> {
    let same = expected.iter().zip(found).take_while(|(a, b)| a.name == b.name).count();
    let lacks = |members: &[Member], one: &Member| members.iter().all(|m| m.name != one.name);
    Some(match (expected.get(same), found.get(same)) {
        (None, None) => return None,
        (Some(a), Some(b)) if lacks(found, a) && lacks(expected, b) => {
            message!(blaise_other_member, kind, found = &*b.name, wanted = &*a.name)
        }
        (Some(a), Some(b)) if !lacks(found, a) && !lacks(expected, b) => {
            message!(blaise_member_order, kind, first = &*a.name, second = &*b.name)
        }
        (Some(a), Some(b)) if !lacks(found, a) => {
            message!(blaise_extra_member, kind, name = &*b.name)
        }
        (None, Some(b)) => message!(blaise_extra_member, kind, name = &*b.name),
        (Some(a), _) => message!(blaise_missing_member, kind, name = &*a.name),
    })
}
