//! Finds the mistakes in a teacher's catalogue.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use fluent_syntax::ast::{Entry, Pattern, PatternElement, Resource};

use super::catalogue::{ENGLISH, FUNCTIONS};
use super::references::References;
use super::{Message, Prose, closest, message, suggest};

/// Fluent's parser recurses into placeables and calls.
const NESTING_LIMIT: usize = 32;

/// A mistake, at a range of bytes in the text that was checked.
#[derive(Debug)]
pub(crate) struct Flaw {
    pub(crate) range: Range<usize>,
    pub(crate) message: Message,
    pub(crate) hint: Message,
}

/// The mistakes in a Fluent text that is to be laid over the texts `beneath`, in their order.
pub(crate) fn check(text: &str, beneath: &[&str]) -> Vec<Flaw> {
    if let Some(at) = too_deep(text) {
        let message = message!(catalogue_too_deep, limit = NESTING_LIMIT);
        return vec![Flaw { range: at..at + 1, message, hint: message!(catalogue_syntax_hint) }];
    }
    let (resource, errors) = match fluent_syntax::parser::parse(text) {
        Ok(resource) => (resource, Vec::new()),
        Err(partial) => partial,
    };
    let mut checker = Checker::new(text, &resource, beneath);
    for error in errors {
        // The parser often notices on the next line, so point at the entry that it gave up on.
        let start = error.slice.map_or(error.pos.start, |entry| entry.start);
        let line = text.get(start..).and_then(|rest| rest.lines().next()).unwrap_or("");
        let message = message!(catalogue_syntax, cause = error.kind.to_string());
        checker.report(line, message, message!(catalogue_syntax_hint));
    }
    for entry in &resource.body {
        match entry {
            Entry::Message(entry) => checker.check_message(entry.id.name, entry.value.as_ref()),
            Entry::Term(term) => {
                checker.check_references(&References::of(&term.value));
                checker.check_circle(Id::Term(term.id.name), term.id.name);
            }
            Entry::Comment(_)
            | Entry::GroupComment(_)
            | Entry::ResourceComment(_)
            | Entry::Junk { .. } => {}
        }
    }
    checker.flaws.sort_by_key(|flaw| flaw.range.start);
    checker.flaws
}

/// The arguments of each message in a Fluent text.
pub(super) fn signatures(text: &str) -> BTreeMap<&str, BTreeSet<&str>> {
    let mut signatures = BTreeMap::new();
    for entry in parse(text).body {
        if let Entry::Message(entry) = entry {
            let references = entry.value.as_ref().map(References::of).unwrap_or_default();
            signatures.insert(entry.id.name, references.arguments);
        }
    }
    signatures
}

pub(super) fn parse(text: &str) -> Resource<&str> {
    fluent_syntax::parser::parse(text).unwrap_or_else(|(partial, _)| partial)
}

/// The first bracket that is nested too deeply in its entry.
fn too_deep(text: &str) -> Option<usize> {
    let mut depth = 0_usize;
    let mut in_string = false;
    let mut previous = '\n';
    for (at, character) in text.char_indices() {
        match character {
            '\n' => in_string = false,
            '"' if depth > 0 && previous != '\\' => in_string = !in_string,
            _ if in_string => {}
            '{' => depth += 1,
            '(' if depth > 0 => depth += 1,
            '}' | ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > NESTING_LIMIT {
            return Some(at);
        }
        previous = character;
    }
    None
}

/// Why a list of phrases is not well formed, if it is not.
fn phrase_fault(pattern: &Pattern<&str>) -> Option<Message> {
    let (mut depth, mut previous) = (0_usize, ' ');
    for element in &pattern.elements {
        let PatternElement::TextElement { value } = element else { continue };
        for character in value.chars() {
            match character {
                '(' => depth += 1,
                ')' if depth == 0 => return Some(message!(catalogue_unopened_bracket)),
                ')' => depth -= 1,
                '?' if previous != ')' => return Some(message!(catalogue_stray_option)),
                _ => {}
            }
            previous = character;
        }
    }
    (depth > 0).then(|| message!(catalogue_unclosed_bracket))
}

/// A message and a term may have the same name.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Id<'a> {
    Message(&'a str),
    Term(&'a str),
}

fn referred_to<'a>(pattern: &Pattern<&'a str>) -> Vec<Id<'a>> {
    let References { messages, terms, .. } = References::of(pattern);
    messages.into_iter().map(Id::Message).chain(terms.into_iter().map(Id::Term)).collect()
}

struct Checker<'a> {
    text: &'a str,
    english: BTreeMap<&'static str, BTreeSet<&'static str>>,
    /// What the text may refer to.
    messages: BTreeSet<&'a str>,
    terms: BTreeSet<&'a str>,
    /// What the definition in force of each refers to.
    links: BTreeMap<Id<'a>, Vec<Id<'a>>>,
    seen: BTreeSet<&'a str>,
    flaws: Vec<Flaw>,
}

impl<'a> Checker<'a> {
    fn new(text: &'a str, resource: &Resource<&'a str>, beneath: &[&'a str]) -> Self {
        let (mut messages, mut terms) = (BTreeSet::new(), BTreeSet::new());
        let mut links = BTreeMap::new();
        let beneath: Vec<_> = beneath.iter().map(|text| parse(text)).collect();
        for entry in beneath.iter().chain([resource]).flat_map(|resource| &resource.body) {
            if let Entry::Message(entry) = entry {
                messages.insert(entry.id.name);
                let referred = entry.value.as_ref().map(referred_to).unwrap_or_default();
                links.insert(Id::Message(entry.id.name), referred);
            } else if let Entry::Term(term) = entry {
                terms.insert(term.id.name);
                links.insert(Id::Term(term.id.name), referred_to(&term.value));
            }
        }
        let english = signatures(ENGLISH);
        Self { text, english, messages, terms, links, seen: BTreeSet::new(), flaws: Vec::new() }
    }

    fn check_message(&mut self, id: &'a str, pattern: Option<&Pattern<&'a str>>) {
        let Some(allowed) = self.english.get(id).cloned() else {
            let hint = match closest(id, self.english.keys().copied()) {
                Some(choice) => message!(did_you_mean, choice),
                None => message!(catalogue_unknown_message_hint),
            };
            return self.report(id, message!(catalogue_unknown_message, id), hint);
        };
        if !self.seen.insert(id) {
            self.report(id, message!(catalogue_repeated, id), message!(catalogue_repeated_hint));
        }
        let references = pattern.map(References::of).unwrap_or_default();
        for &name in references.arguments.iter().filter(|name| !allowed.contains(**name)) {
            let names = allowed.iter().map(|name| Prose::code_of(format!("${name}")));
            let (count, names) = (allowed.len(), Prose::all_of(names));
            let hint = message!(catalogue_unknown_argument_hint, count, names);
            self.report(name, message!(catalogue_unknown_argument, id, name), hint);
        }
        self.check_references(&references);
        self.check_circle(Id::Message(id), id);
        if let Some(fault) =
            pattern.filter(|_| id.starts_with("answer_words_")).and_then(phrase_fault)
        {
            self.report(id, fault, message!(catalogue_phrases_hint));
        }
    }

    fn check_circle(&mut self, start: Id<'a>, name: &'a str) {
        let (mut pending, mut reached) = (vec![start], BTreeSet::new());
        while let Some(id) = pending.pop() {
            for &next in self.links.get(&id).into_iter().flatten() {
                if reached.insert(next) {
                    pending.push(next);
                }
            }
        }
        if reached.contains(&start) {
            self.report(name, message!(catalogue_circle, name), message!(catalogue_circle_hint));
        }
    }

    fn check_references(&mut self, references: &References<'a>) {
        let messages = references.messages.difference(&self.messages);
        let undefined: Vec<&str> =
            messages.chain(references.terms.difference(&self.terms)).copied().collect();
        for name in undefined {
            let message = message!(catalogue_undefined, name);
            self.report(name, message, message!(catalogue_undefined_hint));
        }
        for &name in references.functions.iter().filter(|name| !FUNCTIONS.contains(name)) {
            let message = message!(catalogue_unknown_function, name);
            self.report(name, message, suggest(name, &FUNCTIONS));
        }
    }

    /// `place` is a slice of the text.
    fn report(&mut self, place: &str, message: Message, hint: Message) {
        let offset = place.as_ptr().addr().saturating_sub(self.text.as_ptr().addr());
        let start = offset.min(self.text.len());
        self.flaws.push(Flaw { range: start..start + place.len(), message, hint });
    }
}
