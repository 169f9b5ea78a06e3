//! The words of one locale, and which of them a thread is using.

use std::cell::RefCell;
use std::fmt;
use std::str::FromStr;
use std::sync::{Arc, LazyLock};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use unic_langid::LanguageIdentifier;

use super::markup::{DECIMAL_SEPARATOR, GROUP_SEPARATOR, placeholder};
use super::{Argument, Message, message};

type Bundle = FluentBundle<FluentResource>;

pub(crate) const ENGLISH: &str = include_str!(concat!(env!("OUT_DIR"), "/en.ftl"));

/// The functions that a catalogue may call.
pub(super) const FUNCTIONS: [&str; 2] = ["GROUPED", "NUMBER"];

static ENGLISH_BUNDLE: LazyLock<Bundle> = LazyLock::new(|| bundle(&Locale::default(), &[ENGLISH]));
static PLAIN_ENGLISH: LazyLock<Catalogue> =
    LazyLock::new(|| Catalogue::new(Locale::default(), Vec::new()));

thread_local! {
    static CURRENT: RefCell<Catalogue> = RefCell::new(Catalogue::english());
}

/// A language tag, such as `pt-BR`. The default is English.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Locale(LanguageIdentifier);

impl Locale {
    /// The language without its region: `pt`.
    pub(crate) fn language(&self) -> &str {
        self.0.language.as_str()
    }

    /// The catalogues that ship for it besides the English one, the most general first.
    #[cfg(feature = "cli")]
    pub(crate) fn shipped(&self) -> Vec<&'static str> {
        let portuguese = include_str!(concat!(env!("OUT_DIR"), "/pt.ftl"));
        let brazilian = include_str!(concat!(env!("OUT_DIR"), "/pt-BR.ftl"));
        match (self.language(), self.0.region.as_ref().map(|region| region.as_str())) {
            ("pt", Some("BR")) => vec![portuguese, brazilian],
            ("pt", _) => vec![portuguese],
            _ => Vec::new(),
        }
    }

    /// Unicode's rule for a bare `pt` would give *0 passo*.
    fn plural_rules(&self) -> LanguageIdentifier {
        match self.language() {
            "pt" => "pt-PT".parse().unwrap_or_default(),
            _ => self.0.clone(),
        }
    }
}

impl Default for Locale {
    fn default() -> Self {
        Self("en".parse().unwrap_or_default())
    }
}

impl FromStr for Locale {
    type Err = Message;

    fn from_str(tag: &str) -> Result<Self, Message> {
        match tag.trim().parse::<LanguageIdentifier>() {
            Ok(identifier) if (2..=3).contains(&identifier.language.as_str().len()) => {
                Ok(Self(identifier))
            }
            _ => Err(message!(locale_malformed, tag)),
        }
    }
}

impl fmt::Display for Locale {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A locale's messages, over the English ones. Cheap to clone.
#[derive(Clone)]
pub(crate) struct Catalogue(Arc<Contents>);

struct Contents {
    locale: Locale,
    sources: Vec<String>,
    /// Nothing, if there are no sources.
    bundle: Option<Bundle>,
}

impl Catalogue {
    pub(crate) fn english() -> Self {
        PLAIN_ENGLISH.clone()
    }

    /// From Fluent texts, of which a later one overrides an earlier one. Entries that do not parse
    /// are passed over: [`check`](super::check) is what reports them.
    pub(crate) fn new(locale: Locale, sources: Vec<String>) -> Self {
        let mut texts: Vec<&str> = sources.iter().map(String::as_str).collect();
        if locale.language() == "en" && !texts.is_empty() {
            // So that an overridden term reaches the messages that use it.
            texts.insert(0, ENGLISH);
        }
        let bundle = (!texts.is_empty()).then(|| bundle(&locale, &texts));
        Self(Arc::new(Contents { locale, sources, bundle }))
    }

    /// What ships for a locale, under a teacher's own texts.
    #[cfg(feature = "cli")]
    pub(crate) fn shipped(locale: Locale, overrides: Vec<String>) -> Self {
        let sources = locale.shipped().into_iter().map(str::to_owned).chain(overrides).collect();
        Self::new(locale, sources)
    }

    /// The one that this thread has entered. A job on another thread must enter it again.
    pub(crate) fn current() -> Self {
        CURRENT.with_borrow(Clone::clone)
    }

    /// Does some work, in which messages are put into this catalogue's words.
    pub(crate) fn enter<T>(&self, work: impl FnOnce() -> T) -> T {
        struct Restore(Catalogue);

        impl Drop for Restore {
            fn drop(&mut self) {
                CURRENT.set(self.0.clone());
            }
        }

        let _restore = Restore(CURRENT.replace(self.clone()));
        work()
    }

    pub(crate) fn locale(&self) -> &Locale {
        &self.0.locale
    }

    /// The texts that it was made from. With its locale they make it again, in a page.
    pub(crate) fn sources(&self) -> &[String] {
        &self.0.sources
    }

    /// A message's words, with their markup, and with placeholders for its arguments.
    pub(super) fn format(&self, id: &str, arguments: &[(&'static str, Argument)]) -> String {
        let mut values = FluentArgs::with_capacity(arguments.len());
        for (index, (name, argument)) in arguments.iter().enumerate() {
            match argument {
                Argument::Number(number) => values.set(*name, *number),
                Argument::Variant(key) => values.set(*name, *key),
                Argument::Role(_) | Argument::Prose(_) => {
                    values.set(*name, placeholder(index).to_string());
                }
            }
        }
        let own = self.0.bundle.as_ref().and_then(|bundle| format_in(bundle, id, &values));
        own.or_else(|| format_in(&ENGLISH_BUNDLE, id, &values)).unwrap_or_else(|| id.to_owned())
    }
}

fn format_in(bundle: &Bundle, id: &str, values: &FluentArgs) -> Option<String> {
    let mut errors = Vec::new();
    let words = bundle.format_pattern(bundle.get_message(id)?.value()?, Some(values), &mut errors);
    // A separator that held a number would never finish being spelt.
    let is_circular = values.iter().next().is_none()
        && id.starts_with("number_")
        && words.contains([GROUP_SEPARATOR, DECIMAL_SEPARATOR]);
    (errors.is_empty() && !is_circular).then(|| words.into_owned())
}

fn bundle(locale: &Locale, texts: &[&str]) -> Bundle {
    let mut bundle = Bundle::new_concurrent(vec![locale.plural_rules()]);
    bundle.set_use_isolating(false);
    bundle.set_formatter(Some(|value, _| {
        let FluentValue::Number(number) = value else { return None };
        Some(number.as_string().replace('.', &DECIMAL_SEPARATOR.to_string()))
    }));
    let [grouped_name, number_name] = FUNCTIONS;
    // Only a name that is taken can be refused, and the bundle is empty.
    let _ = bundle.add_function(grouped_name, grouped);
    let _ = bundle.add_function(number_name, fluent_bundle::builtins::NUMBER);
    for &text in texts {
        let resource = FluentResource::try_new(text.to_owned()).unwrap_or_else(|(rest, _)| rest);
        bundle.add_resource_overriding(resource);
    }
    bundle
}

/// A whole number, with its digits in threes.
fn grouped<'a>(arguments: &[FluentValue<'a>], _: &FluentArgs) -> FluentValue<'a> {
    match arguments.first() {
        Some(FluentValue::Number(number)) if number.value >= 0.0 && number.value.fract() == 0.0 => {
            let digits = number.value.to_string();
            let mut text = String::new();
            for (index, digit) in digits.char_indices() {
                if index > 0 && (digits.len() - index) % 3 == 0 {
                    text.push(GROUP_SEPARATOR);
                }
                text.push(digit);
            }
            text.into()
        }
        Some(other) => other.clone(),
        None => FluentValue::Error,
    }
}
