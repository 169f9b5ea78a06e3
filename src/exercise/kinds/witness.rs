//! `witness`: a program of the student's own that shows something.

use super::{Loaded, typing};
use crate::exercise::{Context, Marking, Question, Solution};
use crate::locale::Prose;
use crate::program::{Execution, Program, all_agree};
use crate::run::{Limit, Outcome, Scope, Semantics};
use crate::search::{self, Goal, Query};
use crate::source::{Diagnostic, Source, words};

struct Witness {
    context: Context,
    aim: Aim,
    semantics: Vec<Semantics>,
    /// Whether every run must end in a value.
    values: bool,
}

enum Aim {
    Refute(Goal),
    Inhabit(crate::expr::Type),
}

pub(super) fn load(context: &Context) -> Loaded {
    let spec = &context.spec;
    let aim = match spec.find.as_deref().unwrap_or(if spec.wanted_type.is_some() {
        "type"
    } else {
        "differ"
    }) {
        name if let Some(goal) = Goal::named(name) => Aim::Refute(goal),
        "type" => {
            let text = Source::new(context.need("type", &spec.wanted_type)?);
            Aim::Inhabit(
                crate::expr::parse_type(&text, context.language)
                    .map_err(|fault| fault.in_option("type"))?,
            )
        }
        other => {
            let hint = words::suggest(other, &[&Goal::NAMES[..], &["type"]].concat());
            return Err(
                Diagnostic::option("find", format!("a witness cannot find `{other}`")).hint(hint)
            );
        }
    };
    let semantics = context.with.clone().unwrap_or(vec![Semantics::new(Scope::Static)]);
    match aim {
        Aim::Refute(Goal::Differ) if semantics.len() < 2 => {
            let field = if spec.with.is_some() { "with" } else { "kind" };
            return Err(Diagnostic::option(field, "it takes two semantics to differ")
                .hint("write `with = \"static,dynamic\"`"));
        }
        Aim::Refute(Goal::Differ) => {}
        _ => context.expect_expressions()?,
    }
    Ok(Box::new(Witness {
        context: context.clone(),
        aim,
        semantics,
        values: spec.values.unwrap_or(false),
    }))
}

impl Witness {
    fn phrases(&self) -> String {
        words::list(self.semantics.iter().map(|semantics| semantics.phrase()), "and")
    }

    /// Semantics count steps differently, so one that alone runs out of them gets many more.
    fn runs(&self, program: &Program) -> Vec<Execution> {
        let setup = &self.context.setup;
        let is_cut = |run: &Execution| matches!(run.run.outcome, Outcome::Limit(Limit::Steps(_)));
        let mut runs: Vec<_> =
            self.semantics.iter().map(|&semantics| program.execute(semantics, setup)).collect();
        if !runs.iter().all(is_cut) {
            let patient = self.context.patient_setup();
            runs.iter_mut()
                .filter(|run| is_cut(run))
                .for_each(|run| *run = program.execute(run.semantics, &patient));
        }
        runs
    }

    fn refute(&self, goal: Goal, program: &Program) -> Marking {
        let runs = self.runs(program);
        let told = |run: &Execution| {
            format!("`{}`", words::shorten(run.result().trim(), 40).replace('`', "'"))
        };
        if let Some(Outcome::Inapplicable(reason)) =
            runs.iter().find(|run| !run.applies()).map(|run| &run.run.outcome)
        {
            return Marking::wrong(format!("This does not run: {reason}."));
        }
        let failed = runs.iter().find(|run| !run.succeeded());
        let against_types = |run: &&Execution| {
            run.run
                .outcome
                .failure()
                .is_some_and(|f| search::promises_against(program.language, f.kind))
        };
        match (goal, program.type_of(&self.context.setup), failed) {
            (Goal::Differ, ..) if all_agree(&runs) => Marking::wrong(format!(
                "They agree on this program: each gives {}.",
                told(&runs[0])
            )),
            (Goal::Differ, _, Some(run)) if self.values => Marking::wrong(format!(
                "They differ, but {} gives {}, and each must give a value.",
                run.semantics.phrase(),
                told(run)
            )),
            (Goal::Differ, ..) => Marking::correct("They differ on this program."),
            (Goal::Incomplete, Ok(found), _) => Marking::wrong(format!(
                "The checker accepts this program, with the type `{}`.",
                words::shorten(&found, 200)
            )),
            (Goal::Incomplete, Err(_), Some(run)) => Marking::wrong(format!(
                "The checker is right to reject this program: it ends in {}.",
                told(run)
            )),
            (Goal::Incomplete, Err(_), None) => {
                Marking::correct("The checker rejects it, and it runs to a value.")
            }
            (Goal::Unsound, Err(fault), _) => {
                Marking::wrong(format!("The checker rejects this program: {}.", fault.message))
            }
            (Goal::Unsound, ..) => match runs.iter().find(against_types) {
                Some(run) if run.run.wrapped => Marking::wrong(
                    "An integer wraps around in this run, and the types promise nothing about such runs.",
                ),
                Some(_) => Marking::correct("It is well typed, and it fails."),
                None => Marking::wrong(format!(
                    "It is well typed, but it ends in {}, which the types do not rule out.",
                    told(&runs[0])
                )),
            },
        }
    }

    /// The smallest witness, for an exercise with no sample.
    fn search(&self) -> Option<String> {
        let (Aim::Refute(goal), true) = (&self.aim, self.context.language.is_expression()) else {
            return None;
        };
        let Context { language, setup, .. } = &self.context;
        let query = Query {
            language: *language,
            goal: *goal,
            semantics: self.semantics.clone(),
            values: self.values,
            given: setup.given.clone(),
            rules: setup.rules,
            error: None,
            using: self.context.spec.using.clone(),
            without: self.context.spec.without.clone(),
            budget: search::DEFAULT_BUDGET,
        };
        Some(search::search(&query).witness?.program.source.text().to_owned())
    }
}

impl Question for Witness {
    fn task(&self) -> Prose {
        match &self.aim {
            Aim::Refute(Goal::Differ) => {
                format!("Write a program on which {} differ.", self.phrases())
            }
            Aim::Refute(Goal::Unsound) => {
                "Write a program that is well typed, and fails when it runs.".into()
            }
            Aim::Refute(Goal::Incomplete) => {
                "Write a program that the type checker rejects, and that runs to a value.".into()
            }
            Aim::Inhabit(wanted) => {
                format!("Write a program of the type `{}`.", wanted.print(self.context.language))
            }
        }
        .into()
    }

    fn form(&self) -> Prose {
        let values = if self.values { " Every run must end in a value." } else { "" };
        format!("Write a program in {}.{values}", self.context.language).into()
    }

    fn facts(&self) -> Vec<(&'static str, String)> {
        match &self.aim {
            Aim::Refute(Goal::Differ) => vec![("semantics", words::list(&self.semantics, "and"))],
            Aim::Refute(_) => typing::facts(&self.context),
            Aim::Inhabit(wanted) => [("type", wanted.print(self.context.language))]
                .into_iter()
                .chain(typing::facts(&self.context))
                .collect(),
        }
    }

    fn mark(&self, answer: &str) -> Marking {
        let program = match crate::exercise::answer::program(answer, self.context.language) {
            Ok(program) => program,
            Err(marking) => return *marking,
        };
        match (&self.aim, program.expression()) {
            (Aim::Refute(goal), _) => self.refute(*goal, &program),
            (Aim::Inhabit(wanted), Some(expression))
                if typing::has_type(expression, wanted, &self.context) =>
            {
                Marking::correct("It has that type.")
            }
            (Aim::Inhabit(_), _) => Marking::wrong(match program.type_of(&self.context.setup) {
                Ok(found) => {
                    format!("This program has the type `{}`.", words::shorten(&found, 200))
                }
                Err(fault) => format!("This program has no type: {}.", fault.message),
            }),
        }
    }

    fn solution(&self) -> Solution {
        let answer =
            self.context.spec.solution.clone().or_else(|| self.search()).unwrap_or_default();
        let show = match self.aim {
            Aim::Refute(Goal::Differ) => "compare",
            Aim::Refute(_) => "type,compare",
            _ => "type",
        };
        let with = self.semantics.iter().map(Semantics::to_string).collect::<Vec<_>>().join(",");
        self.context.solved(
            answer.trim_end(),
            &Source::new(&answer),
            &[("show", show), ("with", &with)],
        )
    }
}
