//! The `subst` view, written out.

use super::figure::is_of_terms;
use super::{Figure, View, boxed, html, latex, listing};
use crate::locale::{Message, Prose, Role, message};
use crate::run::{Scope, Semantics};
use crate::source::{Diagnostic, Source};
use crate::view::settings::Spec;
use crate::view::subst::{Replaced, Substituted};
use crate::view::{Faults, Mark, Request};

pub(crate) const VIEW: View = View {
    name: "subst",
    summary: || message!(view_about_subst),
    options: &[
        Spec { name: "replace", value: Some("NAME"), help: "For subst: the name to replace" },
        Spec { name: "by", value: Some("TERM"), help: "For subst: the term to put in its place" },
    ],
    applies_to: is_of_terms,
    build,
};

const MARKED_OCCURRENCES: usize = 100;

fn build(request: &Request) -> Result<Box<dyn Figure>, Faults> {
    request.parsed()?;
    let (Some(name), Some(by)) = (request.settings.get("replace"), request.settings.get("by"))
    else {
        let fault = Diagnostic::option("show", message!(subst_needs_options));
        return Err(fault.hint(message!(subst_needs_options_hint)).into());
    };
    let mut view = match request.defined()? {
        Some(program) => Replaced::by_rules(request.language, program, name, by)?,
        None => Substituted::new(request.expression()?, name, by)?.shown(),
    };
    let pair = [Scope::Naive, Scope::Subst].map(Semantics::new);
    if request.with.as_ref().is_some_and(|with| pair.iter().all(|one| with.contains(one))) {
        view.roles = pair.map(|semantics| request.role_of(semantics));
    }
    Ok(boxed(view))
}

fn titles() -> [Message; 2] {
    [message!(subst_naive), message!(subst_careful)]
}

fn heading(view: &Replaced) -> Prose {
    message!(subst_heading, name = &*view.name, term = &view.by[0]).into()
}

impl Figure for Replaced {
    fn html(&self, _: &str) -> String {
        let captures = self.capture.is_some();
        let cards = self.results().into_iter().zip(titles()).zip(self.roles).map(
            |(((text, marks), title), role)| {
                let class = if captures { html::role_class(role) } else { "sem-agreed" };
                html::card(class, title, &listing::inline(&text, self.language, &marks))
            },
        );
        let (heading, verdict) = (html::note(&heading(self)), html::note(&self.verdict()));
        format!(
            r#"{heading}<dl class="sem-results sem-terms">{}</dl>{verdict}"#,
            cards.collect::<String>()
        )
    }

    fn text(&self) -> String {
        let results = self.results().into_iter().zip(titles());
        let results = results.map(|((text, marks), title)| {
            format!("{title}\n{}\n", listing::text(&Source::new(&text), &marks))
        });
        format!("{}\n\n{}{}", heading(self), results.collect::<String>(), self.verdict())
    }

    fn latex(&self) -> String {
        let mut out = latex::paragraph(&heading(self));
        for ((text, marks), title) in self.results().into_iter().zip(titles()) {
            out += &latex::titled(title, &listing::latex(&Source::new(&text), &marks));
        }
        out + &latex::paragraph(&self.verdict())
    }

    fn marks(&self) -> Vec<Mark> {
        let occurrences = self
            .occurrences
            .iter()
            .take(MARKED_OCCURRENCES)
            .map(|&span| Mark::new(span, Role::Focus));
        occurrences
            .chain(self.capture.as_ref().map(|&(_, binder)| Mark::new(binder, self.roles[0])))
            .collect()
    }
}
