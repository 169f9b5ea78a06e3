//! The inference rules, as data. The checker runs them, a student's derivation is held to them,
//! and the `rules` view prints them.

use Clause::{Condition as Side, Premise};
use Pattern::{Arrow, Below, Bool, Each, Int, Is, Zero};
use Scope::{Extended, Same};
use Subterms::{Arguments, Body, Child, Codes, Values};
use Unknown::{T, T0, T1, T2};

use super::{Rules, Subject};
use crate::expr::{Form, Operator};
use crate::run::Arithmetic;
use crate::source::Language;

/// A rule concludes `Γ ⊢ term : conclusion` once its clauses hold, in order.
pub struct Rule {
    pub name: &'static str,
    /// The terms that it is for, as a textbook writes them.
    pub term: &'static str,
    pub(super) fits: fn(&Form) -> bool,
    pub clauses: &'static [Clause],
    pub conclusion: Pattern,
    /// What the notation leaves unsaid.
    pub remark: &'static str,
}

#[derive(Clone, Copy)]
pub enum Clause {
    /// A judgment for each of the subterms.
    Premise(Scope, Subterms, Pattern),
    Condition(Condition),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Scope {
    Same,
    /// With the term's binders, the i-th of which has the type `Tᵢ`.
    Extended,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Subterms {
    Child(usize),
    /// The last child.
    Body,
    /// What the binders are bound to.
    Values,
    Arguments,
    /// The body of each method or first-order function, with its parameters in scope.
    Codes,
}

/// A type that a rule speaks of. The first use of an unknown sets it.
#[derive(Clone, Copy, PartialEq)]
pub enum Pattern {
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
    /// The result type of the i-th method or function.
    Result,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Unknown {
    T,
    T0,
    T1,
    T2,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Condition {
    /// The context gives the term's name this type.
    Lookup(Pattern),
    /// `T` is `int` or `bool`.
    Comparable,
    /// `T` is the sign of the literal.
    SignOfLiteral,
    /// The operator's table gives `T` for `T₁` and `T₂`.
    Table,
    /// `T` is the object type that the methods' annotations spell, and the type of `self`.
    Interface,
    /// The object type `T₀` has the method, with the type `(T₁, …, Tₙ) -> T`.
    HasMethod,
}

/// A set of rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum System {
    /// The simple types of a language; for akat, with each sign read as `int`.
    Simple(Language),
    Signs(Rules),
    Objects,
}

impl System {
    pub fn of(language: Language, rules: Rules) -> Self {
        match language {
            Language::Akat => System::Signs(rules),
            Language::Obj => System::Objects,
            _ => System::Simple(language),
        }
    }

    /// Where several rules fit a term, the checker tries them in this order.
    pub fn rules(self) -> impl Iterator<Item = &'static Rule> + Clone {
        let groups: &[&[Rule]] = match self {
            System::Simple(Language::Fun) => &[BASIC, &[INVOKE, PROGRAM]],
            System::Simple(Language::Calcf) => &[BASIC, &[DECL, DECLREC, FUN, CALL]],
            System::Simple(_) => &[BASIC, &[DECL, DECLREC, FUN, CALL, TRY]],
            System::Signs(Rules::Exam) => {
                &[&[SIGN, VAR], ZERO_PRODUCTS, &[OP, DECL, FUN, CALL, TRY_BODY]]
            }
            System::Signs(Rules::Sound) => {
                &[&[SIGN, VAR, OP, PLAIN_DECL, DECL_BELOW, FUN, CALL_BELOW, TRY_BODY]]
            }
            System::Objects => &[BASIC, &[DECL, ASSIGN, SEQUENCE, OBJECT, SEND]],
        };
        groups.iter().copied().flatten()
    }

    pub(super) fn rules_for(self, subject: Subject) -> impl Iterator<Item = &'static Rule> {
        self.rules().filter(move |rule| match subject {
            Subject::Term(term) => (rule.fits)(&term.form),
            Subject::Program(_) => rule.name == PROGRAM.name,
        })
    }

    pub(super) fn has_signs(self) -> bool {
        matches!(self, System::Signs(_))
    }
}

macro_rules! rule {
    ($name:literal, $term:literal: $conclusion:expr, $form:pat $(if $guard:expr)?, [$($clause:expr),*], $remark:literal) => {
        Rule {
            name: $name,
            term: $term,
            fits: |form| matches!(form, $form $(if $guard)?),
            clauses: &[$($clause),*],
            conclusion: $conclusion,
            remark: $remark,
        }
    };
}

const BASIC: &[Rule] = &[
    rule!("Int", "n": Int, Form::Int(_), [], ""),
    rule!("Bool", "b": Bool, Form::Bool(_), [], "`b` is `true` or `false`"),
    VAR,
    rule!("Arith", "e₁ op e₂": Int, Form::Binary(Operator::Arithmetic(_)),
        [Premise(Same, Child(0), Int), Premise(Same, Child(1), Int)],
        "`op` is one of `+ - * / %`"),
    rule!("Order", "e₁ op e₂": Bool, Form::Binary(Operator::Comparison(c)) if !c.is_equality(),
        [Premise(Same, Child(0), Int), Premise(Same, Child(1), Int)],
        "`op` is one of `< <= > >=`"),
    rule!("Equal", "e₁ op e₂": Bool, Form::Binary(Operator::Comparison(c)) if c.is_equality(),
        [Premise(Same, Child(0), Is(T)), Premise(Same, Child(1), Is(T)), Side(Condition::Comparable)],
        "`op` is `==` or `!=`"),
    rule!("Logic", "e₁ op e₂": Bool, Form::Binary(Operator::And | Operator::Or),
        [Premise(Same, Child(0), Bool), Premise(Same, Child(1), Bool)],
        "`op` is `&&` or `||`"),
    rule!("Not", "!e": Bool, Form::Not, [Premise(Same, Body, Bool)], ""),
    rule!("If", "if e₁ then e₂ else e₃": Is(T), Form::If,
        [Premise(Same, Child(0), Bool), Premise(Same, Child(1), Is(T)), Premise(Same, Child(2), Is(T))],
        ""),
];

const VAR: Rule = rule!("Var", "x": Is(T), Form::Name(_), [Side(Condition::Lookup(Is(T)))], "");

const DECL: Rule = rule!("Decl", "decl x₁ = e₁, …, xₙ = eₙ in e": Is(T), Form::Decl(_),
    [Premise(Same, Values, Each), Premise(Extended, Body, Is(T))],
    "an annotation on `xᵢ` fixes `Tᵢ`");

const DECLREC: Rule = rule!("DeclRec", "declrec x₁ = e₁, …, xₙ = eₙ in e": Is(T), Form::DeclRec(_),
    [Premise(Extended, Values, Each), Premise(Extended, Body, Is(T))],
    "an annotation on `xᵢ` fixes `Tᵢ`");

const FUN: Rule = rule!("Fun", "fun x₁, …, xₙ -> e": Arrow, Form::Fun(_),
    [Premise(Extended, Body, Is(T))],
    "an annotation on `xᵢ` fixes `Tᵢ`");

const CALL: Rule = rule!("Call", "e₀(e₁, …, eₙ)": Is(T), Form::Call,
    [Premise(Same, Child(0), Arrow), Premise(Same, Arguments, Each)],
    "");

const TRY: Rule = rule!("Try", "try e₁ catch e₂": Is(T), Form::Try,
    [Premise(Same, Child(0), Is(T)), Premise(Same, Child(1), Is(T))],
    "");

const INVOKE: Rule = rule!("Call", "f(e₁, …, eₙ)": Is(T), Form::Invoke(_),
    [Side(Condition::Lookup(Arrow)), Premise(Same, Arguments, Each)],
    "");

const PROGRAM: Rule = rule!("Program", "fun f₁(ys₁) b₁ end … fun fₙ(ysₙ) bₙ end e": Is(T), _ if false,
    [Premise(Extended, Codes, Pattern::Result), Premise(Extended, Body, Is(T))],
    "`Γ′` is `Γ` with each `fⱼ : (Usⱼ) -> Rⱼ`");

const SIGN: Rule = rule!("Int", "n": Is(T), Form::Int(_), [Side(Condition::SignOfLiteral)], "");

const OP: Rule = rule!("Arith", "e₁ op e₂": Is(T), Form::Binary(_),
    [Premise(Same, Child(0), Is(T1)), Premise(Same, Child(1), Is(T2)), Side(Condition::Table)],
    "`T` is in row `T₁` and column `T₂` of the table of `op`");

const ZERO_PRODUCTS: &[Rule] = &[
    rule!("ZeroLeft", "e₁ * e₂": Zero, Form::Binary(Operator::Arithmetic(Arithmetic::Multiply)),
        [Premise(Same, Child(0), Zero)],
        "`e₂` is not typed"),
    rule!("ZeroRight", "e₁ * e₂": Zero, Form::Binary(Operator::Arithmetic(Arithmetic::Multiply)),
        [Premise(Same, Child(1), Zero)],
        "`e₁` is not typed"),
];

const PLAIN_DECL: Rule = Rule {
    fits: |form| matches!(form, Form::Decl(all) if all.iter().all(|b| b.annotation.is_none())),
    remark: "",
    ..DECL
};

const DECL_BELOW: Rule = rule!("DeclSub", "decl x₁ : T₁ = e₁, …, xₙ : Tₙ = eₙ in e": Is(T),
    Form::Decl(all) if all.iter().any(|b| b.annotation.is_some()),
    [Premise(Same, Values, Below), Premise(Extended, Body, Is(T))],
    "where `xᵢ` has no annotation, `Tᵢ` is `Sᵢ`");

const CALL_BELOW: Rule = rule!("Call", "e₀(e₁, …, eₙ)": Is(T), Form::Call,
    [Premise(Same, Child(0), Arrow), Premise(Same, Arguments, Below)],
    "each type is below itself, each sign is below `ANY`, and functions are contravariant");

const TRY_BODY: Rule = rule!("Try", "try e₁ catch e₂": Is(T), Form::Try,
    [Premise(Same, Child(0), Is(T))],
    "`e₂` is not typed");

const ASSIGN: Rule = rule!("Assign", "x := e": Is(T), Form::Assign,
    [Side(Condition::Lookup(Is(T))), Premise(Same, Body, Is(T))],
    "");

const SEQUENCE: Rule = rule!("Seq", "e₁; e₂": Is(T2), Form::Sequence,
    [Premise(Same, Child(0), Is(T1)), Premise(Same, Child(1), Is(T2))],
    "");

const OBJECT: Rule = rule!("Object", "[xᵢ = eᵢ, …, mⱼ(ysⱼ : Usⱼ) : Rⱼ = bⱼ, …]": Is(T), Form::Object(_),
    [Side(Condition::Interface), Premise(Same, Values, Each), Premise(Extended, Codes, Pattern::Result)],
    "`Γ′` is `Γ` with each `xᵢ : Tᵢ`, and `self : T`");

const SEND: Rule = rule!("Send", "e₀.m(e₁, …, eₙ)": Is(T), Form::Send(_),
    [Premise(Same, Child(0), Is(T0)), Side(Condition::HasMethod), Premise(Same, Arguments, Each)],
    "");
