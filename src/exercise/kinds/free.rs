//! `free`: the free names, in any order.

use super::Loaded;
use crate::exercise::answer::{bare, plain_words};
use crate::exercise::{Context, Marking, Question, Solution};
use crate::locale::Prose;
use crate::source::lex::{self, Kind};
use crate::source::{Names, Source, words};

struct Free {
    context: Context,
    source: Source,
    names: Names,
    free: Vec<String>,
}

pub(super) fn load(context: &Context) -> Loaded {
    let program = context.expression()?;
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

impl Question for Free {
    fn task(&self) -> Prose {
        "Which names occur free in this program?".into()
    }

    fn form(&self) -> Prose {
        "Write the names with commas between them, or `none`.".into()
    }

    fn mark(&self, answer: &str) -> Marking {
        // As in `FV(e) = {x, y}`.
        let set = answer
            .split_once('=')
            .map(|(_, set)| set)
            .filter(|set| set.trim_start().starts_with(['{', '∅']));
        let answer = bare(set.unwrap_or(answer)).replace(['’', '′'], "'");
        let occurs = |name: &str| lex::scan(self.source.text()).any(|token| token.text == name);
        let says_none = ["", "none", "nothing", "empty", "no free names", "closed"]
            .contains(&&*plain_words(&answer));
        let says_none = says_none
            && !occurs(&answer)
            && answer.chars().all(|c| c.is_alphabetic() || "{}[]() ∅Ø-–—".contains(c));
        let mut listed = Vec::new();
        for token in lex::scan(if says_none { "" } else { &answer }) {
            match (token.kind, token.text) {
                (_, "," | ";" | "{" | "}" | "[" | "]" | "(" | ")" | "`" | "-" | "*")
                | (Kind::Comment, _) => {}
                (_, "and") if !occurs("and") => {}
                (Kind::Word, name) => listed.push(name),
                (_, other) => {
                    return Marking::unreadable(format!(
                        "`{}` is not a name",
                        words::shorten(other, 20).replace('`', "'")
                    ));
                }
            }
        }
        if let Some(extra) = listed.iter().find(|&name| !self.free.iter().any(|free| free == name))
        {
            let binder =
                self.names.binders.iter().find(|&&binder| self.source.slice(binder) == *extra);
            return Marking::wrong(match binder {
                Some(&binder) => format!(
                    "`{extra}` is not free: wherever it is used it has a binder, such as the one at {}.",
                    self.source.position(binder)
                ),
                None => {
                    format!("`{}` is not a variable of this program.", words::shorten(extra, 40))
                }
            });
        }
        match self.free.iter().filter(|free| !listed.contains(&&***free)).count() {
            0 => Marking::correct("Those are all the free names."),
            missing => Marking::wrong(format!(
                "The list lacks {}. A name is free if even one occurrence of it lies outside the scope of all its binders.",
                words::count(missing, "name")
            )),
        }
    }

    fn solution(&self) -> Solution {
        let answer = if self.free.is_empty() { "none".into() } else { self.free.join(", ") };
        self.context.solved(answer, &self.source, &[("show", "bindings")])
    }
}
