//! Side conditions that hold, and the ways in which a step fails, each with its words.

use super::context::Key;
use super::print::Printer;
use super::signs::sign_of;
use super::store::{Clash, MOST_WORK, Shape, Store, TypeId};
use crate::derivation::Mismatch;
use crate::expr::{Binder, Label, Name, Sign};
use crate::run::Arithmetic;
use crate::source::{Diagnostic, Fault, Language, Span, words};

/// The characters of a type in a message or a side condition.
pub const MESSAGE_CHARS: usize = 200;

/// A side condition that holds.
pub enum Fact {
    Lookup(Name, TypeId),
    Comparable(TypeId),
    Literal(i32),
    Table(Arithmetic, [TypeId; 2], Sign),
    Below(TypeId, TypeId),
    Method(Name, TypeId),
}

impl Fact {
    pub fn print(&self, printer: &mut Printer) -> String {
        let mut print = |ty| printer.print(ty, MESSAGE_CHARS);
        match *self {
            Fact::Lookup(ref name, ty) => format!("Γ({name}) = {}", print(ty)),
            Fact::Comparable(ty) => format!("{} ∈ {}", print(ty), comparable(printer.language)),
            Fact::Literal(number) => match sign_of(number) {
                Sign::Pos => format!("{number} > 0"),
                Sign::Neg => format!("{number} < 0"),
                _ => format!("{number} = 0"),
            },
            Fact::Table(operator, [left, right], sign) => {
                format!("{} {} {} = {}", print(left), operator.symbol(), print(right), sign.name())
            }
            Fact::Below(lower, upper) => format!("{} <: {}", print(lower), print(upper)),
            Fact::Method(ref name, ty) => format!("has {name}: {}", print(ty)),
        }
    }
}

/// The types that `==` takes, as a set.
pub fn comparable(language: Language) -> &'static str {
    if language == Language::Obj { "{Num, Bool}" } else { "{int, bool}" }
}

#[derive(Clone)]
pub enum Problem {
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
    NoEntry(Arithmetic, [TypeId; 2]),
    Unannotated(Binder),
    NoMethod(TypeId, Label),
}

impl Problem {
    /// A variable passes: it may yet turn out to be `int` or `bool`.
    pub fn unless_comparable(ty: TypeId, store: &Store) -> Result<(), Problem> {
        match store.shape(ty) {
            Shape::Int | Shape::Bool | Shape::Variable => Ok(()),
            _ => Err(Problem::NotComparable(ty)),
        }
    }

    pub fn is_limit(&self) -> bool {
        matches!(self, Problem::Mismatch { clash: Clash::Limit, .. })
    }

    pub fn mismatch(&self, printer: &mut Printer) -> Mismatch {
        let mut code = |ty| format!("`{}`", printer.print(ty, MESSAGE_CHARS));
        let (expected, found) = match *self {
            Problem::Mismatch { expected, found, below, .. } => (
                format!("{}{}", if below { "a subtype of " } else { "" }, code(expected)),
                code(found),
            ),
            Problem::NotCallable { found, arguments } => {
                (format!("a function of {}", words::count(arguments, "parameter")), code(found))
            }
            Problem::Unbound(ref key, _) => {
                let kind = if key.is_function { "function" } else { "name" };
                (format!("a {kind} in scope"), format!("`{}`", key.name))
            }
            Problem::NotComparable(ty) => ("integers or booleans to compare".into(), code(ty)),
            Problem::NoEntry(operator, [left, right]) => (
                format!("operands that the table of `{}` has a rule for", operator.symbol()),
                format!("{} and {}", code(left), code(right)),
            ),
            Problem::Unannotated(ref binder) => {
                (format!("an annotation on `{}`", binder.name), "none".into())
            }
            Problem::NoMethod(ty, ref label) => {
                (format!("an object with the method `{}`", label.name), code(ty))
            }
        };
        Mismatch { expected, found }
    }

    /// `span` is that of the judgment at fault, and `rule` the rule that it fails.
    pub fn diagnostic(&self, printer: &mut Printer, span: Span, rule: &str) -> Diagnostic {
        if self.is_limit() {
            let message = format!("typing takes more than {} steps", words::thousands(MOST_WORK));
            return Diagnostic::new(Fault::Limit, span, message).hint("make the types smaller");
        }
        let Mismatch { expected, found } = self.mismatch(printer);
        let usual = format!("expected {expected}, found {found}");
        let (span, message, hint) = match self {
            Problem::Unbound(key, span) if key.is_function => {
                (*span, format!("there is no function {found}"), "define it with `fun`".into())
            }
            Problem::Unbound(_, span) => {
                let slip = printer.language.miscased_keyword(found.trim_matches('`'));
                let hint = slip
                    .map_or("declare it, or give it a value with `given`".into(), |keyword| {
                        format!("did you mean `{keyword}`?")
                    });
                (*span, format!("{found} is not in scope"), hint)
            }
            Problem::Unannotated(binder) => (
                binder.span,
                format!("`{}` has no type annotation", binder.name),
                "annotate each method in full, as in `add(k: Num): Num = …`".into(),
            ),
            Problem::NoMethod(_, label) => {
                (label.span, usual, "call a method that the receiver's type lists".into())
            }
            Problem::Mismatch { clash: Clash::Infinite, .. } => (
                span,
                usual,
                "these are equal only if a type contains itself, and none does".into(),
            ),
            Problem::NotCallable { .. } => {
                (span, usual, "call a function, with one argument for each parameter".into())
            }
            Problem::NoEntry(Arithmetic::Divide, [_, divisor])
                if matches!(printer.store.shape(*divisor), Shape::Sign(Sign::Zero | Sign::Any)) =>
            {
                (span, usual, "a divisor must be `POS` or `NEG`, so that it cannot be zero".into())
            }
            _ => (span, usual, format!("the rule {rule} needs that here")),
        };
        Diagnostic::new(Fault::Type, span, message).hint(hint)
    }
}
