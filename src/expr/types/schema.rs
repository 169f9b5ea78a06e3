//! A rule as a textbook prints it, spelt out from the clauses that the checker runs.

use super::problem::comparable;
use super::rules::{Clause, Condition, Pattern, Rule, Scope, Subterms, System};
use crate::expr::{Sign, Type};
use crate::source::Language;

pub struct Schema {
    pub name: &'static str,
    /// Judgments and side conditions.
    pub premises: Vec<String>,
    pub conclusion: String,
    /// With code between backticks; may be empty.
    pub remark: &'static str,
}

/// In akat a function has one annotated parameter.
const UNARY: [(&str, &str); 9] = [
    ("fun x₁, …, xₙ", "fun x : T₁"),
    ("x₁ : T₁, …, xₙ : Tₙ", "x : T₁"),
    ("(T₁, …, Tₙ)", "T₁"),
    ("e₁, …, eₙ", "e₁"),
    (EACH, ""),
    ("eᵢ", "e₁"),
    ("Tᵢ", "T₁"),
    ("Sᵢ", "S"),
    ("xᵢ", "x"),
];

const EACH: &str = " (each i)";

impl Rule {
    pub fn schema(&self, system: System, language: Language) -> Schema {
        let premises = self.clauses.iter().flat_map(|clause| match *clause {
            Clause::Premise(scope, subterms, ty) => self.premise(scope, subterms, ty, language),
            Clause::Condition(condition) => vec![self.condition(condition, language)],
        });
        let mut schema = Schema {
            name: self.name,
            premises: premises.collect(),
            conclusion: format!("Γ ⊢ {} : {}", self.term, pattern(self.conclusion, language)),
            remark: self.remark,
        };
        if system.has_signs() && matches!(self.name, "Fun" | "Call") {
            for text in schema.premises.iter_mut().chain([&mut schema.conclusion]) {
                *text =
                    UNARY.iter().fold(text.clone(), |text, (many, one)| text.replace(many, one));
            }
            schema.remark = if self.name == "Fun" { "" } else { self.remark };
        }
        if language == Language::Fun && self.name == "If" {
            schema.conclusion = schema.conclusion.replace("e₃", "e₃ end");
        }
        schema
    }

    fn premise(
        &self,
        scope: Scope,
        subterms: Subterms,
        ty: Pattern,
        language: Language,
    ) -> Vec<String> {
        let has_codes =
            self.clauses.iter().any(|c| matches!(c, Clause::Premise(_, Subterms::Codes, _)));
        let context = match (scope, subterms) {
            (Scope::Same, _) => "Γ",
            (_, Subterms::Codes) => "Γ′, ysⱼ : Usⱼ",
            _ if has_codes => "Γ′",
            _ => "Γ, x₁ : T₁, …, xₙ : Tₙ",
        };
        let (subject, range) = match subterms {
            Subterms::Child(index) => {
                (["e₀", "e₁", "e₂", "e₃"][index + usize::from(!self.term.contains("e₀"))], "")
            }
            Subterms::Body => ("e", ""),
            Subterms::Values | Subterms::Arguments => ("eᵢ", EACH),
            Subterms::Codes => ("bⱼ", " (each j)"),
        };
        let judgment = format!("{context} ⊢ {subject} : {}{range}", pattern(ty, language));
        [judgment].into_iter().chain((ty == Pattern::Below).then(|| "Sᵢ <: Tᵢ".into())).collect()
    }

    fn condition(&self, condition: Condition, language: Language) -> String {
        match condition {
            Condition::Lookup(ty) => format!("Γ({}) = {}", &self.term[..1], pattern(ty, language)),
            Condition::Comparable => format!("T ∈ {}", comparable(language)),
            Condition::SignOfLiteral => "T = sign(n)".into(),
            Condition::Table => "T₁ op T₂ = T".into(),
            Condition::Interface => "T = Obj(mⱼ: (Usⱼ) → Rⱼ, …)".into(),
            Condition::HasMethod => format!("T₀ has m: {}", pattern(Pattern::Arrow, language)),
        }
    }
}

fn pattern(pattern: Pattern, language: Language) -> String {
    match pattern {
        Pattern::Int => Type::Int.print(language),
        Pattern::Bool => Type::Bool.print(language),
        Pattern::Zero => Sign::Zero.name().into(),
        Pattern::Is(unknown) => ["T", "T₀", "T₁", "T₂"][unknown as usize].into(),
        Pattern::Each => "Tᵢ".into(),
        Pattern::Below => "Sᵢ".into(),
        Pattern::Arrow => "(T₁, …, Tₙ) → T".into(),
        Pattern::Result => "Rⱼ".into(),
    }
}
