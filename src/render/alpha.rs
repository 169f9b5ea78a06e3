//! The `alpha` view, written out.

use super::figure::is_of_terms;
use super::{Figure, View, boxed, html, latex, listing};
use crate::expr;
use crate::locale::{Message, Prose, message};
use crate::source::{Diagnostic, Source};
use crate::view::alpha::Renaming;
use crate::view::settings::Spec;
use crate::view::{Faults, Request};

pub(crate) const VIEW: View = View {
    name: "alpha",
    summary: || message!(view_about_alpha),
    options: &[Spec {
        name: "other",
        value: Some("TERM"),
        help: "For alpha: the term to compare with",
    }],
    applies_to: is_of_terms,
    build,
};

fn titles() -> [Message; 2] {
    [message!(alpha_first), message!(alpha_second)]
}

fn build(request: &Request) -> Result<Box<dyn Figure>, Faults> {
    request.parsed()?;
    let other = request.settings.get("other").ok_or_else(|| {
        Diagnostic::option("show", message!(alpha_needs_other))
            .hint(message!(alpha_needs_other_hint))
    })?;
    if let Some(program) = request.defined()? {
        let other = program
            .definition
            .parse(&Source::new(other))
            .map_err(|fault| fault.in_option("other"))?;
        return Ok(boxed(Renaming::by_rules(request.language, [program, &other], false)));
    }
    let other = expr::parse(&Source::new(other), request.language)
        .map_err(|fault| fault.in_option("other"))?;
    Ok(boxed(Renaming::of_terms([request.expression()?, &other])))
}

fn verdict(view: &Renaming) -> Message {
    if view.equivalent { message!(alpha_equivalent) } else { message!(alpha_different) }
}

impl Figure for Renaming {
    fn html(&self, _: &str) -> String {
        let cards = self.terms.iter().zip(titles()).map(|((source, marks), title)| {
            html::card(
                "sem-agreed",
                title,
                &listing::inline(source.text().trim_end(), self.language, marks),
            )
        });
        let class = if self.equivalent { "sem-good" } else { "sem-fault" };
        let callout = html::callout(class, verdict(self), &html::note(&self.reason));
        format!(r#"<dl class="sem-results sem-terms">{}</dl>{callout}"#, cards.collect::<String>())
    }

    fn text(&self) -> String {
        let terms =
            self.terms.iter().zip(titles()).map(|((source, marks), title)| {
                format!("{title}\n{}\n", listing::text(source, marks))
            });
        format!("{}{}. {}", terms.collect::<String>(), verdict(self), self.reason)
    }

    fn latex(&self) -> String {
        let mut out = String::new();
        for ((source, marks), title) in self.terms.iter().zip(titles()) {
            out += &latex::titled(title, &listing::latex(source, marks));
        }
        let verdict = Prose::default().strong(format!("{}.", verdict(self)));
        out + &latex::paragraph(&verdict.sentence(self.reason.clone()))
    }

    fn replaces_listing(&self) -> bool {
        true
    }
}
