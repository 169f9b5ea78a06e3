//! Substitution and alpha-equivalence on programs, with the places that a figure marks.

use crate::defined::engine::{Naming, Store, Term, Unifier};
use crate::defined::program::Program;
use crate::defined::syntax::{Kind, Mode, Sort};
use crate::locale::message;
use crate::source::{Diagnostic, Span};

/// The nodes printed of a result.
const RESULT_NODES: usize = 2_000;

/// One substitution in a program, done naively and with care.
pub(crate) struct Substitution {
    pub name: String,
    pub by: String,
    /// The naive result and the careful one, each with where the term was put in it.
    pub results: [(String, Vec<Span>); 2],
    /// The first name that the naive one lets a binder capture, with that binder.
    pub capture: Option<(String, Span)>,
}

/// Where two programs that are not alpha-equivalent first differ.
pub(crate) struct Difference {
    pub terms: [Span; 2],
    /// If both are names, the binder of each, unless it is free.
    pub binders: Option<[Option<Span>; 2]>,
    pub is_label: bool,
}

impl Program<'_> {
    /// Reads `name` and `by` as the options `replace` and `by`.
    pub(crate) fn substitute(&self, name: &str, by: &str) -> Result<Substitution, Diagnostic> {
        let read = |text: &str, sort| self.definition.read_term(text, sort, Mode::Program);
        let Ok(Kind::Name(name)) = read(name, Sort::NAME).map(|mut tree| tree.nodes.remove(0).kind)
        else {
            let hint = message!(option_write_hint, name = "replace", example = "x");
            return Err(
                Diagnostic::option("replace", message!(subst_not_a_name, text = name)).hint(hint)
            );
        };
        // A type may replace a type variable.
        let by = read(by, self.sort)
            .or_else(|fault| read(by, Sort::ANY).map_err(|_| fault.in_option("by")))?;
        let mut terms = Unifier::new(self.definition);
        let store = &mut terms.store;
        let (program, by, replaced) =
            (store.load(&self.tree, true), store.load(&by, true), store.name(&name));
        let number = store.as_name(replaced).unwrap_or_default();
        let done =
            [store.substitute_naively(program, number, by), store.substitute(program, number, by)];
        let capture = store.compare(done).err().and_then(|clash| {
            Some((
                store.name_text(store.as_name(clash.terms[0])?).to_owned(),
                store.span(clash.binders?[0]?)?,
            ))
        });
        let print = |term: Term| terms.print(term, self.sort, &mut Naming::default(), RESULT_NODES);
        let results = done.map(print).map(|(printed, nodes)| {
            let copies = printed
                .spans
                .iter()
                .zip(nodes)
                .filter(|(_, term)| *term == by)
                .map(|(span, _)| *span);
            let copies = copies.collect();
            (printed.text, copies)
        });
        Ok(Substitution { name, by: print(by).0.text, results, capture })
    }

    /// The pairs of binders that correspond, if the two are alpha-equivalent.
    pub(crate) fn compare(&self, other: &Program) -> Result<Vec<[Span; 2]>, Difference> {
        let mut store = Store::new(self.definition);
        let terms = [self, other].map(|program| store.load(&program.tree, true));
        let compared = store.compare(terms);
        let place = |term: Term| store.span(term).unwrap_or_default();
        let mut pairs: Vec<_> = compared
            .map_err(|clash| Difference {
                terms: clash.terms.map(place),
                binders: clash.binders.map(|binders| binders.map(|binder| binder.map(place))),
                is_label: clash.binders.is_none()
                    && clash.terms.iter().all(|&term| store.as_name(term).is_some()),
            })?
            .into_iter()
            .map(|pair| pair.map(place))
            .collect();
        pairs.sort_unstable();
        Ok(pairs)
    }
}
