//! `derive`: a typing derivation, checked rule by rule.

use super::{Loaded, typing};
use crate::exercise::{Context, Marking, Question, Solution};
use crate::expr;
use crate::expr::types::Rules;
use crate::expr::types::answer::{FORM, Marked, mark_derivation, write_derivation};
use crate::locale::Prose;
use crate::run::Given;
use crate::source::{Language, Source};

struct Derive {
    context: Context,
    program: expr::Program,
    model: String,
}

pub(super) fn load(context: &Context) -> Loaded {
    let program = context.expression()?;
    let model = write_derivation(&program, context.setup.rules, &context.setup.given)?;
    Ok(Box::new(Derive { context: context.clone(), program, model }))
}

/// A derivation to show the form by, of a program that nobody would set.
fn example(language: Language) -> Option<String> {
    let text = match language {
        Language::Fun => "if true then 10 else 20 end",
        Language::Akat => "decl demo = 10 in demo + 20",
        _ => "decl demo = true in !demo",
    };
    write_derivation(
        &expr::parse(&Source::new(text), language).ok()?,
        Rules::Sound,
        &Given::default(),
    )
    .ok()
}

impl Question for Derive {
    fn task(&self) -> Prose {
        "Write a typing derivation for this program.".into()
    }

    fn form(&self) -> Prose {
        FORM.into()
    }

    fn facts(&self) -> Vec<(&'static str, String)> {
        typing::facts(&self.context)
            .into_iter()
            .chain(example(self.context.language).map(|text| ("an example of the form", text)))
            .collect()
    }

    fn mark(&self, answer: &str) -> Marking {
        match mark_derivation(
            &self.program,
            self.context.setup.rules,
            &self.context.setup.given,
            answer,
        ) {
            Marked::Correct => Marking::correct("Every judgment follows from its premises."),
            Marked::Wrong { line, reason, score } => Marking {
                score,
                ..Marking::wrong(format!("The first bad step is on line {line}: {reason}."))
            },
            Marked::Unreadable { line, reason } => {
                Marking::unreadable(format!("on line {line}, {reason}"))
            }
        }
    }

    fn solution(&self) -> Solution {
        self.context.solved(self.model.trim_end(), &self.program.source, &[("show", "type")])
    }
}
