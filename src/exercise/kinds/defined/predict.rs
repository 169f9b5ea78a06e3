//! `predict`: a result, `stuck` or `loops`.

use super::Setting;
use crate::defined::{System, Value};
use crate::exercise::answer::{Ending, Spellings};
use crate::exercise::ending;
use crate::exercise::fact::{Fact, Label};
use crate::exercise::kinds::Loaded;
use crate::exercise::kinds::predict::{is_declared_endless, seal};
use crate::exercise::marking::{Marking, Verdict};
use crate::exercise::question::{Question, Solution};
use crate::exercise::rivals::explain_rival;
use crate::exercise::spec::Spec;
use crate::locale::{Message, Prose, message};
use crate::program::{Execution, Program};
use crate::run::Outcome;
use crate::source::Diagnostic;

const STUCK: &str = "stuck";

struct Predict {
    setting: Setting,
    system: &'static System,
    program: Program,
    right: Execution,
}

enum Said {
    Result(Value),
    Stuck,
    Loops,
}

pub(in crate::exercise::kinds) fn load(setting: Setting) -> Loaded {
    let context = &setting.context;
    let (program, (semantics, system)) = (context.program()?, setting.semantics()?);
    let is_declared = is_declared_endless(&context.spec);
    let right = ending::settled(&program, semantics, &context.setup, is_declared);
    if let Outcome::Inapplicable(reason) = &right.run.outcome {
        return Err(Diagnostic::option("with", reason));
    }
    let is_alone = context.spec.with.as_deref().is_none_or(|with| !with.contains(','));
    if context.spec.loops == Some(true) && !right.loops() && !context.is_on_paper && is_alone {
        let fault = Diagnostic::option("loops", message!(predict_ends));
        return Err(fault.hint(message!(predict_ends_hint)));
    }
    let predict = Predict { setting, system, program, right };
    if predict.mark(&predict.key()).verdict != Verdict::Correct {
        let fault = Diagnostic::option("program", message!(ruled_result_unwritable));
        return Err(fault.hint(message!(derive_too_long_hint)));
    }
    Ok(Box::new(predict))
}

impl Predict {
    fn key(&self) -> String {
        match &self.right.term {
            Some((_, value)) => value.text.clone(),
            None if matches!(self.right.run.outcome, Outcome::Limit(_)) => ending::LOOPS.into(),
            None => STUCK.into(),
        }
    }

    /// A language may have a result called `error`, and its names may spell `stuck`.
    fn read(&self, system: &System, answer: &str) -> Result<Said, Message> {
        match (self.setting.result(system, answer), self.setting.ending(answer)) {
            (Ok(value), None) => Ok(Said::Result(value)),
            (Ok(value), Some(_)) if !value.has_names() || value.text == self.value_text() => {
                Ok(Said::Result(value))
            }
            (_, Some(Ending::Stuck)) => Ok(Said::Stuck),
            (_, Some(Ending::Loops)) => Ok(Said::Loops),
            (_, Some(Ending::Fails | Ending::Error { .. })) => Err(message!(ruled_no_errors)),
            (Err(cause), None) => Err(cause),
        }
    }

    fn value_text(&self) -> &str {
        self.right.term.as_ref().map_or("", |(_, value)| &value.text)
    }

    fn describes(&self, said: &Said, run: &Execution) -> bool {
        match said {
            Said::Result(said) => run
                .term
                .as_ref()
                .is_some_and(|(_, it)| self.setting.definition.equivalent(said, it)),
            Said::Stuck => run.run.outcome.failure().is_some(),
            Said::Loops => matches!(run.run.outcome, Outcome::Limit(_)),
        }
    }

    /// The runs under other semantics that an answer describes. Each may give another sort of term.
    fn matching_rivals(&self, answer: &str) -> Vec<Execution> {
        let mut matching = Vec::new();
        for (semantics, system) in self.setting.all_semantics() {
            let Ok(said) = self.read(system, answer) else { continue };
            if semantics != self.right.semantics {
                let run = self.program.execute(semantics, &self.setting.context.setup);
                if run.undecided().is_none() && self.describes(&said, &run) {
                    matching.push(run);
                }
            }
        }
        matching
    }
}

impl Question for Predict {
    fn task(&self) -> Prose {
        message!(predict_task, prints = false, semantics = self.right.semantics.phrase()).into()
    }

    fn form(&self) -> Prose {
        message!(ruled_predict_form).into()
    }

    fn facts(&self) -> Vec<Fact> {
        vec![Fact::new(Label::Semantics, self.right.semantics)]
    }

    fn mark(&self, answer: &str) -> Marking {
        let said = self.read(self.system, answer);
        if said.as_ref().is_ok_and(|said| self.describes(said, &self.right)) {
            let semantics = self.right.semantics.phrase();
            return Marking::correct(message!(predict_correct, semantics));
        }
        if said.is_ok() && self.right.undecided().is_some() {
            return Marking::undecided(message!(predict_undecided));
        }
        let matching = self.matching_rivals(answer);
        let feedback = match (matching.first(), said) {
            (Some(rival), _) => {
                explain_rival(&self.program, &self.setting.context.setup, &self.right, rival)
            }
            (None, Err(cause)) => return Marking::unreadable(cause),
            (None, Ok(_)) => message!(ruled_predict_wrong).into(),
        };
        Marking::wrong(feedback).matching(matching.iter().map(|run| run.semantics).collect())
    }

    fn solution(&self) -> Solution {
        let show = if self.system.steps() { "steps" } else { "trace" };
        let options = [("show", show), ("with", &self.system.name)];
        self.setting.context.solved(self.key(), &self.program.source, &options)
    }

    fn is_alike(&self, answer: &str, expected: &str) -> bool {
        match (self.read(self.system, answer), self.read(self.system, expected)) {
            (Ok(Said::Result(one)), Ok(Said::Result(other))) => {
                self.setting.definition.equivalent(&one, &other)
            }
            (Ok(Said::Stuck), Ok(Said::Stuck)) | (Ok(Said::Loops), Ok(Said::Loops)) => true,
            (_, _) => false,
        }
    }

    fn warnings(&self) -> Vec<Message> {
        Vec::from_iter(ending::unproved(&self.right))
    }

    fn publish(&self, spec: &mut Spec) {
        let own = &self.setting.context.spec;
        (spec.loops, spec.seal) = (None, Some(seal(own, is_declared_endless(own))));
    }

    fn spellings(&self) -> Option<Spellings> {
        let reader = self.setting.reader();
        let texts = match &self.right.term {
            Some((_, value)) if value.has_names() => return None,
            Some((_, value)) => vec![value.text.replace(' ', "")],
            None if self.key() == STUCK => reader.spell_ending(&Ending::Stuck),
            None => reader.spell_ending(&Ending::Loops),
        };
        Some(Spellings::new(texts, self.right.term.is_some()))
    }
}
