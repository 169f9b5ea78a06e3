//! `witness`: a program of the student's own that shows something.

mod uses;

use super::{Loaded, typing};
use crate::exercise::context::Context;
use crate::exercise::fact::{Fact, Label};
use crate::exercise::marking::{Marking, Verdict};
use crate::exercise::question::{Question, Solution};
use crate::exercise::spec::Spec;
use crate::exercise::{answer, ending, variants};
use crate::expr::{self, Type};
use crate::locale::{Message, Prose, message, suggest};
use crate::program::{Execution, Program, Setup, all_agree};
use crate::run::{Outcome, Scope, Semantics};
use crate::search::{self, Goal, Query};
use crate::source::{Diagnostic, Fault, Source, words};

struct Witness {
    context: Context,
    aim: Aim,
    semantics: Vec<Semantics>,
    /// Whether every run must end in a value.
    values: bool,
}

enum Aim {
    Refute(Goal),
    /// With whether the program must also return when it is used.
    Inhabit {
        wanted: Type,
        returns: bool,
    },
}

pub(super) fn load(context: &Context) -> Loaded {
    let spec = &context.spec;
    let semantics = context.with.clone().unwrap_or(vec![Semantics::new(Scope::Static)]);
    let usual = if spec.wanted_type.is_some() { "type" } else { "differ" };
    let aim = match spec.find.as_deref().unwrap_or(usual) {
        name if let Some(goal) = Goal::named(name) => Aim::Refute(goal),
        "type" => {
            let text = Source::new(context.need("type", &spec.wanted_type)?);
            let wanted = expr::parse_type(&text, context.language)
                .map_err(|fault| fault.in_option("type"))?;
            Aim::Inhabit { returns: must_return(context, &wanted, semantics[0]), wanted }
        }
        name => {
            let hint = suggest(name, &[&Goal::NAMES[..], &["type"]].concat());
            return Err(Diagnostic::option("find", message!(witness_unknown_goal, name)).hint(hint));
        }
    };
    if !matches!(aim, Aim::Refute(Goal::Differ)) {
        context.expect_expressions()?;
    } else if semantics.len() < 2 {
        let field = if spec.with.is_some() { "with" } else { "kind" };
        let fault = Diagnostic::option(field, message!(witness_one_semantics));
        return Err(fault.hint(message!(witness_one_semantics_hint)));
    }
    Ok(Box::new(Witness {
        context: context.clone(),
        aim,
        semantics,
        values: spec.values.unwrap_or(false),
    }))
}

/// As the author says, or else as the sample does, or else if the type allows it.
fn must_return(context: &Context, wanted: &Type, semantics: Semantics) -> bool {
    let spec = &context.spec;
    let sample_returns = || {
        let sample = expr::parse(&Source::new(spec.solution.as_deref()?), context.language).ok()?;
        Some(uses::never_returning(&sample, wanted, semantics, &context.setup).is_none())
    };
    spec.returns.or_else(sample_returns).unwrap_or_else(|| uses::may_return(wanted))
}

/// Semantics count steps differently, so one that alone runs out of them gets far more.
pub(super) fn runs(program: &Program, all: &[Semantics], setup: &Setup) -> Vec<Execution> {
    let mut runs: Vec<_> = all.iter().map(|&semantics| program.execute(semantics, setup)).collect();
    if runs.iter().any(|run| run.undecided().is_none()) {
        for run in runs.iter_mut().filter(|run| run.undecided().is_some()) {
            *run = program.settle(run.semantics, setup);
        }
    }
    runs
}

impl Witness {
    /// Whether turning round the arguments of one call makes the first semantics give another's result.
    fn differs_by_arguments(&self, program: &Program, runs: &[Execution]) -> bool {
        let reversed = program.expression().map(variants::with_arguments_reversed);
        reversed.into_iter().flatten().any(|other| {
            let run = Program::from(other).execute(self.semantics[0], &self.context.setup);
            !run.agrees_with(&runs[0]) && runs.iter().any(|it| it.agrees_with(&run))
        })
    }

    fn refute(&self, goal: Goal, program: &Program) -> Marking {
        let runs = runs(program, &self.semantics, &self.context.setup);
        let told =
            |run: &Execution| words::shorten(ending::result(run).trim(), 40).replace('`', "'");
        if let Some(Outcome::Inapplicable(reason)) =
            runs.iter().find(|run| !run.applies()).map(|run| &run.run.outcome)
        {
            return Marking::wrong(message!(witness_does_not_run, reason));
        }
        let decided: Vec<_> = runs.iter().filter(|it| it.undecided().is_none()).cloned().collect();
        let failed = runs.iter().find(|run| !run.succeeded());
        let against_types = |run: &&Execution| {
            run.run
                .outcome
                .failure()
                .is_some_and(|f| search::promises_against(program.language, f.kind))
        };
        match (goal, program.type_of(&self.context.setup), failed) {
            (Goal::Differ, ..) if all_agree(&runs) => {
                Marking::wrong(message!(witness_agree, result = told(&runs[0])))
            }
            (Goal::Differ, _, Some(run)) if self.values => {
                let semantics = run.semantics.phrase();
                Marking::wrong(message!(witness_no_value, semantics, result = told(run)))
            }
            (Goal::Differ, ..)
                if self.context.spec.functions == Some(false)
                    && runs.iter().any(Execution::is_function) =>
            {
                Marking::wrong(message!(witness_gives_function))
            }
            (Goal::Differ, ..)
                if self.context.spec.arguments == Some(true)
                    && !self.differs_by_arguments(program, &runs) =>
            {
                Marking::wrong(message!(witness_not_by_arguments))
            }
            (Goal::Differ, ..) if all_agree(&decided) => {
                Marking::undecided(message!(witness_undecided))
            }
            (Goal::Differ, ..) => Marking::correct(message!(witness_differ)),
            (Goal::Incomplete, Ok(found), _) => {
                Marking::wrong(message!(witness_accepted, found = words::shorten(&found, 200)))
            }
            // A checker that gives up has rejected nothing.
            (Goal::Incomplete, Err(fault), _) if fault.fault == Fault::Limit => {
                Marking::wrong(message!(witness_checker_gives_up, cause = fault.message))
            }
            (Goal::Incomplete, Err(_), Some(run)) => {
                Marking::wrong(message!(witness_rightly_rejected, result = told(run)))
            }
            (Goal::Incomplete, Err(_), None) => Marking::correct(message!(witness_incomplete)),
            (Goal::Unsound, Err(fault), _) => {
                Marking::wrong(message!(witness_rejected, cause = fault.message))
            }
            (Goal::Unsound, ..) => match runs.iter().find(against_types) {
                Some(run) if run.run.wrapped => Marking::wrong(message!(witness_wraps)),
                Some(_) => Marking::correct(message!(witness_unsound)),
                None => Marking::wrong(message!(witness_allowed, result = told(&runs[0]))),
            },
        }
    }

    fn inhabit(&self, program: &Program, wanted: &Type, returns: bool) -> Marking {
        let setup = &self.context.setup;
        let Some(typed) =
            program.expression().filter(|it| typing::has_type(it, wanted, &self.context))
        else {
            return Marking::wrong(match program.type_of(setup) {
                Ok(found) => message!(witness_other_type, found = words::shorten(&found, 200)),
                Err(fault) => message!(witness_no_type, cause = fault.message),
            });
        };
        let unused =
            returns.then(|| uses::never_returning(typed, wanted, self.semantics[0], setup));
        match unused.flatten().as_deref() {
            None => Marking::correct(message!(witness_has_type)),
            Some("") => Marking::wrong(message!(witness_never_returns)),
            Some(suffix) => {
                let example = words::shorten(&format!("(…){suffix}"), 120);
                Marking::wrong(message!(witness_never_returns_when_used, example))
            }
        }
    }

    /// The smallest witness, for an exercise with no sample.
    fn search(&self) -> Option<String> {
        let (Aim::Refute(goal), true) = (&self.aim, self.context.language.is_expression()) else {
            return None;
        };
        let Context { language, setup, .. } = &self.context;
        let query = Query {
            typing: None,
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
        let found = search::search(&query).witness?.program.source.text().to_owned();
        // The search does not know of `functions`.
        (self.mark(&found).verdict == Verdict::Correct).then_some(found)
    }
}

impl Question for Witness {
    fn task(&self) -> Prose {
        match &self.aim {
            Aim::Refute(Goal::Differ) => {
                let phrases = self.semantics.iter().map(|semantics| semantics.phrase().into());
                message!(witness_task_differ, semantics = Prose::all_of(phrases))
            }
            Aim::Refute(Goal::Unsound) => message!(witness_task_unsound),
            Aim::Refute(Goal::Incomplete) => message!(witness_task_incomplete),
            Aim::Inhabit { wanted, .. } => {
                message!(witness_task_type, wanted = wanted.print(self.context.language))
            }
        }
        .into()
    }

    fn form(&self) -> Prose {
        let form = Prose::from(message!(witness_form, language = self.context.language));
        match self.aim {
            Aim::Inhabit { returns: true, .. } => form.sentence(message!(witness_form_returns)),
            _ if self.values => form.sentence(message!(witness_form_values)),
            _ => form,
        }
    }

    fn facts(&self) -> Vec<Fact> {
        let mut facts = typing::facts(&self.context);
        match &self.aim {
            Aim::Refute(Goal::Differ) => {
                let semantics = Prose::all_of(self.semantics.iter().map(Prose::plain));
                facts = vec![Fact {
                    label: Label::Semantics,
                    value: message!(witness_compared, semantics),
                }];
            }
            Aim::Refute(Goal::Unsound | Goal::Incomplete) => {}
            Aim::Inhabit { wanted, .. } => {
                facts.insert(0, Fact::new(Label::Type, wanted.print(self.context.language)));
            }
        }
        facts
    }

    fn mark(&self, answer: &str) -> Marking {
        match (answer::program(answer, self.context.language), &self.aim) {
            (Err(marking), _) => *marking,
            (Ok(program), Aim::Refute(goal)) => self.refute(*goal, &program),
            (Ok(program), Aim::Inhabit { wanted, returns }) => {
                self.inhabit(&program, wanted, *returns)
            }
        }
    }

    fn warnings(&self) -> Vec<Message> {
        let sample = self.context.spec.solution.as_deref();
        if sample.is_some_and(|sample| self.mark(sample).is_undecided) {
            return vec![message!(witness_sample_undecided)];
        }
        Vec::new()
    }

    fn publish(&self, spec: &mut Spec) {
        if let Aim::Inhabit { returns, .. } = self.aim {
            spec.returns = Some(returns);
        }
    }

    fn solution(&self) -> Solution {
        let answer =
            self.context.spec.solution.clone().or_else(|| self.search()).unwrap_or_default();
        let show = match self.aim {
            Aim::Refute(Goal::Differ) => "compare",
            Aim::Refute(_) => "type,compare",
            Aim::Inhabit { .. } => "type",
        };
        let with = self.semantics.iter().map(Semantics::to_string).collect::<Vec<_>>().join(",");
        self.context.solved(
            answer.trim_end(),
            &Source::new(&answer),
            &[("show", show), ("with", &with)],
        )
    }
}
