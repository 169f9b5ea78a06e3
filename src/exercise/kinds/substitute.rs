//! `substitute`: the result of one substitution, up to renaming.

use super::Loaded;
use crate::exercise::answer::Reader;
use crate::exercise::context::Context;
use crate::exercise::fact::{Fact, Label};
use crate::exercise::marking::Marking;
use crate::exercise::question::{Question, Solution};
use crate::expr::{self, alpha};
use crate::locale::{Prose, message};
use crate::run::{Scope, Semantics};
use crate::source::limits;
use crate::view::subst::Substituted;

struct Substitute {
    context: Context,
    program: expr::Program,
    done: Substituted,
}

pub(super) fn load(context: &Context) -> Loaded {
    let (program, spec) = (context.expression()?, &context.spec);
    let done = Substituted::new(
        &program,
        context.need("replace", &spec.replace)?,
        context.need("by", &spec.by)?,
    )?;
    Ok(Box::new(Substitute { context: context.clone(), program, done }))
}

impl Substitute {
    fn by(&self) -> String {
        self.done.by.print(self.context.language, limits::PRINTED_CHARS)
    }
}

impl Question for Substitute {
    fn task(&self) -> Prose {
        message!(substitute_task, name = &*self.done.name, by = self.by()).into()
    }

    fn form(&self) -> Prose {
        message!(substitute_form).into()
    }

    fn facts(&self) -> Vec<Fact> {
        vec![Fact::new(Label::Replace, &self.done.name), Fact::new(Label::By, self.by())]
    }

    fn mark(&self, answer: &str) -> Marking {
        let mentioned = format!("{}\n{}", self.program.source.text(), self.by());
        let written = match Reader::new(self.context.language, &mentioned).term(answer) {
            Ok(written) => written,
            Err(unparsed) => return unparsed.marking(),
        };
        let Err(clash) = alpha::compare(&written.main, &self.done.careful) else {
            return Marking::correct(message!(substitute_correct));
        };
        let [found, due] = clash.terms;
        let (term, place) =
            (written.source.excerpt(found.span, 30), written.source.position(found.span));
        if alpha::equivalent(&written.main, &self.done.naive) {
            return Marking::wrong(message!(substitute_captures, term, place, by = self.by()))
                .matching(vec![Semantics::new(Scope::Naive)]);
        }
        let name = &*self.done.name;
        let was_bound = due.as_name() == Some(&self.done.name);
        Marking::wrong(match clash.binders {
            _ if alpha::equivalent(&written.main, &self.program.main) => {
                message!(substitute_unchanged)
            }
            Some([Some(_), None]) => message!(substitute_is_bound, term, place),
            Some([None, Some(_)]) if !was_bound => message!(substitute_lost_binder, term, place),
            _ if was_bound && !self.done.by.free().contains(&self.done.name) => {
                message!(substitute_replaces_bound, term, place, name)
            }
            _ => message!(substitute_differs, term, place, name),
        })
    }

    fn solution(&self) -> Solution {
        let options = [("show", "subst"), ("replace", &*self.done.name), ("by", &self.by())];
        self.context.solved(
            self.done.careful.print(self.context.language, limits::PROGRAM_BYTES),
            &self.program.source,
            &options,
        )
    }
}
