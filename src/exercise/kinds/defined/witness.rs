//! `witness`: a program that tells semantics apart, refutes a type system, or has a given type.

use super::Setting;
use crate::defined::search::{DEFAULT_BUDGET, Goal, Query};
use crate::defined::{System, Value};
use crate::exercise::fact::{Fact, Label};
use crate::exercise::kinds::Loaded;
use crate::exercise::kinds::witness::runs;
use crate::exercise::marking::{Marking, Verdict};
use crate::exercise::question::{Question, Solution};
use crate::exercise::{answer, ending};
use crate::locale::{Prose, message, suggest};
use crate::program::{Execution, Program, all_agree};
use crate::run::{Outcome, Semantics};
use crate::source::{Diagnostic, Fault, Source, words};

struct Witness {
    setting: Setting,
    aim: Aim,
    semantics: Vec<Semantics>,
    /// The rules of each of those.
    systems: Vec<&'static System>,
    /// Unless the aim is to differ.
    typing: Option<&'static System>,
}

enum Aim {
    Refute(Goal),
    Inhabit(Value),
}

pub(in crate::exercise::kinds) fn load(setting: Setting) -> Loaded {
    let (context, spec) = (&setting.context, &setting.context.spec);
    if spec.arguments.is_some() {
        let (field, language) = ("arguments", context.language);
        return Err(Diagnostic::option(field, message!(ruled_foreign_field, field, language)));
    }
    let usual = if spec.wanted_type.is_some() { "type" } else { "differ" };
    let aim = match spec.find.as_deref().unwrap_or(usual) {
        name if let Some(goal) = Goal::named(name) => Aim::Refute(goal),
        "type" => {
            let text = Source::new(context.need("type", &spec.wanted_type)?);
            let wanted = setting.definition.parse_result(setting.typing()?, &text);
            Aim::Inhabit(wanted.map_err(|fault| fault.in_option("type"))?)
        }
        name => {
            let hint = suggest(name, &[&Goal::NAMES[..], &["type"]].concat());
            return Err(Diagnostic::option("find", message!(witness_unknown_goal, name)).hint(hint));
        }
    };
    let semantics = match (&context.with, &aim) {
        (Some(chosen), _) => chosen.clone(),
        (None, Aim::Refute(_)) => vec![setting.semantics()?.0],
        (None, Aim::Inhabit(_)) => setting.all_semantics().take(1).map(|it| it.0).collect(),
    };
    let differs = matches!(aim, Aim::Refute(Goal::Differ));
    if differs && semantics.len() < 2 {
        let field = if spec.with.is_some() { "with" } else { "kind" };
        let fault = Diagnostic::option(field, message!(witness_one_semantics));
        return Err(fault.hint(message!(ruled_two_semantics_hint)));
    }
    let typing = if differs { None } else { Some(setting.typing()?) };
    let systems = semantics.iter().filter_map(|&it| setting.definition.system_of(it)).collect();
    Ok(Box::new(Witness { setting, aim, semantics, systems, typing }))
}

fn told(run: &Execution) -> String {
    words::shorten(ending::result(run).trim(), 40).replace('`', "'")
}

impl Witness {
    fn needs_values(&self) -> bool {
        self.setting.context.spec.values == Some(true)
    }

    fn must_return(&self) -> bool {
        matches!(self.aim, Aim::Inhabit(_)) && self.setting.context.spec.returns != Some(false)
    }

    fn query(&self, goal: Goal) -> Query<'static> {
        let spec = &self.setting.context.spec;
        Query {
            definition: self.setting.definition,
            goal,
            semantics: self.systems.clone(),
            typing: self.typing,
            values: self.needs_values(),
            using: spec.using.clone(),
            without: spec.without.clone(),
            budget: DEFAULT_BUDGET,
        }
    }

    fn differ(&self, runs: &[Execution]) -> Marking {
        if all_agree(runs) {
            return Marking::wrong(message!(witness_agree, result = told(&runs[0])));
        }
        if let Some(run) = runs.iter().find(|run| self.needs_values() && !run.succeeded()) {
            let semantics = run.semantics.phrase();
            return Marking::wrong(message!(witness_no_value, semantics, result = told(run)));
        }
        let counts_functions = self.setting.context.spec.functions == Some(true);
        let decided = runs.iter().zip(&self.systems).filter(|(run, _)| run.undecided().is_none());
        let decided: Vec<_> = decided.collect();
        for (at, &(one, &ours)) in decided.iter().enumerate() {
            for &(other, &theirs) in &decided[..at] {
                let differ = match (&one.term, &other.term) {
                    (Some((definition, one)), Some((_, other))) => {
                        definition.tell_apart([ours, theirs], [one, other], counts_functions)
                    }
                    (_, _) => one.succeeded() != other.succeeded() || one.loops() != other.loops(),
                };
                if differ {
                    return Marking::correct(message!(witness_differ));
                }
            }
        }
        if decided.len() < runs.len() {
            return Marking::undecided(message!(witness_undecided));
        }
        Marking::wrong(message!(witness_gives_function))
    }

    fn judge(&self, program: &Program) -> Marking {
        let setup = &self.setting.context.setup;
        let runs = runs(program, &self.semantics, setup);
        for run in &runs {
            if let Outcome::Inapplicable(reason) = &run.run.outcome {
                return Marking::wrong(message!(witness_does_not_run, reason));
            }
        }
        let (Some(typing), Some(term)) = (self.typing, program.defined()) else {
            return self.differ(&runs);
        };
        let failed = runs.iter().find(|run| !run.succeeded());
        let shown = |found: &Value| words::shorten(&found.text, 200);
        match (&self.aim, term.type_of(typing, setup.steps)) {
            (Aim::Refute(Goal::Differ), _) => self.differ(&runs),
            (_, Err(fault)) if fault.fault == Fault::Limit => {
                Marking::wrong(message!(witness_checker_gives_up, cause = fault.message))
            }
            (Aim::Refute(Goal::Incomplete), Ok(found)) => {
                Marking::wrong(message!(witness_accepted, found = shown(&found)))
            }
            (Aim::Refute(Goal::Incomplete), Err(_)) => match failed {
                Some(run) => Marking::wrong(message!(witness_rightly_rejected, result = told(run))),
                None => Marking::correct(message!(witness_incomplete)),
            },
            (Aim::Refute(Goal::Unsound), Err(fault)) => {
                Marking::wrong(message!(witness_rejected, cause = fault.message))
            }
            (Aim::Refute(Goal::Unsound), Ok(_)) => {
                if runs.iter().any(|run| run.run.outcome.failure().is_some()) {
                    Marking::correct(message!(witness_unsound))
                } else if self.query(Goal::Unsound).loses_type(term) {
                    Marking::correct(message!(ruled_witness_loses_type))
                } else {
                    Marking::wrong(message!(witness_allowed, result = told(&runs[0])))
                }
            }
            (Aim::Inhabit(_), Err(fault)) => {
                Marking::wrong(message!(witness_no_type, cause = fault.message))
            }
            (Aim::Inhabit(wanted), Ok(found)) => {
                if !term.admits(typing, wanted, setup.steps) {
                    Marking::wrong(message!(witness_other_type, found = shown(&found)))
                } else if self.must_return() && failed.is_some() {
                    Marking::wrong(message!(witness_never_returns))
                } else {
                    Marking::correct(message!(witness_has_type))
                }
            }
        }
    }

    /// The smallest witness, for an exercise with no sample.
    fn search(&self) -> Option<String> {
        let Aim::Refute(goal) = self.aim else { return None };
        let found = self.query(goal).search().witness?.print();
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
            Aim::Inhabit(wanted) => message!(witness_task_type, wanted = &wanted.text),
        }
        .into()
    }

    fn form(&self) -> Prose {
        let form = Prose::from(message!(witness_form, language = self.setting.context.language));
        if self.needs_values() || self.must_return() {
            return form.sentence(message!(witness_form_values));
        }
        form
    }

    fn facts(&self) -> Vec<Fact> {
        let mut facts = self.typing.map_or(Vec::new(), |typing| self.setting.typing_facts(typing));
        if let Aim::Inhabit(wanted) = &self.aim {
            facts.insert(0, Fact::new(Label::Type, &wanted.text));
        } else {
            let semantics = Prose::all_of(self.semantics.iter().map(Prose::plain));
            facts.push(Fact {
                label: Label::Semantics,
                value: message!(witness_compared, semantics),
            });
        }
        facts
    }

    fn mark(&self, answer: &str) -> Marking {
        match answer::program(answer, self.setting.context.language) {
            Ok(program) => self.judge(&program),
            Err(marking) => *marking,
        }
    }

    fn solution(&self) -> Solution {
        let context = &self.setting.context;
        let answer = context.spec.solution.clone().or_else(|| self.search()).unwrap_or_default();
        let with = self.semantics.iter().map(Semantics::to_string).collect::<Vec<_>>().join(",");
        let options: &[(&str, &str)] = match self.aim {
            Aim::Refute(Goal::Differ) => &[("show", "compare"), ("with", &with)],
            Aim::Refute(_) => &[("show", "type,compare"), ("with", &with)],
            Aim::Inhabit(_) => &[("show", "type")],
        };
        context.solved(answer.trim_end(), &Source::new(&answer), options)
    }
}
