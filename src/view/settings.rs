//! Options as they are written on a fence: `show=compare,env given="y=10" fails`.

use std::fmt;

use serde_json::Value;
use winnow::combinator::{alt, opt, preceded, repeat};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::stream::LocatingSlice;
use winnow::token::{any, none_of, one_of, take_till, take_while};

use crate::locale::{Message, Prose, closest, message};
use crate::source::{Diagnostic, Refusal, Span};

/// The faults that are reported of one fence's options.
const MOST_FAULTS: usize = 50;

/// Options by name. Their values are not yet understood.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Settings(Vec<Setting>);

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Setting {
    pub(crate) name: String,
    /// `true` for an option written without one.
    pub(crate) value: String,
    /// Where it stands in the options' text; empty if it came from elsewhere.
    pub(crate) span: Span,
}

/// An option that a block may have.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spec {
    pub(crate) name: &'static str,
    /// What its value looks like, such as `N`; `None` for a flag.
    pub(crate) value: Option<&'static str>,
    pub(crate) help: &'static str,
}

type Input<'a> = LocatingSlice<&'a str>;

fn is_separator(c: char) -> bool {
    c.is_whitespace() || c == ','
}

/// A fence's tag, and the options after it.
pub(crate) fn split_tag(info: &str) -> (&str, &str) {
    let info = info.trim_start();
    info.split_at(info.find(is_separator).unwrap_or(info.len()))
}

impl Settings {
    /// Reads options, and reports each one that is unknown, repeated or malformed.
    pub(crate) fn parse(text: &str, specs: &[Spec]) -> (Self, Vec<Diagnostic>) {
        let (mut settings, mut faults) = (Settings::default(), Vec::new());
        let mut input = Input::new(text);
        while faults.len() < MOST_FAULTS
            && let Ok(((name, value), range)) =
                preceded(take_while(0.., is_separator), (|i: &mut _| setting(i, specs)).with_span())
                    .parse_next(&mut input)
        {
            let span = Span::from(range);
            match settings.accept(name, value, specs) {
                Ok(value) => settings.0.push(Setting { name: name.into(), value, span }),
                Err(refusal) => faults.push(Diagnostic { span, ..refusal.in_option(name) }),
            }
        }
        (settings, faults)
    }

    /// The value of an option that is written after those here.
    fn accept(&self, name: &str, value: Written, specs: &[Spec]) -> Result<String, Refusal> {
        let Some(spec) = specs.iter().find(|spec| spec.name == name) else {
            return Err(Refusal::new(message!(option_unknown, name), unknown_hint(name, specs)));
        };
        if self.get(name).is_some() {
            return Err(Refusal::new(
                message!(option_repeated, name),
                message!(option_repeated_hint),
            ));
        }
        match (value, spec.value) {
            (Written::Value(value), _) => Ok(value),
            (Written::Nothing, None) => Ok("true".into()),
            (Written::Nothing, Some(example)) => Err(Refusal::new(
                message!(option_needs_value, name),
                message!(option_write_hint, name, example),
            )),
            (Written::OpenQuote, _) => Err(Refusal::new(
                message!(option_open_quote, name),
                message!(option_open_quote_hint),
            )),
        }
    }

    /// The value of an option, if it is set.
    pub(crate) fn get(&self, name: &str) -> Option<&str> {
        self.find(name).map(|setting| &*setting.value)
    }

    pub(crate) fn find(&self, name: &str) -> Option<&Setting> {
        self.0.iter().find(|setting| setting.name == name)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Setting> {
        self.0.iter()
    }

    /// Sets an option, in place of any value that it has.
    pub(crate) fn set(&mut self, name: &str, value: impl ToString) {
        self.remove(name);
        self.0.push(Setting { name: name.into(), value: value.to_string(), span: Span::default() });
    }

    pub(crate) fn remove(&mut self, name: &str) {
        self.0.retain(|setting| setting.name != name);
    }

    /// The value of an option as `read` understands it, if it is set.
    pub(crate) fn read<T, E: Into<Refusal>>(
        &self,
        name: &str,
        read: impl FnOnce(&str) -> Result<T, E>,
    ) -> Result<Option<T>, Diagnostic> {
        self.get(name).map(read).transpose().map_err(|refusal| refusal.into().in_option(name))
    }

    /// Whether an option that takes no value is on.
    pub(crate) fn flag(&self, name: &str) -> Result<bool, Diagnostic> {
        let read = |value: &str| {
            value.parse().map_err(|_| {
                Refusal::new(
                    message!(option_takes_no_value, name),
                    message!(option_takes_no_value_hint, name),
                )
            })
        };
        Ok(self.read(name, read)?.unwrap_or(false))
    }

    /// An option that is a count, whose digits may be grouped.
    pub(crate) fn number(&self, name: &str) -> Result<Option<u64>, Diagnostic> {
        self.read(name, |value| {
            let digits = value.replace(['_', ','], "");
            digits.parse().map_err(|_| {
                Refusal::new(
                    message!(option_not_a_count, value),
                    message!(option_write_hint, name, example = 100),
                )
            })
        })
    }
}

/// The text that parses back to these settings, in the order of their names.
impl fmt::Display for Settings {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let each = self.0.iter().map(|Setting { name, value, .. }| {
            let value = value.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n");
            format!("{name}=\"{value}\"")
        });
        let mut each: Vec<_> = each.collect();
        each.sort();
        f.write_str(&each.join(" "))
    }
}

/// A value from a TOML file, as a fence would spell it.
pub(crate) fn spell(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(items) => items.iter().map(spell).collect::<Vec<_>>().join(","),
        Value::Object(pairs) => {
            pairs.iter().map(|(k, v)| format!("{k}={}", spell(v))).collect::<Vec<_>>().join(",")
        }
        Value::Null | Value::Bool(_) | Value::Number(_) => value.to_string(),
    }
}

fn unknown_hint(name: &str, specs: &[Spec]) -> Message {
    let names = specs.iter().map(|spec| spec.name);
    match closest(name, names.clone()) {
        Some(choice) => message!(did_you_mean, choice),
        None => message!(option_unknown_hint, names = Prose::all_of(names.map(Prose::plain))),
    }
}

/// What follows an option's name.
enum Written {
    Nothing,
    Value(String),
    OpenQuote,
}

fn setting<'a>(input: &mut Input<'a>, specs: &[Spec]) -> Result<(&'a str, Written), EmptyError> {
    let name = (any, take_till(0.., |c| is_separator(c) || c == '=')).take().parse_next(input)?;
    let equals = (take_while(0.., ' '), '=', take_while(0.., ' '));
    let value = alt((quoted, |input: &mut Input| bare(input, specs).map(Written::Value)));
    let value = opt(preceded(equals, value)).parse_next(input)?;
    Ok((name, value.unwrap_or(Written::Nothing)))
}

fn quoted(input: &mut Input) -> Result<Written, EmptyError> {
    let closer = alt(('"', '\'', '“'.value('”'))).parse_next(input)?;
    let escape = preceded('\\', alt(('n'.value('\n'), 't'.value('\t'), one_of(['\\', '"', '\'']))));
    let value: String = repeat(0.., alt((escape, none_of(closer)))).parse_next(input)?;
    Ok(opt(closer).parse_next(input)?.map_or(Written::OpenQuote, |_| Written::Value(value)))
}

/// A comma continues a list, unless an option follows it, as in `with=static,fails`.
fn bare(input: &mut Input, specs: &[Spec]) -> Result<String, EmptyError> {
    let mut value = take_till(0.., is_separator).parse_next(input)?.to_owned();
    loop {
        let mut ahead = *input;
        let more =
            preceded((',', take_while(0.., ' ')), take_till::<_, _, EmptyError>(1.., is_separator));
        match opt(more).parse_next(&mut ahead)? {
            Some(item) if !starts_option(item, specs) => value.extend([",", item]),
            _ => return Ok(value),
        }
        *input = ahead;
    }
}

fn starts_option(item: &str, specs: &[Spec]) -> bool {
    match item.split_once('=') {
        Some((name, _)) => specs.iter().any(|spec| spec.name == name),
        None => specs.iter().any(|spec| spec.name == item && spec.value.is_none()),
    }
}
