//! `derive`: a derivation of a type, of a result or of one step, checked rule by rule.

use super::{Setting, described};
use crate::defined::{Checked, Flaw, Program, Purpose, System};
use crate::exercise::fact::{Fact, Label};
use crate::exercise::kinds::Loaded;
use crate::exercise::marking::Marking;
use crate::exercise::question::{Question, Solution};
use crate::locale::{Argument, Prose, message};
use crate::source::Diagnostic;

struct Derive {
    setting: Setting,
    system: &'static System,
    program: Program<'static>,
    model: String,
}

pub(in crate::exercise::kinds) fn load(setting: Setting) -> Loaded {
    let spec = &setting.context.spec;
    let is_untyped = spec.rules.is_none() && setting.definition.typings().next().is_none();
    let system = if spec.with.is_some() || is_untyped {
        setting.semantics()?.1
    } else {
        setting.typing()?
    };
    let program = setting.program()?;
    let Some(model) = program.write_derivation(system, setting.steps()) else {
        if !system.steps() {
            program.type_of(system, setting.steps())?;
        }
        let fault = Diagnostic::option("program", message!(ruled_derivation_unwritable));
        return Err(fault.hint(message!(ruled_derivation_unwritable_hint)));
    };
    Ok(Box::new(Derive { setting, system, program, model }))
}

impl Derive {
    fn check(&self, system: &'static System, answer: &str) -> Checked {
        self.program.check_derivation(system, self.setting.steps(), answer, &self.model)
    }
}

impl Question for Derive {
    fn task(&self) -> Prose {
        let semantics = &self.system.name;
        match self.system.purpose {
            Purpose::Typing => message!(derive_task),
            Purpose::Semantics => {
                let what = Argument::Variant(if self.system.steps() { "step" } else { "result" });
                message!(ruled_derive_task, what, semantics)
            }
        }
        .into()
    }

    fn form(&self) -> Prose {
        message!(ruled_derive_form).into()
    }

    fn facts(&self) -> Vec<Fact> {
        match self.system.purpose {
            Purpose::Typing => self.setting.typing_facts(self.system),
            Purpose::Semantics => vec![Fact::new(Label::Semantics, &self.system.name)],
        }
    }

    fn first_line(&self) -> Option<String> {
        Some(self.program.first_line(self.system))
    }

    fn mark(&self, answer: &str) -> Marking {
        let Checked { flaw, share: (part, whole) } = self.check(self.system, answer);
        let (line, reason) = match flaw {
            None => return Marking::correct(message!(derive_correct)),
            Some((line, Flaw::Unreadable(cause))) => return Marking::unreadable_line(line, cause),
            Some((line, Flaw::Wrong(reason))) => (line, reason),
        };
        let mut feedback = Prose::from(message!(derive_bad_step, line, reason));
        let mut rivals =
            self.setting.definition.systems().iter().filter(|other| {
                other.name != self.system.name && other.shares_judgment(self.system)
            });
        let rival = rivals.find(|&rival| self.check(rival, answer).flaw.is_none());
        if let Some(rival) = rival {
            let lead = message!(ruled_derive_rival, other = &rival.name);
            feedback = feedback.sentence(described(lead, rival));
        }
        let is_rival = |system: &System| rival.is_some_and(|rival| rival.name == system.name);
        let matches = self.setting.all_semantics().filter(|&(_, system)| is_rival(system));
        Marking::wrong(feedback).partly(part, whole).matching(matches.map(|it| it.0).collect())
    }

    fn solution(&self) -> Solution {
        let options: &[(&str, &str)] = match self.system.purpose {
            Purpose::Typing => &[("show", "type")],
            Purpose::Semantics => &[("show", "trace"), ("with", &self.system.name)],
        };
        self.setting.context.solved(&self.model, &self.program.source, options)
    }
}
