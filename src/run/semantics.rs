//! A semantics: a scope rule and its modifiers.

use std::fmt;
use std::str::FromStr;

use super::{Modifier, Scope};
use crate::locale::{Argument, Message, Prose, message, suggest};
use crate::source::{Declared, Language, Refusal};

/// A scope rule followed by any modifiers, written `static` or `dynamic:name:rtl`.
#[derive(Clone, Copy, Debug, Eq)]
pub(crate) struct Semantics {
    pub(crate) scope: Scope,
    /// For each modifier, 0 or its place among those written, which matters only to printing.
    places: [u8; Modifier::ALL.len()],
    /// Set for a semantics of a defined language, whose scope rule then means nothing.
    declared: Option<&'static Declared>,
}

impl PartialEq for Semantics {
    fn eq(&self, other: &Self) -> bool {
        self.declared == other.declared
            && self.scope == other.scope
            && Modifier::ALL.iter().all(|&m| self.has(m) == other.has(m))
    }
}

impl Semantics {
    pub(crate) const fn new(scope: Scope) -> Self {
        Self { scope, places: [0; Modifier::ALL.len()], declared: None }
    }

    /// A semantics that a definition declares.
    pub(crate) fn of(declared: &'static Declared) -> Self {
        Self { declared: Some(declared), ..Self::new(Scope::Static) }
    }

    pub(crate) fn declared(self) -> Option<&'static Declared> {
        self.declared
    }

    /// Reads the name of a semantics of any language.
    pub(crate) fn named(language: Language, name: &str) -> Result<Self, Refusal> {
        let Some(authored) = language.authored() else { return name.parse() };
        let unknown = message!(semantics_unknown, name);
        Declared::find(&authored.semantics, name, unknown, message!(defined_without_semantics_hint))
            .map(Self::of)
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

    /// The same modifiers on another scope rule.
    pub(crate) fn under(self, scope: Scope) -> Self {
        Self { scope, ..self }
    }

    /// In the order written.
    pub(crate) fn modifiers(self) -> impl Iterator<Item = Modifier> {
        let mut all = Modifier::ALL;
        all.sort_by_key(|&modifier| self.places[modifier as usize]);
        all.into_iter().filter(move |&modifier| self.has(modifier))
    }

    /// Whether arguments and bindings are passed unevaluated.
    pub(crate) fn is_lazy(self) -> bool {
        self.has(Modifier::Name) || self.has(Modifier::Need)
    }

    /// Its name in a sentence: `static scope by name`.
    pub(crate) fn phrase(self) -> Message {
        if let Some(declared) = self.declared {
            return Message::verbatim(declared.name);
        }
        self.modifiers().fold(self.scope.phrase(), |phrase, modifier| modifier.phrase(phrase))
    }

    /// The same, but saying `by value` where the other semantics passes arguments in another way.
    pub(crate) fn phrase_beside(self, other: Self) -> Message {
        let by_value = |semantics: Self| !semantics.is_lazy() && !semantics.has(Modifier::Ref);
        if by_value(self) && !by_value(other) {
            message!(modifier_value, semantics = self.phrase())
        } else {
            self.phrase()
        }
    }

    /// A few words on what sets it apart.
    pub(crate) fn summary(self) -> Message {
        if let Some(declared) = self.declared {
            return message!(
                defined_authored,
                text = Prose::authored(declared.description.unwrap_or(declared.name))
            );
        }
        let each = self.modifiers().map(Modifier::summary);
        each.reduce(|first, second| message!(semantics_summaries, first, second))
            .unwrap_or_else(|| self.scope.summary())
    }

    /// Why it does not apply to a language, if it does not.
    pub(crate) fn applies_to(self, language: Language) -> Result<(), Message> {
        if self.declared.is_some() || language.authored().is_some() {
            let mut own = language.authored().into_iter().flat_map(|authored| &authored.semantics);
            let is_own = own.any(|declared| Some(declared) == self.declared);
            return if is_own {
                Ok(())
            } else {
                Err(message!(defined_foreign_semantics, name = self, language))
            };
        }
        check_language(self.scope.name(), |language| self.scope.applies_to(language), language)?;
        for modifier in self.modifiers() {
            check_language(modifier.name(), |language| modifier.applies_to(language), language)?;
        }
        if let Some(modifier) = self.modifiers().find(|modifier| !modifier.modifies(self.scope)) {
            let scopes = Scope::ALL.into_iter().filter(|&scope| modifier.modifies(scope));
            return Err(message!(
                semantics_wrong_scope,
                modifier = modifier.name(),
                scopes = Prose::all_of(scopes.map(|scope| Prose::code_of(scope.name()))),
                scope = self.scope.name(),
            ));
        }
        if self.has(Modifier::Name) && self.has(Modifier::Need) {
            return Err(message!(semantics_name_and_need));
        }
        Ok(())
    }

    /// Reads a list such as `dynamic, static:name`.
    pub(crate) fn list_in(language: Language, text: &str) -> Result<Vec<Self>, Refusal> {
        let names = text.split([',', ' ', '\t']).filter(|name| !name.is_empty());
        let list: Vec<Self> =
            names.map(|name| Self::named(language, name)).collect::<Result<_, _>>()?;
        if list.is_empty() { Err(message!(semantics_none).into()) } else { Ok(list) }
    }
}

/// Refuses a language that the scope rule or modifier called `name` does not apply to.
fn check_language(
    name: &str,
    applies_to: impl Fn(Language) -> bool,
    language: Language,
) -> Result<(), Message> {
    if applies_to(language) {
        return Ok(());
    }
    let languages = Language::ALL.into_iter().filter(|&other| applies_to(other));
    let languages = Prose::all_of(languages.map(Prose::from));
    Err(message!(semantics_wrong_language, name, languages, language))
}

impl FromStr for Semantics {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self, Refusal> {
        let text = text.to_lowercase();
        let mut parts = text.split(':').map(str::trim);
        let modifier = |word: &str| Modifier::ALL.into_iter().find(|known| known.name() == word);
        let name = parts.next().unwrap_or_default();
        let Some(scope) = Scope::ALL.into_iter().find(|known| known.name() == name) else {
            let hint = match modifier(name) {
                Some(_) => message!(semantics_is_modifier, name),
                None => suggest(name, &Scope::ALL.map(Scope::name)),
            };
            return Err(Refusal::new(message!(semantics_unknown, name), hint));
        };
        let mut semantics = Self::new(scope);
        for name in parts {
            let Some(modifier) = modifier(name) else {
                let hint = suggest(name, &Modifier::ALL.map(Modifier::name));
                return Err(Refusal::new(message!(semantics_unknown_modifier, name), hint));
            };
            semantics = semantics.with(modifier);
        }
        Ok(semantics)
    }
}

impl fmt::Display for Semantics {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.declared.map_or(self.scope.name(), |declared| declared.name))?;
        self.modifiers().try_for_each(|modifier| write!(f, ":{}", modifier.name()))
    }
}

/// As options spell it.
impl From<Semantics> for Argument {
    fn from(semantics: Semantics) -> Self {
        semantics.to_string().into()
    }
}
