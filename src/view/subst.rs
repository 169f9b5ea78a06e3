//! The `subst` view: one substitution, done naively and with care.

use super::Mark;
use crate::defined;
use crate::expr::subst::{Replacement, Substitution};
use crate::expr::{self, Construct, Expr, Name, alpha};
use crate::locale::{Message, Prose, Role, message};
use crate::program::Program;
use crate::run::Scope;
use crate::source::{Diagnostic, Fault, Language, Names, Source, Span, words};

const RESULT_CHARS: usize = 2_000;
const HEADING_CHARS: usize = 120;
const SENTENCE_CHARS: usize = 40;
const USUAL_ROLES: [Role; 2] = [Role::Side(1), Role::Side(0)];

/// `subst(name, by, F)`: `by` in place of each free `name` in the program F.
pub(crate) struct Substituted {
    pub(crate) language: Language,
    source: Source,
    pub(crate) name: Name,
    pub(crate) by: Expr,
    /// The free occurrences of the name in F.
    pub(crate) occurrences: Vec<Span>,
    pub(crate) naive: Expr,
    pub(crate) careful: Expr,
}

impl Substituted {
    /// Reads `name` and `by` as the options `replace` and `by`.
    pub(crate) fn new(program: &expr::Program, name: &str, by: &str) -> Result<Self, Diagnostic> {
        let term = |option: &str, text: &str| {
            let parsed = expr::parse(&Source::new(text), program.language);
            parsed.map(|parsed| parsed.main).map_err(|fault| fault.in_option(option))
        };
        let Some(name) = term("replace", name)?.as_name().cloned() else {
            let hint = message!(option_write_hint, name = "replace", example = "x");
            return Err(
                Diagnostic::option("replace", message!(subst_not_a_name, text = name)).hint(hint)
            );
        };
        let by = term("by", by)?;
        check_possible(program, &name, &by)?;
        let apply = |scope| {
            let marked =
                Replacement::Marked { term: by.clone(), binder: Span::default(), delayed: true };
            let result =
                Substitution::new(scope, [(name.clone(), marked)]).apply(&program.main, &mut 0);
            result
                .map_err(|limit| Diagnostic::new(Fault::Limit, program.main.span, limit.message()))
        };
        let (naive, careful) = (apply(Scope::Naive)?, apply(Scope::Subst)?);
        let free = program
            .names()
            .uses
            .into_iter()
            .filter(|(_, binder)| binder.is_none())
            .map(|(at, _)| at);
        let occurrences = free
            .filter(|&at| program.main.span.contains(at) && *program.source.slice(at) == *name)
            .collect();
        Ok(Self {
            language: program.language,
            source: program.source.clone(),
            name,
            by,
            occurrences,
            naive,
            careful,
        })
    }

    /// What a figure shows of it.
    pub(crate) fn shown(&self) -> Replaced {
        let print = |term: &Expr| {
            term.print_marking(self.language, RESULT_CHARS, |t| {
                matches!(t.construct(), Construct::Replaced { .. })
            })
        };
        let clash = alpha::compare(&self.naive, &self.careful).err();
        Replaced {
            language: self.language,
            source: self.source.clone(),
            name: self.name.to_string(),
            by: [HEADING_CHARS, SENTENCE_CHARS].map(|width| self.by.print(self.language, width)),
            occurrences: self.occurrences.clone(),
            printed: [&self.naive, &self.careful].map(print),
            capture: clash.and_then(|clash| {
                Some((clash.terms[0].print(self.language, RESULT_CHARS), clash.binders?[0]?))
            }),
            roles: USUAL_ROLES,
        }
    }
}

/// A substitution in any language, as it prints.
pub(crate) struct Replaced {
    pub(crate) language: Language,
    source: Source,
    pub(crate) name: String,
    /// The term, cut to fit a heading and a sentence.
    pub(crate) by: [String; 2],
    /// The free occurrences of the name in the program.
    pub(crate) occurrences: Vec<Span>,
    /// The naive result and the careful one, each with where the term was put in it.
    printed: [(String, Vec<Span>); 2],
    /// The first name that naive substitution lets a binder capture, with that binder.
    pub(crate) capture: Option<(String, Span)>,
    /// The colours of the two results.
    pub(crate) roles: [Role; 2],
}

impl Replaced {
    /// Reads `name` and `by` as the options `replace` and `by`.
    pub(crate) fn by_rules(
        language: Language,
        program: &defined::Program,
        name: &str,
        by: &str,
    ) -> Result<Self, Diagnostic> {
        let done = program.substitute(name, by)?;
        let is_replaced = |(at, binder): &(Span, Option<Span>)| {
            binder.is_none() && program.source.slice(*at) == done.name
        };
        Ok(Self {
            language,
            source: program.source.clone(),
            by: [HEADING_CHARS, SENTENCE_CHARS].map(|width| words::shorten(&done.by, width)),
            occurrences: program
                .names()
                .uses
                .into_iter()
                .filter(is_replaced)
                .map(|(at, _)| at)
                .collect(),
            name: done.name,
            printed: done.results,
            capture: done.capture,
            roles: USUAL_ROLES,
        })
    }

    /// Whether a name is captured, and by what.
    pub(crate) fn verdict(&self) -> Prose {
        let verdict = match (self.capture.clone(), self.occurrences.len()) {
            (None, 0) => message!(subst_no_occurrence, name = &*self.name),
            (None, count) => message!(subst_no_capture, count, name = &*self.name),
            (Some((name, binder)), _) => {
                let place = Prose::default().keyed(self.roles[0], self.source.position(binder));
                message!(subst_capture, name, term = &self.by[1], place)
            }
        };
        verdict.into()
    }

    /// The naive and the careful result as text, with their captures and renamings marked.
    pub(crate) fn results(&self) -> [(String, Vec<Mark>); 2] {
        let [(naive, inserted), (careful, kept)] = self.printed.clone();
        // Both print with the same shape, so their names correspond one to one.
        let names = |text: &str| {
            Program::parse(self.language, &Source::new(text))
                .map_or(Names::default(), |p| p.names())
        };
        let (ours, theirs) = (names(&naive), names(&careful));
        let focus = |spans: &[Span]| {
            spans.iter().map(|&span| Mark::new(span, Role::Focus)).collect::<Vec<_>>()
        };
        let (mut captures, mut renamings) = (focus(&inserted), focus(&kept));
        for (at, binder) in ours.uses.iter().filter_map(|&(at, binder)| Some((at, binder?))) {
            if inserted.iter().any(|copy| copy.contains(at) && !copy.contains(binder)) {
                captures.extend([
                    Mark::new(binder, self.roles[0]),
                    Mark::labelled(at, self.roles[0], message!(subst_tag_captured)),
                ]);
            }
        }
        for (old, &new) in ours.binders.iter().zip(&theirs.binders) {
            if naive[old.range()] != careful[new.range()] {
                renamings.push(Mark::labelled(new, self.roles[1], message!(subst_tag_renamed)));
                let bound = theirs.uses.iter().filter(|(_, binder)| *binder == Some(new));
                renamings.extend(bound.map(|&(at, _)| Mark::new(at, self.roles[1])));
            }
        }
        [(naive, captures), (careful, renamings)]
    }
}

/// In obj, not every substitution gives a term.
fn check_possible(program: &expr::Program, name: &Name, by: &Expr) -> Result<(), Diagnostic> {
    let names_self = by.free().iter().any(|free| &**free == "self");
    let is_variable = by.as_name().is_some() && !names_self;
    let free: Vec<_> =
        program.names().uses.into_iter().filter(|(_, binder)| binder.is_none()).collect();
    let is_replaced = |term: &Expr| {
        term.free().contains(name) && free.iter().any(|(at, _)| term.span.contains(*at))
    };
    let refuse = |message: Message| {
        Err(Diagnostic::option("by", message).hint(message!(subst_impossible_hint)))
    };
    for (term, _) in program.main.preorder() {
        if let Construct::Assign { variable, .. } = term.construct()
            && !is_variable
            && is_replaced(variable)
        {
            return refuse(message!(subst_assigned, name = &**name));
        }
        if let Construct::Object { codes, .. } = term.construct()
            && names_self
            && codes.iter().any(is_replaced)
        {
            return refuse(message!(subst_captures_self));
        }
    }
    Ok(())
}
