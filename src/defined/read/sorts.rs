//! The sorts that a definition declares, and the forms that the notation gives each of them.

use super::lines::{Body, Declaration};
use super::words::{Word, WordClass, extent};
use super::{Items, Reading};
use crate::defined::limits;
use crate::defined::syntax::{
    Action, Context, Form, Meaning, Part, Place, Sort, SortId, SortKind, Symbol,
};
use crate::locale::{message, suggest};

impl Reading<'_> {
    /// Gives whether there is a grammar to read the rules by, even if it has mistakes.
    pub(super) fn declare_grammar(&mut self, items: &Items) -> bool {
        let mut declared = Vec::new();
        for (file, item) in items {
            if self.is_full(Place { file: *file, span: item.span }) {
                return false;
            }
            declared.push(self.declare_roots(*file, &item.declaration));
        }
        let lines =
            || items.iter().zip(&declared).map(|((file, item), &meaning)| (*file, item, meaning));
        for (file, item, meaning) in lines() {
            match (&item.declaration, meaning) {
                (Declaration::Subset { of, .. }, Some(Meaning::Sort(sort))) => {
                    let of = self.sort_named(file, of).unwrap_or(Sort::ANY);
                    self.grammar.sorts[sort].kind = SortKind::Subset { of };
                }
                (Declaration::Context { of, .. }, Some(Meaning::Context(context))) => {
                    self.grammar.contexts[context].sort =
                        self.sort_named(file, of).unwrap_or(Sort::ANY);
                }
                (Declaration::Map { entry, .. }, Some(Meaning::Sort(sort))) => {
                    self.declare_map(file, sort, entry)
                }
                _ => {}
            }
        }
        let mut alternatives = Vec::new();
        for (file, item, meaning) in lines() {
            if let (Declaration::Sort { body, .. }, Some(Meaning::Sort(sort))) =
                (&item.declaration, meaning)
            {
                self.read_alternatives(file, sort, body, &mut alternatives);
            }
        }
        self.declare_constructors(alternatives);
        for (file, item) in items {
            if let Declaration::Judgment(words) = &item.declaration {
                self.declare_judgment(*file, words);
            }
        }
        self.declare_notation();
        self.grammar.settle();
        self.rank_judgments();
        let mut subsets = Vec::new();
        for (file, item, meaning) in lines() {
            if let (Declaration::Subset { body, .. }, Some(Meaning::Sort(sort))) =
                (&item.declaration, meaning)
            {
                subsets.push((file, sort, body));
            }
        }
        if !self.read_subsets(&subsets) {
            return false;
        }
        self.grammar.settle();
        self.describe_holes();
        for (file, item, meaning) in lines() {
            if let (Declaration::Context { body, .. }, Some(Meaning::Context(context))) =
                (&item.declaration, meaning)
            {
                self.read_frames(file, context, body);
            }
        }
        true
    }

    /// Reports it if there is no room for one more sort.
    pub(super) fn is_full(&mut self, place: Place) -> bool {
        let is_full = self.grammar.sorts.len() > Sort::CONDITION + limits::SORTS;
        if is_full {
            let message = message!(defined_too_many_sorts, limit = limits::SORTS);
            self.report(place, message, message!(defined_smaller_hint));
        }
        is_full
    }

    /// What a line declares or adds to, unless it is faulty or only repeats an inherited one.
    fn declare_roots(&mut self, file: usize, declaration: &Declaration) -> Option<Meaning> {
        let (roots, body, kind): (_, Option<&Body>, _) = match declaration {
            Declaration::Builtin { roots, sort } => {
                (roots, None, sort.map_or(Wanted::Unknown, Wanted::Builtin))
            }
            Declaration::Map { roots, .. } => (roots, None, Wanted::Map),
            Declaration::Sort { roots, body } => (roots, Some(body), Wanted::Plain),
            Declaration::Subset { roots, body, .. } => (roots, Some(body), Wanted::Subset),
            Declaration::Context { roots, body, .. } => (roots, Some(body), Wanted::Context),
            Declaration::Extends(_)
            | Declaration::Judgment(_)
            | Declaration::System { .. }
            | Declaration::Drop { .. }
            | Declaration::Rule(_) => return None,
        };
        let (place, name) = (Place { file, span: roots[0].span }, roots[0].text);
        let continues = body.is_some_and(|body| body.continues);
        let known = self.grammar.roots.get(name).copied();
        let meaning = match known {
            Some(meaning) if continues && self.kind_of(meaning) == kind => meaning,
            Some(meaning) if continues => {
                let example = self.continuation(name, meaning);
                self.report(
                    place,
                    message!(defined_other_kind, name),
                    message!(defined_faulty_line_hint, example),
                );
                return None;
            }
            Some(Meaning::Sort(sort))
                if kind == Wanted::Map && self.grammar.sorts[sort].place.file < file =>
            {
                return None;
            }
            Some(meaning)
                if body.is_some() || kind != self.kind_of(meaning) || kind == Wanted::Map =>
            {
                let hint = match body {
                    Some(_) if kind == self.kind_of(meaning) => {
                        message!(
                            defined_sort_twice_hint,
                            example = self.continuation(name, meaning)
                        )
                    }
                    _ => message!(defined_twice_hint),
                };
                self.report_twice(place, self.place_of(meaning, place), name, hint);
                return None;
            }
            Some(meaning) => meaning,
            None => {
                if continues {
                    let message = message!(defined_nothing_to_continue, name);
                    self.report(place, message, message!(defined_nothing_to_continue_hint));
                }
                self.create(kind, place)
            }
        };
        for root in roots {
            self.add_root(Place { file, span: root.span }, root.text, meaning);
        }
        Some(meaning)
    }

    fn create(&mut self, kind: Wanted, place: Place) -> Meaning {
        let kind = match kind {
            Wanted::Builtin(sort) => {
                if self.grammar.sorts[sort].roots.is_empty() {
                    self.grammar.sorts[sort].place = place;
                }
                return Meaning::Sort(sort);
            }
            Wanted::Context => {
                self.grammar.contexts.push(Context {
                    roots: Vec::new(),
                    sort: Sort::ANY,
                    frames: Vec::new(),
                });
                return Meaning::Context(self.grammar.contexts.len() - 1);
            }
            Wanted::Plain | Wanted::Unknown => SortKind::Plain,
            Wanted::Subset => SortKind::Subset { of: Sort::ANY },
            Wanted::Map => SortKind::Map { key: Sort::ANY, value: Sort::ANY },
        };
        self.grammar.sorts.push(Sort::new(kind, place));
        Meaning::Sort(self.grammar.sorts.len() - 1)
    }

    fn add_root(&mut self, place: Place, root: &str, meaning: Meaning) {
        match self.grammar.roots.get(root) {
            Some(&known) if known == meaning => {}
            Some(&known) => {
                self.report_twice(
                    place,
                    self.place_of(known, place),
                    root,
                    message!(defined_twice_hint),
                );
            }
            None => {
                self.grammar.roots.insert(root.to_owned(), meaning);
                match meaning {
                    Meaning::Sort(sort) => self.grammar.sorts[sort].roots.push(root.to_owned()),
                    Meaning::Context(context) => {
                        self.grammar.contexts[context].roots.push(root.to_owned())
                    }
                }
            }
        }
    }

    fn kind_of(&self, meaning: Meaning) -> Wanted {
        let Meaning::Sort(sort) = meaning else { return Wanted::Context };
        match self.grammar.sorts[sort].kind {
            SortKind::Builtin | SortKind::Notation => Wanted::Builtin(sort),
            SortKind::Plain => Wanted::Plain,
            SortKind::Subset { .. } => Wanted::Subset,
            SortKind::Map { .. } => Wanted::Map,
        }
    }

    /// Where it was declared; or else a place in no file.
    fn place_of(&self, meaning: Meaning, near: Place) -> Place {
        match meaning {
            Meaning::Sort(sort) => self.grammar.sorts[sort].place,
            Meaning::Context(_) => Place { file: usize::MAX, ..near },
        }
    }

    fn continuation(&self, name: &str, meaning: Meaning) -> String {
        match self.kind_of(meaning) {
            Wanted::Subset => format!("{name} <: e ::= ... | …"),
            Wanted::Context => format!("{name} in context e ::= ... | …"),
            Wanted::Builtin(_) | Wanted::Map | Wanted::Plain | Wanted::Unknown => {
                format!("{name} ::= ... | …")
            }
        }
    }

    pub(super) fn sort_named(&mut self, file: usize, word: &Word) -> Option<SortId> {
        if let Some((Meaning::Sort(sort), _)) = self.grammar.metavariable(word.text) {
            return Some(sort);
        }
        let sorts = self.grammar.sorts.iter();
        let roots: Vec<&str> = sorts.flat_map(|sort| &sort.roots).map(String::as_str).collect();
        let hint = match roots.is_empty() {
            true => message!(defined_undeclared_sort_hint, sort = word.text),
            false => suggest(word.text, &roots),
        };
        self.report(
            Place { file, span: word.span },
            message!(defined_unknown_sort, word = word.text),
            hint,
        );
        None
    }

    fn declare_map(&mut self, file: usize, sort: SortId, entry: &[Word]) {
        let [key, separator @ .., value] = entry else { return };
        let [key, value] =
            [key, value].map(|word| self.sort_named(file, word).unwrap_or(Sort::ANY));
        self.grammar.sorts[sort].kind = SortKind::Map { key, value };
        let place = Place { file, span: extent(entry) };
        if separator.iter().any(|word| {
            word.class == WordClass::Name && self.grammar.metavariable(word.text).is_some()
        }) {
            let example = "G in map x : T";
            return self.report(
                place,
                message!(defined_faulty_line),
                message!(defined_faulty_line_hint, example),
            );
        }
        let mut single = self.parts(file, sort, entry);
        single[0].spaced = true;
        let written = Form::new(sort, single.clone(), Action::SingleEntry, place);
        self.grammar.sorts[sort].written = vec!["{}".into(), written.written()];
        self.grammar.forms.push(written);
        let map = [("M", sort), ("K", key), ("V", value)];
        self.add_notation(sort, sort, "{ }", &[], Action::EmptyMap).parts[1].spaced = false;
        let extend = self.add_notation(sort, sort, "M ,", &map, Action::Extend);
        extend.parts[1].spaced = false;
        extend.parts.extend(single);
        self.add_notation(sort, sort, "{ M }", &map, Action::Group).penalty = 1;
        for (text, action) in [
            ("M ( K ) = V", Action::Lookup),
            ("K in M", Action::Present),
            ("K not in M", Action::Absent),
            ("K ∉ M", Action::Absent),
        ] {
            self.add_notation(Sort::CONDITION, Sort::CONDITION, text, &map, action);
        }
    }

    /// Adds the forms that no author writes: parentheses, substitution, `C[e]` and side conditions.
    fn declare_notation(&mut self) {
        for sort in 0..self.grammar.sorts.len() {
            let holes = [("S", sort), ("X", Sort::NAME), ("A", Sort::ANY)];
            let whole = self.add_notation(sort, sort, "S", &holes, Action::Group);
            whole.parts.push(Part { symbol: Symbol::End, text: String::new(), spaced: false });
            if sort != Sort::JUDGMENT && sort != Sort::CONDITION {
                self.add_notation(sort, sort, "( S )", &holes, Action::Group);
                let form = self.add_notation(
                    sort,
                    Sort::CONDITION,
                    "S [ X := A ]",
                    &holes,
                    Action::Substitute,
                );
                form.penalty = 1;
                for tight in [1, 2, 5] {
                    form.parts[tight].spaced = false;
                }
            }
        }
        let any = [("A", Sort::ANY)];
        for context in 0..self.grammar.contexts.len() {
            let Context { sort, ref roots, .. } = self.grammar.contexts[context];
            let name =
                Part { symbol: Symbol::Context(context), text: roots[0].clone(), spaced: false };
            let form = self.add_notation(sort, Sort::CONDITION, "[ A ]", &any, Action::Plug);
            form.parts.insert(0, name);
            form.parts.iter_mut().for_each(|part| part.spaced = false);
        }
        self.add_notation(Sort::CONDITION, Sort::CONDITION, "A = A", &any, Action::Unify).penalty =
            1;
        self.add_notation(Sort::CONDITION, Sort::CONDITION, "A != A", &any, Action::Differ)
            .penalty = 1;
    }

    /// Adds a form of `sort`, whose terminals are read where `user` is.
    fn add_notation(
        &mut self,
        sort: SortId,
        user: SortId,
        text: &str,
        holes: &[(&str, SortId)],
        action: Action,
    ) -> &mut Form {
        let mut parts = Vec::new();
        for word in text.split(' ') {
            let (symbol, text) = match holes.iter().find(|(name, _)| *name == word) {
                Some(&(_, hole)) => {
                    (Symbol::Hole(hole), self.grammar.sorts[hole].name().to_owned())
                }
                None => (Symbol::Terminal(self.grammar.add_terminal(word, user)), word.to_owned()),
            };
            parts.push(Part { symbol, text, spaced: true });
        }
        let id = self.grammar.forms.len();
        self.grammar.forms.push(Form::new(sort, parts, action, self.grammar.sorts[sort].place));
        &mut self.grammar.forms[id]
    }
}

/// The kind of thing that a line declares.
#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Builtin(SortId),
    /// A built-in sort whose name is misspelt.
    Unknown,
    Plain,
    Subset,
    Map,
    Context,
}
