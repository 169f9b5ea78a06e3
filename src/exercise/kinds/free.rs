//! `free`: the free names, in any order.

use super::Loaded;
use crate::exercise::answer::{Meaning, Reader, Spellings};
use crate::exercise::context::Context;
use crate::exercise::marking::Marking;
use crate::exercise::question::{Question, Solution};
use crate::locale::{Message, Prose, message};
use crate::source::{Names, Source, words};

struct Free {
    context: Context,
    source: Source,
    names: Names,
    free: Vec<String>,
}

pub(super) fn load(context: &Context) -> Loaded {
    let program = context.term()?;
    let names = program.names();
    let mut seen = std::collections::HashSet::new();
    let unbound = names
        .uses
        .iter()
        .filter(|(_, binder)| binder.is_none())
        .map(|&(at, _)| program.source.slice(at));
    let free = unbound.filter(|&name| seen.insert(name)).map(str::to_owned).collect();
    Ok(Box::new(Free { context: context.clone(), source: program.source.clone(), names, free }))
}

impl Free {
    fn reader(&self) -> Reader {
        Reader::new(self.context.language, self.source.text())
    }

    /// A program may bind a name such as `none`, which must still say that nothing is free.
    fn listed(&self, answer: &str) -> Result<Vec<String>, Message> {
        let reader = self.reader();
        let mut listed = reader.listed_names(answer)?;
        if let [only] = &listed[..]
            && !self.free.contains(only)
            && reader.says(Meaning::NoNames, only)
        {
            listed.clear();
        }
        listed.sort();
        listed.dedup();
        Ok(listed)
    }
}

impl Question for Free {
    fn task(&self) -> Prose {
        message!(free_task).into()
    }

    fn form(&self) -> Prose {
        message!(free_form).into()
    }

    fn mark(&self, answer: &str) -> Marking {
        let listed = match self.listed(answer) {
            Ok(listed) => listed,
            Err(cause) => return Marking::unreadable(cause),
        };
        if let Some(name) = listed.iter().find(|name| !self.free.contains(name)) {
            let binder =
                self.names.binders.iter().find(|&&binder| self.source.slice(binder) == name);
            return Marking::wrong(match binder {
                Some(&binder) => {
                    message!(free_is_bound, name, place = self.source.position(binder))
                }
                None => message!(free_no_variable, name = words::shorten(name, 40)),
            });
        }
        match self.free.iter().filter(|free| !listed.contains(free)).count() {
            0 => Marking::correct(message!(free_correct)),
            count => Marking::wrong(message!(free_lacks, count)),
        }
    }

    fn is_alike(&self, answer: &str, expected: &str) -> bool {
        matches!((self.listed(answer), self.listed(expected)), (Ok(one), Ok(other)) if one == other)
    }

    fn spellings(&self) -> Option<Spellings> {
        Some(Spellings::new(self.reader().spell_names(&self.free)?, !self.free.is_empty()))
    }

    fn solution(&self) -> Solution {
        let answer = if self.free.is_empty() { "none".into() } else { self.free.join(", ") };
        self.context.solved(answer, &self.source, &[("show", "bindings")])
    }
}
