//! The pieces of plain text that all views share.

use tabled::builder::Builder;
use tabled::settings::Style;
use textwrap::{Options, WordSeparator, WordSplitter, WrapAlgorithm};

use crate::locale::{Inline, Prose};

/// A table whose first row is its header.
pub(crate) fn table(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let cell = |text: String| printable(&text.replace('\t', "    "));
    let rows = rows.into_iter().map(|row| row.into_iter().map(cell));
    format!("{}\n", Builder::from_iter(rows).build().with(Style::rounded()))
}

/// Breaks a paragraph between words, at `width` columns.
pub(crate) fn wrap(text: &str, width: usize) -> String {
    let options = Options::new(width)
        .break_words(false)
        .word_separator(WordSeparator::AsciiSpace)
        .word_splitter(WordSplitter::NoHyphenation)
        .wrap_algorithm(WrapAlgorithm::FirstFit);
    textwrap::fill(text, options)
}

/// The words alone, with nothing around their code.
pub(crate) fn unmarked(prose: &Prose) -> String {
    prose.inlines().iter().map(Inline::text).collect()
}

/// A program's output must not steer the terminal that shows a table of it.
pub(crate) fn printable(text: &str) -> String {
    text.chars().map(|c| if c.is_control() && c != '\n' { '\u{fffd}' } else { c }).collect()
}
