//! A definition with some rules cut out of its text, or with a student's rules added.

use super::lines::{self, Declaration, Item};
use super::words;
use crate::defined::definition::{Definition, File, Mistake};
use crate::defined::limits;
use crate::defined::rules::System;
use crate::defined::syntax::Place;
use crate::locale::{Message, message};
use crate::source::{Diagnostic, Source, Span};

/// Added rules are fewer than the programs that try them, so that no table of those can pass.
const MOST_ADDED: usize = 40;

fn with_items<T>(text: &str, work: impl FnOnce(&[Item]) -> T) -> T {
    let (clean, descriptions) = words::without_comments(text);
    work(&lines::read(text, &clean, &descriptions).0)
}

/// The whole lines of an item, with the comments just above it.
fn lines_of(text: &str, span: Span) -> std::ops::Range<usize> {
    let line_start = |at: usize| text[..at].rfind('\n').map_or(0, |end| end + 1);
    let (mut start, end) = (line_start(span.range().start), span.range().end);
    while start > 0
        && text[line_start(start - 1)..].trim_start_matches([' ', '\t']).starts_with("//")
    {
        start = line_start(start - 1);
    }
    start..text[end..].find('\n').map_or(text.len(), |at| end + at + 1)
}

impl Definition {
    pub(crate) fn rule_names(&self) -> Vec<&str> {
        self.written.iter().map(|rule| rule.name.as_str()).collect()
    }

    /// Whether its files have the rule that is called `name` in the files of `other`.
    pub(crate) fn has_rule_of(&self, other: &Definition, name: &str) -> bool {
        let texts = |definition: &Definition| -> Vec<String> {
            let rules = definition.written.iter().filter(|rule| rule.name == name);
            let text =
                |place: Place| definition.files[place.file].text[place.span.range()].to_owned();
            rules.map(|rule| text(rule.place)).collect()
        };
        let theirs = texts(other);
        texts(self).iter().any(|text| theirs.contains(text))
    }

    /// The rules that are dropped from every system, and that its files hold all the same.
    pub(crate) fn dropped_rules(&self) -> Vec<String> {
        let mut names = Vec::new();
        for file in &self.files {
            with_items(&file.text, |items| {
                for item in items {
                    if let Declaration::Drop { name, .. } = &item.declaration {
                        names.push(name.text.to_owned());
                    }
                }
            });
        }
        let kept = || self.systems.iter().flat_map(|system| self.rules_of(system));
        names.retain(|name| kept().all(|rule| rule.name != *name));
        names
    }

    /// Its files with no trace of the rules that have these names, nor of their variants.
    pub(crate) fn files_without(&self, names: &[String]) -> Vec<File> {
        let is_cut = |item: &&Item| {
            let name = if let Declaration::Rule(rule) = &item.declaration {
                rule.name
            } else if let Declaration::Drop { name, .. } = &item.declaration {
                *name
            } else {
                return false;
            };
            names.iter().any(|cut| cut == name.text)
        };
        let mut files = self.files.clone();
        for File { text, .. } in &mut files {
            let spans: Vec<Span> =
                with_items(text, |items| items.iter().filter(is_cut).map(|it| it.span).collect());
            for span in spans.into_iter().rev() {
                let lines = lines_of(text, span);
                text.replace_range(lines, "\n");
            }
        }
        files
    }

    /// Those of a system's rules that have these names, as their author wrote them.
    pub(crate) fn text_of(&self, system: &System, names: &[String]) -> String {
        let mut texts = Vec::new();
        for rule in self.rules_of(system).filter(|rule| names.contains(&rule.name)) {
            let text = &self.files[rule.place.file].text;
            texts.push(text[lines_of(text, rule.place.span)].trim_end());
        }
        texts.join("\n\n")
    }

    /// The definition with more rules, which may change nothing that it has. A fault has its span
    /// in `rules`.
    pub(crate) fn with_rules(&self, rules: &Source) -> Result<Self, Diagnostic> {
        let refuse = |span, message: Message| {
            Diagnostic::syntax(span, message).hint(message!(define_rules_hint))
        };
        if rules.text().len() > limits::PROGRAM_BYTES {
            let message = message!(defined_too_large, limit = limits::PROGRAM_BYTES >> 10);
            return Err(refuse(Span::default(), message));
        }
        with_items(rules.text(), |items| {
            for (count, item) in items.iter().enumerate() {
                let Declaration::Rule(rule) = &item.declaration else {
                    return Err(refuse(item.span, message!(define_only_rules)));
                };
                if self.written.iter().any(|known| known.name == rule.name.text) {
                    let message = message!(define_name_taken, name = rule.name.text);
                    return Err(refuse(rule.name.span, message));
                }
                if count == MOST_ADDED {
                    return Err(refuse(item.span, message!(define_too_many, most = MOST_ADDED)));
                }
            }
            Ok(())
        })?;
        let added = File { name: String::new(), text: rules.text().to_owned() };
        Self::of_files([&self.files[..], &[added]].concat()).map_err(|mut mistakes| {
            let Mistake { file, diagnostic } = mistakes.remove(0);
            let span = if file.name.is_empty() { diagnostic.span } else { Span::default() };
            Diagnostic { span, related: Vec::new(), ..diagnostic }
        })
    }
}
