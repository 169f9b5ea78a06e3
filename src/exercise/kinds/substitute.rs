//! `substitute`: the result of one substitution, up to renaming.

use super::Loaded;
use crate::exercise::{Context, Marking, Question, Solution, answer};
use crate::expr::{self, alpha};
use crate::locale::Prose;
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
        format!(
            "Replace each free `{}` in this term by `{}`, without capture.",
            self.done.name,
            self.by()
        )
        .into()
    }

    fn form(&self) -> Prose {
        "Write the resulting term, without evaluating it. Any fresh names will do.".into()
    }

    fn facts(&self) -> Vec<(&'static str, String)> {
        vec![("replace", self.done.name.to_string()), ("by", self.by())]
    }

    fn mark(&self, answer: &str) -> Marking {
        let written = match answer::term(answer, self.context.language) {
            Ok(written) => written,
            Err(unreadable) => return *unreadable,
        };
        let Err(clash) = alpha::compare(&written.main, &self.done.careful) else {
            return Marking::correct("That is the result, up to the names of its binders.");
        };
        let at = clash.terms[0].span;
        let place =
            format!("`{}` at {}", written.source.excerpt(at, 30), written.source.position(at));
        if alpha::equivalent(&written.main, &self.done.naive) {
            let feedback = format!(
                "That is what naive substitution gives: {place} was free in `{}`, and is now captured. Rename the binder first.",
                self.by()
            );
            return Marking::wrong(feedback).matching(vec![Semantics::new(Scope::Naive)]);
        }
        let was_bound =
            matches!(&clash.terms[1].form, expr::Form::Name(name) if *name == self.done.name);
        Marking::wrong(match clash.binders {
            _ if alpha::equivalent(&written.main, &self.program.main) => {
                "Nothing has been replaced.".into()
            }
            Some([Some(_), None]) => format!("{place} is bound, and a free name belongs there."),
            Some([None, Some(_)]) if !was_bound => format!(
                "{place} has lost its binder. Rename a binder together with all its occurrences."
            ),
            _ if was_bound && !self.done.by.free().contains(&self.done.name) => {
                format!(
                    "{place} stands where a bound `{}` was. Only free occurrences are replaced.",
                    self.done.name
                )
            }
            _ => format!(
                "The first difference is {place}. Substitution replaces every free `{}`, as a whole, and changes nothing else.",
                self.done.name
            ),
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
