//! Inferred types as text. They may be of any depth and size, unlike written ones.

use std::collections::{HashMap, HashSet};

use super::store::{Shape, Store, TypeId};
use crate::expr::Type;
use crate::source::{Language, words};

/// Prints types, naming their variables `'a`, `'b`, … as it meets them.
pub(crate) struct Printer<'s> {
    pub store: &'s Store,
    pub language: Language,
    pub names: Names,
}

/// What the variables are called.
#[derive(Default)]
pub(crate) struct Names {
    chosen: HashMap<TypeId, String>,
    /// Written variables met so far, and those called after a binder: names not free to give.
    taken: HashSet<String>,
    given: usize,
}

impl Names {
    /// Calls a variable after the binder whose type it is, unless it has a name.
    pub(crate) fn call_after(&mut self, variable: TypeId, binder: &str) {
        if self.chosen.contains_key(&variable) {
            return;
        }
        let (mut name, mut count) = (format!("'{binder}"), 1);
        while !self.taken.insert(name.clone()) {
            count += 1;
            name = format!("'{binder}{count}");
        }
        self.chosen.insert(variable, name);
    }

    fn of(&mut self, id: TypeId) -> String {
        while !self.chosen.contains_key(&id) {
            let (letter, round) = ((b'a' + (self.given % 26) as u8) as char, self.given / 26);
            let name = if round == 0 { format!("'{letter}") } else { format!("'{letter}{round}") };
            self.given += 1;
            if !self.taken.contains(&name) {
                self.chosen.insert(id, name);
            }
        }
        self.chosen[&id].clone()
    }
}

impl<'s> Printer<'s> {
    pub(crate) fn new(store: &'s Store, language: Language) -> Self {
        Self { store, language, names: Names::default() }
    }

    /// The type or the scheme, cut to `width` characters.
    pub(crate) fn print(&mut self, id: TypeId, width: usize) -> String {
        let bound = self.store.quantified(id);
        if bound.is_empty() {
            return self.plain(id, width);
        }
        let bound: Vec<_> = bound.iter().take(width).map(|&it| self.plain(it, width)).collect();
        words::shorten(&format!("∀{}. {}", bound.join(" "), self.plain(id, width)), width)
    }

    fn plain(&mut self, id: TypeId, width: usize) -> String {
        let (store, mut text, mut length) = (self.store, String::new(), 0);
        // Each type comes up once for each of its parts, and then once to close it.
        let mut pending = vec![(id, 0)];
        while let Some((id, done)) = pending.pop().filter(|_| length <= width) {
            let (piece, part) = match store.shape(id) {
                Shape::Int => (Type::Int.print(self.language), None),
                Shape::Bool => (Type::Bool.print(self.language), None),
                Shape::Sign(sign) => (sign.name().into(), None),
                Shape::Variable => (self.names.of(store.find(id)), None),
                Shape::Rigid(name) => {
                    self.names.taken.insert(format!("'{name}"));
                    (format!("'{name}"), None)
                }
                Shape::Function(parameters, result) => {
                    let bare = matches!(**parameters, [one] if !matches!(store.shape(one), Shape::Function(..)));
                    let open = if done == 0 && !bare { "(" } else { "" };
                    match parameters.get(done) {
                        Some(&next) => (if done == 0 { open } else { ", " }.into(), Some(next)),
                        None => {
                            pending.push((*result, 0));
                            (format!("{open}{} -> ", if bare { "" } else { ")" }), None)
                        }
                    }
                }
                Shape::Ref(contents) => {
                    match (done, matches!(store.shape(*contents), Shape::Function(..))) {
                        (0, true) => ("ref (".into(), Some(*contents)),
                        (0, false) => ("ref ".into(), Some(*contents)),
                        (_, is_arrow) => (if is_arrow { ")" } else { "" }.into(), None),
                    }
                }
                Shape::Object(methods, order) => {
                    let lead = if done == 0 { "Obj(" } else { ", " };
                    match order.get(done).map(|&at| &methods[at]) {
                        Some((name, method)) => (format!("{lead}{name}: "), Some(*method)),
                        None => (if done == 0 { "Obj()" } else { ")" }.into(), None),
                    }
                }
            };
            pending.extend(part.into_iter().flat_map(|part| [(id, done + 1), (part, 0)]));
            length += piece.chars().count();
            text += &piece;
        }
        words::shorten(&text, width)
    }
}
