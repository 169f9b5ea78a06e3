//! Where two types part.

use std::collections::HashSet;

use super::{Member, Type, TypeId, Types};
use crate::source::words;

/// The pairs of parts that are compared in search of the one to name.
const COMPARED_PARTS: usize = 20_000;

/// The steps of the way to a difference that are named.
const NAMED_STEPS: usize = 4;

/// How a type that was found is not the one expected.
#[derive(Clone)]
pub enum Difference {
    /// As a whole, which its name shows.
    Whole,
    /// In the part that this sentence names.
    Part(String),
}

impl Types {
    /// `None` if the types are equal, or differ only where a fault left a part unknown.
    pub fn difference(&self, expected: TypeId, found: TypeId) -> Option<Difference> {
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
                part(format!("the array's length is {b}, not {a}"))
            }
            (Type::Array { .. }, Type::Array { .. }) | (Type::Class(_), Type::Class(_)) => None,
            (Type::Record(a), Type::Record(b)) => part(member_clash(a, b, "field")?),
            (Type::Object(a), Type::Object(b)) => part(member_clash(a, b, "member")?),
            (
                Type::Routine { parameters: a, result: a_result },
                Type::Routine { parameters: b, result: b_result },
            ) if (*a_result == TypeId::NOTHING) == (*b_result == TypeId::NOTHING) => {
                let takes = words::count(b.len(), "parameter");
                (a.len() != b.len())
                    .then(|| Difference::Part(format!("it takes {takes}, not {}", a.len())))
            }
            _ => Some(Difference::Whole),
        }
    }

    fn explain(&self, pairs: &[Pair], last: usize, clash: Difference) -> Difference {
        let way = std::iter::successors(pairs[last].2, |&(from, _)| pairs[from].2);
        let step = |(from, position): (usize, usize)| match &self[pairs[from].0] {
            Type::Array { .. } => Some("the elements".to_owned()),
            Type::Record(fields) => Some(format!("the field `{}`", fields[position].name)),
            Type::Object(members) => Some(format!("the member `{}`", members[position].name)),
            Type::Routine { parameters, .. } if position < parameters.len() => {
                Some(format!("parameter {}", position + 1))
            }
            Type::Routine { .. } => Some("the result".to_owned()),
            _ => None,
        };
        let mut steps: Vec<String> = way.filter_map(step).collect();
        if steps.is_empty() {
            return clash;
        }
        if steps.len() > NAMED_STEPS + 1 {
            steps.splice(NAMED_STEPS / 2..steps.len() - NAMED_STEPS / 2, ["…".to_owned()]);
        }
        let (expected, found, _) = pairs[last];
        let what = match clash {
            Difference::Part(sentence) => sentence,
            Difference::Whole => {
                format!("there is `{}` in place of `{}`", self.show(found), self.show(expected))
            }
        };
        Difference::Part(format!("in {}, {what}", steps.join(" of ")))
    }
}

/// An expected type and a found one, with the pair that they are parts of and their position there.
type Pair = (TypeId, TypeId, Option<(usize, usize)>);

fn member_clash(expected: &[Member], found: &[Member], noun: &str) -> Option<String> {
    let same = expected.iter().zip(found).take_while(|(a, b)| a.name == b.name).count();
    let lacks = |members: &[Member], one: &Member| members.iter().all(|m| m.name != one.name);
    Some(match (expected.get(same), found.get(same)) {
        (None, None) => return None,
        (Some(a), Some(b)) if lacks(found, a) && lacks(expected, b) => {
            format!("there is a {noun} `{}` in place of `{}`", b.name, a.name)
        }
        (Some(a), Some(b)) if !lacks(found, a) && !lacks(expected, b) => {
            format!("the {noun} `{}` must come before `{}`", a.name, b.name)
        }
        (Some(a), Some(b)) if !lacks(found, a) => {
            format!("the {noun} `{}` is one too many", b.name)
        }
        (None, Some(b)) => format!("the {noun} `{}` is one too many", b.name),
        (Some(a), _) => format!("the {noun} `{}` is missing", a.name),
    })
}
