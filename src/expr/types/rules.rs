//! The inference rules, as data. The checker runs them, a student's derivation is held to them,
//! and the `rules` view prints them.

use super::rule::Clause::{Condition as Side, Premise};
use super::rule::Condition;
use super::rule::Pattern::{self, Arrow, Below, Bool, Each, Int, Is, Ref, Zero};
pub(super) use super::rule::Rule;
use super::rule::Subterms::{Arguments, Body, Codes, E, Head, Values};
use super::rule::Unknown::{T, T0, T1, T2};
use super::rule::Within::{Extended, Generalised, Same};
use super::subject::Subject;
use crate::expr::{Form, Operator};
use crate::locale::{Prose, message};
use crate::run::Arithmetic;
use crate::source::{Language, Refusal, listed};

listed! {
    /// Which rules to use, where a language has a choice. The first two are akat's, and any other
    /// language reads them as its usual rules.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub(crate) enum Rules {
        #[default]
        Sound,
        Exam,
        Simple,
        Poly,
    }
}

impl Rules {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Rules::Sound => "sound",
            Rules::Exam => "exam",
            Rules::Simple => "simple",
            Rules::Poly => "poly",
        }
    }

    /// The rules that a language has besides these, if it has a choice.
    pub(crate) fn rival(self, language: Language) -> Option<Self> {
        match self {
            Rules::Sound => (language == Language::Akat).then_some(Rules::Exam),
            Rules::Exam => (language == Language::Akat).then_some(Rules::Sound),
            Rules::Simple => has_polymorphism(language).then_some(Rules::Poly),
            Rules::Poly => has_polymorphism(language).then_some(Rules::Simple),
        }
    }

    /// Whether a reader must be told that these are the rules.
    pub(crate) fn are_a_choice_in(self, language: Language) -> bool {
        self.rival(language).is_some()
    }

    /// Reads the option `rules` of a block in `language`.
    pub(crate) fn read(name: &str, language: Language) -> Result<Self, Refusal> {
        let rules: Self = name.parse()?;
        let applies = match rules {
            Rules::Sound | Rules::Exam => true,
            Rules::Simple => has_polymorphism(language) || language == Language::Fun,
            Rules::Poly => has_polymorphism(language),
        };
        if applies {
            return Ok(rules);
        }
        let languages = Language::ALL.into_iter().filter(|&it| has_polymorphism(it));
        let hint = message!(
            type_rules_foreign_hint,
            languages = Prose::any_of(languages.map(Prose::plain))
        );
        Err(Refusal::new(message!(type_rules_foreign, language, name), hint))
    }
}

pub(super) fn has_polymorphism(language: Language) -> bool {
    match language {
        Language::Calcf | Language::Calci | Language::Aka => true,
        Language::Fun
        | Language::Akat
        | Language::Obj
        | Language::Blaise
        | Language::Cil
        | Language::Defined(_) => false,
    }
}

impl std::str::FromStr for Rules {
    type Err = Refusal;

    fn from_str(name: &str) -> Result<Self, Refusal> {
        Self::ALL.into_iter().find(|known| known.name() == name).ok_or_else(|| {
            let choices = Prose::any_of(Self::ALL.map(|known| Prose::code_of(known.name())));
            Refusal::new(message!(type_rules_unknown, name), message!(use_one_of, choices))
        })
    }
}

/// A set of rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum System {
    /// The simple types of a language; for akat, with each sign read as `int`.
    Simple(Language),
    /// Simple types with let-polymorphism.
    Poly(Language),
    Signs(Rules),
    Objects,
}

type RuleList = &'static [&'static Rule];

impl System {
    /// The type system of an expression language.
    pub(crate) fn of(language: Language, rules: Rules) -> Self {
        if rules == Rules::Poly && has_polymorphism(language) {
            return System::Poly(language);
        }
        match language {
            Language::Akat => System::Signs(rules),
            Language::Obj => System::Objects,
            Language::Calcf
            | Language::Calci
            | Language::Fun
            | Language::Aka
            | Language::Blaise
            | Language::Cil
            | Language::Defined(_) => System::Simple(language),
        }
    }

    /// Where several rules fit a term, the checker tries them in this order.
    pub(crate) fn rules(self) -> impl Iterator<Item = &'static Rule> + Clone {
        static BASIC: [&Rule; 7] = [&INT, &BOOL, &VAR, &ARITH, &ORDER, &EQUAL, &LOGIC];
        static FUNCTIONS: [&Rule; 6] = [&NOT, &IF, &DECL, &DECLREC, &FUN, &CALL];
        static FIRST_ORDER: [&Rule; 4] = [&NOT, &IF_END, &INVOKE, &PROGRAM];
        static EXCEPTIONS: [&Rule; 1] = [&TRY];
        static OBJECTS: [&Rule; 7] = [&NOT, &IF, &DECL, &ASSIGN, &SEQUENCE, &OBJECT, &SEND];
        static STATE: [&Rule; 13] = [
            &NOT_TILDE, &IF, &DEF, &DECLREC, &FUN, &CALL, &NEW, &DEREF, &WRITE, &SEQUENCE, &WHILE,
            &WHEN, &PRINT,
        ];
        static EXAM: [&Rule; 9] = [
            &SIGN,
            &VAR,
            &ZERO_LEFT,
            &ZERO_RIGHT,
            &TABLE,
            &DECL,
            &FUN_UNARY,
            &CALL_UNARY,
            &TRY_BODY,
        ];
        static SOUND: [&Rule; 8] =
            [&SIGN, &VAR, &TABLE, &DECL_PLAIN, &DECL_BELOW, &FUN_UNARY, &CALL_BELOW, &TRY_BODY];
        let groups: [RuleList; 3] = match self {
            System::Simple(Language::Fun) => [&BASIC, &FIRST_ORDER, &[]],
            System::Simple(Language::Calcf) | System::Poly(Language::Calcf) => {
                [&BASIC, &FUNCTIONS, &[]]
            }
            System::Simple(Language::Calci) | System::Poly(Language::Calci) => {
                [&BASIC, &STATE, &[]]
            }
            System::Simple(Language::Aka | Language::Akat) | System::Poly(Language::Aka) => {
                [&BASIC, &FUNCTIONS, &EXCEPTIONS]
            }
            System::Signs(Rules::Exam) => [&EXAM, &[], &[]],
            System::Signs(Rules::Sound | Rules::Simple | Rules::Poly) => [&SOUND, &[], &[]],
            System::Objects | System::Simple(Language::Obj) => [&BASIC, &OBJECTS, &[]],
            System::Simple(Language::Blaise | Language::Cil | Language::Defined(_))
            | System::Poly(
                Language::Fun
                | Language::Akat
                | Language::Obj
                | Language::Blaise
                | Language::Cil
                | Language::Defined(_),
            ) => [&[], &[], &[]],
        };
        let is_polymorphic = self.is_polymorphic();
        let each = groups.into_iter().flatten().copied();
        each.map(move |rule| if is_polymorphic { with_schemes(rule) } else { rule })
    }

    pub(super) fn is_polymorphic(self) -> bool {
        matches!(self, System::Poly(_))
    }

    pub(super) fn rules_for(self, subject: Subject) -> impl Iterator<Item = &'static Rule> {
        self.rules().filter(move |&rule| match subject {
            Subject::Term(term) => fits(rule, &term.form),
            Subject::Program(_) => std::ptr::eq(rule, &PROGRAM),
        })
    }

    pub(super) fn has_signs(self) -> bool {
        matches!(self, System::Signs(_))
    }
}

/// What let-polymorphism has in place of a rule of simple types.
fn with_schemes(rule: &'static Rule) -> &'static Rule {
    static CHANGES: [(&Rule, &Rule); 4] =
        [(&VAR, &VAR_POLY), (&DECL, &DECL_POLY), (&DEF, &DEF_POLY), (&DECLREC, &DECLREC_POLY)];
    let change = CHANGES.iter().find(|&&(simple, _)| std::ptr::eq(simple, rule));
    change.map_or(rule, |&(_, polymorphic)| polymorphic)
}

/// Whether a rule, of any system, is about terms of this form.
fn fits(rule: &Rule, form: &Form) -> bool {
    let among = |rules: &[&Rule]| rules.iter().any(|&other| std::ptr::eq(rule, other));
    match form {
        Form::Int(_) => among(&[&INT, &SIGN]),
        Form::Bool(_) => among(&[&BOOL]),
        Form::Name(_) => among(&[&VAR, &VAR_POLY]),
        Form::Binary(Operator::Arithmetic(Arithmetic::Multiply)) => {
            among(&[&ARITH, &TABLE, &ZERO_LEFT, &ZERO_RIGHT])
        }
        Form::Binary(Operator::Arithmetic(_)) => among(&[&ARITH, &TABLE]),
        Form::Binary(Operator::Comparison(operator)) if operator.is_equality() => among(&[&EQUAL]),
        Form::Binary(Operator::Comparison(_)) => among(&[&ORDER]),
        Form::Binary(Operator::And | Operator::Or) => among(&[&LOGIC]),
        Form::Not => among(&[&NOT, &NOT_TILDE]),
        Form::Bang => among(&[&NOT_TILDE, &DEREF]),
        Form::Read => among(&[&DEREF]),
        Form::New => among(&[&NEW]),
        Form::Write => among(&[&WRITE]),
        Form::While => among(&[&WHILE]),
        Form::When => among(&[&WHEN]),
        Form::Print => among(&[&PRINT]),
        Form::If => among(&[&IF, &IF_END]),
        Form::Decl(binders) if binders.iter().all(|binder| binder.annotation.is_none()) => {
            among(&[&DECL, &DEF, &DECL_POLY, &DEF_POLY, &DECL_PLAIN])
        }
        Form::Decl(_) => among(&[&DECL, &DEF, &DECL_POLY, &DEF_POLY, &DECL_BELOW]),
        Form::DeclRec(_) => among(&[&DECLREC, &DECLREC_POLY]),
        Form::Fun(_) => among(&[&FUN, &FUN_UNARY]),
        Form::Call => among(&[&CALL, &CALL_UNARY, &CALL_BELOW]),
        Form::Invoke(_) => among(&[&INVOKE]),
        Form::Try => among(&[&TRY, &TRY_BODY]),
        Form::Assign => among(&[&ASSIGN]),
        Form::Sequence => among(&[&SEQUENCE]),
        Form::Object(_) => among(&[&OBJECT]),
        Form::Send(_) => among(&[&SEND]),
        // Only a run makes these.
        Form::Cell(_)
        | Form::Location(_)
        | Form::Instance(_)
        | Form::Raise
        | Form::Replaced { .. } => false,
    }
}

// Simple types

static INT: Rule = Rule::new("Int", "n", Int, &[]);

static BOOL: Rule = Rule::new("Bool", "b", Bool, &[]).remark(|| message!(rule_remark_bool));

static VAR: Rule = Rule::new("Var", "x", Is(T), &[Side(Condition::Variable)]);

static ARITH: Rule =
    Rule::new("Arith", "e₁ op e₂", Int, &[Premise(Same, E(1), Int), Premise(Same, E(2), Int)])
        .remark(|| message!(rule_remark_arith));

static ORDER: Rule =
    Rule::new("Order", "e₁ op e₂", Bool, &[Premise(Same, E(1), Int), Premise(Same, E(2), Int)])
        .remark(|| message!(rule_remark_order));

static EQUAL: Rule = Rule::new(
    "Equal",
    "e₁ op e₂",
    Bool,
    &[Premise(Same, E(1), Is(T)), Premise(Same, E(2), Is(T)), Side(Condition::Comparable)],
)
.remark(|| message!(rule_remark_equal));

static LOGIC: Rule =
    Rule::new("Logic", "e₁ op e₂", Bool, &[Premise(Same, E(1), Bool), Premise(Same, E(2), Bool)])
        .remark(|| message!(rule_remark_logic));

static NOT: Rule = Rule::new("Not", "!e", Bool, &[Premise(Same, Body, Bool)]);

static IF: Rule = Rule::new(
    "If",
    "if e₁ then e₂ else e₃",
    Is(T),
    &[Premise(Same, E(1), Bool), Premise(Same, E(2), Is(T)), Premise(Same, E(3), Is(T))],
);

static DECL: Rule = Rule::new(
    "Decl",
    "decl x₁ = e₁, …, xₙ = eₙ in e",
    Is(T),
    &[Premise(Same, Values, Each), Premise(Extended, Body, Is(T))],
)
.remark(|| message!(rule_remark_annotation));

static DECLREC: Rule = Rule::new(
    "DeclRec",
    "declrec x₁ = e₁, …, xₙ = eₙ in e",
    Is(T),
    &[Premise(Extended, Values, Each), Premise(Extended, Body, Is(T))],
)
.remark(|| message!(rule_remark_annotation));

static FUN: Rule = Rule::new("Fun", "fun x₁, …, xₙ -> e", Arrow, &[Premise(Extended, Body, Is(T))])
    .remark(|| message!(rule_remark_annotation));

static CALL: Rule = Rule::new(
    "Call",
    "e₀(e₁, …, eₙ)",
    Is(T),
    &[Premise(Same, Head, Arrow), Premise(Same, Arguments, Each)],
);

static TRY: Rule = Rule::new(
    "Try",
    "try e₁ catch e₂",
    Is(T),
    &[Premise(Same, E(1), Is(T)), Premise(Same, E(2), Is(T))],
);

// First-order functions

static IF_END: Rule = Rule { term: "if e₁ then e₂ else e₃ end", ..IF };

static INVOKE: Rule = Rule::new(
    "Call",
    "f(e₁, …, eₙ)",
    Is(T),
    &[Side(Condition::Function), Premise(Same, Arguments, Each)],
);

static PROGRAM: Rule = Rule::new(
    "Program",
    "fun f₁(ys₁) b₁ end … fun fₙ(ysₙ) bₙ end e",
    Is(T),
    &[Premise(Extended, Codes, Pattern::Result), Premise(Extended, Body, Is(T))],
)
.remark(|| message!(rule_remark_program));

// State

pub(super) static NOT_TILDE: Rule = Rule { term: "~e", ..NOT }.remark(|| message!(rule_remark_not));

static DEF: Rule = DECL.remark(|| message!(rule_remark_def));

static NEW: Rule = Rule::new("New", "new e", Ref, &[Premise(Same, Body, Is(T))]);

pub(super) static DEREF: Rule = Rule::new("Deref", "!e", Is(T), &[Premise(Same, Body, Ref)])
    .remark(|| message!(rule_remark_deref));

/// The checker's stand-in for [`DEREF`] or [`NOT_TILDE`], until it knows the type of the operand.
pub(super) static BANG: Rule =
    Rule::new("Deref", "!e", Is(T), &[Premise(Same, Body, Is(T1)), Side(Condition::ReadOrNegate)]);

static WRITE: Rule =
    Rule::new("Assign", "e₁ := e₂", Is(T), &[Premise(Same, E(1), Ref), Premise(Same, E(2), Is(T))]);

static WHILE: Rule = Rule::new(
    "While",
    "while e₁ do e₂",
    Bool,
    &[Premise(Same, E(1), Bool), Premise(Same, E(2), Is(T))],
);

static WHEN: Rule = Rule::new(
    "IfThen",
    "if e₁ then e₂",
    Bool,
    &[Premise(Same, E(1), Bool), Premise(Same, E(2), Is(T))],
);

static PRINT: Rule = Rule::new("Print", "println e", Is(T), &[Premise(Same, Body, Is(T))]);

// Let-polymorphism

static VAR_POLY: Rule = Rule::new("Var", "x", Is(T), &[Side(Condition::Instantiate)])
    .remark(|| message!(rule_remark_inst));

static DECL_POLY: Rule = Rule {
    clauses: &[
        Premise(Same, Values, Each),
        Side(Condition::Generalise),
        Premise(Generalised, Body, Is(T)),
    ],
    ..DECL
}
.remark(|| message!(rule_remark_gen));

static DEF_POLY: Rule = DECL_POLY.remark(|| message!(rule_remark_gen_def));

static DECLREC_POLY: Rule = Rule {
    clauses: &[
        Premise(Extended, Values, Each),
        Side(Condition::Generalise),
        Premise(Generalised, Body, Is(T)),
    ],
    ..DECLREC
}
.remark(|| message!(rule_remark_gen_rec));

// Sign types

static SIGN: Rule = Rule::new("Int", "n", Is(T), &[Side(Condition::SignOfLiteral)]);

static TABLE: Rule = Rule::new(
    "Arith",
    "e₁ op e₂",
    Is(T),
    &[Premise(Same, E(1), Is(T1)), Premise(Same, E(2), Is(T2)), Side(Condition::Table)],
)
.remark(|| message!(rule_remark_table));

static ZERO_LEFT: Rule = Rule::new("ZeroLeft", "e₁ * e₂", Zero, &[Premise(Same, E(1), Zero)])
    .remark(|| message!(rule_remark_second_untyped));

static ZERO_RIGHT: Rule = Rule::new("ZeroRight", "e₁ * e₂", Zero, &[Premise(Same, E(2), Zero)])
    .remark(|| message!(rule_remark_first_untyped));

static DECL_PLAIN: Rule = Rule { remark: None, ..DECL };

static DECL_BELOW: Rule = Rule::new(
    "DeclSub",
    "decl x₁ : T₁ = e₁, …, xₙ : Tₙ = eₙ in e",
    Is(T),
    &[Premise(Same, Values, Below), Premise(Extended, Body, Is(T))],
)
.remark(|| message!(rule_remark_unannotated));

static FUN_UNARY: Rule = Rule { term: "fun x : T₁ -> e", remark: None, is_unary: true, ..FUN };

static CALL_UNARY: Rule = Rule { term: "e₀(e₁)", is_unary: true, ..CALL };

static CALL_BELOW: Rule =
    Rule { clauses: &[Premise(Same, Head, Arrow), Premise(Same, Arguments, Below)], ..CALL_UNARY }
        .remark(|| message!(rule_remark_subtype));

static TRY_BODY: Rule = Rule::new("Try", "try e₁ catch e₂", Is(T), &[Premise(Same, E(1), Is(T))])
    .remark(|| message!(rule_remark_second_untyped));

// Objects

static ASSIGN: Rule =
    Rule::new("Assign", "x := e", Is(T), &[Side(Condition::Variable), Premise(Same, Body, Is(T))]);

static SEQUENCE: Rule =
    Rule::new("Seq", "e₁; e₂", Is(T2), &[Premise(Same, E(1), Is(T1)), Premise(Same, E(2), Is(T2))]);

static OBJECT: Rule = Rule::new(
    "Object",
    "[xᵢ = eᵢ, …, mⱼ(ysⱼ : Usⱼ) : Rⱼ = bⱼ, …]",
    Is(T),
    &[
        Side(Condition::Interface),
        Premise(Same, Values, Each),
        Premise(Extended, Codes, Pattern::Result),
    ],
)
.remark(|| message!(rule_remark_object));

static SEND: Rule = Rule::new(
    "Send",
    "e₀.m(e₁, …, eₙ)",
    Is(T),
    &[Premise(Same, Head, Is(T0)), Side(Condition::HasMethod), Premise(Same, Arguments, Each)],
);
