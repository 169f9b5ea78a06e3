//! Side conditions that hold, and the ways in which a step fails, each with its words.

use super::context::Key;
use super::journal::Reason;
use super::print::Printer;
use super::signs::sign_of;
use super::store::{Clash, MOST_WORK, Shape, Store, TypeId};
use crate::derivation::Mismatch;
use crate::expr::{Binder, Label, Name, Sign};
use crate::locale::{Prose, message};
use crate::run::Arithmetic;
use crate::source::{Diagnostic, Fault, Language, Span, words};

/// The characters of a type in a message or a side condition.
pub(crate) const MESSAGE_CHARS: usize = 200;

/// A side condition that holds.
pub(crate) enum Fact {
    Lookup(Name, TypeId),
    /// A scheme, and what one use puts for each of its variables.
    Instantiated(TypeId, Box<[TypeId]>),
    Generalised(TypeId),
    /// The name's type has variables of its own, but what it is bound to is no value.
    Restricted(Name),
    Comparable(TypeId),
    /// Kept only until the checker has chosen the rule of each `!`.
    Bang(Bang),
    Literal(i32),
    Table(Arithmetic, [TypeId; 2], Sign),
    Below(TypeId, TypeId),
    Method(Name, TypeId),
}

impl Fact {
    pub(crate) fn print(&self, printer: &mut Printer) -> String {
        let store = printer.store;
        let mut print = |ty| printer.print(ty, MESSAGE_CHARS);
        match *self {
            Fact::Lookup(ref name, ty) => format!("Γ({name}) = {}", print(ty)),
            Fact::Instantiated(scheme, ref types) => {
                let pairs = store.quantified(scheme).iter().zip(types).take(MESSAGE_CHARS);
                let each: Vec<_> = pairs
                    .map(|(&bound, &ty)| format!("{} ↦ {}", print(bound), print(ty)))
                    .collect();
                words::shorten(&format!("inst: {}", each.join(", ")), MESSAGE_CHARS)
            }
            Fact::Generalised(scheme) => format!("gen: {}", print(scheme)),
            Fact::Restricted(ref name) => {
                message!(derivation_restricted, name = &**name).to_string()
            }
            Fact::Comparable(ty) => format!("{} ∈ {}", print(ty), comparable(printer.language)),
            Fact::Bang(Bang { operand, result, .. }) => {
                format!("!{} = {}", print(operand), print(result))
            }
            Fact::Literal(number) => match sign_of(number) {
                Sign::Pos => format!("{number} > 0"),
                Sign::Neg => format!("{number} < 0"),
                Sign::Zero | Sign::Any => format!("{number} = 0"),
            },
            Fact::Table(operator, [left, right], sign) => {
                format!("{} {} {} = {}", print(left), operator.symbol(), print(right), sign.name())
            }
            Fact::Below(lower, upper) => format!("{} <: {}", print(lower), print(upper)),
            Fact::Method(ref name, ty) => {
                message!(derivation_has_method, name = &**name, method = print(ty)).to_string()
            }
        }
    }
}

/// The types of a `!` of calci, which reads a cell and negates a boolean.
#[derive(Clone, Copy)]
pub(crate) struct Bang {
    pub operand: TypeId,
    pub result: TypeId,
    pub span: Span,
}

impl Bang {
    /// Gives the result its type, if the operand's is known by now, and says whether it is.
    pub(crate) fn decide(self, store: &mut Store) -> Result<bool, Problem> {
        let found = match *store.shape(self.operand) {
            Shape::Variable => return Ok(false),
            Shape::Bool => self.operand,
            Shape::Ref(contents) => contents,
            Shape::Int
            | Shape::Sign(_)
            | Shape::Rigid(_)
            | Shape::Function(..)
            | Shape::Object(..) => return Err(Problem::NotCellOrBoolean(self.operand)),
        };
        self.give(found, store).map(|()| true)
    }

    /// Makes `found` the type of the result, which its uses may have fixed already.
    pub(crate) fn give(self, found: TypeId, store: &mut Store) -> Result<(), Problem> {
        let expected = self.result;
        store.journal.because(self.span, Reason::Bang);
        let fits = store.unify(expected, found);
        fits.map_err(|clash| Problem::Mismatch { expected, found, clash, below: false })
    }
}

/// The types that `==` takes, as a set.
pub(crate) fn comparable(language: Language) -> &'static str {
    if language == Language::Obj { "{Num, Bool}" } else { "{int, bool}" }
}

/// Why a step fails.
#[derive(Clone)]
pub(crate) enum Problem {
    /// With `below`, a subtype would have done.
    Mismatch {
        expected: TypeId,
        found: TypeId,
        clash: Clash,
        below: bool,
    },
    NotCallable {
        found: TypeId,
        arguments: usize,
    },
    Unbound(Key, Span),
    NotComparable(TypeId),
    NotCellOrBoolean(TypeId),
    NoEntry(Arithmetic, [TypeId; 2]),
    Unannotated(Binder),
    NoMethod(TypeId, Label),
}

impl Problem {
    /// The checker's work ran out on this type.
    pub(crate) fn spent(ty: TypeId) -> Self {
        Problem::Mismatch { expected: ty, found: ty, clash: Clash::Limit, below: false }
    }

    /// A variable passes: it may yet turn out to be `int` or `bool`.
    pub(crate) fn unless_comparable(ty: TypeId, store: &Store) -> Result<(), Problem> {
        match store.shape(ty) {
            Shape::Int | Shape::Bool | Shape::Variable => Ok(()),
            Shape::Sign(_)
            | Shape::Rigid(_)
            | Shape::Function(..)
            | Shape::Ref(_)
            | Shape::Object(..) => Err(Problem::NotComparable(ty)),
        }
    }

    pub(crate) fn is_limit(&self) -> bool {
        matches!(self, Problem::Mismatch { clash: Clash::Limit, .. })
    }

    /// What the rule needs, and what it has in its place.
    pub(crate) fn mismatch(&self, printer: &mut Printer) -> Mismatch {
        let mut code = |ty| Prose::code_of(printer.print(ty, MESSAGE_CHARS));
        let (expected, found) = match *self {
            Problem::Mismatch { expected, found, below: false, .. } => {
                (code(expected), code(found))
            }
            Problem::Mismatch { expected, found, below: true, .. } => {
                (message!(type_wanted_subtype, of = code(expected)).into(), code(found))
            }
            Problem::NotCallable { found, arguments } => {
                (message!(type_wanted_function, count = arguments).into(), code(found))
            }
            Problem::Unbound(ref key, _) => {
                let wanted = message!(type_wanted_in_scope, function = key.is_function);
                (wanted.into(), Prose::code_of(&key.name))
            }
            Problem::NotComparable(ty) => (message!(type_wanted_comparable).into(), code(ty)),
            Problem::NotCellOrBoolean(ty) => {
                (message!(type_wanted_cell_or_boolean).into(), code(ty))
            }
            Problem::NoEntry(operator, operands) => (
                message!(type_wanted_table_entry, operator = operator.symbol()).into(),
                Prose::all_of(operands.map(code)),
            ),
            Problem::Unannotated(ref binder) => (
                message!(type_wanted_annotation, name = &*binder.name).into(),
                message!(type_found_no_annotation).into(),
            ),
            Problem::NoMethod(ty, ref label) => {
                (message!(type_wanted_method, name = &*label.name).into(), code(ty))
            }
        };
        Mismatch { expected, found }
    }

    /// `span` is that of the judgment at fault, and `rule` the rule that it fails.
    pub(crate) fn diagnostic(&self, printer: &mut Printer, span: Span, rule: &str) -> Diagnostic {
        if self.is_limit() {
            let message = message!(type_too_much_work, limit = MOST_WORK);
            return Diagnostic::new(Fault::Limit, span, message)
                .hint(message!(type_too_much_work_hint));
        }
        let usual = self.mismatch(printer).message();
        let (span, message, hint) = match self {
            Problem::Unbound(key, span) if key.is_function => (
                *span,
                message!(no_such_function, name = &*key.name),
                message!(type_no_function_hint),
            ),
            Problem::Unbound(key, span) => {
                let hint = match printer.language.miscased_keyword(&key.name) {
                    Some(choice) => message!(did_you_mean, choice),
                    None => message!(type_unbound_hint),
                };
                (*span, message!(name_not_in_scope, name = &*key.name), hint)
            }
            Problem::Unannotated(binder) => (
                binder.span,
                message!(type_unannotated, name = &*binder.name),
                message!(type_unannotated_hint),
            ),
            Problem::NoMethod(_, label) => (label.span, usual, message!(type_no_method_hint)),
            Problem::Mismatch { clash: Clash::Infinite, .. } => {
                (span, usual, message!(type_infinite_hint))
            }
            Problem::NotCellOrBoolean(_) => (span, usual, message!(type_bang_hint)),
            Problem::NotCallable { .. } => (span, usual, message!(type_not_callable_hint)),
            Problem::NoEntry(Arithmetic::Divide, [_, divisor])
                if matches!(printer.store.shape(*divisor), Shape::Sign(Sign::Zero | Sign::Any)) =>
            {
                (span, usual, message!(type_divisor_hint))
            }
            Problem::Mismatch { .. } | Problem::NotComparable(_) | Problem::NoEntry(..) => {
                (span, usual, message!(type_rule_hint, rule))
            }
        };
        Diagnostic::new(Fault::Type, span, message).hint(hint)
    }
}
