//! Several catalogues as one text.

use std::collections::HashMap;

use fluent_syntax::ast::{Entry, Resource};

use super::catalogue::ENGLISH;
use super::check::parse;

/// The English catalogue, in its order and with its notes for translators, in the words of the
/// last of `texts` to have each entry. Their terms come first.
pub(crate) fn merged(texts: &[&str]) -> String {
    let (mut terms, mut words) = (Vec::<Entry<&str>>::new(), HashMap::new());
    for entry in texts.iter().flat_map(|text| parse(text).body) {
        if let Entry::Message(message) = entry {
            words.insert(message.id.name, message.value);
        } else if let Entry::Term(term) = &entry {
            let name = term.id.name;
            match terms.iter_mut().find(|old| matches!(old, Entry::Term(it) if it.id.name == name))
            {
                Some(old) => *old = entry,
                None => terms.push(entry),
            }
        }
    }
    let mut body = terms;
    for mut entry in parse(ENGLISH).body {
        if let Entry::Message(message) = &mut entry
            && let Some(value) = words.remove(message.id.name)
        {
            message.value = value;
        }
        body.push(entry);
    }
    fluent_syntax::serializer::serialize(&Resource { body })
}
