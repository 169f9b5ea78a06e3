//! From the text of a definition to a [`Definition`], or to all its mistakes.

mod alternatives;
mod amend;
mod compile;
mod fixing;
mod formula;
mod lines;
mod lint;
mod rules;
mod sorts;
mod strays;
mod subsets;
mod systems;
mod words;

use std::sync::Arc;

use self::lines::{Declaration, Item};
use super::definition::{Definition, File, Mistake};
use super::limits;
use super::shipped::SHIPPED;
use super::syntax::{Grammar, Place};
use crate::locale::{Message, Prose, message};
use crate::source::{Diagnostic, Fault, Source, Span};

/// Gives the text of the definition that an `extends` line names, if there is one.
type Lookup<'a> = dyn Fn(&str) -> Option<String> + 'a;

/// The items of all the files, each with the index of its file.
type Items<'a> = [(usize, Item<'a>)];

/// What the phases of reading share.
struct Reading<'a> {
    /// Each file without its comments.
    texts: &'a [String],
    grammar: Grammar,
    faults: Vec<(usize, Diagnostic)>,
    warnings: Vec<(usize, Diagnostic)>,
}

impl Reading<'_> {
    fn report(&mut self, place: Place, message: Message, hint: Message) {
        self.faults.push((place.file, Diagnostic::syntax(place.span, message).hint(hint)));
    }

    fn warn(&mut self, place: Place, message: Message, hint: Message) {
        self.warnings.push((place.file, Diagnostic::syntax(place.span, message).hint(hint)));
    }

    /// Reports a name that was declared before.
    fn report_twice(&mut self, place: Place, first: Place, name: &str, hint: Message) {
        let mut fault = Diagnostic::syntax(place.span, message!(defined_twice, name)).hint(hint);
        if first.file == place.file {
            fault = fault.related(first.span, message!(defined_first_here));
        }
        self.faults.push((place.file, fault));
    }
}

impl Definition {
    /// Reads the text of `name.sem`. Its mistakes come in the order of their files and lines.
    #[cfg(test)]
    pub(crate) fn read(name: &str, text: &str, lookup: &Lookup) -> Result<Self, Vec<Mistake>> {
        Self::of_files(gather(name, text, lookup)?)
    }

    pub(super) fn of_files(files: Vec<File>) -> Result<Self, Vec<Mistake>> {
        let (texts, descriptions): (Vec<_>, Vec<_>) =
            files.iter().map(|file| words::without_comments(&file.text)).unzip();
        let (faults, warnings) = (Vec::new(), Vec::new());
        let mut reading = Reading { texts: &texts, grammar: Grammar::new(), faults, warnings };
        let mut items = Vec::new();
        for (index, file) in files.iter().enumerate() {
            let (read, faults) = lines::read(&file.text, &texts[index], &descriptions[index]);
            items.extend(read.into_iter().map(|item| (index, item)));
            reading.faults.extend(faults.into_iter().map(|fault| (index, fault)));
        }
        if !reading.declare_grammar(&items) {
            return Err(mistakes(&files, reading.faults));
        }
        let mut book = reading.read_rules(&items);
        let systems = reading.read_systems(&items, &mut book);
        if !reading.faults.is_empty() {
            return Err(mistakes(&files, reading.faults));
        }
        rules::choose_subjects(&mut reading.grammar, &book.rules);
        let Reading { grammar, mut warnings, .. } = reading;
        let truths = grammar.constant("false").zip(grammar.constant("true")).map(Into::into);
        let rules::Book { written, rules, texts, unfixed, strays, .. } = book;
        let mut definition = Definition {
            files,
            grammar,
            written,
            rules,
            systems,
            texts,
            truths,
            warnings: Vec::new(),
        };
        warnings.extend(lint::warnings(&definition, &unfixed, &strays));
        definition.warnings = mistakes(&definition.files, warnings);
        Ok(definition)
    }
}

fn mistakes(files: &[File], mut faults: Vec<(usize, Diagnostic)>) -> Vec<Mistake> {
    faults.sort_by_key(|(file, fault)| (*file, fault.span.start));
    faults.dedup();
    let files: Vec<_> = files.iter().cloned().map(Arc::new).collect();
    let faults = faults.into_iter().take(limits::MISTAKES);
    faults.map(|(file, diagnostic)| Mistake { file: files[file].clone(), diagnostic }).collect()
}

/// The file and those that it extends, each after its own.
pub(super) fn gather(name: &str, text: &str, lookup: &Lookup) -> Result<Vec<File>, Vec<Mistake>> {
    let mut done: Vec<File> = Vec::new();
    let mut open = vec![opened(name, text)?];
    while let Some((file, parents)) = open.last_mut() {
        let Some((parent, span)) = parents.pop() else {
            done.extend(open.pop().map(|(file, _)| file));
            continue;
        };
        let file = Arc::new(file.clone());
        let refuse = |message, hint| {
            vec![Mistake { file, diagnostic: Diagnostic::syntax(span, message).hint(hint) }]
        };
        if let Some(start) = open.iter().position(|(file, _)| file.name == parent) {
            let names = open[start..].iter().map(|(file, _)| &*file.name).chain([&*parent]);
            let cycle = Prose::code_of(names.collect::<Vec<_>>().join(" → "));
            return Err(refuse(message!(defined_cycle, cycle), message!(defined_cycle_hint)));
        }
        if done.iter().any(|file| file.name == parent) {
            continue;
        }
        if done.len() + open.len() == limits::FILES {
            let message = message!(defined_too_many_files, limit = limits::FILES);
            return Err(refuse(message, message!(defined_smaller_hint)));
        }
        let is_plain = !parent.contains(['/', '\\']);
        let shipped =
            || SHIPPED.iter().find(|(name, _)| *name == parent).map(|(_, text)| text.to_string());
        match is_plain.then(|| lookup(&parent)).flatten().or_else(shipped) {
            Some(text) => open.push(opened(&parent, &text)?),
            None => {
                let message = message!(defined_no_parent, name = &parent);
                return Err(refuse(message, message!(defined_no_parent_hint, name = &parent)));
            }
        }
    }
    Ok(done)
}

/// A file, and the names that it extends, last first.
type Opened = (File, Vec<(String, Span)>);

fn opened(name: &str, text: &str) -> Result<Opened, Vec<Mistake>> {
    let file = File { name: name.to_owned(), text: Source::new(text).text().to_owned() };
    if file.text.len() > limits::DEFINITION_BYTES {
        let message = message!(defined_too_large, limit = limits::DEFINITION_BYTES >> 10);
        let diagnostic = Diagnostic::new(Fault::Limit, Span::default(), message)
            .hint(message!(defined_smaller_hint));
        return Err(vec![Mistake { file: Arc::new(file), diagnostic }]);
    }
    let (clean, _) = words::without_comments(&file.text);
    let mut parents = Vec::new();
    for item in lines::read(&file.text, &clean, &[]).0.iter().rev() {
        if let Declaration::Extends(name) = item.declaration {
            parents.push((name.text.to_owned(), name.span));
        }
    }
    Ok((file, parents))
}
