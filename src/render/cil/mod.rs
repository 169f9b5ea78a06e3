//! The `cil` view.

pub(crate) mod table;

use std::fmt::Write;

use self::table::{Gauge, Table};
use super::html::{self, escape};
use super::{Figure, View, boxed, latex, text};
use crate::locale::{Message, Role, message};
use crate::source::Language;
use crate::view::Mark;
use crate::view::cil::{self, Listing};

pub(crate) const VIEW: View = View {
    name: "cil",
    summary: || message!(view_about_cil),
    options: &[cil::NO_OPTIMIZE],
    applies_to: cil::applies_to,
    build: |request| Ok(boxed(cil::build(request)?)),
};

impl Listing {
    fn table(&self) -> Table<'_> {
        let fault = self.ending.fault.filter(|_| self.language == Language::Cil);
        Table { runs: &self.runs, language: self.language, gauge: Gauge::Height, fault }
    }

    fn folded_note(&self) -> Option<String> {
        let (_, lines) = self.folded.as_ref()?;
        Some(message!(listing_runtime_note, count = *lines).to_string())
    }
}

impl Figure for Listing {
    fn html(&self, _id: &str) -> String {
        let mut out = String::new();
        if self.moments.len() > 1 {
            out += &stepper(&serde_json::to_string(&self.moments).unwrap_or_default());
        }
        out += &self.table().html();
        if let Some((runtime, lines)) = &self.folded {
            let _ = write!(
                out,
                r#"<details class="sem-cil-runtime"><summary>{}</summary>{}</details>"#,
                html::plain(message!(listing_runtime_heading, count = *lines)),
                html::scroller(
                    message!(listing_runtime),
                    &format!(r#"<pre class="sem-mono">{}</pre>"#, escape(runtime))
                )
            );
        }
        let tone = if self.ending.succeeded { "sem-good" } else { "sem-fault" };
        let _ =
            write!(out, r#"<div class="sem-callout {tone}">{}"#, html::note(&self.ending.sentence));
        if let Some(output) = &self.ending.output {
            let output = escape(output.trim_end());
            let _ = write!(
                out,
                r#"{}<div class="sem-mono">{output}</div>"#,
                html::caption(message!(listing_output_heading))
            );
        }
        out + "</div>"
    }

    fn text(&self) -> String {
        let output = self.ending.output.as_ref().map(|output| {
            text::table([
                vec![message!(listing_output).to_string()],
                vec![output.trim_end().into()],
            ])
        });
        let sentence = text::wrap(&self.ending.sentence.to_string(), 100);
        let after: Vec<_> =
            self.folded_note().into_iter().chain([sentence]).chain(output).collect();
        format!("{}\n{}\n", self.table().text(), after.join("\n"))
    }

    fn latex(&self) -> String {
        let folded = self.folded_note().map(|note| latex::escape(&note) + " ").unwrap_or_default();
        let output = self.ending.output.as_deref().map(latex::verbatim).unwrap_or_default();
        format!(
            "{}\n{folded}{}\n{output}",
            self.table().latex(),
            latex::prose(&self.ending.sentence)
        )
    }

    fn marks(&self) -> Vec<Mark> {
        let fault = self.ending.fault.filter(|_| self.language != Language::Cil);
        fault.map(|span| Mark::new(span, Role::Fault)).into_iter().collect()
    }

    fn replaces_listing(&self) -> bool {
        self.language == Language::Cil
    }
}

/// The controls, which the style sheet shows only once `cil.js` has loaded.
fn stepper(moments: &str) -> String {
    let button = |step: &str, label: Message, face: Message| {
        let (label, face) = (html::plain(label), html::plain(face));
        format!(
            r#"<button type="button" class="sem-button" data-step="{step}" aria-label="{label}">{face}</button>"#
        )
    };
    let panel = |(name, title): (&str, Message)| {
        let caption = html::caption(title);
        format!(
            r#"<div class="sem-cil-panel">{caption}<div class="sem-mono" data-shows="{name}"></div></div>"#
        )
    };
    let label = html::plain(message!(listing_stepper_label));
    let prompt = html::plain(message!(listing_stepper_prompt));
    let panels = [
        ("stack", message!(listing_stack)),
        ("variables", message!(listing_variables)),
        ("output", message!(listing_output)),
    ];
    format!(
        r#"<div class="sem-cil-stepper" role="group" aria-label="{label}" data-moments='{}'><div class="sem-cil-controls">{}{}{}{}<span role="status">{prompt}</span></div><div class="sem-cil-state" hidden>{}</div></div>"#,
        escape(moments).replace('\'', "&#39;").replace("&quot;", "\""),
        button("next", message!(listing_next_label), message!(listing_next)),
        button("back", message!(listing_back_label), message!(listing_back)),
        button("end", message!(listing_end_label), message!(listing_end)),
        button("reset", message!(listing_reset_label), message!(listing_reset)),
        panels.map(panel).concat(),
    )
}
