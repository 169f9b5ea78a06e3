//! What an inference rule is made of.

use crate::locale::Message;

/// A rule concludes `Γ ⊢ term : conclusion` once its clauses hold, in order.
#[derive(Clone, Copy)]
pub(crate) struct Rule {
    pub name: &'static str,
    /// The terms that it is for, as a textbook writes them.
    pub term: &'static str,
    pub clauses: &'static [Clause],
    pub conclusion: Pattern,
    /// What the notation leaves unsaid.
    pub remark: Option<fn() -> Message>,
    /// Whether it is printed for one parameter or argument, as akat has them.
    pub is_unary: bool,
}

impl Rule {
    pub(crate) const fn new(
        name: &'static str,
        term: &'static str,
        conclusion: Pattern,
        clauses: &'static [Clause],
    ) -> Self {
        Self { name, term, clauses, conclusion, remark: None, is_unary: false }
    }

    pub(crate) const fn remark(self, remark: fn() -> Message) -> Self {
        Self { remark: Some(remark), ..self }
    }
}

/// What stands above the bar.
#[derive(Clone, Copy)]
pub(crate) enum Clause {
    /// A judgment for each of the subterms.
    Premise(Within, Subterms, Pattern),
    Condition(Condition),
}

/// The context of a premise.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Within {
    Same,
    /// With the term's binders, the i-th of which has the type `Tᵢ`.
    Extended,
    /// With the term's binders, the i-th of which has the scheme `Sᵢ`.
    Generalised,
}

/// The subterms that a premise is about, by their names in [`Rule::term`].
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Subterms {
    /// `e₀`, which comes before the arguments.
    Head,
    /// `e₁`, `e₂` or `e₃`: the subterm at this place in the text.
    E(usize),
    /// `e`, the last one.
    Body,
    /// What the binders are bound to.
    Values,
    Arguments,
    /// The body of each method or first-order function, with its parameters in scope.
    Codes,
}

/// A type that a rule speaks of. The first use of an unknown sets it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Pattern {
    Int,
    Bool,
    Zero,
    Is(Unknown),
    /// `Tᵢ`, for the i-th subterm.
    Each,
    /// A subtype of `Tᵢ`.
    Below,
    /// `(T₁, …, Tₙ) -> T`.
    Arrow,
    /// `ref T`.
    Ref,
    /// The result type of the i-th method or function.
    Result,
}

/// A metavariable that stands for one type.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Unknown {
    T,
    T0,
    T1,
    T2,
}

/// A side condition.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Condition {
    /// The context gives the variable the type `T`.
    Variable,
    /// The context gives the variable a scheme, and `T` is an instance of it.
    Instantiate,
    /// `Sᵢ` is `Tᵢ`, generalised if the i-th binder is bound to a value.
    Generalise,
    /// The context gives the first-order function the type `(T₁, …, Tₙ) -> T`.
    Function,
    /// `T` is `int` or `bool`.
    Comparable,
    /// `T₁` is `ref T`, or both are `bool`.
    ReadOrNegate,
    /// `T` is the sign of the literal.
    SignOfLiteral,
    /// The operator's table gives `T` for `T₁` and `T₂`.
    Table,
    /// `T` is the object type that the methods' annotations spell, and the type of `self`.
    Interface,
    /// The object type `T₀` has the method, with the type `(T₁, …, Tₙ) -> T`.
    HasMethod,
}
