//! The `alpha` view, written out.

use super::{Figure, View, boxed, html, listing};
use crate::expr;
use crate::source::{Diagnostic, Language, Source};
use crate::view::alpha::Renaming;
use crate::view::settings::Spec;
use crate::view::{Faults, Request};

pub const VIEW: View = View {
    name: "alpha",
    summary: "Whether two terms are alpha-equivalent: the renaming, or the first clash",
    options: &[Spec {
        name: "other",
        value: Some("TERM"),
        help: "For alpha: the term to compare with",
    }],
    applies_to: Language::is_expression,
    build,
};

const TITLES: [&str; 2] = ["first", "second"];

fn build(request: &Request) -> Result<Box<dyn Figure>, Faults> {
    let program = request.expression()?;
    let other = request.settings.get("other").ok_or_else(|| {
        Diagnostic::option("show", "the `alpha` view needs a second term")
            .hint("add the option `other=\"fun y -> y\"`")
    })?;
    let other = expr::parse(&Source::new(other), request.language)
        .map_err(|fault| fault.in_option("other"))?;
    Ok(boxed(Renaming::new([program, &other], ["the first", "the second"])))
}

fn verdict(view: &Renaming) -> &'static str {
    if view.equivalent { "Alpha-equivalent" } else { "Not alpha-equivalent" }
}

impl Figure for Renaming {
    fn html(&self, _: &str) -> String {
        let cards = self.terms.iter().zip(TITLES).map(|((source, marks), title)| {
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
            self.terms.iter().zip(TITLES).map(|((source, marks), title)| {
                format!("{title}\n{}\n", listing::text(source, marks))
            });
        format!("{}{}. {}", terms.collect::<String>(), verdict(self), self.reason)
    }

    fn replaces_listing(&self) -> bool {
        true
    }
}
