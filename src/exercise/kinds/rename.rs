//! `rename`: an alpha-equivalent term in which no binder has a given name.

use super::Loaded;
use crate::exercise::answer::{self, Reader};
use crate::exercise::context::Context;
use crate::exercise::fact::{Fact, Label};
use crate::exercise::marking::Marking;
use crate::exercise::question::{Question, Solution};
use crate::expr::Construct;
use crate::locale::{Prose, message};
use crate::program::Program;
use crate::source::{Diagnostic, Span, lex};
use crate::view::alpha::Renaming;

struct Rename {
    context: Context,
    program: Program,
    avoided: String,
}

pub(super) fn load(context: &Context) -> Loaded {
    let (program, avoided) =
        (context.term()?, context.need("avoid", &context.spec.avoid)?.trim().to_owned());
    if binders(&program, &avoided).is_empty() {
        let fault = Diagnostic::option("avoid", message!(rename_no_binder, name = avoided));
        return Err(fault.hint(message!(rename_no_binder_hint)));
    }
    Ok(Box::new(Rename { context: context.clone(), program, avoided }))
}

/// The binders of a name that can be renamed, as an object's `self` cannot.
fn binders(program: &Program, name: &str) -> Vec<Span> {
    let Some(expression) = program.expression() else {
        let binders = program.names().binders.into_iter();
        return binders.filter(|&binder| program.source.slice(binder) == name).collect();
    };
    let term = expression.as_term();
    let each = term.preorder().flat_map(|(node, _)| {
        if let Construct::Object { fields, .. } = node.construct() {
            fields
        } else {
            node.form.binders()
        }
    });
    each.filter(|binder| *binder.name == *name).map(|binder| binder.span).collect()
}

impl Rename {
    /// An answer, and how it compares with the program.
    fn read(&self, answer: &str) -> Result<(Program, Renaming), Box<Marking>> {
        let language = self.context.language;
        if let Some(own) = self.program.expression() {
            let written = Reader::new(language, self.program.source.text()).term(answer);
            let written = written.map_err(|unparsed| unparsed.marking())?;
            let renaming = Renaming::of_answer(own, &written);
            return Ok((written.into(), renaming));
        }
        let written = answer::program(answer, language)?;
        let both = self.program.defined().zip(written.defined());
        let both = both.expect("a term that is no expression is of a defined language");
        let renaming = Renaming::by_rules(language, both.into(), true);
        Ok((written, renaming))
    }
}

impl Question for Rename {
    fn task(&self) -> Prose {
        message!(rename_task, name = &self.avoided).into()
    }

    fn form(&self) -> Prose {
        message!(rename_form).into()
    }

    fn facts(&self) -> Vec<Fact> {
        vec![Fact::new(Label::Avoid, &self.avoided)]
    }

    fn mark(&self, answer: &str) -> Marking {
        let (written, renaming) = match self.read(answer) {
            Ok(read) => read,
            Err(marking) => return *marking,
        };
        if !renaming.equivalent {
            return Marking::wrong(
                Prose::from(message!(rename_other_term)).sentence(renaming.reason),
            );
        }
        match binders(&written, &self.avoided).first() {
            Some(&binder) => {
                let place = written.source.position(binder);
                Marking::wrong(message!(rename_still_called, place, name = &self.avoided))
            }
            None => Marking::correct(message!(rename_correct)),
        }
    }

    fn solution(&self) -> Solution {
        let source = &self.program.source;
        let mut fresh = self.avoided.clone();
        let names = self.program.names();
        let spans = names.binders.iter().chain(names.uses.iter().map(|(at, _)| at));
        let taken: Vec<&str> = spans.map(|&at| source.slice(at)).collect();
        while taken.contains(&&*fresh) || lex::scan(source.text()).any(|token| token.text == fresh)
        {
            fresh.push('\'');
        }
        let mut spans = binders(&self.program, &self.avoided);
        let uses = self.program.names().uses.into_iter();
        spans.extend(
            uses.filter(|(_, binder)| binder.is_some_and(|b| spans.contains(&b)))
                .map(|(at, _)| at)
                .collect::<Vec<_>>(),
        );
        spans.sort();
        let mut renamed = source.text().to_owned();
        for span in spans.iter().rev() {
            renamed.replace_range(span.range(), &fresh);
        }
        self.context.solved(renamed.trim_end(), source, &[("show", "alpha"), ("other", &renamed)])
    }
}
