//! `substitute`: the result of one substitution by the definition's binders, up to renaming.

use super::Setting;
use crate::defined::Program;
use crate::exercise::fact::{Fact, Label};
use crate::exercise::kinds::Loaded;
use crate::exercise::marking::Marking;
use crate::exercise::question::{Question, Solution};
use crate::locale::{Prose, message};
use crate::source::{Diagnostic, Source};

struct Substitute {
    setting: Setting,
    program: Program<'static>,
    name: String,
    by: String,
    naive: Option<Program<'static>>,
    careful: Program<'static>,
}

pub(in crate::exercise::kinds) fn load(setting: Setting) -> Loaded {
    let (context, program) = (&setting.context, setting.program()?);
    let name = context.need("replace", &context.spec.replace)?;
    let done = program.substitute(name, context.need("by", &context.spec.by)?)?;
    let [naive, careful] =
        done.results.map(|(text, _)| setting.definition.parse(&Source::new(&text)));
    let careful = careful.map_err(|_| {
        Diagnostic::option("by", message!(ruled_result_unwritable))
            .hint(message!(derive_too_long_hint))
    })?;
    let (name, by, naive) = (done.name, done.by, naive.ok());
    Ok(Box::new(Substitute { setting, program, name, by, naive, careful }))
}

impl Question for Substitute {
    fn task(&self) -> Prose {
        message!(substitute_task, name = &self.name, by = &self.by).into()
    }

    fn form(&self) -> Prose {
        message!(substitute_form).into()
    }

    fn facts(&self) -> Vec<Fact> {
        vec![Fact::new(Label::Replace, &self.name), Fact::new(Label::By, &self.by)]
    }

    fn mark(&self, answer: &str) -> Marking {
        let source = Source::new(answer.trim_end().trim_matches('`'));
        let written = match self.setting.definition.parse(&source) {
            Ok(written) => written,
            Err(fault) => return Marking::unparsed(&fault, &source),
        };
        let Err(difference) = written.compare(&self.careful) else {
            return Marking::correct(message!(substitute_correct));
        };
        let [found, due] = difference.terms;
        let (term, place, name) = (source.excerpt(found, 30), source.position(found), &self.name);
        let is = |other: &Program| written.compare(other).is_ok();
        let was_bound = self.careful.source.slice(due) == name
            && difference.binders.is_none_or(|[_, binder]| binder.is_some());
        Marking::wrong(match difference.binders {
            _ if self.naive.as_ref().is_some_and(is) => {
                message!(substitute_captures, term, place, by = &self.by)
            }
            _ if is(&self.program) => message!(substitute_unchanged),
            Some([Some(_), None]) => message!(substitute_is_bound, term, place),
            Some([None, Some(_)]) if !was_bound => message!(substitute_lost_binder, term, place),
            _ if was_bound && source.slice(found) == self.by => {
                message!(substitute_replaces_bound, term, place, name)
            }
            _ => message!(substitute_differs, term, place, name),
        })
    }

    fn solution(&self) -> Solution {
        let options = [("show", "subst"), ("replace", &self.name), ("by", &self.by)];
        self.setting.context.solved(self.careful.print(), &self.program.source, &options)
    }
}
