//! `type`: the program's type, or that there is none.

use super::Loaded;
use crate::exercise::answer::{bare, plain_words};
use crate::exercise::{Context, Marking, Question, Solution};
use crate::expr::types::answer::{Likeness, compare_type, read_type};
use crate::expr::types::{Rules, type_of};
use crate::expr::{self, Type};
use crate::locale::Prose;
use crate::source::{Fault, Language};

const NO_TYPE: &[&str] = &[
    "none",
    "no type",
    "has no type",
    "it has no type",
    "there is none",
    "ill typed",
    "illtyped",
    "not well typed",
    "not typable",
    "not typeable",
    "untypable",
    "untypeable",
    "error",
    "type error",
    "error type",
    "rejected",
];

struct Typing {
    context: Context,
    program: expr::Program,
    right: Option<String>,
}

pub(super) fn load(context: &Context) -> Loaded {
    let program = context.expression()?;
    let right = match type_of(&program, context.setup.rules, &context.setup.given) {
        Err(fault) if fault.fault == Fault::Limit => return Err(fault),
        verdict => verdict.ok(),
    };
    Ok(Box::new(Typing { context: context.clone(), program, right }))
}

/// Only akat has a choice of rules.
pub(super) fn facts(context: &Context) -> Vec<(&'static str, String)> {
    Vec::from_iter(
        (context.language == Language::Akat).then(|| ("rules", context.setup.rules.name().into())),
    )
}

/// Whether a program can be given a type, be it its most general one or not.
pub(super) fn has_type(program: &expr::Program, wanted: &Type, context: &Context) -> bool {
    compare_type(program, context.setup.rules, &context.setup.given, wanted)
        .is_ok_and(|likeness| likeness != Likeness::Different)
}

impl Question for Typing {
    fn task(&self) -> Prose {
        "What is the type of this program, if it has one?".into()
    }

    fn form(&self) -> Prose {
        let example = match self.context.language {
            Language::Akat => "(ZERO -> ANY) -> ZERO",
            Language::Obj => "Obj(m: (Bool, Num) -> Bool)",
            _ => "(bool, 'a) -> 'a",
        };
        format!("Write a type, as in `{example}`, or `none`.").into()
    }

    fn facts(&self) -> Vec<(&'static str, String)> {
        facts(&self.context)
    }

    fn mark(&self, answer: &str) -> Marking {
        let (setup, language) = (&self.context.setup, self.context.language);
        let written = match read_type(bare(answer).trim_start_matches(':'), language) {
            _ if NO_TYPE.contains(&&*plain_words(answer)) => None,
            Ok(written) => Some(written),
            Err(fault) => return Marking::unreadable(fault.message.to_string()),
        };
        let likeness = |rules| match &written {
            Some(written) => compare_type(&self.program, rules, &setup.given, written).ok(),
            None => type_of(&self.program, rules, &setup.given).is_err().then_some(Likeness::Same),
        };
        let other = if setup.rules == Rules::Sound { Rules::Exam } else { Rules::Sound };
        match (likeness(setup.rules), &written) {
            (Some(Likeness::Same), _) => Marking::correct("The checker agrees."),
            _ if language == Language::Akat && likeness(other) == Some(Likeness::Same) => {
                Marking::wrong(format!(
                    "That is what the `{}` rules say. This question is about the `{}` rules.",
                    other.name(),
                    setup.rules.name()
                ))
            }
            (Some(Likeness::Instance), _) => Marking::wrong(
                "The program can be used at that type, but it has a more general one. Write `'a` for what nothing constrains.",
            ),
            (_, Some(_)) => Marking::wrong(
                "The rules do not give that type. Start from the leaves, and check every premise of each rule.",
            ),
            (_, None) => Marking::wrong(
                "Look again at the premise that you think fails: the checker is not stopped by it.",
            ),
        }
    }

    fn solution(&self) -> Solution {
        self.context.solved(
            self.right.as_deref().unwrap_or("none"),
            &self.program.source,
            &[("show", "type")],
        )
    }
}
