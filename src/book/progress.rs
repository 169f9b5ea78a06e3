//! `{{#progress}}`: every exercise of the book with its verdict, chapter by chapter.

use std::fmt::Write;
use std::path::{Path, PathBuf};

use crate::exercise::Verdict;
use crate::exercise::present::badge;
use crate::locale::{Message, message};
use crate::render::html::{escape, one_line};
use crate::render::text;

/// An exercise in the book.
#[derive(Clone)]
pub(super) struct Entry {
    /// The title of its chapter.
    pub(super) chapter: String,
    /// The chapter's file, from the source folder.
    pub(super) path: PathBuf,
    pub(super) id: String,
    pub(super) name: String,
    pub(super) label: String,
    pub(super) verdict: Verdict,
    /// What the page marks an imported answer from, as JSON.
    pub(super) question: String,
}

/// `from` is the chapter that shows it.
pub(super) fn html(entries: &[Entry], from: &Path, id: &str) -> String {
    let whole = tally(&message!(progress_whole_book).to_string(), entries);
    let mut out =
        format!(r#"<div class="sem sem-progress" id="{id}"><div class="sem-view">{whole}</div>"#);
    for chapter in entries.chunk_by(|a, b| a.chapter == b.chapter) {
        let _ = write!(out, r#"<div class="sem-view">{}<ul>"#, tally(&chapter[0].chapter, chapter));
        for entry in chapter {
            let [name, question, link, label] =
                [&entry.name, &entry.question, &link(entry, from), &entry.label]
                    .map(|text| escape(text));
            let badge = badge(entry.verdict);
            let _ = write!(
                out,
                r#"<li data-exercise="{name}" data-question="{question}"><a href="{link}">{label}</a>{badge}</li>"#
            );
        }
        out.push_str("</ul></div>");
    }
    one_line(&(out + "</div>"))
}

pub(super) fn text(entries: &[Entry]) -> String {
    let headings = [message!(progress_chapter), message!(progress_solved)];
    let mut rows = vec![Vec::from(headings.map(|heading| heading.to_string()))];
    for chapter in entries.chunk_by(|a, b| a.chapter == b.chapter) {
        rows.push(vec![chapter[0].chapter.clone(), count(chapter).to_string()]);
    }
    text::table(rows)
}

/// mdBook copies the first chapter to index.html, links and all, so one within a chapter names no file.
fn link(entry: &Entry, from: &Path) -> String {
    if entry.path == from {
        return format!("#{}", entry.id);
    }
    let root = "../".repeat(from.components().count().saturating_sub(1));
    format!("{root}{}#{}", entry.path.to_string_lossy().replace('\\', "/"), entry.id)
}

fn solved(entries: &[Entry]) -> usize {
    entries.iter().filter(|entry| entry.verdict == Verdict::Correct).count()
}

fn count(entries: &[Entry]) -> Message {
    message!(page_tally, solved = solved(entries), total = entries.len())
}

fn tally(title: &str, entries: &[Entry]) -> String {
    let [label, count] =
        [message!(progress_bar, title), count(entries)].map(|words| escape(&words.to_string()));
    let (title, solved, most) = (escape(title), solved(entries), entries.len().max(1));
    let bar =
        format!(r#"<progress value="{solved}" max="{most}" aria-label="{label}"></progress>"#);
    format!(
        r#"<div class="sem-tally"><strong>{title}</strong>{bar}<span class="sem-count">{count}</span></div>"#
    )
}
