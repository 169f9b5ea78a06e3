//! A semantics: a scope rule and its modifiers, and the languages that each applies to.

use std::fmt;
use std::str::FromStr;

use super::Scope;
use crate::source::Language::{self, Aka, Akat, Blaise, Calcf, Fun, Obj};
use crate::source::words;

/// A scope rule followed by any modifiers, written `static` or `dynamic:name:rtl`.
#[derive(Clone, Copy, Debug, Eq)]
pub struct Semantics {
    pub(crate) scope: Scope,
    /// For each modifier, 0 or its place among those written, which matters only to printing.
    places: [u8; Modifier::ALL.len()],
}

impl PartialEq for Semantics {
    fn eq(&self, other: &Self) -> bool {
        self.scope == other.scope && Modifier::ALL.iter().all(|&m| self.has(m) == other.has(m))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Modifier {
    Name,
    Need,
    Ref,
    Rtl,
    Propagate,
    Unchecked,
    Lenient,
}

/// What the tables below say of a scope rule or a modifier.
struct About {
    name: &'static str,
    /// Completes "under …" for a scope rule, and follows that for a modifier.
    phrase: &'static str,
    summary: &'static str,
    languages: &'static [Language],
}

const EXPRESSION: &[Language] = &[Calcf, Fun, Aka, Akat, Obj];
const PURE: &[Language] = &[Calcf, Fun, Aka, Akat];
const HIGHER_ORDER: &[Language] = &[Calcf, Aka, Akat];
const EVERY: &[Language] = &[Calcf, Fun, Aka, Akat, Obj, Blaise];
const COMPILED: &[Language] = &[Calcf, Fun, Aka, Akat, Blaise, Language::Cil];

impl Scope {
    pub const ALL: [Self; 9] = [
        Self::Subst,
        Self::Naive,
        Self::Dynamic,
        Self::Static,
        Self::Stack,
        Self::Flat,
        Self::Isolated,
        Self::Snapshot,
        Self::Cil,
    ];

    #[rustfmt::skip]
    fn about(self) -> About {
        let (name, phrase, summary, languages) = match self {
            Self::Subst => ("subst", "substitution", "values replace names", EXPRESSION),
            Self::Naive => ("naive", "naive substitution", "substitution with no renaming", EXPRESSION),
            Self::Dynamic => ("dynamic", "dynamic scope", "a body sees its caller's names", EVERY),
            Self::Static => ("static", "static scope", "a body sees where it was written", EVERY),
            Self::Stack => ("stack", "the stack discipline", "frames die on return", HIGHER_ORDER),
            Self::Flat => ("flat", "one flat table", "each binding overwrites the last", PURE),
            Self::Isolated => ("isolated", "isolated scope", "a body sees only its parameters", HIGHER_ORDER),
            Self::Snapshot => ("snapshot", "snapshot scope", "an object copies outer variables", &[Obj][..]),
            Self::Cil => ("cil", "compilation to CIL", "compiled, then executed", COMPILED),
        };
        About { name, phrase, summary, languages }
    }

    pub fn name(self) -> &'static str {
        self.about().name
    }
}

impl Modifier {
    pub const ALL: [Self; 7] = [
        Self::Name,
        Self::Need,
        Self::Ref,
        Self::Rtl,
        Self::Propagate,
        Self::Unchecked,
        Self::Lenient,
    ];

    #[rustfmt::skip]
    fn about(self) -> About {
        let (name, phrase, summary, languages) = match self {
            Self::Name => ("name", "by name", "arguments run at each use", PURE),
            Self::Need => ("need", "by need", "arguments run once at most", PURE),
            Self::Ref => ("ref", "by reference", "a variable argument is shared", &[Obj][..]),
            Self::Rtl => ("rtl", "from right to left", "operands run right to left", EXPRESSION),
            Self::Propagate => ("propagate", "with exceptions as values", "exceptions are values", &[Aka, Akat][..]),
            Self::Unchecked => ("unchecked", "without checks", "type errors are undefined", EXPRESSION),
            Self::Lenient => ("lenient", "with lenient calls", "any number of arguments will do", EXPRESSION),
        };
        About { name, phrase, summary, languages }
    }

    fn scopes(self) -> &'static [Scope] {
        match self {
            Self::Name => &[Scope::Subst, Scope::Naive, Scope::Dynamic, Scope::Static],
            Self::Need | Self::Ref => &[Scope::Dynamic, Scope::Static],
            _ => &Scope::ALL[..Scope::ALL.len() - 1],
        }
    }

    pub fn name(self) -> &'static str {
        self.about().name
    }
}

impl Semantics {
    pub(crate) const fn new(scope: Scope) -> Self {
        Self { scope, places: [0; Modifier::ALL.len()] }
    }

    pub(crate) fn has(self, modifier: Modifier) -> bool {
        self.places[modifier as usize] != 0
    }

    pub(crate) fn with(mut self, modifier: Modifier) -> Self {
        if !self.has(modifier) {
            self.places[modifier as usize] =
                self.places.into_iter().max().unwrap_or(0).saturating_add(1);
        }
        self
    }

    pub(crate) fn without(mut self, modifier: Modifier) -> Self {
        self.places[modifier as usize] = 0;
        self
    }

    pub(crate) fn under(self, scope: Scope) -> Self {
        Self { scope, ..self }
    }

    pub(crate) fn modifiers(self) -> impl Iterator<Item = Modifier> {
        let mut all = Modifier::ALL;
        all.sort_by_key(|&modifier| self.places[modifier as usize]);
        all.into_iter().filter(move |&modifier| self.has(modifier))
    }

    /// Whether arguments and bindings are passed unevaluated.
    pub(crate) fn is_lazy(self) -> bool {
        self.has(Modifier::Name) || self.has(Modifier::Need)
    }

    /// Completes "under …": `static scope by name`.
    pub(crate) fn phrase(self) -> String {
        let modifiers = self.modifiers().map(|modifier| modifier.about().phrase);
        [self.scope.about().phrase].into_iter().chain(modifiers).collect::<Vec<_>>().join(" ")
    }

    /// The same, but saying `by value` where the other semantics passes arguments in another way.
    pub(crate) fn phrase_beside(self, other: Self) -> String {
        let by_value = |semantics: Self| !semantics.is_lazy() && !semantics.has(Modifier::Ref);
        self.phrase() + if by_value(self) && !by_value(other) { " by value" } else { "" }
    }

    /// A few words on what sets it apart.
    pub(crate) fn summary(self) -> String {
        match self.modifiers().count() {
            0 => self.scope.about().summary.to_owned(),
            _ => self.modifiers().map(|m| m.about().summary).collect::<Vec<_>>().join("; "),
        }
    }

    /// Why it does not apply to a language, if it does not.
    pub(crate) fn applies_to(self, language: Language) -> Result<(), String> {
        for about in [self.scope.about()].into_iter().chain(self.modifiers().map(Modifier::about)) {
            if !about.languages.contains(&language) {
                let languages = words::list(about.languages, "and");
                return Err(format!("`{}` applies to {languages}, not to {language}", about.name));
            }
        }
        if let Some(modifier) = self.modifiers().find(|m| !m.scopes().contains(&self.scope)) {
            let scopes = modifier.scopes().iter().map(|scope| format!("`{}`", scope.name()));
            let (name, scopes) = (modifier.name(), words::list(scopes, "and"));
            return Err(format!("`{name}` modifies {scopes}, not `{}`", self.scope.name()));
        }
        if self.has(Modifier::Name) && self.has(Modifier::Need) {
            return Err("an argument is passed by `name` or by `need`, not both".into());
        }
        Ok(())
    }

    /// Reads a list such as `dynamic, static:name`.
    pub(crate) fn parse_list(text: &str) -> Result<Vec<Self>, String> {
        let names = text.split([',', ' ', '\t']).filter(|name| !name.is_empty());
        match names.map(str::parse).collect::<Result<Vec<_>, _>>()? {
            list if list.is_empty() => Err("name a semantics, such as `static`".into()),
            list => Ok(list),
        }
    }
}

impl FromStr for Semantics {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let text = text.to_lowercase();
        let mut parts = text.split(':').map(str::trim);
        let modifier = |word: &str| Modifier::ALL.into_iter().find(|known| known.name() == word);
        let first = parts.next().unwrap_or_default();
        let Some(scope) = Scope::ALL.into_iter().find(|known| known.name() == first) else {
            let hint = match modifier(first) {
                Some(_) => format!("it is a modifier, as in `static:{first}`"),
                None => words::suggest(first, &Scope::ALL.map(Scope::name)),
            };
            return Err(format!("there is no semantics `{first}`; {hint}"));
        };
        parts.try_fold(Self::new(scope), |semantics, word| {
            modifier(word).map(|modifier| semantics.with(modifier)).ok_or_else(|| {
                let hint = words::suggest(word, &Modifier::ALL.map(Modifier::name));
                format!("there is no modifier `{word}`; {hint}")
            })
        })
    }
}

impl fmt::Display for Semantics {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.scope.name())?;
        self.modifiers().try_for_each(|modifier| write!(f, ":{}", modifier.name()))
    }
}
