//! The constructs that an assignment has, by their keywords and operators.

use std::collections::BTreeSet;

use crate::expr::{Binder, Construct, Expr, Operator};
use crate::locale::{message, suggest};
use crate::program::Program;
use crate::source::lex::{self, Kind};
use crate::source::{Branch, Language, Refusal, spelling};

/// What `without` may name that has no word of its own.
const NEGATION: &str = "negation";
const BINDINGS: &str = "bindings";
const PARAMETERS: &str = "parameters";

/// Names for several words at once.
const GROUPS: [(&str, &[&str]); 2] = [
    (
        "booleans",
        &["true", "false", "if", "while", "&&", "||", "~", "==", "!=", "<", "<=", ">", ">="],
    ),
    ("state", &["new", ":=", ";", "while", "print"]),
];

const SYMBOLS: [&str; 5] = ["!", "~", ":=", ";", "->"];

pub(crate) struct Vocabulary {
    language: Language,
    missing: BTreeSet<&'static str>,
}

impl Vocabulary {
    pub(crate) fn whole(language: Language) -> Self {
        Self { language, missing: BTreeSet::new() }
    }

    fn words(&self) -> Vec<&'static str> {
        if let Some(definition) = self.language.definition() {
            return definition.terminals().collect();
        }
        let operators = Operator::all().map(Operator::symbol);
        let words =
            self.language.keywords().iter().chain(self.language.type_names()).chain(&SYMBOLS);
        words.copied().chain(operators).collect()
    }

    /// One of the language's words, as our programs spell it.
    pub(crate) fn usual(&self, word: &str) -> Result<String, Refusal> {
        let word = match (word, self.find(word, &self.words())?) {
            ("def" | "let", _) if self.language.has_cells() => "def",
            (_, "print") if self.language.has_cells() => "println",
            (_, usual) => usual,
        };
        Ok(word.to_owned())
    }

    fn find(&self, word: &str, known: &[&'static str]) -> Result<&'static str, Refusal> {
        let usual = match word {
            _ if self.language.authored().is_some() => word,
            "=" => "==",
            _ => spelling::usual(word),
        };
        known.iter().copied().find(|&known| known == usual).ok_or_else(|| {
            Refusal::new(
                message!(audit_unknown_word, word, language = self.language),
                suggest(word, known),
            )
        })
    }

    pub(crate) fn leave_out(&mut self, word: &str) -> Result<(), Refusal> {
        if let Some((group, words)) = GROUPS.iter().find(|(group, _)| *group == word) {
            self.missing.extend(*words);
            // With cells, `!` reads one.
            if *group == if self.language.has_cells() { "state" } else { "booleans" } {
                self.missing.insert("!");
            }
            return Ok(());
        }
        let mut known = self.words();
        known.extend([NEGATION, BINDINGS, PARAMETERS]);
        known.extend(GROUPS.map(|(group, _)| group));
        let word = self.find(word, &known)?;
        self.missing.insert(word);
        match word {
            _ if self.language.authored().is_some() => {}
            "decl" => self.missing.extend(["declrec"]),
            "new" => self.missing.extend([":=", "!"]),
            _ => {}
        }
        Ok(())
    }

    pub(super) fn has(&self, word: &str) -> bool {
        !self.missing.contains(word)
    }

    pub(super) fn missing(&self) -> Vec<&'static str> {
        self.missing.iter().copied().collect()
    }

    pub(super) fn allows(&self, program: &Program, outline: &[Branch]) -> bool {
        let text = program.source.text();
        let has_word = |word: &&str| match program.defined() {
            Some(_) => outline.iter().any(|node| node.label.split(' ').any(|part| part == *word)),
            None => spelling::has(text, word, || Some(outline.to_vec())),
        };
        // Few assignments allow primes in names.
        if text.contains('\'')
            || self.missing.iter().any(has_word)
            || (!self.has(NEGATION) && negates(text, self.language))
        {
            return false;
        }
        program.expression().is_none_or(|program| {
            program.roots().flat_map(Expr::preorder).all(|(term, _)| self.allows_term(term, text))
        })
    }

    /// What the words alone do not show.
    fn allows_term(&self, term: &Expr, text: &str) -> bool {
        let binds = |word: &&str| self.has(word) && self.language.keywords().contains(word);
        if term.as_name().is_some() {
            return ["decl", "fun"].iter().any(binds);
        }
        if let Construct::Call { arguments, .. } = term.construct() {
            return self.has("fun") && (self.has(PARAMETERS) || arguments.len() == 1);
        }
        let binders = term.form.binders();
        if term.is_fun() {
            return self.has(PARAMETERS) || binders.len() == 1;
        }
        let follows_another = |binder: &Binder| text[..binder.span.start as usize].ends_with(", ");
        let is_recursive = matches!(term.construct(), Construct::DeclRec { .. });
        (self.has(BINDINGS) || !binders.iter().any(follows_another))
            && (self.has("declrec") || !is_recursive)
    }
}

/// Whether a `-` stands where an operand is due.
fn negates(text: &str, language: Language) -> bool {
    let mut follows_operand = false;
    for token in lex::scan(text) {
        if token.text == "-" && !follows_operand {
            return true;
        }
        follows_operand = match token.kind {
            Kind::Word => {
                !language.keywords().contains(&token.text)
                    || matches!(token.text, "end" | "true" | "false")
            }
            kind => kind == Kind::Number || matches!(token.text, ")" | "]"),
        };
    }
    false
}
