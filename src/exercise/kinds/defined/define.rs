//! `define`: the rules that a language lacks, tried on programs made from the sample's.

use std::sync::{Arc, Mutex, PoisonError};

use super::Setting;
use crate::defined::{Behaviour, Definition, Purpose, System};
use crate::exercise::fact::{Fact, Label};
use crate::exercise::kinds::Loaded;
use crate::exercise::marking::Marking;
use crate::exercise::question::{Question, Solution};
use crate::exercise::spec::Spec;
use crate::locale::{Message, Prose, message};
use crate::source::{Diagnostic, Language, Source, words};

/// The rules that an answer may try on one program: twenty times what the sample may.
const STEPS: u64 = 20_000;

/// The trials of a language, a system and a sample. An exam asks for them with every answer.
type Made = ((Language, String, String), Arc<[Behaviour]>);
static MADE: Mutex<Vec<Made>> = Mutex::new(Vec::new());

struct Define {
    /// Its language is the one without the rules.
    setting: Setting,
    system: &'static System,
    sample: String,
    /// Smallest first.
    trials: Arc<[Behaviour]>,
}

pub(in crate::exercise::kinds) fn load(setting: Setting) -> Loaded {
    let (spec, lacking) = (&setting.context.spec, setting.definition);
    let chosen = match (&spec.with, &spec.rules) {
        (Some(_), Some(_)) => {
            let fault = Diagnostic::option("rules", message!(define_one_system));
            return Err(fault.hint(message!(define_one_system_hint)));
        }
        (Some(_), None) => Some(setting.semantics()?.1),
        (None, Some(_)) => Some(setting.typing()?),
        (None, None) => None,
    };
    if let Some(system) = chosen.filter(|_| !spec.trials.is_empty()) {
        let (sample, trials) = (spec.solution.clone().unwrap_or_default(), spec.trials[..].into());
        return Ok(Box::new(Define { setting, system, sample, trials }));
    }
    let field = if spec.missing.is_empty() { "solution" } else { "missing" };
    let completed;
    let whole = match (&spec.solution, spec.whole_language()?.definition()) {
        (_, Some(whole)) if !spec.missing.is_empty() => whole,
        (Some(sample), _) => {
            let rules = Source::new(sample);
            completed = lacking.with_rules(&rules).map_err(|fault| in_sample(fault, &rules))?;
            &completed
        }
        (None, _) => {
            let fault = Diagnostic::option("kind", message!(define_needs_rules));
            return Err(fault.hint(message!(define_needs_rules_hint)));
        }
    };
    let known = lacking.rule_names();
    let uses_them = |system: &&System| whole.rules_of(system).any(|it| !known.contains(&&*it.name));
    let is_chosen = |system: &&System| chosen.is_none_or(|chosen| chosen.name == system.name);
    let unused =
        || Diagnostic::option(field, message!(define_unused)).hint(message!(define_unused_hint));
    let full = whole.systems().iter().filter(is_chosen).find(uses_them).ok_or_else(unused)?;
    let system = lacking.system(&full.name).ok_or_else(unused)?;
    let own = whole.text_of(full, &spec.missing);
    let sample = spec.solution.clone().unwrap_or_else(|| own.clone());
    let key = (spec.whole_language()?, format!("{} {own}", full.name), sample.clone());
    let trials = remembered(key, || whole.trials(full, (lacking, system)));
    if trials.is_empty() {
        return Err(unused());
    }
    Ok(Box::new(Define { setting, system, sample, trials }))
}

fn in_sample(fault: Diagnostic, sample: &Source) -> Diagnostic {
    let (line, cause) = (sample.position(fault.span).line, &fault.message);
    let placed = Diagnostic::option("solution", message!(define_faulty_sample, line, cause));
    Diagnostic { hint: fault.hint, ..placed }
}

fn remembered(
    key: (Language, String, String),
    make: impl FnOnce() -> Vec<Behaviour>,
) -> Arc<[Behaviour]> {
    let made = || MADE.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, trials)) = made().iter().find(|(known, _)| *known == key) {
        return trials.clone();
    }
    let trials: Arc<[Behaviour]> = make().into();
    made().push((key, trials.clone()));
    trials
}

/// How the rules of `definition` fail a trial, if they do.
fn failure(definition: &Definition, system: &System, trial: &Behaviour) -> Option<Message> {
    let Ok(parsed) = definition.parse(&Source::new(&trial.program)) else {
        return Some(message!(define_endless, program = &trial.program));
    };
    let (seen, program) = (parsed.behaviour(system, STEPS), &trial.program);
    let short = |text: &String| words::shorten(text, 120);
    let lacks = definition.first_lacking(system, &trial.gives, &seen.gives).map(short);
    let adds = definition.first_lacking(system, &seen.gives, &trial.gives).map(short);
    let typing = system.purpose == Purpose::Typing;
    Some(match (lacks, adds) {
        (None, _) if trial.cut => return None,
        (Some(due), Some(found)) => message!(define_other_result, program, due, found),
        (None, Some(found)) if trial.gives.is_empty() => {
            message!(define_too_much, program, found, typing)
        }
        (None, Some(found)) => message!(define_also_gives, program, found),
        (_, None) if seen.cut => message!(define_endless, program),
        (Some(due), None) => message!(define_too_little, program, due),
        (None, None) if seen.stuck && !trial.stuck => message!(define_also_stuck, program),
        (None, None) if trial.stuck && !seen.stuck => message!(define_never_stuck, program),
        (None, None) => return None,
    })
}

impl Question for Define {
    fn task(&self) -> Prose {
        message!(define_task, system = &self.system.name).into()
    }

    fn form(&self) -> Prose {
        message!(define_form, count = self.trials.len()).into()
    }

    fn facts(&self) -> Vec<Fact> {
        let label = match self.system.purpose {
            Purpose::Semantics => Label::Semantics,
            Purpose::Typing => Label::Rules,
        };
        let mut facts = vec![Fact::new(label, &self.system.name)];
        let missing = &self.setting.context.spec.missing;
        if !missing.is_empty() {
            facts.push(Fact::new(Label::Missing, missing.join(", ")));
        }
        facts
    }

    fn mark(&self, answer: &str) -> Marking {
        let rules = Source::new(answer);
        let completed = match self.setting.definition.with_rules(&rules) {
            Ok(completed) => completed,
            Err(fault) => {
                let mut marking = Marking::unparsed(&fault, &rules);
                if let Some(hint) = fault.hint {
                    marking.feedback = marking.feedback.sentence(message!(define_hint, hint));
                }
                return marking;
            }
        };
        // The trials are the sample's own results, and an exam loads it with every answer.
        let spec = &self.setting.context.spec;
        if spec.missing.is_empty() && spec.solution.as_deref() == Some(answer) {
            return Marking::correct(message!(define_correct));
        }
        let Some(system) = completed.system(&self.system.name) else {
            return Marking::unreadable(message!(define_only_rules));
        };
        match self.trials.iter().find_map(|trial| failure(&completed, system, trial)) {
            Some(feedback) => Marking::wrong(feedback),
            None => Marking::correct(message!(define_correct)),
        }
    }

    fn solution(&self) -> Solution {
        self.setting.context.solved(self.sample.trim_end(), &Source::new(""), &[])
    }

    fn publish(&self, spec: &mut Spec) {
        (spec.missing, spec.trials) = (Vec::new(), self.trials.to_vec());
        match self.system.purpose {
            Purpose::Semantics => spec.with = Some(self.system.name.clone()),
            Purpose::Typing => spec.rules = Some(self.system.name.clone()),
        }
    }
}
