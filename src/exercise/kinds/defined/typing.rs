//! `type`: the type that the rules give, or that they give none.

use super::{Setting, described};
use crate::defined::{Program, System, Value};
use crate::exercise::answer::{Meaning, Spellings};
use crate::exercise::fact::Fact;
use crate::exercise::kinds::Loaded;
use crate::exercise::marking::{Marking, Verdict};
use crate::exercise::question::{Question, Solution};
use crate::locale::{Message, Prose, message};
use crate::source::{Diagnostic, Fault};

struct Typing {
    setting: Setting,
    system: &'static System,
    program: Program<'static>,
    right: Option<Value>,
}

pub(in crate::exercise::kinds) fn load(setting: Setting) -> Loaded {
    let (program, system) = (setting.program()?, setting.typing()?);
    let right = match program.type_of(system, setting.steps()) {
        Err(fault) if fault.fault == Fault::Limit => return Err(fault),
        verdict => verdict.ok(),
    };
    let typing = Typing { setting, system, program, right };
    if typing.mark(&typing.key()).verdict != Verdict::Correct {
        let fault = Diagnostic::option("program", message!(ruled_result_unwritable));
        return Err(fault.hint(message!(derive_too_long_hint)));
    }
    Ok(Box::new(typing))
}

impl Typing {
    /// A language may have a type called `none`.
    fn key(&self) -> String {
        match &self.right {
            Some(right) => right.text.clone(),
            None if matches!(self.read("none"), Ok(None)) => "none".into(),
            None => "no type".into(),
        }
    }

    /// The type that an answer states, or nothing if it says that there is none.
    fn read(&self, answer: &str) -> Result<Option<Value>, Message> {
        let reader = self.setting.reader();
        let whole = reader.bare(reader.uncommented(answer));
        let introduced = reader.after(Meaning::TypeIs, whole).or(whole.strip_prefix(':'));
        let stated = self.setting.result(self.system, answer);
        match stated {
            Ok(stated) if !stated.has_names() => Ok(Some(stated)),
            _ if reader.says_untyped(whole) => Ok(None),
            Ok(stated) => Ok(Some(stated)),
            Err(cause) => {
                let stated = introduced.and_then(|it| self.setting.result(self.system, it).ok());
                stated.map(Some).ok_or(cause)
            }
        }
    }

    fn agree(&self, one: Option<&Value>, other: Option<&Value>) -> bool {
        match (one, other) {
            (Some(one), Some(other)) => self.setting.definition.equivalent(one, other),
            (one, other) => one.is_none() && other.is_none(),
        }
    }
}

impl Question for Typing {
    fn task(&self) -> Prose {
        message!(typing_task).into()
    }

    fn form(&self) -> Prose {
        message!(ruled_typing_form).into()
    }

    fn facts(&self) -> Vec<Fact> {
        self.setting.typing_facts(self.system)
    }

    fn mark(&self, answer: &str) -> Marking {
        let written = match self.read(answer) {
            Ok(written) => written,
            Err(cause) => return Marking::unreadable(cause),
        };
        if self.agree(written.as_ref(), self.right.as_ref()) {
            return Marking::correct(message!(typing_correct));
        }
        let steps = self.setting.steps();
        for rival in self.setting.definition.typings() {
            let verdict = self.program.type_of(rival, steps);
            let gives_up = verdict.as_ref().is_err_and(|fault| fault.fault == Fault::Limit);
            if !gives_up && self.agree(written.as_ref(), verdict.ok().as_ref()) {
                let (other, asked) = (&rival.name, &self.system.name);
                return Marking::wrong(described(
                    message!(typing_other_rules, other, asked),
                    rival,
                ));
            }
        }
        Marking::wrong(match &written {
            Some(ty) if self.program.admits(self.system, ty, steps) => message!(ruled_typing_loose),
            Some(_) => message!(typing_wrong),
            None => message!(typing_has_type),
        })
    }

    fn is_alike(&self, answer: &str, expected: &str) -> bool {
        let both = self.read(answer).ok().zip(self.read(expected).ok());
        both.is_some_and(|(one, other)| self.agree(one.as_ref(), other.as_ref()))
    }

    fn spellings(&self) -> Option<Spellings> {
        let texts = match &self.right {
            Some(right) if right.has_names() || right.text.contains('\'') => return None,
            Some(right) => vec![right.text.replace(' ', ""), format!("({})", right.text)],
            None => self.setting.reader().spell(Meaning::NoType, None),
        };
        Some(Spellings::new(texts, self.right.is_some()))
    }

    fn solution(&self) -> Solution {
        self.setting.context.solved(self.key(), &self.program.source, &[("show", "type")])
    }
}
