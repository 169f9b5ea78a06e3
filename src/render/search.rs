//! The `search` view, written out.

use super::figure::is_of_terms;
use super::{Figure, View, boxed, html, latex, listing, text};
use crate::locale::{Prose, message};
use crate::search::{Goal, Witness, search};
use crate::view::compare::Comparison;
use crate::view::search::{OPTIONS, query, summary, verdict};
use crate::view::{Faults, Request};

pub(crate) const VIEW: View = View {
    name: "search",
    summary: || message!(view_about_search),
    options: OPTIONS,
    applies_to: is_of_terms,
    build,
};

const TEXT_WIDTH: usize = 88;

struct Search {
    summary: Prose,
    found: Option<Found>,
}

struct Found {
    /// What the witness is given, unless the block says so already.
    given: Option<String>,
    verdict: Option<Prose>,
    runs: Comparison,
}

fn build(request: &Request) -> Result<Box<dyn Figure>, Faults> {
    let query = query(request)?;
    let report = search(&query);
    let found = report.witness.as_ref().map(|witness @ Witness { program, setup, .. }| Found {
        given: (query.given.is_empty() && !setup.given.is_empty()).then(|| setup.given.to_string()),
        verdict: (query.goal != Goal::Differ).then(|| verdict(witness)),
        runs: Comparison::new(program, &query.semantics, setup),
    });
    Ok(boxed(Search { summary: summary(&query, &report), found }))
}

impl Figure for Search {
    fn html(&self, id: &str) -> String {
        let mut out = html::caption(message!(finding_title)) + &html::note(&self.summary);
        if let Some(Found { given, verdict, runs }) = &self.found {
            out += r#"<div class="sem-witness">"#;
            out += &listing::html(&runs.source, runs.language, &runs.marks());
            out.extend(given.iter().map(|given| html::premise(message!(block_given), given)));
            out += "</div>";
            out.extend(verdict.iter().map(html::note));
            out += &runs.html(id);
        }
        out
    }

    fn text(&self) -> String {
        let wrap = |prose: &Prose| text::wrap(&prose.to_string(), TEXT_WIDTH);
        let mut parts = vec![wrap(&self.summary)];
        if let Some(Found { given, verdict, runs }) = &self.found {
            parts.push(listing::text(&runs.source, &runs.marks()));
            parts.extend(given.iter().map(|given| given_line(given)));
            parts.extend(verdict.iter().map(wrap));
            parts.push(runs.text());
        }
        parts.iter().map(|part| part.trim_end().to_owned() + "\n").collect::<Vec<_>>().join("\n")
    }

    fn latex(&self) -> String {
        let mut parts = vec![latex::prose(&self.summary)];
        if let Some(Found { given, verdict, runs }) = &self.found {
            parts.push(listing::latex(&runs.source, &runs.marks()));
            parts.extend(given.iter().map(|given| latex::verbatim(&given_line(given))));
            parts.extend(verdict.iter().map(latex::prose));
            parts.push(runs.latex());
        }
        parts.join("\n\n")
    }

    fn replaces_listing(&self) -> bool {
        true
    }
}

fn given_line(value: &str) -> String {
    message!(block_labelled, label = message!(block_given), value).to_string()
}
