//! A rule as a textbook prints it, spelt out from the clauses that the checker runs.

use super::problem::comparable;
use super::rule::{Clause, Condition, Pattern, Rule, Subterms, Unknown, Within};
use crate::derivation::{Formula, Piece, Schema};
use crate::expr::{Sign, Type};
use crate::locale::message;
use crate::source::Language;

impl Rule {
    /// The rule for a reader, with types as `language` spells them.
    pub(crate) fn schema(&self, language: Language) -> Schema {
        let mut premises = Vec::new();
        for &clause in self.clauses {
            match clause {
                Clause::Premise(within, subterms, ty) => {
                    premises.push(self.premise(within, subterms, ty, language));
                    if ty == Pattern::Below {
                        let [lower, upper] =
                            [ty, Pattern::Each].map(|ty| self.pattern(ty, language));
                        premises.push(Formula::notation(&format!("{lower} <: {upper}")));
                    }
                }
                Clause::Condition(condition) => premises.push(self.condition(condition, language)),
            }
        }
        let conclusion = format!("Γ ⊢ {} : {}", self.term, self.pattern(self.conclusion, language));
        Schema {
            name: self.name.into(),
            premises,
            conclusion: Formula::notation(&conclusion),
            remark: self.remark.map(|remark| remark()),
        }
    }

    fn premise(
        &self,
        within: Within,
        subterms: Subterms,
        ty: Pattern,
        language: Language,
    ) -> Formula {
        let has_codes =
            self.clauses.iter().any(|c| matches!(c, Clause::Premise(_, Subterms::Codes, _)));
        let context = match within {
            Within::Same => "Γ",
            Within::Generalised => "Γ, x₁ : S₁, …, xₙ : Sₙ",
            Within::Extended if subterms == Subterms::Codes => "Γ′, ysⱼ : Usⱼ",
            Within::Extended if has_codes => "Γ′",
            Within::Extended if self.is_unary => "Γ, x : T₁",
            Within::Extended => "Γ, x₁ : T₁, …, xₙ : Tₙ",
        };
        let (subject, index) = match subterms {
            Subterms::Head => ("e₀", None),
            Subterms::E(number) => (["e₁", "e₂", "e₃"][number - 1], None),
            Subterms::Body => ("e", None),
            Subterms::Values | Subterms::Arguments if self.is_unary => ("e₁", None),
            Subterms::Values | Subterms::Arguments => ("eᵢ", Some('i')),
            Subterms::Codes => ("bⱼ", Some('j')),
        };
        let ty = self.pattern(ty, language);
        let judgment = Formula::notation(&format!("{context} ⊢ {subject} : {ty}"));
        match index {
            Some(index) => judgment.then(Piece::Range(message!(rule_for_each, index))),
            None => judgment,
        }
    }

    fn condition(&self, condition: Condition, language: Language) -> Formula {
        let arrow = self.pattern(Pattern::Arrow, language);
        match condition {
            Condition::Variable => Formula::notation("Γ(x) = T"),
            Condition::Instantiate => Formula::notation("T = inst(Γ(x))"),
            Condition::Generalise => Formula::notation("Sᵢ = gen(Γ, eᵢ, Tᵢ)")
                .then(Piece::Range(message!(rule_for_each, index = 'i'))),
            Condition::Function => Formula::notation(&format!("Γ(f) = {arrow}")),
            Condition::Comparable => Formula::notation(&format!("T ∈ {}", comparable(language))),
            Condition::ReadOrNegate => Formula::notation("T₁ = ref T ∨ T₁ = T = bool"),
            Condition::SignOfLiteral => Formula::notation("T = sign(n)"),
            Condition::Table => Formula::notation("T₁ op T₂ = T"),
            Condition::Interface => Formula::notation("T = Obj(mⱼ: (Usⱼ) → Rⱼ, …)"),
            Condition::HasMethod => Formula::notation("T₀ ")
                .then(Piece::Words(message!(rule_has)))
                .then(Formula::notation(&format!(" m: {arrow}"))),
        }
    }

    fn pattern(&self, pattern: Pattern, language: Language) -> String {
        let notation = match pattern {
            Pattern::Int => return Type::Int.print(language),
            Pattern::Bool => return Type::Bool.print(language),
            Pattern::Zero => Sign::Zero.name(),
            Pattern::Is(Unknown::T) => "T",
            Pattern::Is(Unknown::T0) => "T₀",
            Pattern::Is(Unknown::T1) => "T₁",
            Pattern::Is(Unknown::T2) => "T₂",
            Pattern::Each if self.is_unary => "T₁",
            Pattern::Each => "Tᵢ",
            Pattern::Below if self.is_unary => "S",
            Pattern::Below => "Sᵢ",
            Pattern::Arrow if self.is_unary => "T₁ → T",
            Pattern::Arrow => "(T₁, …, Tₙ) → T",
            Pattern::Ref => "ref T",
            Pattern::Result => "Rⱼ",
        };
        notation.into()
    }
}
