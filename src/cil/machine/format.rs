//! Values as text: `ToString`, `Concat` and `Format`, in the words that Mono uses.

use std::rc::Rc;

use super::exceptions::{DEFAULT_MESSAGE, INNER_EXCEPTION, MESSAGE};
use super::heap::{self, Object, Value};
use super::state::{Machine, Step, Stop};
use crate::cil::library::{ARGUMENT_NULL, CLASSES, EXCEPTION, FORMAT, Text, Virtual};
use crate::cil::needs::Needed;
use crate::cil::types::Integer;

const MALFORMED: &str = "Input string was not in a correct format.";
const NO_SUCH_ITEM: &str = "Index (zero based) must be greater than or equal to zero and less than \
    the size of the argument list.";

/// `Format` refuses an index or a width from here up.
const WIDTH_LIMIT: usize = 1_000_000;

/// `{index,width:style}`
struct Hole<'a> {
    index: usize,
    width: usize,
    pads_right: bool,
    style: &'a str,
}

impl Machine<'_> {
    /// The text of the arguments that start at this place of the stack.
    pub(super) fn compose(&mut self, text: Text, first: usize) -> Step<Rc<str>> {
        match text {
            Text::Integer(integer) => {
                if !matches!(self.peek(0), Value::Int(_)) {
                    let held = self.target_of(self.peek(0))?;
                    self.replace(1, held);
                }
                Ok(integer_text(integer, self.integer(0)?).into())
            }
            Text::Joined => self.join(&self.stack[first..]),
            Text::JoinedArray => {
                let items = self.items("values")?;
                self.join(&items)
            }
            Text::Format | Text::FormatArray => {
                let format = self.text_argument(self.stack[first], "format")?;
                let items = if text == Text::Format {
                    self.stack[first + 1..].to_vec()
                } else {
                    self.items("args")?
                };
                self.format(&format, &items)
            }
        }
    }

    /// The elements of the array on top of the stack, which is the parameter of this name.
    fn items(&mut self, parameter: &str) -> Step<Vec<Value>> {
        let array = self.peek(0);
        if array == Value::Null {
            return Err(self.raise_about(ARGUMENT_NULL, None, parameter));
        }
        self.length(array)?;
        let items = self.parts(array).to_vec();
        self.spend(size_of_val(&*items));
        if items.iter().any(|&item| self.override_of(item, Virtual::ToString).is_some()) {
            return Err(Stop::Needs(Needed::PlainText));
        }
        Ok(items)
    }

    fn join(&self, values: &[Value]) -> Step<Rc<str>> {
        if let &[only] = values {
            return self.text_of(only);
        }
        let mut joined = String::new();
        for &value in values {
            append(&mut joined, &self.text_of(value)?)?;
        }
        Ok(joined.into())
    }

    fn format(&mut self, format: &str, items: &[Value]) -> Step<Rc<str>> {
        let (mut done, mut rest) = (String::new(), format);
        while let Some(at) = rest.find(['{', '}']) {
            let (brace, after) = rest[at..].split_at(1);
            done.push_str(&rest[..at]);
            if let Some(after) = after.strip_prefix(brace) {
                done.push_str(brace);
                rest = after;
                continue;
            }
            let parts = after.split_once('}').filter(|_| brace == "{");
            let Some((hole, after)) =
                parts.and_then(|(inside, after)| Some((hole(inside)?, after)))
            else {
                return Err(self.raise_saying(FORMAT, MALFORMED));
            };
            let &item =
                items.get(hole.index).ok_or_else(|| self.raise_saying(FORMAT, NO_SUCH_ITEM))?;
            let text = self.styled(item, hole.style)?;
            let padding = " ".repeat(hole.width.saturating_sub(text.encode_utf16().count()));
            for piece in if hole.pads_right { [&*text, &padding] } else { [&padding, &*text] } {
                append(&mut done, piece)?;
            }
            rest = after;
        }
        append(&mut done, rest)?;
        Ok(done.into())
    }

    /// Only a number has styles. The machine knows `D` and `X`, with a count of digits.
    fn styled(&self, item: Value, style: &str) -> Step<Rc<str>> {
        let Value::Boxed(integer, _, bits) = item else { return self.text_of(item) };
        if style.is_empty() || matches!(integer, Integer::Bool | Integer::Char) {
            return self.text_of(item);
        }
        const UNKNOWN: Stop = Stop::Needs(Needed::KnownFormat);
        let (letter, digits) =
            style.split_at_checked(1).filter(|_| style.len() <= 3).ok_or(UNKNOWN)?;
        let digits = if digits.is_empty() { 0 } else { natural(digits).ok_or(UNKNOWN)? };
        let (number, unsigned) = (
            integer.meaning(bits),
            bits.cast_unsigned() & (u32::MAX >> (32 - 8 * integer.bytes())),
        );
        Ok(match letter {
            "D" | "d" => format!("{}{:0digits$}", if number < 0 { "-" } else { "" }, number.abs()),
            "X" => format!("{unsigned:0digits$X}"),
            "x" => format!("{unsigned:0digits$x}"),
            _ => return Err(UNKNOWN),
        }
        .into())
    }

    /// What mscorlib's own `ToString` gives.
    fn text_of(&self, value: Value) -> Step<Rc<str>> {
        Ok(match (value, self.heap.get(value)) {
            (Value::Null, _) => "".into(),
            (Value::Boxed(integer, _, bits), _) => integer_text(integer, bits).into(),
            (_, Some(Object::Text(text))) => text.clone(),
            (_, Some(&Object::Instance(class, _)))
                if self.image.classes.extends(class, EXCEPTION) =>
            {
                self.exception_text(value)?.into()
            }
            _ => self.type_name(value)?.into(),
        })
    }

    /// Mono adds the calls that a thrown exception has left, with their addresses in bytes.
    fn exception_text(&self, outermost: Value) -> Step<String> {
        let (mut text, mut exception, mut inner_ones) = (String::new(), outermost, 0);
        loop {
            if self.override_of(exception, Virtual::Message).is_some() {
                return Err(Stop::Needs(Needed::PlainText));
            }
            append(&mut text, &self.type_name(exception)?)?;
            let message = self.message_of(exception)?;
            if !message.is_empty() {
                append(&mut text, &format!(": {message}"))?;
            }
            exception = self.parts(exception).get(INNER_EXCEPTION).copied().unwrap_or(Value::Null);
            if exception == Value::Null {
                return Ok(
                    text + &"\n   --- End of inner exception stack trace ---".repeat(inner_ones)
                );
            }
            if self.override_of(exception, Virtual::ToString).is_some() {
                return Err(Stop::Needs(Needed::PlainText));
            }
            text.push_str(" ---> ");
            inner_ones += 1;
        }
    }

    /// What `Exception::get_Message` gives.
    pub(super) fn message_of(&self, exception: Value) -> Step<Rc<str>> {
        let given = self.parts(exception).get(MESSAGE).copied().unwrap_or(Value::Null);
        if let Some(text) = self.as_text(given) {
            return Ok(text);
        }
        let nearest = self
            .image
            .classes
            .lineage(self.class_of(exception)?)
            .find_map(|class| CLASSES.get(class as usize));
        Ok(match nearest.and_then(|class| class.message) {
            Some(message) if given == DEFAULT_MESSAGE => message.into(),
            Some(_) | None => {
                format!("Exception of type '{}' was thrown.", self.type_name(exception)?).into()
            }
        })
    }

    pub(super) fn type_name(&self, value: Value) -> Step<String> {
        let ty = self.type_of(value)?;
        Ok(format!("{}{}", self.image.classes.name(ty.class), "[]".repeat(ty.dimensions.into())))
    }
}

/// Adds to a text, within the limit on memory.
pub(super) fn append(text: &mut String, more: &str) -> Step {
    heap::fits(2 * (text.len() + more.len()))?;
    text.push_str(more);
    Ok(())
}

fn integer_text(integer: Integer, bits: i32) -> String {
    let number = integer.meaning(bits);
    match integer {
        Integer::Bool => if number == 0 { "False" } else { "True" }.into(),
        Integer::Char => String::from_utf16_lossy(&[number as u16]),
        Integer::Int32
        | Integer::UInt32
        | Integer::Int16
        | Integer::UInt16
        | Integer::Int8
        | Integer::UInt8 => number.to_string(),
    }
}

fn hole(inside: &str) -> Option<Hole<'_>> {
    let (place, style) = inside.split_once(':').unwrap_or((inside, ""));
    let (index, width) = place.split_once(',').unwrap_or((place, "0"));
    let width = width.trim_matches(' ');
    let pads_right = width.starts_with('-');
    let (index, width) =
        (natural(index.trim_end_matches(' '))?, natural(&width[pads_right.into()..])?);
    (!style.contains('{')).then_some(Hole { index, width, pads_right, style })
}

fn natural(digits: &str) -> Option<usize> {
    digits.parse().ok().filter(|&number| number < WIDTH_LIMIT && !digits.starts_with('+'))
}
