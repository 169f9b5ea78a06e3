//! `rename`: an alpha-equivalent term in which no binder has a given name.

use super::Loaded;
use crate::exercise::{Context, Marking, Question, Solution, answer};
use crate::expr::{self, Form};
use crate::locale::Prose;
use crate::source::{Diagnostic, Span, lex};
use crate::view::alpha::Renaming;

struct Rename {
    context: Context,
    program: expr::Program,
    avoided: String,
}

pub(super) fn load(context: &Context) -> Loaded {
    let (program, avoided) =
        (context.expression()?, context.need("avoid", &context.spec.avoid)?.trim().to_owned());
    if binders(&program, &avoided).is_empty() {
        let fault = Diagnostic::option(
            "avoid",
            format!("no binder is called `{avoided}`, so there is nothing to rename"),
        );
        return Err(fault.hint("name a binder of the program"));
    }
    Ok(Box::new(Rename { context: context.clone(), program, avoided }))
}

/// The binders of a name that can be renamed, as an object's `self` cannot.
fn binders(program: &expr::Program, name: &str) -> Vec<Span> {
    let term = program.as_term();
    let each = term.preorder().flat_map(|(node, _)| match &node.form {
        Form::Object(members) => members.fields(),
        form => form.binders(),
    });
    each.filter(|binder| *binder.name == *name).map(|binder| binder.span).collect()
}

impl Question for Rename {
    fn task(&self) -> Prose {
        format!("Write an alpha-equivalent term in which no binder is called `{}`.", self.avoided)
            .into()
    }

    fn form(&self) -> Prose {
        "Write the whole term.".into()
    }

    fn facts(&self) -> Vec<(&'static str, String)> {
        vec![("no binder called", self.avoided.clone())]
    }

    fn mark(&self, answer: &str) -> Marking {
        let written = match answer::term(answer, self.context.language) {
            Ok(written) => written,
            Err(unreadable) => return *unreadable,
        };
        let renaming = Renaming::new([&self.program, &written], ["the original", "yours"]);
        match binders(&written, &self.avoided).first() {
            _ if !renaming.equivalent => {
                Marking::wrong(Prose::from("That is another term. ").then(renaming.reason))
            }
            Some(&at) => Marking::wrong(format!(
                "The binder at {} is still called `{}`.",
                written.source.position(at),
                self.avoided
            )),
            None => Marking::correct(
                "Each occurrence keeps its binder, and the free names are the same.",
            ),
        }
    }

    fn solution(&self) -> Solution {
        let source = &self.program.source;
        let mut fresh = self.avoided.clone();
        while lex::scan(source.text()).any(|token| token.text == fresh) {
            fresh.push('\'');
        }
        let mut spans = binders(&self.program, &self.avoided);
        let uses = self.program.names().uses.into_iter();
        spans.extend(
            uses.filter(|(_, binder)| binder.is_some_and(|b| spans.contains(&b)))
                .map(|(at, _)| at)
                .collect::<Vec<_>>(),
        );
        spans.sort();
        let mut renamed = source.text().to_owned();
        spans.iter().rev().for_each(|span| renamed.replace_range(span.range(), &fresh));
        self.context.solved(renamed.trim_end(), source, &[("show", "alpha"), ("other", &renamed)])
    }
}
