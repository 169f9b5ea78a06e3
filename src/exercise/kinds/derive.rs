//! `derive`: a typing derivation, checked rule by rule.

use super::{Loaded, typing};
use crate::exercise::context::Context;
use crate::exercise::fact::{Fact, Label};
use crate::exercise::marking::Marking;
use crate::exercise::question::{Question, Solution};
use crate::expr;
use crate::expr::types::Rules;
use crate::expr::types::answer::{
    Marked, Sketch, first_line, mark_derivation, sketch, write_derivation,
};
use crate::locale::{Prose, message};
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
        message!(derive_task).into()
    }

    fn form(&self) -> Prose {
        let form = Prose::from(message!(derive_form));
        if self.context.setup.rules == Rules::Poly {
            form.sentence(message!(derive_form_schemes))
        } else {
            form
        }
    }

    fn facts(&self) -> Vec<Fact> {
        let mut facts = typing::facts(&self.context);
        if let Some(example) = example(self.context.language) {
            facts.push(Fact::new(Label::FormExample, example));
        }
        facts
    }

    fn mark(&self, answer: &str) -> Marking {
        let setup = &self.context.setup;
        match mark_derivation(&self.program, setup.rules, &setup.given, answer) {
            Marked::Correct => Marking::correct(message!(derive_correct)),
            Marked::Wrong { line, reason, score } => {
                Marking { score, ..Marking::wrong(message!(derive_bad_step, line, reason)) }
            }
            Marked::Unreadable { line, reason, score } => {
                Marking { score, ..Marking::unreadable_line(line, reason) }
            }
        }
    }

    fn first_line(&self) -> Option<String> {
        let setup = &self.context.setup;
        Some(first_line(&self.program, setup.rules, &setup.given))
    }

    fn sketch(&self, answer: &str) -> Option<Sketch> {
        let setup = &self.context.setup;
        Some(sketch(&self.program, setup.rules, &setup.given, answer))
    }

    fn solution(&self) -> Solution {
        self.context.solved(self.model.trim_end(), &self.program.source, &[("show", "type")])
    }
}
