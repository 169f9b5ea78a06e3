//! The name of a semantics at the start of a line of an answer.

use super::vocabulary::without_accents;
use crate::locale::{Catalogue, Message, message};
use crate::run::{Scope, Semantics};
use crate::source::words;

/// No label is longer.
const MOST_CHARS: usize = 200;

/// What an answer may call a semantics: its name, its phrase, or a word for its scope rule.
pub(in crate::exercise) struct Labels(Vec<String>);

impl Labels {
    pub(in crate::exercise) fn of(semantics: Semantics) -> Self {
        let in_words = || {
            let mut labels = vec![semantics.phrase().to_string()];
            if semantics == Semantics::new(semantics.scope) {
                labels.extend(list(semantics.scope).to_string().split(',').map(String::from));
            }
            labels
        };
        let all = [vec![semantics.to_string()], in_words(), Catalogue::english().enter(in_words)];
        Labels(all.iter().flatten().map(|label| folded(label)).collect())
    }

    /// What follows the label and its `:` or `=`, if a text starts with them.
    pub(in crate::exercise) fn strip<'t>(&self, text: &'t str) -> Option<&'t str> {
        let signs = text.char_indices().take(MOST_CHARS).filter(|(_, c)| [':', '='].contains(c));
        let (at, _) = signs.filter(|&(at, _)| self.0.contains(&folded(&text[..at]))).last()?;
        Some(&text[at + 1..])
    }
}

fn folded(label: &str) -> String {
    without_accents(&words::squeeze(label.trim()).to_lowercase())
}

fn list(scope: Scope) -> Message {
    match scope {
        Scope::Subst => message!(answer_label_subst),
        Scope::Naive => message!(answer_label_naive),
        Scope::Dynamic => message!(answer_label_dynamic),
        Scope::Static => message!(answer_label_static),
        Scope::Stack => message!(answer_label_stack),
        Scope::Flat => message!(answer_label_flat),
        Scope::Isolated => message!(answer_label_isolated),
        Scope::Snapshot => message!(answer_label_snapshot),
        Scope::Cil => message!(answer_label_cil),
    }
}
