//! The methods of `System.String`, whose positions count UTF-16 units.

use std::rc::Rc;

use super::format::append;
use super::heap::{self, Object, Value};
use super::image::SHARED_STRINGS;
use super::state::{Machine, Step, Stop};
use crate::cil::classes::RuntimeType;
use crate::cil::library::{ARGUMENT, ARGUMENT_NULL, ARGUMENT_RANGE, STRING, StringMethod};
use crate::cil::needs::Needed;

impl Machine<'_> {
    /// The result of a method whose arguments start at this place of the stack.
    pub(super) fn string_method(&mut self, method: StringMethod, first: usize) -> Step<Value> {
        let subject = self.text_or_null(self.stack[first])?;
        let text = subject.as_deref().unwrap_or_default();
        let is_comparison = matches!(method, StringMethod::Equal | StringMethod::Unequal);
        self.spend(if is_comparison { text.len() / 8 } else { text.len() });
        let truth = |holds: bool| Value::Int(holds.into());
        Ok(match method {
            StringMethod::Equal => truth(subject == self.text_or_null(self.peek(0))?),
            StringMethod::Unequal => truth(subject != self.text_or_null(self.peek(0))?),
            StringMethod::IsNullOrEmpty => truth(text.is_empty()),
            StringMethod::Length => Value::Int(text.encode_utf16().count() as i32),
            StringMethod::Chars => {
                let index = self.integer(0)?;
                let unit = usize::try_from(index).ok().and_then(|at| text.encode_utf16().nth(at));
                Value::Int(
                    unit.ok_or_else(|| self.raise_index(index, text.encode_utf16().count()))?
                        .into(),
                )
            }
            StringMethod::Substring => self.substring(text, first)?,
            StringMethod::Contains => {
                truth(text.contains(&*self.text_argument(self.peek(0), "value")?))
            }
            StringMethod::IndexOfChar => {
                let wanted = self.integer(0)? as u16;
                Value::Int(
                    text.encode_utf16().position(|unit| unit == wanted).map_or(-1, |at| at as i32),
                )
            }
            StringMethod::Replace => self.replace_all(text, first)?,
            StringMethod::ToUpper => self.new_string(&map_letters(text, char::to_uppercase)),
            StringMethod::ToLower => self.new_string(&map_letters(text, char::to_lowercase)),
            StringMethod::Trim => self.string_result(text.trim(), first),
            StringMethod::Split => self.split(text, first)?,
        })
    }

    fn substring(&mut self, text: &str, first: usize) -> Step<Value> {
        let units: Vec<u16> = text.encode_utf16().collect();
        let has_length = self.stack.len() - first == 3;
        let (start, size) = (i64::from(self.integer(has_length.into())?), units.len() as i64);
        let length = if has_length { self.integer(0)?.into() } else { size - start };
        let (message, parameter) = if start < 0 {
            ("StartIndex cannot be less than zero.", "startIndex")
        } else if start > size {
            ("startIndex cannot be larger than length of string.", "startIndex")
        } else if length < 0 {
            ("Length cannot be less than zero.", "length")
        } else if start + length > size {
            ("Index and length must refer to a location within the string.", "length")
        } else {
            let part = String::from_utf16_lossy(&units[start as usize..(start + length) as usize]);
            return Ok(self.string_result(&part, first));
        };
        Err(self.raise_about(ARGUMENT_RANGE, Some(message), parameter))
    }

    fn replace_all(&mut self, text: &str, first: usize) -> Step<Value> {
        let old = self.text_argument(self.peek(1), "oldValue")?;
        let new = self.text_or_null(self.peek(0))?.unwrap_or_default();
        if old.is_empty() {
            return Err(self.raise_about(
                ARGUMENT,
                Some("String cannot be of zero length."),
                "oldValue",
            ));
        }
        if !text.contains(&*old) {
            return Ok(self.stack[first]);
        }
        let mut replaced = String::new();
        for (at, piece) in text.split(&*old).enumerate() {
            append(&mut replaced, if at == 0 { "" } else { &new })?;
            append(&mut replaced, piece)?;
        }
        Ok(self.new_string(&replaced))
    }

    /// With no separators, `Split` cuts at every white-space character.
    fn split(&mut self, text: &str, first: usize) -> Step<Value> {
        let mut separators = Vec::new();
        for &separator in self.parts(self.peek(0)) {
            if let Value::Int(unit) = separator {
                separators.push(unit.cast_unsigned());
            }
        }
        separators.sort_unstable();
        self.spend(size_of_val(&*separators));
        let cuts = |c: char| {
            if separators.is_empty() {
                c.is_whitespace()
            } else {
                separators.binary_search(&c.into()).is_ok()
            }
        };
        let mut words = Vec::new();
        for word in text.split(cuts) {
            words.push(if word.len() == text.len() {
                self.stack[first]
            } else {
                self.new_string(word)
            });
            heap::fits(self.heap.bytes() / 2 + size_of_val(&*words))?;
        }
        Ok(self.allocate(Object::Array(RuntimeType::of(STRING), words.into())))
    }

    /// A string that is a new object, unless it is empty.
    pub(super) fn new_string(&mut self, text: &str) -> Value {
        if text.is_empty() { self.strings[0] } else { self.allocate(Object::Text(text.into())) }
    }

    /// The same for a method that gives back an argument which needs no change, and the shared
    /// `True` or `False` for a boolean. `ceq` can tell.
    pub(super) fn string_result(&mut self, text: &str, first: usize) -> Value {
        let arguments = &self.stack[first..];
        if let Some(&same) =
            arguments.iter().find(|&&argument| self.as_text(argument).as_deref() == Some(text))
        {
            return same;
        }
        let shared = SHARED_STRINGS.iter().position(|&shared| shared == text);
        match (shared, arguments) {
            (Some(at), [Value::Int(_) | Value::Boxed(..)]) => self.strings[at],
            _ => self.new_string(text),
        }
    }

    pub(super) fn as_text(&self, value: Value) -> Option<Rc<str>> {
        if let Object::Text(text) = self.heap.get(value)? { Some(text.clone()) } else { None }
    }

    pub(super) fn text_or_null(&self, value: Value) -> Step<Option<Rc<str>>> {
        if value == Value::Null {
            return Ok(None);
        }
        self.as_text(value).map(Some).ok_or(Stop::Needs(Needed::String))
    }

    /// The parameter of this name, which may not be `null`.
    pub(super) fn text_argument(&mut self, value: Value, parameter: &str) -> Step<Rc<str>> {
        let text = self
            .text_or_null(value)?
            .ok_or_else(|| self.raise_about(ARGUMENT_NULL, None, parameter))?;
        self.spend(text.len());
        Ok(text)
    }
}

/// Changes each letter that has one letter for its other case.
fn map_letters<Letters: ExactSizeIterator<Item = char>>(
    text: &str,
    other_case: fn(char) -> Letters,
) -> String {
    let map = |letter| {
        let mut letters = other_case(letter);
        if letters.len() == 1 { letters.next().unwrap_or(letter) } else { letter }
    };
    text.chars().map(map).collect()
}
