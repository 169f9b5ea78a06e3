//! The `type` view, written out.

pub(super) mod html;
pub(super) mod latex;
mod subscript;
pub(super) mod svg;
mod text;

use super::drawing::{self, Drawing, Face};
use super::html::{caption, note};
use super::{Figure, View, boxed};
use crate::derivation::Derivation;
use crate::derivation::Judgment;
use crate::locale::{Prose, Role, message};
use crate::source::Language;
use crate::view::Mark;
use crate::view::typing::{NARROW, Outline, Sheet, TypeView, WIDE};

pub(crate) const VIEW: View = View {
    name: "type",
    summary: || message!(view_about_type),
    options: &[],
    applies_to: |language| language != Language::Cil,
    build: |request| Ok(boxed(TypeView::new(request)?)),
};

/// A derivation for a page of any width. On a phone, a tree that would fall into parts is an outline.
pub(crate) fn proof_html(derivation: &Derivation, language: Language, id: &str) -> String {
    let [wide, narrow] = [WIDE, NARROW].map(|room| Sheet::new(derivation, &room));
    let sheets = if narrow.parts.len() > 1 {
        html::sheet(&wide, language, id, " sem-sheet-wide")
            + &html::outline(&Outline::new(derivation), language)
    } else if wide == narrow {
        html::sheet(&wide, language, id, "")
    } else {
        html::sheet(&wide, language, id, " sem-sheet-wide")
            + &html::sheet(&narrow, language, &format!("{id}n"), " sem-sheet-narrow")
    };
    format!(r#"<div class="sem-proof">{sheets}</div>"#)
}

impl Figure for TypeView {
    fn html(&self, id: &str) -> String {
        let tone = if self.verdict.is_ok() { "sem-good" } else { "sem-fault" };
        let notes: String = self.verdict_lines().iter().map(note).collect();
        let mut out = format!(r#"<div class="sem-callout {tone}">{notes}</div>"#);
        out += &proof_html(&self.derivation, self.language, id);
        out.extend(self.reality.iter().map(|reality| {
            let tone = if reality.surprising { " sem-focus" } else { "" };
            format!(
                r#"<div class="sem-callout{tone}">{}{}</div>"#,
                caption(&reality.heading),
                note(&reality.text)
            )
        }));
        out
    }

    fn text(&self) -> String {
        let wrap = |prose: &Prose| super::text::wrap(&prose.to_string(), WIDE.page) + "\n";
        let verdict: String = self.verdict_lines().iter().map(wrap).collect();
        let reality =
            self.reality_line().map_or(String::new(), |line| format!("\n{}", wrap(&line)));
        format!("{verdict}\n{}{reality}", text::sheet(&Sheet::new(&self.derivation, &WIDE)))
    }

    fn latex(&self) -> String {
        let paragraph = |prose: &Prose| format!("\\par {}\n", super::latex::prose(prose));
        let verdict: String = self.verdict_lines().iter().map(paragraph).collect();
        let reality: String = self.reality_line().iter().map(paragraph).collect();
        verdict + &latex::sheet(&Sheet::new(&self.derivation, &WIDE)) + &reality
    }

    fn svg(&self) -> Option<String> {
        let (mut page, width) = (Drawing::default(), drawing::WIDE);
        for line in self.verdict_lines() {
            page.add_paragraph(width, &line, Face::Plain);
        }
        svg::add_sheet(&mut page, &Sheet::new(&self.derivation, &WIDE), width);
        Some(drawing::svg::standalone(&page, &message!(proof_label).to_string()))
    }

    fn marks(&self) -> Vec<Mark> {
        let fault = self
            .verdict
            .as_ref()
            .err()
            .filter(|_| !self.derivation.judgments.is_empty() || self.semantics.is_none());
        Vec::from_iter(fault.map(|fault| Mark::new(fault.span, Role::Fault)))
    }
}

impl TypeView {
    fn verdict_lines(&self) -> Vec<Prose> {
        let headline = self.headline().into();
        let Err(fault) = &self.verdict else { return vec![headline] };
        if self.language.authored().is_some() {
            let others = self.reasons.iter().filter(|reason| **reason != fault.message);
            let mut lines = vec![headline];
            lines.extend(others.map(|reason| message!(defined_other_reason, reason).into()));
            if self.derivation.judgments.iter().any(Judgment::fails) {
                lines.push(message!(defined_attempt).into());
            }
            return lines;
        }
        let mut detail = Prose::from(match self.mismatch() {
            Some(mismatch) if !mismatch.is_stated_by(fault) => {
                message!(proof_fails_with, mismatch = mismatch.message())
            }
            Some(_) | None => message!(proof_fails),
        });
        if let Some(hint) = &fault.hint {
            detail = detail.sentence(with_full_stop(message!(block_hint, hint).into()));
        }
        vec![headline, detail]
    }

    fn reality_line(&self) -> Option<Prose> {
        let reality = self.reality.as_ref()?;
        Some(Prose::default().strong(format!("{}. ", reality.heading)).then(reality.text.clone()))
    }
}

/// A hint has no full stop of its own, but it may be a question.
fn with_full_stop(sentence: Prose) -> Prose {
    if sentence.to_string().ends_with('?') { sentence } else { sentence.then(Prose::plain(".")) }
}
