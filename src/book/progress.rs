//! `{{#progress}}`: every exercise of the book with its verdict, chapter by chapter.

use std::fmt::Write;
use std::path::Path;

use crate::exercise::Verdict;
use crate::exercise::present::badge;
use crate::render::html::escape;

/// An exercise in the book.
pub struct Entry {
    pub chapter: String,
    /// The chapter's file, from the source folder, and the id of the exercise in it.
    pub link: String,
    pub name: String,
    pub label: String,
    pub verdict: Verdict,
}

/// `from` is the chapter that shows it.
pub fn html(entries: &[Entry], from: &Path, id: &str) -> String {
    let root = "../".repeat(from.components().count().saturating_sub(1));
    let mut out = format!(
        r#"<div class="sem sem-progress" id="{id}"><div class="sem-view">{}</div>"#,
        tally("The whole book", entries)
    );
    for chapter in entries.chunk_by(|a, b| a.chapter == b.chapter) {
        let _ = write!(out, r#"<div class="sem-view">{}<ul>"#, tally(&chapter[0].chapter, chapter));
        for Entry { link, name, label, verdict, .. } in chapter {
            let (name, link, label) = (escape(name), escape(link), escape(label));
            let _ = write!(
                out,
                r#"<li data-exercise="{name}"><a href="{root}{link}">{label}</a>{}</li>"#,
                badge(*verdict)
            );
        }
        out.push_str("</ul></div>");
    }
    crate::render::html::one_line(&(out + "</div>"))
}

pub fn text(entries: &[Entry]) -> String {
    let chapters = entries.chunk_by(|a, b| a.chapter == b.chapter);
    let rows = chapters.map(|chapter| {
        vec![chapter[0].chapter.clone(), format!("{} of {}", solved(chapter), chapter.len())]
    });
    crate::render::text::table([vec!["chapter".into(), "solved".into()]].into_iter().chain(rows))
}

fn solved(entries: &[Entry]) -> usize {
    entries.iter().filter(|entry| entry.verdict == Verdict::Correct).count()
}

fn tally(title: &str, entries: &[Entry]) -> String {
    let (title, solved, total) = (escape(title), solved(entries), entries.len());
    let bar = format!(
        r#"<progress value="{solved}" max="{}" aria-label="Solved: {title}"></progress>"#,
        total.max(1)
    );
    format!(
        r#"<div class="sem-tally"><strong>{title}</strong>{bar}<span class="sem-count">{solved} of {total}</span></div>"#
    )
}
